namespace ForwardCapacity.Formats;

/// <summary>
/// What every kind of scenario has, so that code to run, hunt or save one is written once.
/// </summary>
/// <typeparam name="TMarket">What its rules take.</typeparam>
/// <typeparam name="TOutcome">What they give.</typeparam>
[RecordJson]
public abstract record Scenario<TMarket, TOutcome> : Scenario
{
    private protected Scenario(ScenarioKind kind, TMarket market)
        : base(kind) => Market = market;

    /// <summary>Its market, with what any table or earlier auction gave.</summary>
    public TMarket Market { get; init; }

    /// <summary>Its design, under its rules.</summary>
    public abstract Design<TMarket, TOutcome> Design { get; }

    /// <inheritdoc/>
    public sealed override string Name => Choice.Name;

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
        var stamp = StampOf(design);
        var report = findings.Exists(finding =>
            finding is { Id: Reports.WellFormed, IsClause: true, Verdict: Verdict.Broken }
        )
            ? Reports.Malformed(Title, stamp.Name, findings)
            : Reported(design with { Name = stamp.Name }, outcome, findings);
        return report.Under(stamp);
    }

    /// <summary>
    /// Hunts a design in markets of its kind, and writes the counterexamples under its rules.
    /// </summary>
    /// <param name="design">Its own <see cref="Design"/>, or one of yours.</param>
    /// <param name="options">How hard to look, and where to save what is found.</param>
    /// <exception cref="ArgumentException">
    /// The options name an unknown claim, or do not apply to this kind.
    /// </exception>
    public Report Check(Design<TMarket, TOutcome> design, CheckOptions options) =>
        Inquiry(design, options).Report();

    /// <summary>The ids of the claims that <see cref="Check"/> would judge.</summary>
    /// <exception cref="ArgumentException">The options do not apply to this kind.</exception>
    public IReadOnlyList<string> Checks(Design<TMarket, TOutcome> design, CheckOptions options) =>
        Inquiry(design, options).Ids;

    /// <summary>
    /// Another market under the same rules, such as a counterexample. It has no title, years or
    /// warnings.
    /// </summary>
    public Scenario<TMarket, TOutcome> For(TMarket market) =>
        WithoutYears() with
        {
            Market = market,
            Choice = Choice.Alone(),
            Title = "",
            FoundUnder = "",
            Warnings = default,
            Files = default,
            Contents = [],
        };

    /// <inheritdoc/>
    public sealed override Validation<Fault, IncentiveResult> BestResponses(
        IncentiveOptions options
    ) => Owners(Design, options).BestResponses(Market);

    /// <inheritdoc/>
    public sealed override Validation<Fault, Report> StudyIncentives(
        IncentiveOptions options,
        IncentiveOptions? play = null
    ) =>
        BestResponses(options)
            .Bind(result =>
                play is null
                    ? Reports.Incentives(Title, result)
                    : Owners(Design, play)
                        .PlayOut(Market)
                        .Map(played => Reports.Incentives(Title, result, played))
            )
            .Map(report => report.Under(Choice.Stamp()));

    /// <inheritdoc/>
    public sealed override TResult Accept<TResult>(IScenarioVisitor<TResult> visitor) =>
        visitor.Visit(this);

    internal IInquiry Inquiry(Design<TMarket, TOutcome> design, CheckOptions options) =>
        options switch
        {
            { Years: 0, Incentives: false } => new Inquiry<TMarket, TOutcome>(
                SubjectOf(design),
                design,
                options
            ),
            { Years: 0 } => WithIncentives(design, options),
            { Years: > 0, Incentives: false, Exhaustive: false } => OverYears(design, options),
            _ => throw new ArgumentException(
                "Years must be 0 or more, and goes with neither Incentives nor Exhaustive."
            ),
        };

    /// <summary>Declares a kind of file for this type of market.</summary>
    /// <param name="key">See <see cref="ScenarioKind.Key"/>.</param>
    /// <param name="read">Reads the keys that are the kind's own, and checks nothing.</param>
    /// <param name="create">
    /// Has the rules check the draft. It is called even after faults in the text, on stand-ins, so
    /// that all faults come out together. Its faults keep the rules' paths, such as
    /// <c>resources/3/mw</c>, and are given their lines afterwards.
    /// </param>
    /// <param name="least">See <see cref="ScenarioKind.Least"/>.</param>
    private protected static ScenarioKind KindOf<TDraft>(
        string key,
        Func<Fields, DesignTable, TDraft> read,
        Func<TDraft, DesignChoice, ScenarioFile, Validation<Fault, Scenario>> create,
        string least
    ) => new(key, typeof(Design<TMarket, TOutcome>), least, (keys, table) =>
        {
            var draft = read(keys, table);
            return (choice, file) =>
                create(draft, choice, file).Map(scenario => scenario with { Choice = choice });
        });

    /// <summary>
    /// A record of rules as it is in force. A design of someone's own may fix it in its code.
    /// </summary>
    private protected static TRules InForce<TRules>(DesignChoice choice, RuleSet<TRules> set)
        where TRules : IRules =>
        !choice.Design.IsBuiltIn
        && !choice.Values.Faults.Any()
        && choice.Made<TMarket, TOutcome>().Rules is TRules own
            ? own
            : choice.Values.Of(set);

    private protected Design<TMarket, TOutcome> Chosen => Choice.Made<TMarket, TOutcome>();

    /// <summary>A design's name and rules, as far as a file could give them.</summary>
    private protected DesignStamp StampOf<TCase, TResult>(Design<TCase, TResult> design)
    {
        if (IsChosen(design))
        {
            return Choice.Stamp();
        }

        // A changed design that kept its name must not be taken for the published one.
        var isDisguised = !design.IsPublished && DesignTable.BuiltIn.Find(design.Name) is not null;
        var name = isDisguised ? "a changed " + design.Name : design.Name;
        return Choice.Family.Names.Contains(design.Origin)
            ? Choice.Choosing(design.Origin).With(design.Rules).Stamp() with
            {
                Name = name,
            }
            : new(name);
    }

    private protected Subject<TMarket, TOutcome> SubjectOf(Design<TMarket, TOutcome> design) =>
        new(Title, Market, Samples, For, (market, named) =>
            For(market).RunUnder(named, verify: true)
        )
        {
            Stamp = StampOf(design),
            IsNamed = IsChosen(design),
            Origin = Choice.Family.Designs.Any(each => each.IsBuiltIn && each.Name == design.Origin)
                ? Choice
                    .With(Choice.Values)
                    .With(design.Rules)
                    .Choosing(design.Origin)
                    .Made<TMarket, TOutcome>() with
                {
                    Guarantees = design.Guarantees,
                    Aims = design.Aims,
                }
                : null,
        };

    /// <summary>
    /// A run of years is made from a design, so <paramref name="once"/> is what a file would name.
    /// </summary>
    private protected Subject<Timeline<TMarket, TChange>, TYears> SubjectOf<TChange, TYears>(
        Subject<Timeline<TMarket, TChange>, TYears> subject,
        Design<Timeline<TMarket, TChange>, TYears> design,
        Design<TMarket, TOutcome>? once,
        Func<Design<TMarket, TOutcome>, Design<Timeline<TMarket, TChange>, TYears>> overYears
    ) =>
        subject with
        {
            Stamp = once is null ? StampOf(design) : StampOf(once),
            IsNamed = once is not null && IsChosen(once),
            Origin =
                once is not null && SubjectOf(once).Origin is { } origin ? overYears(origin) : null,
        };

    /// <summary>The owners of its resources, as players under a design.</summary>
    private protected virtual Incentives<TMarket, TOutcome> Owners(
        Design<TMarket, TOutcome> design,
        IncentiveOptions options
    ) => throw NotForward("incentives");

    private protected virtual IInquiry WithIncentives(
        Design<TMarket, TOutcome> design,
        CheckOptions options
    ) => throw NotForward("incentives");

    private protected virtual IInquiry OverYears(
        Design<TMarket, TOutcome> design,
        CheckOptions options
    ) => throw NotForward("years");

    /// <summary>
    /// The hunt moves in quarters for speed. A counterexample is retold at the usual tick, as its
    /// file will show it.
    /// </summary>
    private protected IInquiry Gaming(
        Design<TMarket, TOutcome> design,
        CheckOptions options,
        FsCheck.Arbitrary<TMarket> markets
    )
    {
        // Only a market on demand curves has loads.
        Invariant<TMarket, TOutcome>[] Claims(IncentiveOptions moves) =>
            Owners(design, moves) is var owners && this is MarketScenario
                ? [owners.Truthful, owners.PriceTakersTruthful, owners.BuyersTruthful]
                : [owners.Truthful, owners.PriceTakersTruthful];

        return new Inquiry<TMarket, TOutcome>(
            SubjectOf(design) with
            {
                Samples = Samples with { Generated = markets },
                Retellings = Claims(new()),
            },
            design with
            {
                Aims = [.. design.Aims, .. Claims(new() { Tick = IncentiveDocument.HuntTick })],
            },
            options
        );
    }

    /// <summary>
    /// Its own years, cut to the number that a check asks for or filled out with quiet ones.
    /// </summary>
    private protected Timeline<TMarket, TChange> Planned<TChange>(
        Func<TMarket, IReadOnlyList<TChange>, Validation<Fault, Timeline<TMarket, TChange>>> plan,
        IReadOnlyList<TChange> years,
        CheckOptions options
    )
        where TChange : new() =>
        plan(Market, Resized(years, options.Years))
            .Match(
                timeline => timeline,
                faults => throw new ArgumentException(string.Join('\n', faults))
            );

    private protected abstract Report Reported(
        Design<TMarket, TOutcome> design,
        TOutcome outcome,
        Arr<Finding> findings
    );

    private protected virtual Scenario<TMarket, TOutcome> WithoutYears() => this;

    private bool IsChosen<TCase, TResult>(Design<TCase, TResult> design) =>
        design.Name == Name && ReferenceEquals(design.Run, Chosen.Run);
}
