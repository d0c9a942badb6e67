namespace ForwardCapacity;

/// <summary>What one zone's table is drawn up at.</summary>
/// <param name="Price">Its own price. Any price gives true bounds, and one near the best clearing's gives tight ones.</param>
/// <param name="ParentPrice">Its parent's.</param>
/// <param name="Aim">About the MW that it is expected to clear.</param>
/// <param name="Width">The most ways to keep.</param>
/// <param name="Slack">How much dearer than its best a way may be. Null for any amount.</param>
/// <param name="Dominance">What makes a way needless.</param>
internal sealed record Terms(Rational Price, Rational ParentPrice, Rational Aim, int Width, Rational? Slack, Dominance Dominance);

/// <summary>
/// The cheapest ways for a zone and its sub-zones to make each total, counting the curves and what the MW earn in the parent.
/// All its costs but <see cref="Datum"/> are measured from that.
/// </summary>
internal sealed class ZoneTable
{
    public ZoneTable(Book book, int zone, ZoneStock stock, Branch branch, ReadOnlySpan<ZoneTable> children, Terms terms)
    {
        var parts = Parts(stock, branch, children, terms.Price);
        var (deficit, margin) = ((Rational)0, default(Rational?));
        Offered = book.Stacks[zone].MwBelow(book.Stacks[zone].Count);
        foreach (var child in children)
        {
            (Offered, Datum, deficit) = (Offered + child.Offered, Datum + child.Datum, deficit + child.Lowest - child.Best);
            margin = child.Floor - child.Lowest is { } its && !(margin < its) ? its : margin;
        }

        var adder = terms.Price - terms.ParentPrice;
        var curve = new Polyline([0, Offered], [adder, adder]).PlusWithin(book.Tolls[zone].Line);
        var valley = WithRationable(curve, stock.Rationable, terms.Price);
        var start = Start(parts, Rational.Clamp(terms.Aim, valley.Bottom.Low, valley.Bottom.High));
        Starts = parts.ConvertAll(part => part.Changes);
        Datum += parts.Total(part => part.Cost) + valley.Datum;
        book.Limit.Spend(100 + (20 * (parts.Count + valley.Line.Count)));

        var least = zone == 0 ? book.Least : 0;
        var needed = least - (stock.Rationable is [.., var last] ? last.End : 0);
        var frontier = JoinAll(parts, start, valley, needed, terms, book.Limit);
        var bare = stock.Rationable.Length == 0 ? valley : new(curve, 0, valley.Datum);
        if (stock.Rationable.Length > 0)
        {
            frontier.Join(Rationed(stock.Rationable, terms.Price), new(bare, default, least));
        }

        Ways = [.. frontier.Ways.SelectMany(way => way.Plus(bare)).Where(way => way.End >= least)];
        Best = Ways.Min(way => way.LeastCost);
        Relaxed = valley.Lowest + deficit;
        Floor = Relaxed + margin is { } below && !(frontier.Floor < below) ? below : frontier.Floor;
    }

    public Rational Datum { get; }

    public Rational Offered { get; }

    /// <summary>What its parts clear at their starts. Its ways hold only the changes from there.</summary>
    public List<Change[]> Starts { get; }

    public Way[] Ways { get; }

    /// <summary>The cost of its cheapest way.</summary>
    public Rational Best { get; }

    /// <summary>No way that it or a sub-zone gave up costs less. Null if none was.</summary>
    public Rational? Floor { get; }

    /// <summary>No way costs less, kept or not.</summary>
    public Rational Lowest => Floor < Best ? Floor.Value : Best;

    /// <summary>The cost if each part could be at its lowest and the total still suit the curve.</summary>
    public Rational Relaxed { get; }

    private static List<TablePart> Parts(ZoneStock stock, Branch branch, ReadOnlySpan<ZoneTable> children, Rational price)
    {
        var parts = new List<TablePart>(stock.Lumps.Count + children.Length);
        foreach (var child in children)
        {
            parts.Add(new(child.Ways, 0));
        }

        foreach (var (lump, _, _, offers) in stock.Lumps)
        {
            // A range on the sum of several offers is left out, which can only add true clearings.
            var (low, high) = branch.RangeOf(lump);
            var split = low == high ? lump.Split(low) : null;
            var isFree = offers.Length > 1 || high - low == lump.Mw;
            for (var at = 0; at < offers.Length; at++)
            {
                var ways = split is not null ? Within(offers[at], split[at], split[at])
                    : isFree ? offers[at]
                    : Within(offers[at], low, high);
                parts.Add(new(ways, price));
            }
        }

        return parts;
    }

    private static Way[] Within(Way[] ways, Rational low, Rational high) =>
        System.Array.FindAll(ways, way => low <= way.Mw && way.Mw <= high);

    /// <summary>The cost of each total of the other parts, once the rationable offers have done their best with it.</summary>
    private static Valley WithRationable(Polyline curve, Way[] levels, Rational price)
    {
        if (levels is not [.., var last])
        {
            return new(curve, 0);
        }

        var (savings, mws) = (new Rational[2 * levels.Length], new Rational[2 * levels.Length]);
        for (var at = 0; at < levels.Length; at++)
        {
            var level = levels[^(at + 1)];
            savings[2 * at] = savings[(2 * at) + 1] = price - level.Stretch!.From;
            (mws[2 * at], mws[(2 * at) + 1]) = (-level.End, -level.Mw);
        }

        return new(curve.Flipped.Plus(new(savings, mws)).Flipped, last.CostAt(last.End) - (price * last.End));
    }

    private static Way[] Rationed(Way[] levels, Rational price) =>
    [
        .. levels
            .Select(level => new Way(level.Mw, level.Cost - (price * level.Mw), level.Stretch!.Less(price), []))
            .OrderBy(level => level.LeastCost),
    ];

    private static Rational Start(List<TablePart> parts, Rational aim)
    {
        var total = parts.Total(part => part.Mw);
        foreach (var part in parts)
        {
            total += part.Start(aim - total);
        }

        return total;
    }

    /// <summary>The parts that move most cheaply join first, so that the outlook for the rest soon rules out most ways.</summary>
    private static Frontier JoinAll(
        List<TablePart> all, Rational start, Valley valley, Rational needed, Terms terms, WorkLimit limit)
    {
        TablePart[] parts =
        [
            .. all.Where(part => part.NextCost is not null)
                .OrderBy(part => part.Reach.Slope).ThenByDescending(part => part.Reach.Rise + part.Reach.Fall),
        ];
        var rest = new Reach[parts.Length + 1];
        for (var at = parts.Length - 1; at >= 0; at--)
        {
            rest[at] = rest[at + 1].And(parts[at].Reach);
        }

        var first = new Way(start, 0, null, []) { Sure = start < needed ? null : valley.At(start) };
        var frontier = new Frontier(first, terms.Width, terms.Slack, terms.Dominance, limit);
        for (var at = 0; at < parts.Length; at++)
        {
            if (!frontier.Skips(parts[at], valley))
            {
                frontier.Join(parts[at].Moves(), new(valley, rest[at + 1], needed));
            }
        }

        return frontier;
    }
}
