using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>One check of a design, whatever it takes and gives.</summary>
internal interface IInquiry
{
    /// <summary>The ids of the claims that it judges.</summary>
    string[] Ids { get; }

    Report Report();

    /// <summary>
    /// Each reason why the check does not pass, as a short story with its scenario.
    /// </summary>
    string[] Failures();
}

/// <summary>
/// What a check needs beside its design: the cases to try, and how to save and show one.
/// </summary>
/// <param name="Title">The report's heading.</param>
/// <param name="Own">The scenario's own case.</param>
/// <param name="Samples">The other cases.</param>
/// <param name="Write">A case as a scenario under the same rules.</param>
/// <param name="Show">The report of a case under a design.</param>
internal sealed record Subject<TMarket, TOutcome>(
    string Title,
    TMarket Own,
    Samples<TMarket> Samples,
    Func<TMarket, Scenario> Write,
    Func<TMarket, Design<TMarket, TOutcome>, Report> Show
)
{
    /// <summary>
    /// Finer forms of some claims, too slow to hunt with, that retell the counterexamples which the
    /// hunt finds.
    /// </summary>
    public Invariant<TMarket, TOutcome>[] Retellings { get; init; } = [];

    /// <summary>
    /// The built-in design that the checked one came from, under the scenario's rules and with
    /// the checked one's claims.
    /// </summary>
    public Design<TMarket, TOutcome>? Origin { get; init; }

    /// <summary>The design's name and rules.</summary>
    public DesignStamp Stamp { get; init; } = new("");

    /// <summary>Whether the scenarios that it writes name this very design.</summary>
    public bool IsNamed { get; init; }
}

/// <inheritdoc/>
internal sealed class Inquiry<TMarket, TOutcome>(
    Subject<TMarket, TOutcome> subject,
    Design<TMarket, TOutcome> design,
    CheckOptions options
) : IInquiry
{
    public string[] Ids =>
        [.. design.Guarantees.Concat(design.Aims).Concat(design.Clauses).Select(claim => claim.Id)];

    private string Name => subject.Stamp.Name;

    /// <summary>Whether running a counterexample's file runs this design.</summary>
    private bool IsInFiles => design.IsPublished || subject.IsNamed;

    private Func<string, string, string>? Save =>
        options.Save ?? (options.Folder is null ? null : IntoFolder);

    public Report Report()
    {
        var (hunt, details) = Run();
        return Reports.Check(subject.Title, hunt, details).Under(subject.Stamp);
    }

    public string[] Failures()
    {
        var (hunt, details) = Run();
        string Story(HuntFinding<TMarket> finding)
        {
            var (claim, cases) = (
                $"{finding.Id}: {finding.Claim}",
                FormattableString.Invariant($"{hunt.Cases:N0}")
            );
            var verb = finding.IsClause ? "departs from the clause" : "breaks";
            return finding.Counterexample.Case is Counterexample<TMarket> found
                ? $"{Name} {verb} {claim}\n{found.Reason.Text}\n\n{Written(found.Market, "").ToYaml()}"
                : $"None of {cases} cases tested {claim}\n";
        }

        var failing = hunt.Findings.Filter(finding =>
            details.Fails(finding) && !options.Allowed.Contains(finding.Id)
        );
        return [.. failing.OrderBy(finding => !finding.IsClause).Select(Story)];
    }

    private (HuntReport<TMarket> Hunt, CheckDetails<TMarket> Details) Run()
    {
        if (options.Required.Concat(options.Allowed).Except(Ids).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException(
                $"{design.Name} has no claim {Wording.Quote(unknown)}. {Wording.Suggest(unknown, Ids)}"
            );
        }

        var found = Search();
        var hunt = found with { Design = Name, Findings = found.Findings.Map(Retold) };
        var canBeRerun = IsInFiles && Save is not null;
        return (
            hunt,
            new()
            {
                Files = Saved(hunt),
                Reproduce = options.Reproduce,
                Show = market => subject.Show(market, design with { Name = Name }),
                Write = canBeRerun ? null : market => Written(market, "").ToYaml(),
                Grid = options.Exhaustive
                    ? subject.Samples.Grid.Description
                        + (options.AroundMarket ? " The file's own market counts as one more." : "")
                    : null,
                Required = options.Required,
                IsPublished = design.IsPublished,

                // The aims of a hunt for incentives are the design's alone.
                OriginBreaks =
                    design.IsPublished || subject.Origin is not { } origin
                        ? null
                        : (id, market) =>
                            origin
                                .Guarantees.Concat(origin.Aims)
                                .Concat(design.Aims)
                                .First(claim => claim.Id == id)
                                .Judge(market, origin.Run(market), origin.Run) is Verdict.Broken,
            }
        );
    }

    public HuntReport<TMarket> Search()
    {
        var samples = subject.Samples;
        TMarket[] own = options.AroundMarket ? [subject.Own] : [];
        TMarket[]? all = options.Exhaustive ? [.. own, .. samples.Grid.Markets] : null;
        var hunting = new HuntOptions
        {
            Cases = options.Cases,
            Seed = options.Seed,
            Cancellation = options.Cancellation,
            Progress = done =>
                options.Progress?.Invoke(done, all?.Length ?? Math.Max(options.Cases, own.Length)),
        };
        try
        {
            return all is null
                ? Hunt.Run(
                    design,
                    options.AroundMarket ? samples.Around(subject.Own) : samples.Generated,
                    hunting,
                    own
                )
                : Hunt.Over(design, all, samples.Generated.Shrinker, hunting);
        }
        catch (Exception mistake)
            when (mistake is not OperationCanceledException
                && mistake.Data["market"] is TMarket market
            )
        {
            var yaml = Written(market, $"The market in which {Name} throws")
                .ToYaml($"{mistake.GetType().Name}: {mistake.Message}");
            mistake.Data["scenario"] = yaml;
            mistake.Data["file"] = Save?.Invoke("throws", yaml);
            throw;
        }
    }

    private HuntFinding<TMarket> Retold(HuntFinding<TMarket> finding) =>
        finding.Counterexample.Case is Counterexample<TMarket> found
        && subject.Retellings.FirstOrDefault(claim => claim.Id == finding.Id) is { } finer
        && finer.Judge(found.Market, design.Run(found.Market), design.Run) is Verdict.Broken broken
            ? finding with
            {
                Counterexample = found with { Reason = broken.Reason },
            }
            : finding;

    private Dictionary<string, string> Saved(HuntReport<TMarket> hunt)
    {
        var (files, save) = (new Dictionary<string, string>(), Save);
        foreach (var finding in hunt.Findings)
        {
            if (save is not null && finding.Counterexample.Case is Counterexample<TMarket> found)
            {
                var title = IsInFiles
                    ? $"A counterexample to {finding.Id} under {Name}"
                    : $"The market in which {Name} breaks {finding.Id}";
                files[finding.Id] = save(
                    finding.Id,
                    Written(found.Market, title)
                        .ToYaml($"Claim: {finding.Claim}", found.Reason.Text)
                );
            }
        }

        return files;
    }

    private Scenario Written(TMarket market, string title) =>
        subject.Write(market) with
        {
            Title = title,
            FoundUnder = IsInFiles ? "" : Name,
        };

    private string IntoFolder(string id, string yaml)
    {
        var name = string.Concat(id.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        var path = Path.Combine(
            Directory.CreateDirectory(options.Folder is "" ? "." : options.Folder!).FullName,
            name + ".yaml"
        );
        File.WriteAllText(path, yaml);
        return Path.Combine(options.Folder!, name + ".yaml");
    }
}
