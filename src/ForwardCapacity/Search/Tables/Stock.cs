namespace ForwardCapacity;

/// <summary>All of a book's offers as the ways that each can clear, with the ranks that break ties among them.</summary>
internal sealed class Stock
{
    public Stock(Book book)
    {
        var lumps = new List<Lump>();
        Zones = new ZoneStock[book.ZoneCount];
        for (var zone = 0; zone < Zones.Length; zone++)
        {
            var (stack, rationable, mw, cost) = (book.Stacks[zone], new List<Way>(), (Rational)0, (Rational)0);
            for (var level = 0; level < stack.Count; level++)
            {
                foreach (var lump in book.LumpsAt(zone, level))
                {
                    lumps.AddRange(lump.Pieces[0].Level == level ? [lump] : (ReadOnlySpan<Lump>)[]);
                }

                if (book.RationableAt(zone, level) is { Sign: > 0 } more)
                {
                    rationable.Add(new(mw, cost, new(more, stack.Price(level), stack.Price(level)), []));
                    (mw, cost) = (mw + more, cost + (more * stack.Price(level)));
                }
            }

            Zones[zone] = new([], [.. rationable]);
        }

        lumps.Sort(Lump.ById);
        Ranks = lumps.Count;
        foreach (var (rank, lump) in lumps.Index())
        {
            var ranked = new RankedLump(lump, rank, lump.Offers.Length == 1 ? rank : Ranks, new Way[lump.Offers.Length][]);
            for (var at = 0; at < lump.Offers.Length; at++)
            {
                ranked.Ways[at] = WaysOf(book, lump.Offers[at], rank, ranked.FirstOffer + at);
            }

            Ranks += lump.Offers.Length == 1 ? 0 : lump.Offers.Length;
            Zones[lump.Zone].Lumps.Add(ranked);
        }

        book.Limit.Spend(20L * book.Problem.Steps.Count);
    }

    public ZoneStock[] Zones { get; }

    /// <summary>How many ranks there are: one for each lump, and then one for each offer that shares a lump.</summary>
    public int Ranks { get; }

    private static Way[] WaysOf(Book book, WholeOffer offer, int lump, int own)
    {
        var ways = new Way[offer.Sizes.Length + 1];
        ways[0] = new(0, 0, null, []);
        for (var block = 0; block < offer.Sizes.Length; block++)
        {
            var mw = ways[block].Mw + offer.Sizes[block];
            var cost = ways[block].Cost + (offer.Sizes[block] * book.PriceOf(offer.FirstStep + block));
            ways[block + 1] = new(mw, cost, null, own == lump ? [new(lump, mw)] : [new(lump, mw), new(own, mw)]);
        }

        return ways;
    }
}

/// <summary>A zone's own lumps in the order of their ids, and a stretch for each price of its rationable offers.</summary>
internal sealed record ZoneStock(List<RankedLump> Lumps, Way[] Rationable);

/// <summary>A lump with its rank, the rank of its first offer, and each offer's ways.</summary>
internal sealed record RankedLump(Lump Lump, int Rank, int FirstOffer, Way[][] Ways)
{
    /// <summary>The lump's total, given the MW at each rank. The lump remembers how it was made.</summary>
    public Rational Keep(Func<int, Rational> mwAt) =>
        Ways.Length == 1 ? mwAt(Rank) : Lump.Keep([.. Enumerable.Range(FirstOffer, Ways.Length).Select(mwAt)]);
}
