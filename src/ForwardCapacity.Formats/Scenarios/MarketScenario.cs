using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>An auction on demand curves, under any design for one.</summary>
[RecordJson]
public sealed partial record MarketScenario : Scenario<Market, Outcome>
{
    /// <summary>A market under the default rules.</summary>
    public MarketScenario(Market market)
        : base(Kind, market) { }

    /// <summary>
    /// The built-in design's name and the rules in force. Under a design of your own the name is
    /// the default, and setting this puts the scenario back under a built-in design.
    /// </summary>
    public MarketRules Rules
    {
        get =>
            new()
            {
                DesignName = (
                    Choice.Design.IsBuiltIn ? Choice.Design : Choice.Family.Designs[0]
                ).Name,
                Caspr = Choice.Values.Of(MarketRuleKeys.Caspr),
                Exemption = Choice.Values.Of(MarketRuleKeys.Exemption),
            };
        init => Choice = Choice.With(value.Caspr).With(value.Exemption).Choosing(value.DesignName);
    }

    /// <summary>Its <c>years</c>, for <see cref="ForwardCapacity.Years.Simulate"/>.</summary>
    public IReadOnlyList<YearChange> Years
    {
        get;
        init => field = new Arr<YearChange>(value);
    } = Arr<YearChange>.Empty;

    /// <summary>
    /// What goes on in every year by itself: growth, entry and exit, and how unsure they are.
    /// </summary>
    public LongRun LongRun { get; init; } = new();

    /// <inheritdoc/>
    public override Design<Market, Outcome> Design => Chosen;

    internal static ScenarioKind Kind { get; } =
        KindOf(
            "design",
            (keys, table) => MarketKeys.Read(keys, Variant.GivenRules(table.Family(Kind!))),
            (given, _, _) =>
                given
                    .Create()
                    .Map<Scenario>(made => new MarketScenario(made.Market)
                    {
                        Years = made.Years,
                        YearDesigns = new(
                            given
                                .Years.Select((year, at) => year.Design with { Year = at })
                                .Where(year => year.IsAChange)
                        ),
                        LongRun = given.LongRun,
                    }),
            "demand: [[0, 0]]"
        );

    internal override IReadOnlyList<Resource> Offered => Market.Resources;

    internal override Samples<Market> Samples =>
        new(
            Generators.Markets(Rules.Caspr, Rules.Exemption),
            Generators.Near,
            Generators.Grid,
            Market.Resources.Count
        );

    private protected override Mapping OwnKeys =>
        MarketKeys.Write(Market.Draft, Years, YearDesigns, LongRun);

    private protected override bool IsForwardAuction => true;

    /// <inheritdoc/>
    public override Validation<Fault, Report> Compare(
        IReadOnlyList<Scenario> designs,
        bool verify = false,
        Func<int, IncentiveOptions>? play = null
    )
    {
        var made = designs.Cast<MarketScenario>().Select(scenario => scenario.Design).ToArray();
        var plays = new List<Play>();
        foreach (var design in play is null ? [] : made)
        {
            var played = Owners(design, play!(plays.Count)).PlayOut(Market);
            if (played.IsFail)
            {
                return Refusal.Of<Report>(Refusal.In(played));
            }

            plays.Add((Play)played);
        }

        DesignStamp[] stamps = [.. designs.Select(scenario => scenario.Choice.Stamp())];
        return Reports.Compare(Title, Market, Comparison.Of(Market, made, verify), plays, stamps);
    }

    internal override Validation<Fault, Scenario> Offering(Arr<Resource> resources) =>
        Market
            .Create(Market.Draft with { Resources = resources })
            .Map<Scenario>(market => this with { Market = market });

    internal IInquiry OverYears(
        Design<Timeline<Market, YearChange>, Arr<YearResult>> design,
        CheckOptions options,
        Design<Market, Outcome>? once = null
    )
    {
        var subject = new Subject<Timeline<Market, YearChange>, Arr<YearResult>>(
            Title,
            Planned(ForwardCapacity.Years.Plan, Years, options),
            Samples.OverYears(markets => Generators.Timelines(markets, options.Years)),
            Write: run => (MarketScenario)For(run.Market) with { Years = run.Changes },
            Show: (run, named) => Reports.Simulate("", named.Name, named.Run(run))
        );
        return new Inquiry<Timeline<Market, YearChange>, Arr<YearResult>>(
            SubjectOf(subject, design, once, ForwardCapacity.Years.Over),
            design,
            options
        );
    }

    private protected override Report Reported(
        Design<Market, Outcome> design,
        Outcome outcome,
        Arr<Finding> findings
    ) => Reports.Run(Title, design.Name, Market, outcome, findings);

    private protected override Incentives<Market, Outcome> Owners(
        Design<Market, Outcome> design,
        IncentiveOptions options
    ) => Incentives.Under(design, options);

    private protected override IInquiry WithIncentives(
        Design<Market, Outcome> design,
        CheckOptions options
    ) => Gaming(design, options, Generators.IncentiveMarketsWithBuyers());

    private protected override IInquiry OverYears(
        Design<Market, Outcome> design,
        CheckOptions options
    ) => OverYears(ForwardCapacity.Years.Over(design), options, design);

    private protected override Scenario<Market, Outcome> WithoutYears() =>
        this with
        {
            Years = [],
            YearDesigns = default,
            LongRun = new(),
        };
}
