namespace ForwardCapacity;

/// <summary>The substitution auction's best surplus by plain enumeration, with none of the search's code.</summary>
internal static class TradeClaims
{
    /// <summary>In MW x price, for each way to shed whole bids that can be replaced. Empty if there are too many ways.</summary>
    public static IEnumerable<Rational> EveryChoice(Arr<SubstitutionOrder> offers, Arr<SubstitutionOrder> bids, int mostChoices)
    {
        var chains = bids.Filter(bid => bid.IsAllOrNothing).GroupBy(bid => bid.Resource.Id, StringComparer.Ordinal).ToArray();
        if (chains.Aggregate(1L, (count, chain) => Math.Min(mostChoices + 1, count * (chain.Count() + 1))) > mostChoices)
        {
            return [];
        }

        var supply = offers.AsEnumerable().Select(Weighted).OrderBy(block => block.Price).ToArray();
        var demand = bids.Filter(bid => !bid.IsAllOrNothing).AsEnumerable().Select(Weighted).OrderByDescending(bid => bid.Price)
            .ToArray();
        var choices = chains.Aggregate((IEnumerable<Block[]>)[[]], (earlier, chain) =>
            from taken in earlier
            from count in Enumerable.Range(0, chain.Count() + 1)
            select (Block[])[.. taken, .. chain.Take(count).Select(Weighted)]);
        return choices.SelectMany(whole => Surpluses(supply, whole, demand));
    }

    /// <summary>Surplus is straight between the ends of blocks, so the best size of trade is at one of those.</summary>
    private static IEnumerable<Rational> Surpluses(Block[] supply, Block[] whole, Block[] rationable)
    {
        Block[] demand = [.. whole, .. rationable];
        var (least, most) = (Size(whole), Megawatts.Min(Size(supply), Size(demand)));
        return Ends(supply).Concat(Ends(demand)).Where(mw => least <= mw && mw <= most)
            .Select(mw => Worth(demand.Within(mw)) - Worth(supply.Within(mw)));
    }

    private static Block Weighted(SubstitutionOrder order) => new(order.Mw * order.Weight, order.Price / order.Weight);

    private static Megawatts Size(IEnumerable<Block> blocks) => blocks.Total(block => block.Mw);

    private static IEnumerable<Megawatts> Ends(Block[] blocks) =>
        Enumerable.Range(0, blocks.Length + 1).Select(count => Size(blocks.Take(count)));

    private static Rational Worth(IEnumerable<Block> blocks) => blocks.Total(block => block.Mw.Value * block.Price.Value);
}
