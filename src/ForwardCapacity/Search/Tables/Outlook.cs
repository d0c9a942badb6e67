namespace ForwardCapacity;

/// <summary>What is still to be paid on a total: for the parts yet to join it, and then along the zone's curve.</summary>
/// <param name="valley">The cost of each final total.</param>
/// <param name="rest">The reach of those parts.</param>
/// <param name="needed">The least final total allowed.</param>
internal sealed class Outlook(Valley valley, Reach rest, Rational needed)
{
    // Between these totals no move pays.
    private readonly Rational _low = valley.Where(-rest.Up).Low;
    private readonly Rational _high = valley.Where(rest.Down).High;

    public Valley Valley => valley;

    public bool Allows(Rational mw) => needed.Sign <= 0 || mw + rest.Rise >= needed;

    /// <summary>The least that could remain to be paid on a total.</summary>
    public Rational Hope(Rational mw)
    {
        var move = Move(mw);
        if (move.Sign == 0 || rest.Unit.Sign == 0)
        {
            return After(mw, move);
        }

        var below = move.FloorOver(rest.Unit) * rest.Unit;
        return below == move ? After(mw, move) : Rational.Min(After(mw, below), After(mw, below + rest.Unit));
    }

    /// <summary>A lower figure that never falls as a total moves away from the valley's bottom.</summary>
    public Rational SmoothHope(Rational mw) => After(mw, Move(mw));

    /// <summary>The least that a stretch could cost in all. A bent one lies above its tangents.</summary>
    public Rational Hope(Way way)
    {
        var (_, from, to) = way.Stretch!;
        return from == to
            ? Tangent(way, way.Mw)
            : Rational.Max(Tangent(way, way.CheapestAt(0).Low), Tangent(way, BestOf(way, (from + to) / 2)));
    }

    /// <summary>What a way costs in all if nothing else moves. Null if that is not allowed.</summary>
    public Rational? Sure(Way way)
    {
        var mw = way.Stretch is var (_, from, to)
            ? Rational.Clamp(valley.Where(from == to ? -from : -(from + to) / 2).High, way.Mw, way.End)
            : way.Mw;
        return mw < needed ? null : way.CostAt(mw) + valley.At(mw);
    }

    private Rational Move(Rational mw) =>
        mw < _low ? Rational.Min(rest.Rise, _low - mw) : mw > _high ? -Rational.Min(rest.Fall, mw - _high) : 0;

    private Rational After(Rational mw, Rational move) =>
        valley.At(mw + move) + (move.Sign > 0 ? move * rest.Up : -move * rest.Down);

    private Rational Tangent(Way way, Rational touching)
    {
        var marginal = way.MarginalAt(touching);
        var mw = BestOf(way, marginal);
        return way.CostAt(touching) + (marginal * (mw - touching)) + SmoothHope(mw);
    }

    /// <summary>The best total on a stretch, if each of its MW had one cost.</summary>
    private Rational BestOf(Way way, Rational marginal)
    {
        var moved = marginal > rest.Up ? rest.Rise : -marginal > rest.Down ? -rest.Fall : 0;
        return Rational.Clamp(valley.Where(-marginal).Low - moved, way.Mw, way.End);
    }
}
