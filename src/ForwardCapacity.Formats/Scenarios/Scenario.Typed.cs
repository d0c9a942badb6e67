namespace ForwardCapacity.Formats;

/// <summary>What every kind of scenario has, so that code to run, hunt or save one is written once.</summary>
/// <typeparam name="TMarket">What its rules take.</typeparam>
/// <typeparam name="TOutcome">What they give.</typeparam>
[RecordJson]
public abstract record Scenario<TMarket, TOutcome> : Scenario
{
    private protected Scenario(TMarket market) => Market = market;

    /// <summary>Its market, with what any table or earlier auction gave.</summary>
    public TMarket Market { get; init; }

    /// <summary>Its design, under its rules.</summary>
    public abstract Design<TMarket, TOutcome> Design { get; }

    /// <inheritdoc/>
    public sealed override string Name => Design.Name;

    /// <summary>Made only when asked for, so that a plain run never loads the checker.</summary>
    internal abstract Samples<TMarket> Samples { get; }

    /// <inheritdoc/>
    public sealed override Report Run(bool verify = false) => RunUnder(Design, verify);

    /// <summary>Runs and judges its market under another design, such as one of your own.</summary>
    /// <param name="design">The design.</param>
    /// <param name="verify">Whether to judge the claims that need a second clearing too.</param>
    public Report RunUnder(Design<TMarket, TOutcome> design, bool verify = false)
    {
        var outcome = design.Run(Market);
        var findings = design.Judge(Market, outcome, verify);
        return findings.Exists(finding => finding is { Id: "well-formed", IsClause: true, Verdict: Verdict.Broken })
            ? Reports.Malformed(Title, design.Name, findings)
            : Reported(design.Name, outcome, findings);
    }

    /// <summary>Hunts a design in markets of its kind, and writes the counterexamples under its rules.</summary>
    /// <param name="design">Its own <see cref="Design"/>, or one of yours.</param>
    /// <param name="options">How hard to look, and where to save what is found.</param>
    /// <exception cref="ArgumentException">The options name an unknown claim, or do not apply to this kind.</exception>
    public Report Check(Design<TMarket, TOutcome> design, CheckOptions options) => Inquiry(design, options).Report();

    /// <summary>The ids of the claims that <see cref="Check"/> would judge.</summary>
    /// <exception cref="ArgumentException">The options do not apply to this kind.</exception>
    public IReadOnlyList<string> Checks(Design<TMarket, TOutcome> design, CheckOptions options) => Inquiry(design, options).Ids;

    /// <summary>Another market under the same rules, such as a counterexample. It has no title, years or warnings.</summary>
    public Scenario<TMarket, TOutcome> For(TMarket market) =>
        WithoutYears() with { Market = market, Title = "", FoundUnder = "", Warnings = default, Files = default };

    /// <inheritdoc/>
    public sealed override TResult Accept<TResult>(IScenarioVisitor<TResult> visitor) => visitor.Visit(this);

    internal IInquiry Inquiry(Design<TMarket, TOutcome> design, CheckOptions options) => options switch
    {
        { Years: 0, Incentives: false } => new Inquiry<TMarket, TOutcome>(Subject, design, options),
        { Years: 0 } => WithIncentives(design, options),
        { Years: > 0, Incentives: false, Exhaustive: false } => OverYears(design, options),
        _ => throw new ArgumentException("Years must be 0 or more, and goes with neither Incentives nor Exhaustive."),
    };

    private protected Subject<TMarket, TOutcome> Subject =>
        new(Title, Market, Samples, For, (market, design) => For(market).RunUnder(design, verify: true));

    private protected virtual IInquiry WithIncentives(Design<TMarket, TOutcome> design, CheckOptions options) =>
        throw new ArgumentException($"Only a forward auction has incentives to check, and {Name} is none.");

    private protected virtual IInquiry OverYears(Design<TMarket, TOutcome> design, CheckOptions options) =>
        throw new ArgumentException($"Only a forward auction has years to check, and {Name} is none.");

    /// <summary>
    /// The hunt moves in quarters for speed. A counterexample is retold at the usual tick, as its file will show it.
    /// </summary>
    private protected IInquiry Gaming(
        Design<TMarket, TOutcome> design,
        CheckOptions options,
        FsCheck.Arbitrary<TMarket> markets,
        Func<Design<TMarket, TOutcome>, IncentiveOptions, Incentives<TMarket, TOutcome>> under)
    {
        var (coarse, fine) = (under(design, new() { Tick = new(0.25m) }), under(design, new()));
        return new Inquiry<TMarket, TOutcome>(
            Subject with
            {
                Samples = Samples with { Generated = markets },
                Retellings = [fine.Truthful, fine.PriceTakersTruthful],
            },
            design with { Aims = [.. design.Aims, coarse.Truthful, coarse.PriceTakersTruthful] },
            options);
    }

    /// <summary>Its own years, cut to the number that a check asks for or filled out with quiet ones.</summary>
    private protected Timeline<TMarket, TChange> Planned<TChange>(
        Func<TMarket, IReadOnlyList<TChange>, Validation<Fault, Timeline<TMarket, TChange>>> plan,
        IReadOnlyList<TChange> years,
        CheckOptions options)
        where TChange : new() =>
        plan(Market, [.. years.Concat(Enumerable.Repeat(new TChange(), options.Years)).Take(options.Years)])
            .Match(timeline => timeline, faults => throw new ArgumentException(string.Join('\n', faults)));

    private protected abstract Report Reported(string design, TOutcome outcome, Arr<Finding> findings);

    private protected virtual Scenario<TMarket, TOutcome> WithoutYears() => this;
}
