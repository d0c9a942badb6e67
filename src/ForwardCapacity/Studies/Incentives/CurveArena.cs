namespace ForwardCapacity;

/// <summary>
/// Each stage on demand curves maximises a surplus that is linear in the moved price, so awards
/// that are best at two prices are best between them. Given the awards, no price falls as an offer
/// rises.
/// </summary>
internal sealed class CurveArena : Arena<Market, Outcome>
{
    public override Func<Market, Outcome, bool> CanRead => OutcomeShape.IsReadable;

    public override IReadOnlyList<Resource> Resources(Market market) => market.Resources;

    public override Market Offering(Market market, Resource[] resources) =>
        Market.Sound(market.Draft with { Resources = resources });

    public override PriceUnit Unit(Market market) => market.PriceUnit;

    public override bool HasOneZone(Market market) => market.Zones.Count == 0;

    public override Price Highest(Market market)
    {
        var tree = ZoneTree.Of(market.Zones);
        var highest = tree
            .Shape.FromRoot(root: market.Demand.Points[0].Price, next: (zone, parents) =>
                parents + tree[zone].Curve.Points[0].Price
            )
            .Max();
        return Price.Min(highest, market.Draft.StartingPrice.IfNone(highest));
    }

    public override IEnumerable<Price> Thresholds(Market market, Resource mover) =>
        market.Draft.StartingPrice.ToArray();

    public override Arr<ZoneOutcome> Zones(Outcome outcome) => outcome.Zones;

    public override Arr<Award> Awards(Outcome outcome) => outcome.Awards;

    public override bool IsProven(Outcome outcome) => outcome.IsProven;

    public override bool IsLoad(Market market, string owner) =>
        market.Draft.Loads.Any(load => load.Id == owner);

    public override Money Charge(Market market, Outcome outcome, string owner) =>
        IsLoad(market, owner)
            ? Bills.Of(market, outcome).First(bill => bill.Id == owner).Charge
            : Money.Zero;

    public override Influence InfluenceOf(
        Market market,
        Outcome outcome,
        Func<Resource, bool> isMoving
    ) => outcome.IsProven ? CurveInfluence.Of(outcome, isMoving) : Influence.Unlimited;

    public override JointSearch? SearchJointly(
        Market market,
        Outcome honest,
        MovableBlock[] blocks,
        Money toBeat,
        WorkLimit work,
        CancellationToken cancellation
    ) =>
        IsLoad(market, Moves.OwnerOf(blocks[0].Resource))
            ? null
            : CurvePortfolio.Search(honest, blocks, toBeat, work, cancellation);

    protected override IEnumerable<Rational> Workings(Outcome outcome, Resource mover) =>
        outcome
            .SecondStep.ToArray()
            .Append(outcome.Primary)
            .SelectMany(Cleared)
            .Concat(outcome.Substitution.Match(trades => Traded(trades, mover), () => []));

    private static IEnumerable<Rational> Cleared(PrimaryResult step) =>
        step
            .Awards.AsEnumerable()
            .Select(award => award.Mw.Value)
            .Concat(step.Reductions.Map(award => award.Mw.Value));

    /// <summary>
    /// Under no-loss, which trades are allowed at all depends on which orders the mover's cross.
    /// </summary>
    private static IEnumerable<Rational> Traded(SubstitutionResult trades, Resource mover)
    {
        var isNoLoss = trades.Rules.LumpyPricing == LumpyPricing.NoLoss;
        bool IsMovers(SubstitutionOrder order) => isNoLoss && order.Resource.Id == mover.Id;

        return
        [
            .. trades.Offers.Map(offer => offer.ClearedMw.Value),
            .. trades.Bids.Map(bid => bid.ClearedMw.Value),
            .. trades
                .Offers.Filter(IsMovers)
                .Map(offer => trades.Bids.Filter(bid => bid.BasePrice >= offer.BasePrice).Count),
            .. trades
                .Bids.Filter(IsMovers)
                .Map(bid => trades.Offers.Filter(offer => bid.BasePrice >= offer.BasePrice).Count),
        ];
    }
}
