using System.CommandLine;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary>One command's work on a scenario that was read without a fault.</summary>
/// <param name="Scenario">The scenario.</param>
/// <param name="Path">Its file. With none, only its rules matter.</param>
/// <param name="Settings">What <c>--set</c> changed in it.</param>
/// <param name="Given">The command line.</param>
/// <param name="Warnings">What is told before the report or the faults. It starts with the scenario's own.</param>
/// <param name="Terminal">Where progress is shown.</param>
internal sealed record Job(
    Scenario Scenario, string? Path, Setting[] Settings, ParseResult Given, List<string> Warnings, Terminal Terminal)
{
    /// <summary>Resources times years or sweep points: the rows that one report holds.</summary>
    private const int MostRows = 500_000;

    /// <summary>Cancelled by Ctrl-C during <see cref="WithProgress"/>.</summary>
    public required CancellationTokenSource Stop { get; init; }

    public bool IsAuction => Scenario is MarketScenario or ClockScenario or ReconfigurationScenario;

    /// <summary>Says which commands apply to the file, since this one does not.</summary>
    public Fault DoesNotApply() => new(
        FaultKind.Inconsistent,
        Path!,
        $"fcm {Given.CommandResult.Command.Name} does not apply to a file with "
            + $"'{(IsAuction ? "design" : "settlement")}: {Scenario.Name}'.",
        Scenario switch
        {
            MarketScenario => "Use fcm run, or name this file as the auction of a settlement.",
            ClockScenario => "Use fcm run, simulate, sweep, incentives or check.",
            ReconfigurationScenario => "Use fcm run, sweep or check.",
            _ => "Use fcm settle.",
        });

    /// <summary>A fault if a report of so many years or points would be too large.</summary>
    public Fault? TooLarge(int resources, int times, string things) => (long)resources * times <= MostRows ? null : new(
        FaultKind.OutOfRange,
        Path!,
        FormattableString.Invariant($"The input passes the limit of {MostRows:N0} resources times {things}."),
        "Make it smaller.");

    /// <summary>The work is given a function to call, from any thread, with the steps done and the steps in all.</summary>
    public Reported WithProgress(Func<Action<int, int>, Reported> work)
    {
        var isWatched = Terminal.IsWatched();
        using var heeding = Terminal.OnInterrupt(Stop.Cancel, isWatched ? () => ProgressBar.Abandon(Terminal) : () => { });
        return isWatched ? ProgressBar.Around(Terminal, work) : work((_, _) => { });
    }
}

/// <summary>One <c>--set RULE=VALUE</c>. A value that is left out is empty.</summary>
internal sealed record Setting(string Typed, string Name, string Value)
{
    public static Setting Of(string typed) =>
        typed.Split('=', 2) is [var name, var value] ? new(typed, name, value) : new(typed, typed, "");
}
