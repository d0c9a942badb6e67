using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>A descending clock auction under the 2007 rules.</summary>
[RecordJson]
public sealed record ClockScenario : Scenario<ClockMarket, ClockOutcome>
{
    /// <summary>
    /// A market under the default rules. A file holds only one that passes
    /// <see cref="Qualification.Check"/>.
    /// </summary>
    public ClockScenario(ClockMarket market)
        : base(Kind, market) { }

    /// <summary>Its thresholds.</summary>
    public ClockRules Rules
    {
        get => InForce(Choice, ClockRuleKeys.Set);
        init => Choice = Choice.With(value);
    }

    /// <summary>Its <c>years</c>, for <see cref="ClockYears.Simulate"/>.</summary>
    public IReadOnlyList<ClockYearChange> Years
    {
        get;
        init => field = new Arr<ClockYearChange>(value);
    } = Arr<ClockYearChange>.Empty;

    /// <inheritdoc/>
    public override Design<ClockMarket, ClockOutcome> Design => Chosen;

    internal static ScenarioKind Kind { get; } =
        KindOf(
            "design",
            (keys, _) => ClockKeys.Read(keys),
            (keys, choice, file) =>
                Qualification
                    .Check(keys.Draft, InForce(choice, ClockRuleKeys.Set))
                    .Map(market =>
                        file.Warned(
                            new ClockScenario(market) { Years = keys.Years },
                            Floors(market)
                        )
                    ),
            "icr: 0\ncone: 10"
        );

    internal override IReadOnlyList<Resource> Offered => Market.Resources;

    internal override Samples<ClockMarket> Samples =>
        new(
            Generators.ClockMarkets(Rules),
            market => Generators.Near(market, Rules),
            new(
                Generators.ClockGrid.Markets.Where(market =>
                    Qualification.Check(market.Draft, Rules).IsSuccess
                ),
                Generators.ClockGrid.Description
            ),
            Market.Resources.Count
        );

    private protected override Mapping OwnKeys => ClockYaml.Write(Market.Draft, Years);

    private protected override bool IsForwardAuction => true;

    private protected override IEnumerable<int> Entering =>
        Years.Select(year => year.Resources.Count);

    /// <inheritdoc/>
    public override Validation<Fault, Scenario> CheckYears() =>
        Locate(ClockYears.Plan(Market, Years)).Map<Scenario>(_ => this);

    // Qualified MW follow a swept size, and a judgement lapses at the prices that need no review.
    internal override Validation<Fault, Scenario> Offering(Arr<Resource> resources) =>
        ClockMarket
            .Create(
                Market.Draft with
                {
                    Resources = resources,
                    Terms =
                    [
                        .. Market.Draft.Terms.Select(terms => terms with { QualifiedMw = None }),
                    ],
                }
            )
            .Map<Scenario>(market => this with { Market = market });

    internal IInquiry OverYears(
        Design<Timeline<ClockMarket, ClockYearChange>, Arr<ClockYearResult>> design,
        CheckOptions options,
        Design<ClockMarket, ClockOutcome>? once = null
    )
    {
        var subject = new Subject<Timeline<ClockMarket, ClockYearChange>, Arr<ClockYearResult>>(
            Title,
            Planned(ClockYears.Plan, Years, options),
            Samples.OverYears(markets => Generators.Timelines(markets, Rules, options.Years)),
            Write: run => (ClockScenario)For(run.Market) with { Years = run.Changes },
            Show: (run, named) =>
                Reports.Simulate("", new DesignStamp(named.Name), Rules, named.Run(run))
        );
        return new Inquiry<Timeline<ClockMarket, ClockYearChange>, Arr<ClockYearResult>>(
            SubjectOf(subject, design, once, ClockYears.Over),
            design,
            options
        );
    }

    private protected override Validation<Fault, Scenario> Qualified() =>
        Qualification.Check(Market.Draft, Rules).Map<Scenario>(_ => this);

    private protected override Report Reported(
        Design<ClockMarket, ClockOutcome> design,
        ClockOutcome outcome,
        Arr<Finding> findings
    ) =>
        Reports.Run(
            Title,
            design.Name,
            design.Rules as ClockRules ?? Rules,
            Market,
            outcome,
            findings,
            []
        );

    internal override Scenario Lasting(int years) => this with { Years = Resized(Years, years) };

    private protected override Validation<Fault, Report> Simulated(
        IReadOnlyList<Scenario> designs,
        SimulateOptions options
    ) =>
        ClockYears
            .Simulate(Design, Market, Years, options.Verify)
            .Map(years => Reports.Simulate(Title, Choice.Stamp(), Rules, years));

    private protected override Incentives<ClockMarket, ClockOutcome> Owners(
        Design<ClockMarket, ClockOutcome> design,
        IncentiveOptions options
    ) => Incentives.Under(design, options);

    private protected override IInquiry WithIncentives(
        Design<ClockMarket, ClockOutcome> design,
        CheckOptions options
    ) => Gaming(design, options, Generators.IncentiveMarkets(Rules));

    private protected override IInquiry OverYears(
        Design<ClockMarket, ClockOutcome> design,
        CheckOptions options
    ) => OverYears(ClockYears.Over(design), options, design);

    private protected override Scenario<ClockMarket, ClockOutcome> WithoutYears() =>
        this with
        {
            Years = [],
        };

    private static IEnumerable<string> Floors(ClockMarket market) =>
        market
            .Resources.Where(resource => resource is Entrant { Floor.IsSome: true })
            .Take(1)
            .Select(floored =>
                $"The 2007 market has no MOPR, so floors such as {floored.Id}'s have no effect."
            );
}
