namespace ForwardCapacity.Tests;

/// <summary>
/// The primary auction by brute force, sharing no logic with the library. For every choice of whole blocks it tries every
/// piece of every supply and demand curve, solves the linear equations that say where they meet, and keeps the best.
/// </summary>
internal sealed class ReferencePrimary
{
    private readonly Market _market;
    private readonly string[] _zones;
    private readonly Order[] _orders;
    private readonly (Rational Mw, Rational Price)[][] _curves;

    public ReferencePrimary(Market market)
    {
        _market = market;
        _zones = [Zone.RestOfPool, .. market.Zones.Select(zone => zone.Id)];
        _curves =
            [.. market.Zones.Select(zone => zone.Curve).Prepend(market.Demand)
                .Select(curve => curve.Points.Map(p => (p.Mw.Value, p.Price.Value)).ToArray())];
        _curves[0] = [.. _curves[0], (_curves[0][^1].Mw, 0)];
        Order[] orders =
        [
            .. market.Resources.SelectMany(resource => resource.Blocks.Select(block => new Order(
                resource.Id, ZoneOf(resource.Zone), block.Mw.Value,
                Rational.Max(Rational.Max(block.Price.Value, Floor(resource)), 0), resource.IsAllOrNothing))),
            .. market.Resources.OfType<Entrant>()
            .Select(entrant => new Order(entrant.Id, ZoneOf(entrant.Zone), entrant.ExistingMw.Value, 0, false)),
            .. market.Draft.LoadReductions.Select(bid =>
                new Order(bid.Lse, ZoneOf(bid.Zone), bid.Mw.Value, bid.Price.Value, false)),
        ];
        _orders =
            [.. orders.Where(order =>
                order.Mw > 0 && order.Price <= market.Draft.StartingPrice.Match(start => start.Value, () => order.Price))];
    }

    /// <summary>How many systems of equations <see cref="Best"/> solves.</summary>
    public long Effort => Chains().Aggregate(1L, (count, chain) => count * (chain.Length + 1))
        * Enumerable.Range(0, _zones.Length)
            .Aggregate(1L, (count, zone) => count * (2 * Stack(zone).Length + 1) * (2 * _curves[zone].Length + 1));

    public Candidate Best()
    {
        var candidates =
            Product(Chains().Select(chain => Enumerable.Range(0, chain.Length + 1).Select(count => chain[..count]).ToArray()))
            .Select(choice => choice.SelectMany(blocks => blocks).ToArray())
            .SelectMany(whole => Meetings(whole).Select(own => Evaluate(whole, own)))
            .ToArray();

        // Ties: the total nearest the curve's end, the larger total, then each group of whole offers in the order of ids.
        var target = _curves[0][^1].Mw;
        var ranked = candidates.OrderByDescending(c => c.Surplus)
            .ThenBy(c => Rational.Max(c.Inside[0] - target, target - c.Inside[0])).ThenByDescending(c => c.Inside[0]);
        var groups = Chains()
            .GroupBy(chain => chain[0].Price == chain[^1].Price ? (chain[0].Zone, chain[0].Price, "") : (0, 0, chain[0].Id))
            .OrderBy(group => group.Select(chain => chain[0].Id).Min(StringComparer.Ordinal), StringComparer.Ordinal).ToArray();
        ranked =
            groups.Aggregate(ranked, (order, group) => order.ThenByDescending(c => group.Total(chain => c.WholeMw(chain[0].Id))));
        return groups.SelectMany(group =>
            group.OrderByDescending(chain => chain.Total(order => order.Mw)).ThenBy(chain => chain[0].Id, StringComparer.Ordinal))
            .Aggregate(ranked, (order, chain) => order.ThenByDescending(c => c.WholeMw(chain[0].Id))).First();
    }

    /// <summary>Both pricing steps, by raising prices from far below until no condition is unmet.</summary>
    public Rational[] Prices(Candidate best)
    {
        var prices = _zones.Select(_ => (Rational)(-1000)).ToArray();
        void Raise(int zone, Rational least) => prices[zone] = Rational.Max(prices[zone], least);
        void Repeat(Action<int, int> forZoneAndParent) =>
            Enumerable.Range(0, _zones.Length * _zones.Length * 2).Select(turn => turn % _zones.Length).Where(zone => zone > 0)
                .ToList()
                .ForEach(zone => forZoneAndParent(zone, Parent(zone)));

        Raise(0, Values(0, best.Inside[0]).Min());
        best.Rationed.ToList().ForEach(order => Raise(order.Zone, order.Price));
        Repeat((zone, parent) =>
        {
            Raise(zone, prices[parent] + Values(zone, best.Inside[zone]).Min());
            Raise(parent, prices[zone] - Values(zone, best.Inside[zone]).Max());
        });

        var first = prices.ToArray();
        best.Whole.ToList().ForEach(order => Raise(order.Zone, order.Price));
        Repeat((zone, parent) =>
        {
            Raise(zone, Rational.Max(0, prices[parent] + first[zone] - first[parent]));
            Raise(parent, _market.Zones[zone - 1].Kind == ZoneKind.Export ? prices[zone] : 0);
        });
        return [.. prices.Select(price =>
            Rational.Min(price, _market.Draft.StartingPrice.Match(start => start.Value, () => price)))];
    }

    public static IEnumerable<T[]> Product<T>(IEnumerable<T[]> choices) =>
        choices.Aggregate((IEnumerable<T[]>)[[]], (made, options) =>
            made.SelectMany(earlier => options.Select(option => (T[])[.. earlier, option])));

    private static Rational Floor(Resource resource) => resource is Entrant entrant ? entrant.Floor.IfNone(Price.Zero).Value : 0;

    private static Rational[] Solve(Rational[][] equations)
    {
        var rows = equations.Select(row => row.ToArray()).ToArray();
        for (var column = 0; column < rows.Length; column++)
        {
            var pivot = System.Array.FindIndex(rows, column, row => row[column] != 0);
            if (pivot < 0)
            {
                return null;
            }

            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);
            for (var other = 0; other < rows.Length; other++)
            {
                var factor = other == column ? 0 : rows[other][column] / rows[column][column];
                for (var at = 0; factor != 0 && at <= rows.Length; at++)
                {
                    rows[other][at] -= factor * rows[column][at];
                }
            }
        }

        return [.. rows.Select((row, at) => row[^1] / row[at])];
    }

    private int ZoneOf(string id) => System.Array.IndexOf(_zones, id);

    private int Parent(int zone) => zone == 0 ? -1 : ZoneOf(_market.Zones[zone - 1].Parent);

    private bool IsIn(int zone, int outer) => zone == outer || (zone > 0 && IsIn(Parent(zone), outer));

    private Order[][] Chains() =>
        [.. _orders.Where(order => order.IsWhole).GroupBy(order => order.Id).Select(chain => chain.ToArray())];

    private Order[] Stack(int zone) =>
        [.. _orders.Where(order => !order.IsWhole && order.Zone == zone).OrderBy(order => order.Price)];

    /// <summary>The unknowns are each zone's own rationable MW and then each zone's price.</summary>
    private IEnumerable<Rational[]> Meetings(Order[] whole)
    {
        var count = _zones.Length;
        Rational[] Row(Func<int, Rational> mw, Func<int, Rational> price, Rational equals) =>
            [.. Enumerable.Range(0, count).Select(mw), .. Enumerable.Range(0, count).Select(price), equals];

        Rational[][] Supply(int zone) =>
        [
            .. Enumerable.Range(0, Stack(zone).Length + 1)
            .Select(n => Row(z => z == zone ? 1 : 0, _ => 0, Stack(zone)[..n].Total(order => order.Mw))),
            .. Stack(zone).Select(order => Row(_ => 0, z => z == zone ? 1 : 0, order.Price)),
        ];

        Rational[][] Demand(int zone)
        {
            var (points, taken) = (_curves[zone], whole.Where(order => IsIn(order.Zone, zone)).Total(order => order.Mw));
            Rational[] Along((Rational Mw, Rational Price) from, Rational slope) => Row(
                z => IsIn(z, zone) ? -slope : 0, z => z == zone ? 1 : z == Parent(zone) ? -1 : 0,
                from.Price + slope * (taken - from.Mw));
            return
            [
                .. points.Select(point => Row(z => IsIn(z, zone) ? 1 : 0, _ => 0, point.Mw - taken)),
                .. points.Zip(points[1..]).Where(p => p.Item1.Mw != p.Item2.Mw)
                .Select(p => Along(p.Item1, (p.Item2.Price - p.Item1.Price) / (p.Item2.Mw - p.Item1.Mw))),
                Along(points[0], 0),
                Along(points[^1], 0),
            ];
        }

        var most = Enumerable.Range(0, count).Select(zone => Stack(zone).Total(order => order.Mw)).ToArray();
        return Product(Enumerable.Range(0, count).SelectMany(zone => new[] { Supply(zone), Demand(zone) }))
            .Select(Solve).Where(solution => solution is not null).Select(solution => solution[..count])
            .Where(own => own.Zip(most).All(zone => zone.Item1 >= 0 && zone.Item1 <= zone.Item2))
            .DistinctBy(own => string.Join(' ', own.Select(mw => mw.ToString(20))));
    }

    public Candidate Evaluate(Order[] whole, Rational[] own)
    {
        var rationed = own.SelectMany((mw, zone) => Stack(zone)
            .Select((order, at) =>
                order with { Mw = Rational.Min(order.Mw, mw - Stack(zone)[..at].Total(cheaper => cheaper.Mw)) })
            .Where(order => order.Mw > 0)).ToArray();
        Order[] all = [.. whole, .. rationed];
        var inside = _zones.Select((_, zone) => all.Where(order => IsIn(order.Zone, zone)).Total(order => order.Mw)).ToArray();
        return new(inside.Select((mw, zone) => Area(zone, mw))
            .Total(area => area) - all.Total(order => order.Mw * order.Price), inside, whole, rationed);
    }

    private Rational Area(int zone, Rational mw)
    {
        var cuts = _curves[zone].Select(point => point.Mw).Where(at => at < mw).Prepend(0).Append(mw).ToArray();
        return cuts.Zip(cuts[1..]).Total(piece => (piece.Item2 - piece.Item1) * Values(zone, (piece.Item1 + piece.Item2) / 2)[0]);
    }

    private Rational[] Values(int zone, Rational mw)
    {
        var points = _curves[zone];
        var (left, right) =
            (points.LastOrDefault(p => p.Item1 < mw, (mw - 1, points[0].Price)),
                points.FirstOrDefault(p => p.Item1 > mw, (mw + 1, points[^1].Price)));
        return points.Any(point => point.Mw == mw)
            ? [.. points.Where(point => point.Mw == mw).Select(point => point.Price)]
            : [left.Item2 + (right.Item2 - left.Item2) * (mw - left.Item1) / (right.Item1 - left.Item1)];
    }

    public sealed record Order(string Id, int Zone, Rational Mw, Rational Price, bool IsWhole);

    public sealed record Candidate(Rational Surplus, Rational[] Inside, Order[] Whole, Order[] Rationed)
    {
        public Rational WholeMw(string id) => Whole.Where(order => order.Id == id).Total(order => order.Mw);
    }
}
