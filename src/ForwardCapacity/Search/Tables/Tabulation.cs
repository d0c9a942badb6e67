namespace ForwardCapacity;

/// <summary>
/// Passes up the tree of zones that each make a <see cref="ZoneTable"/> for every zone. A pass always finds a true clearing. It
/// proves it best if nothing that the tables gave up could match it, and otherwise narrows the zones where that holds.
/// </summary>
internal sealed class Tabulation(Book book)
{
    private readonly Stock _stock = new(book);
    private readonly Rational?[] _slacks = [0, .. new Rational?[book.ZoneCount - 1]];
    private Correction[]? _corrections;
    private Rational[] _taken = [];
    private Rational? _cost;

    public bool IsProven { get; private set; }

    /// <summary>No clearing has more surplus.</summary>
    public Rational? Ceiling { get; private set; }

    /// <summary>The best clearing found so far.</summary>
    public Relaxed Best(Relaxed near)
    {
        Bound[] totals =
        [
            .. from zone in _stock.Zones
               from lump in zone.Lumps
               let mw = lump.Keep(rank => _taken[rank])
               select new Bound(lump.Lump, mw, mw),
        ];
        return Relaxation.Solve(Branch.Root.With(totals), near)! with { Settled = [] };
    }

    /// <summary>Makes one pass within a clearing's branch, and gives a narrower one that still holds the best clearing.</summary>
    public Branch Pass(Relaxed root, int width)
    {
        var prices = Prices(root);
        var tables = Tables(root, prices, width);
        var (top, best) = (tables[0], BestWay(tables[0]));
        var (starts, allowed) = (new Rational[_stock.Ranks], new Rational[tables.Length]);
        if (!(_cost < top.Datum + top.Best))
        {
            (_cost, _taken) = (top.Datum + top.Best, new Rational[_stock.Ranks]);
            Add(_taken, tables.SelectMany(table => table.Starts).Append(best.Changes));
        }

        allowed[0] = _cost.Value - top.Datum;
        IsProven = !(top.Floor <= allowed[0]);
        Ceiling = Rational.Min(Ceiling ?? root.Surplus, -top.Datum - top.Lowest);
        if (IsProven)
        {
            return root.Branch;
        }

        // Each zone's highest whole table holds every way that could be part of the best clearing.
        var (hopeful, bounds) = (new Way[]?[tables.Length], new List<Bound>());
        _corrections = new Correction[tables.Length];
        for (var zone = 1; zone < tables.Length; zone++)
        {
            var (table, parent) = (tables[zone], book.Parent(zone));
            var most = allowed[zone] = allowed[parent] - tables[parent].Relaxed + table.Lowest;
            _slacks[zone] = Rational.Max(0, most - table.Best).FloorOver(1) + 1;
            hopeful[zone] = hopeful[parent]
                ?? (table.Floor <= most ? null : System.Array.FindAll(table.Ways, way => way.LeastCost <= most));
            var isHighest = hopeful[zone] is not null && hopeful[parent] is null;
            _corrections[zone] = isHighest
                ? new(prices[parent], hopeful[zone]!, null)
                : new(prices[parent], table.Ways, table.Floor - table.Best);
            Add(starts, hopeful[zone] is null ? [] : table.Starts);
        }

        var varied = hopeful.OfType<Way[]>().Distinct().SelectMany(ways => ways).SelectMany(way => way.Changes)
            .Select(change => change.Rank).ToHashSet();
        for (var zone = 1; zone < tables.Length; zone++)
        {
            foreach (var lump in hopeful[zone] is null ? [] : _stock.Zones[zone].Lumps)
            {
                var ways = varied.Contains(lump.Rank) ? hopeful[zone]! : hopeful[zone]![..1];
                Rational Total(Way way) => lump.Keep(rank => starts[rank] + Change.At(way.Changes, rank));

                var (low, high) = root.Branch.RangeOf(lump.Lump);
                book.Limit.Spend(4 * ways.Length);
                bounds.Add(new(
                    lump.Lump,
                    Rational.Max(low, Total(ways.MinBy(way => Change.At(way.Changes, lump.Rank))!)),
                    Rational.Min(high, Total(ways.MaxBy(way => Change.At(way.Changes, lump.Rank))!))));
            }
        }

        return root.Branch.With([.. bounds]);
    }

    private static void Add(Rational[] taken, IEnumerable<Change[]> lists)
    {
        foreach (var changes in lists)
        {
            foreach (var change in changes)
            {
                taken[change.Rank] += change.Mw;
            }
        }
    }

    /// <summary>Whole numbers, unless offers tie at a fraction.</summary>
    private Rational[] Prices(Relaxed root)
    {
        var near = _corrections is null || book.ZoneCount == 1
            ? root
            : root with { Zones = Relaxation.Corrected(root, (zone, supply) => _corrections[zone].Of(supply)) };
        return [.. near.Zones.Select((state, zone) => near.HasTies(zone) ? state.Price : state.Price.FloorOver(1))];
    }

    private ZoneTable[] Tables(Relaxed root, Rational[] prices, int width)
    {
        var (tables, worth) = (new ZoneTable[prices.Length], new (Rational Least, Rational Most)[prices.Length]);
        for (var zone = 0; zone < worth.Length; zone++)
        {
            var (line, outer) = (book.Tolls[zone].Line, zone == 0 ? (0, 0) : worth[book.Parent(zone)]);
            worth[zone] = (outer.Least - line.Y(line.Count - 1), outer.Most - line.Y(0));
        }

        var aims = Leeway.Of(root, root.Tied).ProRata();
        for (var zone = tables.Length - 1; zone >= 0; zone--)
        {
            var price = prices[zone];
            var dominance = new Dominance(price - worth[zone].Least, book.Least.Sign > 0 ? null : worth[zone].Most - price);
            var terms = new Terms(
                price, zone == 0 ? 0 : prices[book.Parent(zone)], aims[zone].Mw.FloorOver(1), width, _slacks[zone], dominance);
            tables[zone] = new(book, zone, _stock.Zones[zone], root.Branch, tables.AsSpan(book.Children(zone)), terms);
        }

        return tables;
    }

    private Way BestWay(ZoneTable top)
    {
        Rational Total(Way way) => way.CheapestAt(0) is var (low, high) ? Rational.Clamp(book.Target, low, high) : 0;

        return top.Ways.Where(way => way.LeastCost == top.Best).Aggregate((best, way) =>
            (Total(way) == Total(best) ? Way.ByIds(best, way) : ClearingProblem.Nearer(Total(way), Total(best), book.Target)) < 0
                ? way
                : best);
    }
}
