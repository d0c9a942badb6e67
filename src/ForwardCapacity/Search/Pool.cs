namespace ForwardCapacity;

/// <summary>
/// Tied lumps in zones whose prices move together, as at one MOPR floor. A relaxed clearing can pass MW between them at
/// no cost, so splitting one never lowers its surplus. Holding their sum to a total that they can make together does.
/// </summary>
internal sealed class Pool
{
    private readonly Book _book;
    private readonly Relaxed _relaxed;
    private readonly int[] _tops;
    private readonly int _top;

    private Pool(Book book, Relaxed relaxed, int[] tops, Lump[] lumps) =>
        (_book, _relaxed, _tops, _top, Lumps) = (book, relaxed, tops, tops[lumps[0].Zone], lumps);

    /// <summary>Two or more, in the order of their ids.</summary>
    public Lump[] Lumps { get; }

    public static Pool? Of(Book book, Relaxed relaxed)
    {
        // A zone that has a range of MW at its parent's price is on a flat part of its curve, and so linked to its parent.
        var tops = new int[book.ZoneCount];
        for (var zone = 1; zone < tops.Length; zone++)
        {
            tops[zone] = relaxed.Zones[zone].Least < relaxed.Zones[zone].Most ? tops[book.Parent(zone)] : zone;
        }

        var linked = relaxed.Tied.Select(tied => tied.Lump)
            .Where(lump => lump.Pieces.Length == 1 && relaxed.RangeOf(lump) is var (low, high) && low < high)
            .GroupBy(lump => tops[lump.Zone])
            .FirstOrDefault(lumps => lumps.Skip(1).Any());
        return linked is null ? null : new(book, relaxed, tops, [.. linked]);
    }

    /// <summary>
    /// The best relaxed clearing in which the lumps' sum is one that they can make. It is the clearing that the pool came
    /// from if no better bound can be proved, and null if they can make none within their bounds.
    /// </summary>
    public Relaxed? Tightened()
    {
        var sum = Lumps.Total(_relaxed.Taken);
        if (_book.Together(Lumps).Around(sum) is not var (below, above) || below == sum)
        {
            return _relaxed;
        }

        var (least, most) = (Lumps.Total(lump => _relaxed.RangeOf(lump).Low), Lumps.Total(lump => _relaxed.RangeOf(lump).High));
        var sides = new[] { below, above }.Where(total => least <= total && total <= most).Select(total => BestWith(total - sum))
            .ToList();
        return sides.Contains(null) ? _relaxed : sides.Min(Comparer<Relaxed?>.Create((a, b) => Relaxed.BestFirst(a!, b!)));
    }

    /// <summary>The best relaxed clearing once the sum has changed by some MW, or null if that cannot be proved.</summary>
    private Relaxed? BestWith(Rational change)
    {
        // Start from the middle of the lumps' ranges, so that the change is unlikely to push a zone off its flat part.
        var middle = Spread([.. Lumps.Select(_relaxed.Taken)], _relaxed);
        foreach (var (to, from) in Pairs().Concat(Pairs().Select(pair => (pair.From, pair.To))))
        {
            middle.Move(from, to, Rational.Of((middle.Capacity(from, to) / 2).Floor(), 1));
        }

        if (_relaxed.Pinned(Lumps, middle.Changed(change)) is not { } trial)
        {
            return null;
        }

        // While every link holds, all splits of the sum have one surplus. The tie then goes to the earlier lumps.
        var split = Spread([.. Lumps.Select(trial.Taken)], trial);
        if (!split.IsStrictlyInside || !LeavesNoOtherChoice(trial))
        {
            return null;
        }

        foreach (var (to, from) in Pairs())
        {
            split.Move(from, to, split.Capacity(from, to));
        }

        return _relaxed.Pinned(Lumps, split.Taken);
    }

    /// <summary>Whether no other offer could make room for a lump by moving between the linked zones.</summary>
    private bool LeavesNoOtherChoice(Relaxed trial)
    {
        var zones = Enumerable.Range(0, _tops.Length).ToList();
        return zones.Count(zone => _tops[zone] == _top && trial.HasTies(zone)) <= 1
            && zones.Where(zone => _tops[zone] == zone && (zone == _top || (zone > 0 && _tops[_book.Parent(zone)] == _top)))
                .All(zone => trial.Zones[zone].Least == trial.Zones[zone].Most);
    }

    private IEnumerable<(int To, int From)> Pairs() =>
        from first in Enumerable.Range(0, Lumps.Length)
        from later in Enumerable.Range(first + 1, Lumps.Length - first - 1)
        select (first, later);

    private PoolSplit Spread(Rational[] taken, Relaxed clearing)
    {
        var zoneMw = Allocation.ZoneMw(_book, clearing);
        var slack = new (Rational Down, Rational Up)?[zoneMw.Length];
        foreach (var zone in Enumerable.Range(0, slack.Length).Where(zone => zone != _top && _tops[zone] == _top))
        {
            var toll = _relaxed.Zones[_book.Parent(zone)].Price - _relaxed.Zones[zone].Price;
            var (from, to) = _book.Tolls[zone].FlatAt(toll);
            var ample = Lumps.Total(lump => lump.Mw);
            slack[zone] = (zoneMw[zone] - from ?? ample, to - zoneMw[zone] ?? ample);
        }

        _book.Limit.Spend(10 * Lumps.Length * Lumps.Length * slack.Length);
        return new(_book, Lumps, [.. Lumps.Select(_relaxed.RangeOf)], taken, slack);
    }
}
