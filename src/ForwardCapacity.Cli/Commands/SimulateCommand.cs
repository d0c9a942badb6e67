using System.CommandLine;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary><c>fcm simulate</c>, for the forward auctions.</summary>
internal static class SimulateCommand
{
    public static Command Create(ScenarioCommands shared) => shared.Define(
        new("simulate", "Run the file's years, one after another.") { shared.File, shared.Verify },
        job => Simulate(job, job.Given.GetValue(shared.Verify)));

    private static Reported Simulate(Job job, bool verify) => job.Scenario switch
    {
        MarketScenario curves => OverYears(job, [.. curves.Years.Select(year => year.Resources.Count)], () =>
            Years.Simulate(curves.Design, curves.Market, curves.Years, verify)
                .Map(years => Reports.Simulate(curves.Title, curves.Name, years))),
        ClockScenario clock => OverYears(job, [.. clock.Years.Select(year => year.Resources.Count)], () =>
            ClockYears.Simulate(clock.Design, clock.Market, clock.Years, verify)
                .Map(years => Reports.Simulate(clock.Title, clock.Rules, years))),
        _ => job.DoesNotApply(),
    };

    /// <summary>Simulates, unless there are no years or the report would be too large.</summary>
    private static Reported OverYears(Job job, int[] entering, Func<Reported> simulate) =>
        entering.Length == 0
            ? new Fault(
                FaultKind.Inconsistent, job.Path!, "The scenario has no years.", "Add one entry a year, as in years: [{}, {}].")
        : job.TooLarge(job.Scenario.ResourceIds.Count + entering.Sum(), entering.Length, "years") is { } excess ? excess
        : job.Scenario.Locate(simulate());
}
