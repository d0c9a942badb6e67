namespace ForwardCapacity;

/// <summary>One offer or load reduction bid as an auction saw it, and what it won.</summary>
/// <param name="Id">Whose it is.</param>
/// <param name="Zone">Its zone's number.</param>
/// <param name="Blocks">Those that took part, cheapest first, at the prices with which they entered.</param>
/// <param name="IsWhole">Whether each clears in full or not at all.</param>
/// <param name="Won">The MW that cleared.</param>
internal sealed record Entry(string Id, int Zone, Block[] Blocks, bool IsWhole, Megawatts Won)
{
    /// <summary>Whether a commitment binds it, so that it is whole and has no choice.</summary>
    public bool IsCommitted { get; init; }

    /// <summary>In MW x price.</summary>
    public Rational CostOf(Megawatts mw) => Blocks.Within(mw).Total(block => block.Mw.Value * block.Price.Value);

    /// <summary>What it could win if it is whole: nothing, its first block, its first two, and so on.</summary>
    public IEnumerable<Megawatts> Wholes =>
        Enumerable.Range(0, Blocks.Length + 1).Skip(IsCommitted ? Blocks.Length : 0)
            .Select(count => Blocks.Take(count).Total(block => block.Mw));

    public Megawatts Offered(Func<Price, bool> counts) => Blocks.Total(block => counts(block.Price) ? block.Mw : Megawatts.Zero);
}

/// <summary>
/// An auction against the curves, read back from its offers and awards alone. Lists of zones follow the <see cref="ZoneTree"/>.
/// </summary>
/// <param name="Tree">The zones.</param>
/// <param name="Curves">The system's, which ends at 0, and then each zone's.</param>
/// <param name="Entries">The offers, and then the load reduction bids.</param>
/// <param name="Inside">The MW that cleared in each zone and its sub-zones.</param>
internal sealed record Tape(ZoneTree Tree, Curve[] Curves, Entry[] Entries, Megawatts[] Inside)
{
    /// <summary>The area under the curves less the offered cost of what cleared, in MW x price.</summary>
    public Rational Surplus =>
        Enumerable.Range(0, Curves.Length)
            .Total(zone => Curves[zone].Area(Inside[zone])) - Entries.Total(entry => entry.CostOf(entry.Won));

    /// <summary>The total that the auction aims for among equal surpluses.</summary>
    public Megawatts Target => Curves[0].Points[^1].Mw;

    public static Tape Of(Market market, PrimaryResult auction)
    {
        var (tree, demand) = (ZoneTree.Of(market.Zones), market.Demand.Points);
        bool TakesPart(Block block) => block.Mw > Megawatts.Zero && block.Price <= market.Draft.StartingPrice.IfNone(block.Price);
        static Block Raised(Block block, Price price) => block.Price == price ? block : block with { Price = price };
        Block[] Entered(Offer offer) => [.. offer.Blocks.Select(block => Raised(block, offer.PriceOf(block))).Where(TakesPart)];

        Entry Offered(Offer offer, Megawatts won) =>
            new(offer.Resource.Id, tree.NumberOf(offer.Resource.Zone), Entered(offer),
                offer.IsAllOrNothing || offer.Part == OfferPart.Committed, won)
            {
                IsCommitted = offer.Part == OfferPart.Committed,
            };

        var offers = auction.Awards.Select(award => Offered(award.Offer, award.Mw));
        var reductions = market.Draft.LoadReductions.Zip(auction.Reductions, (bid, award) => new Entry(
            $"{bid.Lse}'s load reduction", tree.NumberOf(bid.Zone),
            [.. new[] { new Block(bid.Mw, bid.Price) }.Where(TakesPart)], false, award.Mw));
        Curve[] curves =
        [
            new([.. demand, demand[^1] with { Price = Price.Zero }]),
            .. Enumerable.Range(1, tree.Count - 1).Select(zone => tree[zone].Curve),
        ];
        return Of(tree, curves, [.. offers, .. reductions]);
    }

    public static Tape Of(ZoneTree tree, Curve[] curves, Entry[] entries)
    {
        var byZone = entries.ToLookup(entry => entry.Zone);
        var inside = tree.Shape.FromLeaves(zone => byZone[zone].Total(entry => entry.Won), (parents, _, own) => parents + own);
        return new(tree, curves, entries, inside);
    }

    /// <summary>The price of the dearest block of one kind that cleared in each zone, if any did.</summary>
    public Price?[] Dearest(bool whole)
    {
        var cleared = Entries.Where(entry => entry.IsWhole == whole && entry.Won > Megawatts.Zero).ToLookup(entry => entry.Zone);
        return [.. Curves.Select((_, zone) => cleared[zone].Max(entry => entry.Blocks.Within(entry.Won).LastOrDefault()?.Price))];
    }

    /// <summary>
    /// The lowest prices that reach the system curve just right of the total, cover the rationable MW that cleared, and differ
    /// from their parents' by what the zones' curves allow.
    /// </summary>
    public Price[] MarginalPrices()
    {
        var rationable = Dearest(whole: false);
        var asked = Tree.Shape.FromLeaves(
            own: zone => rationable[zone],
            join: (parents, zone, own) => Higher(parents, own - Curves[zone].Before(Inside[zone])));
        return Tree.Shape.FromRoot(
            root: Higher(Curves[0].After(Inside[0]), asked[0])!.Value,
            next: (zone, parents) => Higher(parents + Curves[zone].After(Inside[zone]), asked[zone])!.Value);
    }

    public static Price? Higher(Price? a, Price? b) => a is null || b > a ? b : a;
}
