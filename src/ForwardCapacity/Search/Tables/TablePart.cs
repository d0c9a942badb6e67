namespace ForwardCapacity;

/// <summary>How far some parts can move a total from where they start, and how cheaply at best.</summary>
/// <param name="Rise">The most MW that they can add.</param>
/// <param name="Up">The least that each costs.</param>
/// <param name="Fall">The most MW that they can take away.</param>
/// <param name="Down">The least that each costs.</param>
/// <param name="Unit">What every move is a multiple of, or 0 if there is nothing.</param>
internal readonly record struct Reach(Rational Rise, Rational Up, Rational Fall, Rational Down, Rational Unit)
{
    public bool IsNone => Rise.Sign == 0 && Fall.Sign == 0;

    public Rational Slope => Least(Rise, Up, Fall, Down);

    /// <summary>The reach of both together.</summary>
    public Reach And(in Reach other) => Join(other, Rise + other.Rise, Fall + other.Fall);

    /// <summary>The reach of one or the other.</summary>
    public Reach Or(in Reach other) => Join(other, Rational.Max(Rise, other.Rise), Rational.Max(Fall, other.Fall));

    private static Rational Least(Rational mw, Rational slope, Rational otherMw, Rational other) =>
        mw.Sign == 0 ? other : otherMw.Sign == 0 ? slope : Rational.Min(slope, other);

    private Reach Join(in Reach other, Rational rise, Rational fall) =>
        IsNone ? other
        : other.IsNone ? this
        : new(rise, Least(Rise, Up, other.Rise, other.Up), fall, Least(Fall, Down, other.Fall, other.Down),
            Unit.Sign == 0 || other.Unit.Sign == 0 ? 0 : Rational.CommonUnit(Unit, other.Unit));
}

/// <summary>
/// One of the things that a zone's table is made from: a whole offer, a sub-zone's table, or the rationable offers. It starts
/// where it is cheapest, and its other ways are measured from there.
/// </summary>
internal sealed class TablePart
{
    private const uint GoldenRatio = 2654435769;

    private readonly Way[] _ways;
    private readonly Rational _price;
    private readonly Rational _high;
    private Way _start;

    /// <param name="ways">All that it can do.</param>
    /// <param name="price">What each MW earns, which their costs do not count yet.</param>
    public TablePart(Way[] ways, Rational price)
    {
        (_ways, _price, _start) = (ways, price, ways[0]);
        for (var at = 0; at < ways.Length; at++)
        {
            var (low, high) = ways[at].CheapestAt(price);
            var cost = NetAt(ways[at], low);
            var order = at == 0 ? -1 : cost.CompareTo(Cost);
            _high = order < 0 || (order == 0 && high > _high) ? high : _high;
            if (order < 0 || (order == 0 && low < Mw))
            {
                (_start, Mw, Cost) = (ways[at], low, cost);
            }
        }
    }

    public Rational Mw { get; private set; }

    public Rational Cost { get; }

    public Change[] Changes => _start.Changes;

    public Reach Reach { get; private set; }

    /// <summary>The least that it costs to do anything but start. Null if it can do nothing else.</summary>
    public Rational? NextCost { get; private set; }

    /// <summary>Starts as near as it can to some more MW, at no more cost, and measures itself. Gives the MW added.</summary>
    public Rational Start(Rational more)
    {
        var (first, wish) = (Mw, Mw + more);
        foreach (var way in _high == Mw ? [] : _ways)
        {
            var (low, high) = way.CheapestAt(_price);
            var mw = Rational.Clamp(wish, low, high);
            if (NetAt(way, low) == Cost && (mw - wish).Abs() < (Mw - wish).Abs())
            {
                (_start, Mw) = (way, mw);
            }
        }

        foreach (var way in _ways)
        {
            if (way != _start || way.Stretch is not null)
            {
                var least = NetAt(way, way.CheapestAt(_price).Low) - Cost;
                (Reach, NextCost) = (Reach.Or(ReachOf(way, least)), NextCost < least ? NextCost : least);
            }
        }

        return Mw - first;
    }

    /// <summary>Its ways as moves from the start, the cheapest first.</summary>
    public Way[] Moves()
    {
        var moves = System.Array.ConvertAll(_ways, way => new Way(
            way.Mw - Mw,
            NetAt(way, way.Mw) - Cost,
            way.Stretch?.Less(_price),
            way == _start ? [] : Change.Sum(way.Changes, Changes, -1)));

        // A join may stop part way, so equals come in a scattered order, after the start.
        var order = new (Rational Cost, uint Place)[moves.Length];
        for (var at = 0; at < order.Length; at++)
        {
            order[at] = (moves[at].LeastCost, _ways[at] == _start ? 0 : unchecked((uint)(at + 1) * GoldenRatio) | 1);
        }

        System.Array.Sort(order, moves);
        return moves;
    }

    private Rational NetAt(Way way, Rational mw) => way.CostAt(mw) - (_price * mw);

    private Reach ReachOf(Way way, Rational least)
    {
        var (low, high) = (way.Mw - Mw, way.End - Mw);
        if (way.Stretch is null)
        {
            return low.Sign == 0 ? default
                : low.Sign > 0 ? new(low, least.FloorOver(low), 0, 0, low)
                : new(0, 0, -low, least.FloorOver(-low), -low);
        }

        // On a straight stretch the cost for each MW moved is least at an end.
        var isStraight = way.Stretch.From == way.Stretch.To;
        Rational Slope(Rational near, Rational far) =>
            !isStraight ? least.FloorOver(far.Abs())
            : near.Sign == far.Sign ? Rational.Min(Slope(0, near), Slope(0, far))
            : (NetAt(way, Mw + far) - Cost).FloorOver(far.Abs());

        return new(
            Rational.Max(high, 0), high.Sign > 0 ? Slope(low, high) : 0,
            Rational.Max(-low, 0), low.Sign < 0 ? Slope(high, low) : 0, 0);
    }
}
