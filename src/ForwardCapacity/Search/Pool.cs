namespace ForwardCapacity;

/// <summary>
/// Tied lumps in zones that can pass MW between them at no cost, as at one MOPR floor, so that splitting one lump never lowers
/// the surplus. Holding their sum to a total that they can make together does.
/// </summary>
/// <param name="relaxed">The clearing in which they tie.</param>
/// <param name="leeway">Its leeway, before any of them is settled.</param>
/// <param name="tied">Their ranges, in the order of their ids.</param>
internal sealed class Pool(Relaxed relaxed, Leeway leeway, Bound[] tied)
{
    private readonly Book _book = relaxed.Book;
    private readonly int _top = leeway[tied[0].Lump.Zone].Top;

    /// <summary>The branch whose best clearing <see cref="Tightened"/> bounds: every lump keeps to its tied range.</summary>
    public Branch Branch => field ??= relaxed.Branch.With(Partial);

    /// <summary>The lumps that tie with only some of their blocks, and at some cost could clear more or less.</summary>
    private Bound[] Partial => field ??=
        System.Array.FindAll(tied, bound => relaxed.Branch.RangeOf(bound.Lump) != (bound.Low, bound.High));

    private int[] Zones => field ??= [.. leeway.Under(_top)];

    /// <summary>The rest of the clearing's own branch: in each, one more lump is the first to leave its tied range.</summary>
    public IEnumerable<Branch> Others()
    {
        var within = relaxed.Branch;
        foreach (var bound in Partial)
        {
            var (lump, (low, high)) = (bound.Lump, within.RangeOf(bound.Lump));
            if (low < bound.Low)
            {
                yield return within.With(new Bound(lump, low, lump.AtMost(bound.Low - 1)!.Value));
            }

            if (high > bound.High)
            {
                yield return within.With(new Bound(lump, lump.AtLeast(bound.High + 1)!.Value, high));
            }

            within = within.With(bound);
        }
    }

    /// <summary>
    /// The best relaxed clearing in which the lumps' sum is one that they can make, with the lumps held at shares of it.
    /// Null if it is one already, or if no better bound can be proved.
    /// </summary>
    public Relaxed? Tightened()
    {
        if (Zones.Any(zone => relaxed.TiedRationable(zone).Sign > 0))
        {
            return null;
        }

        var shares = leeway.ProRata();
        var sum = tied.Total(bound => Part(bound, shares));
        if (_book.Together(tied).Around(sum) is not var (under, over) || under == sum
            || Changed(under - sum) is not { } below || Changed(over - sum) is not { } above)
        {
            return null;
        }

        // If the two sums tie, only the ids can choose, and they need every lump's own total.
        var order = Relaxed.BestFirst(below, above);
        var (best, other) = order < 0 ? (below, above) : (above, below);
        return order != 0 && Outlets(best) <= 1 && (other.Surplus < best.Surplus || Outlets(other) <= 1) ? best : null;
    }

    /// <summary>Shares out the lumps' sum by the tie rule, once all else in a tightened clearing is settled.</summary>
    public Tie Split(Relaxed settled, long until)
    {
        var totals = Leeway.Of(settled, settled.Settled).ProRata();
        var rooms = new ZoneRoom[totals.Length];
        for (var zone = rooms.Length - 1; zone >= 0; zone--)
        {
            var (mw, isLinked) = (totals[zone].Mw, zone != _top && leeway[zone].Top == _top);
            var (from, to) = isLinked ? Flat(zone) : (mw, mw);
            rooms[zone] = new(from, to, rooms[zone].Low + mw, rooms[zone].Low + mw);
            if (zone > 0)
            {
                rooms[_book.Parent(zone)].Low -= mw;
            }
        }

        foreach (var (lump, low, high) in tied)
        {
            rooms[lump.Zone].Low += low - settled.Branch.RangeOf(lump).Low;
            rooms[lump.Zone].High += high - settled.Branch.RangeOf(lump).Low;
        }

        var search = new TieBreak(new(_book, rooms), tied, _book.Limit);
        return search.Greedy() is var tie && tie is Tie.Hole hole ? search.Thorough(hole, until) : tie;
    }

    private static Rational Part(Bound bound, (Rational Mw, Rational Share)[] shares) =>
        bound.Low + ((bound.High - bound.Low) * shares[bound.Lump.Zone].Share);

    /// <summary>The MW between which a linked zone's curve stays at its adder.</summary>
    private (Rational From, Rational To) Flat(int zone)
    {
        var (line, toll) = (_book.Tolls[zone].Line, relaxed.Zones[_book.Parent(zone)].Price - relaxed.Zones[zone].Price);
        var (from, to) = line.Flipped.At(toll);
        return (toll == line.Y(0) ? 0 : from, toll == line.Y(line.Count - 1) ? Rational.Max(to, _book.Offered) : to);
    }

    /// <summary>The best relaxed clearing once the sum has changed by some MW, or null if that cannot be proved.</summary>
    private Relaxed? Changed(Rational change)
    {
        var shares = leeway.ProRata(_top, change);
        if (shares[_top].Share.Sign < 0 || shares[_top].Share > 1)
        {
            return null;
        }

        // While every link holds, all ways to share the sum have one surplus.
        Bound[] held = [.. tied.Select(bound => new Bound(bound.Lump, Part(bound, shares), Part(bound, shares)))];
        return Relaxation.Solve(Branch.With(held), relaxed) is { } trial && KeepsLinks(trial) ? trial : null;
    }

    private bool KeepsLinks(Relaxed trial) =>
        Zones.All(zone =>
            trial.Zones[zone].Price - relaxed.Zones[zone].Price == trial.Zones[_top].Price - relaxed.Zones[_top].Price);

    /// <summary>The places that could take up a change at no cost. With two, the sum no longer fixes the rest.</summary>
    private int Outlets(Relaxed trial)
    {
        var (line, others) = (_book.Tolls[_top].Line, trial.Tied);
        var toll = (_top == 0 ? 0 : trial.Zones[_book.Parent(_top)].Price) - trial.Zones[_top].Price;
        var (from, to) = line.Flipped.At(toll);
        var isFlat = from != to || toll == line.Y(0) || toll == line.Y(line.Count - 1);
        return (isFlat ? 1 : 0)
            + Zones.Count(zone => trial.TiedRationable(zone).Sign > 0 || others.Any(bound => bound.Lump.Zone == zone))
            + Enumerable.Range(1, _book.ZoneCount - 1).Count(zone =>
                leeway[zone].Top == zone && leeway[_book.Parent(zone)].Top == _top
                && trial.Zones[zone].Least != trial.Zones[zone].Most);
    }
}
