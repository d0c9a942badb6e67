using System.CommandLine;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary><c>fcm compare</c>, for the designs on demand curves.</summary>
internal static class CompareCommand
{
    public static Command Create(ScenarioCommands shared)
    {
        var designs = Switches.Many("--designs", "A,B", "The designs, the baseline first. The default is all.");
        var moves = new MoveSwitches();
        var command = new Command("compare", "Run one market under several designs.") { shared.File, designs, shared.Verify };
        return shared.Define(
            moves.AddTo(command, onlyInPlay: true),
            job => job.Scenario is MarketScenario scenario
                ? Compare(job, scenario, Switches.Listed(job.Given.GetValue(designs)), job.Given.GetValue(shared.Verify), moves)
                : job.DoesNotApply());
    }

    private static Reported Compare(Job job, MarketScenario scenario, string[] asked, bool verify, MoveSwitches moves)
    {
        // Several designs are in force, so it does not matter what the file's own ignores.
        var (settings, known) = (job.Settings.Select(setting => setting.Name), MarketRules.DesignNames);
        job.Warnings.RemoveAll(MarketRules.Ignored(settings, [scenario.Name]).Contains);
        if (asked.Where(name => Wording.Match(name, known) is null).ToArray() is [_, ..] unknown)
        {
            return LanguageExt.Prelude.toSeq(unknown).Map(name => new Fault(FaultKind.Unknown, "--designs",
                $"No design {Wording.Quote(name)} clears on demand curves.", Wording.Suggest(name, known)));
        }

        var names = (asked.Length > 0 ? asked.Select(name => Wording.Match(name, known)!) : known.Prepend(scenario.Name))
            .Distinct().ToArray();
        job.Warnings.AddRange(MarketRules.Ignored(settings, names));
        var designs = System.Array.ConvertAll(
            names, name => (scenario with { Rules = scenario.Rules with { DesignName = name } }).Design);
        Report Compared(Play[] plays) =>
            Reports.Compare(scenario.Title, scenario.Market, Comparison.Of(scenario.Market, designs, verify), plays);

        return job.Given.GetValue(moves.Play)
            ? moves.With(job, designs.Length, options => designs.Index().Aggregate(
                LanguageExt.Validation<Fault, Play[]>.Success([]),
                (earlier, design) => earlier.Bind(plays => Incentives.Under(design.Item, options(design.Index))
                    .PlayOut(scenario.Market).Map<Play[]>(play => [.. plays, play]))).Map(Compared))
            : Compared([]);
    }
}
