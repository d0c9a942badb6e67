using System.CommandLine;
using ForwardCapacity.Checking;
using ForwardCapacity.Formats;
using static ForwardCapacity.Cli.Switches;

namespace ForwardCapacity.Cli;

/// <summary><c>fcm check</c>, for every kind of scenario.</summary>
internal sealed record CheckCommand(
    Job Job, int Cases, ulong Seed, CounterexampleFolder Folder, string[] Required, bool IsExhaustive)
    : IScenarioVisitor<Reported>
{
    private const int UsualCases = 2000;
    private const int MostCases = 100_000_000;

    public static Command Create(ScenarioCommands shared)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A scenario whose design and rules to check. Its own market and variations of it are tried too.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var cases = Whole("--cases", "How many markets to try. The default is 2000.", 1, MostCases);
        var seed = Whole("--seed", "The same seed gives the same report. The default is 1.", 0, ulong.MaxValue);
        var folder = One("--out", "DIR", "The folder for counterexamples. The default is counterexamples.");
        var require = Many("--require", "ID", "Exit with 1 if this invariant breaks. May be repeated.");
        var exhaustive = Flag("--exhaustive", "Try every market on a small grid, in place of random ones.");
        return shared.Define(
            new("check", "Hunt for the smallest market that breaks each invariant.")
            {
                file, cases, seed, folder, require, exhaustive,
            },
            job => job.Scenario.Accept(new CheckCommand(
                job,
                (int?)Number(job.Given.GetValue(cases)) ?? UsualCases,
                Number(job.Given.GetValue(seed)) ?? 1,
                new(job.Given.GetValue(folder) ?? "counterexamples", [.. job.Scenario.Files]),
                Listed(job.Given.GetValue(require)),
                job.Given.GetValue(exhaustive))));
    }

    public Reported Visit<TMarket, TOutcome>(Scenario<TMarket, TOutcome> scenario) => Job.WithProgress(progress =>
        Unknown(scenario.Design).ToArray() is [_, ..] faults
            ? LanguageExt.Prelude.toSeq(faults)
            : Saved(scenario, Search(scenario, progress)));

    private IEnumerable<Fault> Unknown<TMarket, TOutcome>(Design<TMarket, TOutcome> design)
    {
        var ids = design.Guarantees.Concat(design.Aims).Select(claim => claim.Id).ToArray();
        return Required.Where(id => !ids.Contains(id)).Select(id => new Fault(
            FaultKind.Unknown,
            "--require",
            $"No invariant {Wording.Quote(id)} applies to {design.Name}.",
            Wording.Suggest(id, ids)));
    }

    private HuntReport<TMarket> Search<TMarket, TOutcome>(Scenario<TMarket, TOutcome> scenario, Action<int, int> progress)
    {
        TMarket[] own = Job.Path is null ? [] : [scenario.Market];
        TMarket[]? all = IsExhaustive ? [.. own, .. scenario.Grid().Markets] : null;
        var options = new HuntOptions { Cases = Cases, Seed = Seed, Progress = done => progress(done, all?.Length ?? Cases) };
        return all is null
            ? Hunt.Run(scenario.Design, own is [] ? scenario.Generated() : scenario.GeneratedAround(), options, own)
            : Hunt.Over(scenario.Design, all, scenario.Generated().Shrinker, options);
    }

    private Report Saved<TMarket, TOutcome>(Scenario<TMarket, TOutcome> scenario, HuntReport<TMarket> hunt)
    {
        var files = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var finding in hunt.Findings)
        {
            if (finding.Counterexample.Case is Counterexample<TMarket> found)
            {
                var titled = scenario.For(found.Market) with { Title = $"A counterexample to {finding.Id} under {hunt.Design}" };
                files[finding.Id] = Folder.Save(finding.Id, titled.ToYaml($"Claim: {finding.Claim}", found.Reason.Text));
            }
        }

        Job.Warnings.AddRange(Folder.Leftovers(files.Values));
        return Reports.Check(scenario.Title, hunt, new()
        {
            Files = files,
            Show = market => scenario.For(market).Run(verify: true),
            Grid = IsExhaustive
                ? scenario.Grid().Description + (Job.Path is null ? "" : " The file's own market counts as one more.")
                : null,
            Required = Required,
        });
    }
}
