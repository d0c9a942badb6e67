namespace ForwardCapacity;

/// <summary>The part of a lump that lies at one price level, after <paramref name="Offset"/> MW of cheaper parts.</summary>
internal sealed record Piece(int Level, Rational Offset, Rational Mw);

/// <summary>A whole offer: its steps' places in the problem, and their scaled sizes.</summary>
internal sealed record WholeOffer(string Id, int FirstStep, Rational[] Sizes)
{
    public Rational Mw { get; } = Sizes.Total(size => size);

    /// <summary>By id. Only parts of one resource share an id, and their order does not depend on the input's.</summary>
    public static int ById(WholeOffer a, WholeOffer b) =>
        string.CompareOrdinal(a.Id, b.Id) is var order and not 0 ? order : a.FirstStep.CompareTo(b.FirstStep);
}

/// <summary>
/// What the search branches on: all the whole offers at one price in one zone, or one whole offer with blocks at
/// several prices. Only a lump's total matters to the surplus, so many offers at one floor cost a subset sum and not a
/// tree. In a tie, lumps get as much as they can in the order of their first ids; within one, larger offers go first,
/// then earlier ids.
/// </summary>
internal sealed class Lump
{
    private readonly WorkLimit _limit;
    private readonly Dictionary<Rational, Rational[]> _splits = [];
    private readonly Dictionary<Rational, (Rational, Rational)> _holes = [];
    private SubsetSums? _sums;

    public Lump(int zone, List<WholeOffer> offers, Piece[] pieces, WorkLimit limit)
    {
        (Zone, Pieces, Mw, _limit) = (zone, pieces, pieces[^1].Offset + pieces[^1].Mw, limit);
        offers.Sort(WholeOffer.ById);
        First = offers[0];
        offers.Sort((a, b) => a.Mw != b.Mw ? b.Mw.CompareTo(a.Mw) : WholeOffer.ById(a, b));
        Offers = offers;
    }

    public int Zone { get; }

    public Piece[] Pieces { get; }

    public Rational Mw { get; }

    public WholeOffer First { get; }

    public List<WholeOffer> Offers { get; }

    /// <summary>The nearest totals that it can make, at or below and at or above some MW. Null if out of work.</summary>
    public (Rational Below, Rational Above)? Around(Rational mw)
    {
        if (Offers.Count == 1 || mw.Sign == 0 || mw == Mw)
        {
            return Roughly(mw);
        }

        if (_splits.ContainsKey(mw))
        {
            return (mw, mw);
        }

        if (_holes.TryGetValue(mw, out var hole))
        {
            return hole;
        }

        _sums ??= new(Offers.ConvertAll(offer => offer.Sizes), _limit);
        _limit.Spend(10 * Offers.Count);
        return Keep(_sums.AtMost(mw)) is not { } below ? null
            : below == mw ? (mw, mw)
            : _sums.LeastTotalFrom(mw) is { } above && Keep(_sums.AtMost(above)) is not null ? _holes[mw] = (below, above)
            : null;
    }

    /// <summary>Totals that it can make on either side of some MW, found greedily. They are the nearest for one offer.</summary>
    public (Rational Below, Rational Above) Roughly(Rational mw)
    {
        if (mw.Sign == 0 || mw == Mw || _splits.ContainsKey(mw))
        {
            return (mw, mw);
        }

        var leftOut = Greedy(Mw - mw, Enumerable.Reverse);
        return (Keep(Greedy(mw, sizes => sizes))!.Value, Keep([.. Offers.Select((offer, at) => offer.Mw - leftOut[at])])!.Value);
    }

    /// <summary>Each offer's part of a total that this lump has been found to make.</summary>
    public Rational[] Split(Rational mw) =>
        _splits.TryGetValue(mw, out var split) ? split : Greedy(mw, sizes => sizes);

    private Rational[] Greedy(Rational room, Func<Rational[], IEnumerable<Rational>> order)
    {
        var taken = new Rational[Offers.Count];
        for (var at = 0; at < taken.Length; at++)
        {
            foreach (var size in order(Offers[at].Sizes).TakeWhile(size => size <= room))
            {
                (taken[at], room) = (taken[at] + size, room - size);
            }
        }

        return taken;
    }

    private Rational? Keep(Rational[]? split)
    {
        var total = split?.Total(taken => taken);
        if (total is not null)
        {
            _splits.TryAdd(total.Value, split!);
        }

        return total;
    }
}
