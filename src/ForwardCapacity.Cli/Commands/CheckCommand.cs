using System.CommandLine;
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
            : Checked(scenario, progress));

    private IEnumerable<Fault> Unknown<TMarket, TOutcome>(Design<TMarket, TOutcome> design)
    {
        var ids = design.Guarantees.Concat(design.Aims).Concat(design.Clauses).Select(claim => claim.Id).ToArray();
        return Required.Where(id => !ids.Contains(id)).Select(id => new Fault(
            FaultKind.Unknown,
            "--require",
            $"No invariant {Wording.Quote(id)} applies to {design.Name}.",
            Wording.Suggest(id, ids)));
    }

    private Report Checked<TMarket, TOutcome>(Scenario<TMarket, TOutcome> scenario, Action<int, int> progress)
    {
        var saved = new List<string>();
        var report = scenario.Check(scenario.Design, new()
        {
            Cases = Cases,
            Seed = Seed,
            Exhaustive = IsExhaustive,
            AroundMarket = Job.Path is not null,
            Required = Required,
            Progress = progress,
            Save = (id, yaml) =>
            {
                saved.Add(Folder.Save(id, yaml));
                return saved[^1];
            },
        });
        Job.Warnings.AddRange(Folder.Leftovers(saved));
        return report;
    }
}
