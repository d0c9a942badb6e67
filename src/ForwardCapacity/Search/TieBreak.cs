namespace ForwardCapacity;

/// <summary>How a <see cref="TieBreak"/> ended.</summary>
internal abstract record Tie
{
    /// <summary>Every lump has a total that it can make.</summary>
    public sealed record Broken(Bound[] Totals) : Tie;

    /// <summary>There is no way. The lump was first to fail: it can make nothing between two totals.</summary>
    public sealed record Hole(Lump Lump, Rational Below, Rational Above) : Tie
    {
        public Rational Width => Above - Below;
    }

    public sealed record OutOfWork : Tie;
}

/// <summary>
/// Gives tied lumps with one top, in the order of their ids, each the largest total that leaves a way for the rest to fit a
/// <see cref="Leeway"/>. Nothing here changes the surplus, so a step costs far less than a relaxed clearing.
/// </summary>
internal sealed class TieBreak
{
    private const int StepsPerTry = 12;

    private readonly Leeway _leeway;
    private readonly WorkLimit _limit;
    private readonly Rational?[] _taken;
    private Bound[] _ranges;
    private Foresight? _foresight;
    private int _depth;

    /// <summary>It uses the leeway up, except that <see cref="Greedy"/> gives it back if it fails.</summary>
    public TieBreak(Leeway leeway, Bound[] tied, WorkLimit limit) =>
        (_leeway, _ranges, _taken, _limit) = (leeway, tied, new Rational?[tied.Length], limit);

    /// <summary>Never goes back on a choice, so its hole rules out every way only if there is one lump.</summary>
    public Tie Greedy()
    {
        if (Descend())
        {
            return Broken();
        }

        var hole = Around(_ranges[_depth].Lump, Allowed(_depth).Least);
        for (; _depth > 0; Hold(--_depth, null)) { }
        return (Tie?)hole ?? new Tie.OutOfWork();
    }

    /// <summary>Searches depth first, after a greedy try has met a hole, until the work done reaches some figure.</summary>
    public Tie Thorough(Tie.Hole hole, long until)
    {
        if (!TryDrawIn(ref hole))
        {
            return _limit.IsSpent ? new Tie.OutOfWork() : hole;
        }

        while (!Descend())
        {
            if (_limit.Used >= until)
            {
                return new Tie.OutOfWork();
            }

            _foresight ??= new(_leeway, _ranges, _taken, _limit);
            if (--_depth < 0)
            {
                return hole;
            }
        }

        return Broken();
    }

    private static Tie.Hole? Around(Lump lump, Rational mw) =>
        lump.AtMost(mw) is { } below && lump.AtLeast(mw) is { } above ? new(lump, below, above) : null;

    private Tie.Broken Broken()
    {
        var totals = new Bound[_ranges.Length];
        for (var at = 0; at < totals.Length; at++)
        {
            totals[at] = new(_ranges[at].Lump, _taken[at]!.Value, _taken[at]!.Value);
        }

        return new(totals);
    }

    private (Rational Least, Rational Most) Allowed(int at)
    {
        var (lump, low, high) = _ranges[at];
        var (rise, fall) = _leeway.Slack(lump.Zone);
        _limit.Spend(StepsPerTry);
        return (Rational.Max(low, high - fall), Rational.Min(high, low + rise));
    }

    /// <summary>Gives each lump from the current one on its next total. False if one has none.</summary>
    private bool Descend()
    {
        for (; _depth < _ranges.Length; _depth++)
        {
            var tried = _taken[_depth];
            if (tried is not null)
            {
                Hold(_depth, null);
            }

            var (least, most) = Allowed(_depth);
            most = tried is null ? most : Rational.Min(most, tried.Value - 1);
            if (most < least || _ranges[_depth].Lump.AtMost(most) is not { } mw || mw < least)
            {
                return false;
            }

            if (!Hold(_depth, mw) || (tried is not null && !_foresight!.CanFinish(_depth + 1)))
            {
                _depth++;
                return false;
            }
        }

        return true;
    }

    /// <summary>Holds a lump at a total, or frees it. False if some zone can then no longer be met.</summary>
    private bool Hold(int at, Rational? mw)
    {
        var ((lump, low, high), was) = (_ranges[at], _taken[at]);
        _leeway.Move(lump.Zone, (mw ?? low) - (was ?? low), (mw ?? high) - (was ?? high));
        _taken[at] = mw;
        return _foresight?.Update(at, was) ?? true;
    }

    /// <summary>
    /// Draws each lump's range in to totals that it can make. False if one has none. The deepest cut is the
    /// likeliest cause of a dead end, so it becomes the hole.
    /// </summary>
    private bool TryDrawIn(ref Tie.Hole hole)
    {
        _ranges = [.. _ranges];
        for (var (at, deepest) = (0, (Rational)0); at < _ranges.Length; at++)
        {
            var ((lump, low, high), (least, most)) = (_ranges[at], Allowed(at));
            if (most < least || (least == low ? low : lump.AtLeast(least)) is not { } first
                || (most == high ? high : lump.AtMost(most)) is not { } last)
            {
                return false;
            }

            var (cut, edge) = first - least > most - last ? (first - least, least) : (most - last, most);
            if (cut > deepest || last < first)
            {
                (deepest, hole) = (cut, Around(lump, edge) ?? hole);
            }

            if (last < first)
            {
                return false;
            }

            _leeway.Move(lump.Zone, first - low, last - high);
            _ranges[at] = new(lump, first, last);
        }

        return true;
    }
}
