namespace ForwardCapacity;

/// <summary>
/// A substitution auction as its result records it, from which the clauses try every other trade.
/// Sizes are weighted MW, and prices are for one weighted MW.
/// </summary>
/// <param name="Offers">The sponsored offers, cheapest first.</param>
/// <param name="Rationable">The rationable bids, dearest first.</param>
/// <param name="Whole">
/// Each resource's all-or-nothing bids, restated as an offer to keep its obligation, so that its
/// award is the MW kept.
/// </param>
internal sealed record RecordedTrades(Block[] Offers, Block[] Rationable, RecordedOffer[] Whole)
{
    private readonly Megawatts[] _offered = Cumulative(Offers);

    /// <summary>The MW that rationable bids would take at each offer's price.</summary>
    private readonly Megawatts[] _wanted = WantedAt(Offers, Rationable);

    public long ChoiceCount =>
        WholeOfferChoices.Count(Whole.Select(entry => entry.Blocks.Length + 1));

    public IEnumerable<RecordedOffer[]> EveryChoice =>
        WholeOfferChoices.Every(
            Whole.Select(entry =>
                entry.FeasibleAwards.Select(mw => entry with { Awarded = mw }).ToArray()
            )
        );

    public static RecordedTrades Of(SubstitutionResult auction)
    {
        static RecordedOffer AsOfferToKeep(IGrouping<string, SubstitutionOrder> own) =>
            new(
                own.Key,
                0,
                [.. own.Reverse().Select(Weighted)],
                true,
                own.Total(bid => (bid.Mw - bid.ClearedMw) * bid.Weight)
            );

        return new(
            [.. auction.Offers.Select(Weighted).OrderBy(offer => offer.Price)],
            [
                .. auction
                    .Bids.Where(bid => !bid.IsAllOrNothing)
                    .Select(Weighted)
                    .OrderByDescending(bid => bid.Price),
            ],
            [
                .. auction
                    .Bids.Where(bid => bid.IsAllOrNothing)
                    .GroupBy(bid => bid.Resource.Id)
                    .Select(AsOfferToKeep),
            ]
        );
    }

    /// <summary>Cleared bids less cleared offers, in MW x price.</summary>
    public static Rational Surplus(SubstitutionResult auction) =>
        auction.Bids.Total(bid => bid.ClearedMw.Value * bid.Price.Value)
        - auction.Offers.Total(offer => offer.ClearedMw.Value * offer.Price.Value);

    /// <summary>
    /// The best trade in which the all-or-nothing bids keep these MW and shed the rest. Null if the
    /// offers cannot replace what they shed.
    /// </summary>
    public Trade? Best(RecordedOffer[] kept, bool withoutLoss)
    {
        Block[] shed = [.. kept.SelectMany(entry => entry.Blocks.Beyond(entry.Awarded))];
        var (least, cheapestBid) = (
            shed.Total(block => block.Mw),
            shed.Min(block => (Price?)block.Price)
        );
        var offers =
            withoutLoss && cheapestBid is { } limit
                ? Offers[..Sorted.CountWhile(Offers, offer => offer.Price <= limit)]
                : Offers;
        if (_offered[offers.Length] < least)
        {
            return null;
        }

        // Rationable bids add MW for as long as an offer is no dearer than they are.
        var mw = least;
        for (var at = 0; at < offers.Length; at++)
        {
            mw = Megawatts.Max(mw, Megawatts.Min(_offered[at + 1], least + _wanted[at]));
        }

        var dearest = offers.Within(mw).LastOrDefault()?.Price;
        return new(
            kept,
            mw,
            shed.CostWithin(least) + Rationable.CostWithin(mw - least) - offers.CostWithin(mw),
            DearestOffer: dearest ?? Price.Zero,
            HasLoss: dearest > cheapestBid
        );
    }

    private static Block Weighted(SubstitutionOrder order) =>
        new(order.Mw * order.Weight, order.Price / order.Weight);

    private static Megawatts[] WantedAt(Block[] offers, Block[] bids)
    {
        var bid = Cumulative(bids);
        return System.Array.ConvertAll(offers, offer =>
            bid[Sorted.CountWhile(bids, each => each.Price >= offer.Price)]
        );
    }

    private static Megawatts[] Cumulative(Block[] blocks) =>
        [
            Megawatts.Zero,
            .. blocks
                .MapFold(Megawatts.Zero, (before, block) => (before + block.Mw, before + block.Mw))
                .Results,
        ];

    /// <summary>
    /// One clearing: what the whole bids keep, the weighted MW that enter, and the surplus in MW x
    /// price.
    /// </summary>
    internal sealed record Trade(
        RecordedOffer[] Kept,
        Megawatts Mw,
        Rational Surplus,
        Price DearestOffer,
        bool HasLoss
    );
}
