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

    /// <summary>A review changes nothing unless the monitor rejects the bid.</summary>
    public override IEnumerable<Price> Thresholds(ClockMarket market, Resource mover)
    {
        var thresholds = ClockThresholds.Of(market.Draft.Basis, rules);
        Rational[] reviews = market.Draft.Terms.Any(terms =>
            terms.Id == mover.Id && terms.MonitorRejects
        )
            ? [rules.DeListReview, rules.PermanentReview, rules.OfferReview]
            : [];
        return
        [
            thresholds.Start,
            thresholds.Lowest,
            .. reviews.Select(multiple => thresholds.Cone * multiple),
        ];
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

    /// <summary>
    /// Between rivals' prices and the rules' corners, a close that buys the same MW costs a
    /// straight line in the ask. One whose MW fall along a ramp costs a concave curve, which cannot
    /// dip under that line between two ends that are above it.
    /// </summary>
    public override IEnumerable<Price> Bends(ClockMarket market, Resource[] offers)
    {
        var cone = market.Draft.Basis.Cone(rules);
        return offers
            .SelectMany(resource => resource.Blocks, (_, block) => block.Price)
            .Concat(QuantityRule.Corners(cone, rules))
            .Append(cone * rules.DeListReview);
    }

    public override bool FollowsAsk(
        (Price Ask, ClockOutcome Outcome) low,
        (Price Ask, ClockOutcome Outcome) high
    )
    {
        // A price that stands still among the asks is one more bend.
        bool Follows(Price was, Price now) =>
            now - was == high.Ask - low.Ask || (now == was && (was < low.Ask || was > high.Ask));

        var (one, other) = (low.Outcome, high.Outcome);
        return IsProven(one)
            && IsProven(other)
            && Compare.Pairwise(one.Awards, other.Awards, (was, now) =>
                (was.FinalMw, was.IdleMw) == (now.FinalMw, now.IdleMw)
            )
            && Compare.Pairwise(one.Zones, other.Zones, (was, now) =>
                Follows(was.PrimaryPrice, now.PrimaryPrice)
            )
            && Compare.Pairwise(one.Closes, other.Closes, (was, now) =>
                was.DeferredMw == now.DeferredMw
                && Follows(was.StopPrice, now.StopPrice)
                && Follows(was.NewPrice, now.NewPrice)
                && Follows(was.ExistingPrice, now.ExistingPrice)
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
