namespace ForwardCapacity;

/// <summary>
/// What a zone's table shows of its supply, which differs from the relaxed one because its offers are whole. Over many zones
/// the differences add up and move the prices. A poor correction costs time and changes no answer.
/// </summary>
/// <param name="Price">The parent's price at which the table was drawn up.</param>
/// <param name="Ways">The ways that it kept.</param>
/// <param name="Margin">How much dearer than their best any other way is. Null if no other matters.</param>
internal sealed record Correction(Rational Price, Way[] Ways, Rational? Margin)
{
    /// <summary>MW against price: the ways' own as far as none given up could beat them, and then the relaxed ones.</summary>
    public Polyline Of(Polyline relaxed)
    {
        if (Margin is not { Sign: > 0 } margin)
        {
            return Margin is null ? Hull() : relaxed;
        }

        var hull = Hull();
        var (from, to) = (Price - Trusted(relaxed, hull, margin, -1), Price + Trusted(relaxed, hull, margin, 1));
        var (low, high) = (hull.At(from).Low, hull.At(to).High);
        (Rational Price, Rational Mw)[] points =
        [
            .. Points(relaxed).Where(point => point.Price < from).Append((Price: from, Mw: relaxed.At(from).Low))
                .Select(point => (point.Price, Rational.Min(point.Mw, low))),
            (from, low),
            .. Points(hull).Where(point => from <= point.Price && point.Price <= to),
            (to, high),
            .. Points(relaxed).Where(point => point.Price > to).Prepend((Price: to, Mw: relaxed.At(to).High))
                .Select(point => (point.Price, Rational.Max(point.Mw, high))),
        ];
        return new([.. points.Select(point => point.Price)], [.. points.Select(point => point.Mw)]);
    }

    private static IEnumerable<(Rational Price, Rational Mw)> Points(Polyline line) =>
        Enumerable.Range(0, line.Count).Select(point => (line.X(point), line.Y(point)));

    /// <summary>How far the price can move one way before the relaxed supply's further MW would earn the margin.</summary>
    private Rational Trusted(Polyline relaxed, Polyline hull, Rational margin, int sign)
    {
        Rational Edge(Polyline line, Rational price) => sign > 0 ? line.At(price).High : -line.At(price).Low;

        var moves = Points(relaxed).Concat(Points(hull)).Select(point => sign * (point.Price - Price))
            .Where(move => move.Sign > 0).Append(0).ToArray();
        var limits =
            from move in moves
            let further = Edge(relaxed, Price + (sign * move)) - Edge(hull, Price + (sign * move))
            where further.Sign > 0
            select (Rational?)Rational.Max(move, margin.FloorOver(further));
        return limits.Min() ?? moves.Max();
    }

    private Polyline Hull()
    {
        var corners =
            from way in Ways
            from mw in (Rational[])[way.Mw, way.CheapestAt(0).Low, way.End]
            select (Mw: mw.FloorOver(1), Cost: way.CostAt(mw).FloorOver(1));

        // Each corner that is kept has the price from which it is the best.
        var kept = new List<(Rational Mw, Rational Cost, Rational From)>();
        foreach (var (mw, cost) in corners.Order().DistinctBy(corner => corner.Mw))
        {
            Rational From() => (cost - kept[^1].Cost).FloorOver(mw - kept[^1].Mw);

            for (; kept.Count > 1 && From() <= kept[^1].From; kept.RemoveAt(kept.Count - 1)) { }
            kept.Add((mw, cost, kept.Count == 0 ? 0 : From()));
        }

        return kept.Count == 1
            ? new([Price], [kept[0].Mw])
            : new(
                [.. kept.Skip(1).SelectMany(corner => (Rational[])[Price + corner.From, Price + corner.From])],
                [.. kept.SelectMany(corner => (Rational[])[corner.Mw, corner.Mw]).Skip(1).SkipLast(1)]);
    }
}
