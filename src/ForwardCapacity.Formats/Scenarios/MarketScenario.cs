using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>An auction on demand curves, under any of the six designs.</summary>
[RecordJson]
public sealed record MarketScenario : Scenario<Market, Outcome>
{
    /// <summary>A market under the default rules.</summary>
    public MarketScenario(Market market) : base(market)
    {
    }

    /// <summary>The design's name and the rules.</summary>
    public MarketRules Rules { get; init; } = new();

    /// <summary>Its <c>years</c>, for <see cref="ForwardCapacity.Years.Simulate"/>.</summary>
    public IReadOnlyList<YearChange> Years { get; init => field = new Arr<YearChange>(value); } = Arr<YearChange>.Empty;

    /// <inheritdoc/>
    public override Design<Market, Outcome> Design => Rules.Design;

    internal static ScenarioKind Kind { get; } = ScenarioKind.Of(
        "design",
        MarketRules.Names,
        MarketKeys.Read,
        (keys, file) => Market.Create(keys.Draft).Map<Scenario>(market =>
            new MarketScenario(market) { Rules = keys.Rules with { DesignName = file.Name }, Years = keys.Years }),
        "demand: [[0, 0]]");

    internal override Mapping Keys => MarketKeys.Write(Rules, Market.Draft, Years);

    internal override IReadOnlyList<Resource> Offered => Market.Resources;

    internal override Samples<Market> Samples =>
        new(Generators.Markets(), Generators.Near, Generators.Grid, Market.Resources.Count);

    internal override Validation<Fault, Scenario> Offering(Arr<Resource> resources) =>
        Market.Create(Market.Draft with { Resources = resources }).Map<Scenario>(market => this with { Market = market });

    internal IInquiry OverYears(Design<Timeline<Market, YearChange>, Arr<YearResult>> design, CheckOptions options) =>
        new Inquiry<Timeline<Market, YearChange>, Arr<YearResult>>(
            new(
                Title,
                Planned(ForwardCapacity.Years.Plan, Years, options),
                Samples.OverYears(markets => Generators.Timelines(markets, options.Years)),
                Write: run => (MarketScenario)For(run.Market) with { Years = run.Changes },
                Show: (run, named) => Reports.Simulate("", named.Name, named.Run(run))),
            design,
            options);

    private protected override Report Reported(string design, Outcome outcome, Arr<Finding> findings) =>
        Reports.Run(Title, design, Market, outcome, findings);

    private protected override IInquiry WithIncentives(Design<Market, Outcome> design, CheckOptions options) =>
        Gaming(design, options, Generators.IncentiveMarkets(), Incentives.Under);

    private protected override IInquiry OverYears(Design<Market, Outcome> design, CheckOptions options) =>
        OverYears(ForwardCapacity.Years.Over(design), options);

    private protected override Scenario<Market, Outcome> WithoutYears() => this with { Years = [] };
}
