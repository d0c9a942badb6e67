namespace ForwardCapacity;

/// <summary>
/// The 2007 auction treats a bid by where it stands among the rules' multiples of CONE and the
/// prices at which clocks stop.
/// </summary>
internal sealed class ClockArena(ClockRules rules) : Arena<ClockMarket, ClockOutcome>
{
    public override IReadOnlyList<Resource> Resources(ClockMarket market) => market.Resources;

    public override ClockMarket Offering(ClockMarket market, Resource[] resources) =>
        new(market.Draft with { Resources = resources });

    public override PriceUnit Unit(ClockMarket market) => PriceUnit.KwMonth;

    public override bool HasOneZone(ClockMarket market) => market.Zones.Count == 0;

    public override Price Highest(ClockMarket market) =>
        market.Draft.Basis.Cone(rules) * rules.StartingMultiple;

    public override IEnumerable<Price> Thresholds(ClockMarket market)
    {
        Rational[] multiples =
        [
            rules.StartingMultiple,
            rules.DeListReview,
            rules.PermanentReview,
            rules.OfferReview,
            rules.Floor,
            rules.PermanentRampTop,
            rules.PermanentRampBottom,
            rules.StaticRampTop,
            rules.StaticRampBottom,
        ];
        return multiples.Select(multiple => market.Draft.Basis.Cone(rules) * multiple);
    }

    public override Arr<ZoneOutcome> Zones(ClockOutcome outcome) => outcome.Zones;

    public override Arr<Award> Awards(ClockOutcome outcome) => outcome.Awards;

    public override bool IsProven(ClockOutcome outcome) => outcome.CostGap.IsNone;

    public override int StepsPerResource => 4;

    public override Func<ClockMarket, ClockOutcome> Quickest(
        Func<ClockMarket, ClockOutcome> published
    ) =>
        market =>
        {
            var clearing = ClockAuction.Close(
                ClockAuction.Descend(ClockAuction.Qualify(market, rules))
            );
            return ClockSettlement.Of(clearing, ClockAuction.Price(clearing), isExplained: false);
        };

    /// <summary>Every rule counts plain price takers only by their MW in each zone.</summary>
    public override Influence InfluenceOf(
        ClockMarket market,
        ClockOutcome outcome,
        Func<Resource, bool> isMoving
    )
    {
        var withTerms = market
            .Draft.Terms.Select(terms => terms.Id)
            .ToHashSet(StringComparer.Ordinal);
        return new(resource =>
            Moves.IsPlainPriceTaker(resource) && !withTerms.Contains(resource.Id)
                ? Fate.TakesAnyPrice
                : Fate.Open
        );
    }

    protected override IEnumerable<Rational> Workings(ClockOutcome outcome, Resource mover) =>
        outcome
            .Closes.AsEnumerable()
            .SelectMany(close =>
                (Rational[])
                    [
                        close.StopPrice.Value,
                        close.NewPrice.Value,
                        close.ExistingPrice.Value,
                        close.DeferredMw.Value,
                    ]
            );
}
