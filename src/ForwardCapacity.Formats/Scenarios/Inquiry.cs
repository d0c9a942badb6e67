using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>One check of a design, in the markets and under the rules of a scenario's kind.</summary>
internal sealed class Inquiry<TMarket, TOutcome>(
    Scenario<TMarket, TOutcome> scenario, Design<TMarket, TOutcome> design, CheckOptions options)
{
    /// <summary>A changed design that kept its name must not be taken for the published one.</summary>
    private string Name => design.IsPublished || design.Name != design.Origin ? design.Name : "a changed " + design.Name;

    public Report Report()
    {
        var (hunt, details) = Run();
        return Reports.Check(scenario.Title, hunt, details);
    }

    /// <summary>Each reason why the check does not pass, as a short story with its scenario.</summary>
    public string[] Failures()
    {
        var (hunt, details) = Run();
        string Story(HuntFinding<TMarket> finding)
        {
            var (claim, cases) = ($"{finding.Id}: {finding.Claim}", FormattableString.Invariant($"{hunt.Cases:N0}"));
            return finding.Counterexample.Case is Counterexample<TMarket> found
                ? $"{Name} {(finding.IsClause ? "departs from the clause" : "breaks")} {claim}\n{found.Reason.Text}\n\n{Written(found.Market, "").ToYaml()}"
                : $"None of {cases} cases tested {claim}\n";
        }

        var failing = hunt.Findings.Filter(finding => details.Fails(finding) && !options.Allowed.Contains(finding.Id));
        return [.. failing.OrderBy(finding => !finding.IsClause).Select(Story)];
    }

    private (HuntReport<TMarket> Hunt, CheckDetails<TMarket> Details) Run()
    {
        var ids = design.Guarantees.Concat(design.Aims).Concat(design.Clauses).Select(claim => claim.Id).ToArray();
        if (options.Required.Concat(options.Allowed).FirstOrDefault(id => !ids.Contains(id)) is { } unknown)
        {
            throw new ArgumentException($"{design.Name} has no claim {Wording.Quote(unknown)}. {Wording.Suggest(unknown, ids)}");
        }

        var hunt = Search() with { Design = Name };
        return (hunt, new()
        {
            Files = Saved(hunt),
            Show = market => scenario.For(market).RunUnder(design with { Name = Name }, verify: true),
            Write = design.IsPublished && (options.Save ?? (object?)options.Folder) is not null ? null : market =>
                Written(market, "").ToYaml(),
            Grid = options.Exhaustive
                ? scenario.Samples.Grid.Description + (options.AroundMarket ? " The file's own market counts as one more." : "")
                : null,
            Required = options.Required,
            IsPublished = design.IsPublished,
        });
    }

    private HuntReport<TMarket> Search()
    {
        var samples = scenario.Samples;
        TMarket[] own = options.AroundMarket ? [scenario.Market] : [];
        TMarket[]? all = options.Exhaustive ? [.. own, .. samples.Grid.Markets] : null;
        var hunting = new HuntOptions
        {
            Cases = options.Cases,
            Seed = options.Seed,
            Progress = done => options.Progress?.Invoke(done, all?.Length ?? Math.Max(options.Cases, own.Length)),
        };
        return all is null
            ? Hunt.Run(design, options.AroundMarket ? samples.Around(scenario.Market) : samples.Generated, hunting, own)
            : Hunt.Over(design, all, samples.Generated.Shrinker, hunting);
    }

    private Dictionary<string, string> Saved(HuntReport<TMarket> hunt)
    {
        var (files, save) = (new Dictionary<string, string>(), options.Save ?? (options.Folder is null ? null : IntoFolder));
        foreach (var finding in hunt.Findings)
        {
            if (save is not null && finding.Counterexample.Case is Counterexample<TMarket> found)
            {
                var title = design.IsPublished
                    ? $"A counterexample to {finding.Id} under {Name}"
                    : $"The market in which {Name} breaks {finding.Id}";
                files[finding.Id] = save(
                    finding.Id, Written(found.Market, title).ToYaml($"Claim: {finding.Claim}", found.Reason.Text));
            }
        }

        return files;
    }

    private Scenario Written(TMarket market, string title) =>
        scenario.For(market) with { Title = title, FoundUnder = design.IsPublished ? "" : Name };

    private string IntoFolder(string id, string yaml)
    {
        var name = string.Concat(id.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        var path = Path.Combine(Directory.CreateDirectory(options.Folder is "" ? "." : options.Folder!).FullName, name + ".yaml");
        File.WriteAllText(path, yaml);
        return Path.Combine(options.Folder!, name + ".yaml");
    }
}
