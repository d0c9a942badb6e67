using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>A descending clock auction under the 2007 rules.</summary>
[RecordJson]
public sealed record ClockScenario : Scenario<ClockMarket, ClockOutcome>
{
    /// <summary>A market under the default rules. A file holds only one that passes <see cref="Qualification.Check"/>.</summary>
    public ClockScenario(ClockMarket market) : base(market)
    {
    }

    /// <summary>Its thresholds.</summary>
    public ClockRules Rules { get; init; } = new();

    /// <summary>Its <c>years</c>, for <see cref="ClockYears.Simulate"/>.</summary>
    public IReadOnlyList<ClockYearChange> Years { get; init => field = new Arr<ClockYearChange>(value); } =
        Arr<ClockYearChange>.Empty;

    /// <inheritdoc/>
    public override Design<ClockMarket, ClockOutcome> Design => Designs.Fcm2007(Rules);

    internal static ScenarioKind Kind { get; } = ScenarioKind.Of(
        "design",
        [ClockKeys.Design],
        ClockKeys.Read,
        (keys, file) => Qualification.Check(keys.Draft, keys.Rules).Map(market =>
            file.Warned(new ClockScenario(market) { Rules = keys.Rules, Years = keys.Years }, Floors(market))),
        "icr: 0\ncone: 10");

    internal override Mapping Keys => ClockYaml.Write(Rules, Market.Draft, Years);

    internal override IReadOnlyList<Resource> Offered => Market.Resources;

    internal override Samples<ClockMarket> Samples => new(
        Generators.ClockMarkets(Rules),
        market => Generators.Near(market, Rules),
        new(
            Generators.ClockGrid.Markets.Where(market => Qualification.Check(market.Draft, Rules).IsSuccess),
            Generators.ClockGrid.Description),
        Market.Resources.Count);

    // Qualified MW follow a swept size, and a judgement lapses at the prices that need no review.
    internal override Validation<Fault, Scenario> Offering(Arr<Resource> resources) =>
        ClockMarket.Create(Market.Draft with
        {
            Resources = resources,
            Terms = [.. Market.Draft.Terms.Select(terms => terms with { QualifiedMw = None })],
        }).Map<Scenario>(market => this with { Market = market });

    internal IInquiry OverYears(
        Design<Timeline<ClockMarket, ClockYearChange>, Arr<ClockYearResult>> design, CheckOptions options) =>
        new Inquiry<Timeline<ClockMarket, ClockYearChange>, Arr<ClockYearResult>>(
            new(
                Title,
                Planned(ClockYears.Plan, Years, options),
                Samples.OverYears(markets => Generators.Timelines(markets, Rules, options.Years)),
                Write: run => (ClockScenario)For(run.Market) with { Years = run.Changes },
                Show: (run, named) => Reports.Simulate("", Rules, named.Run(run))),
            design,
            options);

    private protected override Report Reported(string design, ClockOutcome outcome, Arr<Finding> findings) =>
        Reports.Run(Title, Rules, Market, outcome, findings);

    private protected override IInquiry WithIncentives(Design<ClockMarket, ClockOutcome> design, CheckOptions options) =>
        Gaming(design, options, Generators.IncentiveMarkets(Rules), Incentives.Under);

    private protected override IInquiry OverYears(Design<ClockMarket, ClockOutcome> design, CheckOptions options) =>
        OverYears(ClockYears.Over(design), options);

    private protected override Scenario<ClockMarket, ClockOutcome> WithoutYears() => this with { Years = [] };

    private static IEnumerable<string> Floors(ClockMarket market) =>
        market.Resources.Where(resource => resource is Entrant { Floor.IsSome: true }).Take(1)
            .Select(floored => $"The 2007 market has no MOPR, so floors such as {floored.Id}'s have no effect.");
}
