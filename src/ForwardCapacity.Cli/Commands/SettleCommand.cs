using System.CommandLine;

namespace ForwardCapacity.Cli;

/// <summary><c>fcm settle</c>, for every kind of settlement.</summary>
internal static class SettleCommand
{
    public static Command Create(ScenarioCommands shared) => shared.Define(
        new("settle", "Work out a commitment period's money.") { shared.File, shared.Verify },
        job => job.IsAuction ? job.DoesNotApply() : job.Scenario.Run(job.Given.GetValue(shared.Verify)));
}
