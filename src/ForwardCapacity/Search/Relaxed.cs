namespace ForwardCapacity;

/// <summary>The best relaxed clearing of a branch. No true clearing in the branch has more surplus or a better total.</summary>
internal sealed record Relaxed(Book Book, Branch Branch, ZoneState[] Zones, Rational Surplus)
{
    /// <summary>What each lump at its zone's price clears, once the ties are broken. It is then a true clearing.</summary>
    public Bound[]? Settled { get; init; }

    /// <summary>The lumps that their zones' prices leave a range to, with those ranges, in the order of their ids.</summary>
    public Bound[] Tied => field ??= FindTied();

    private Rational Total => Zones[0].Least;

    /// <summary>Negative if <paramref name="a"/> is better. Among equals, one that is not settled could still win.</summary>
    public static int BestFirst(Relaxed a, Relaxed b) =>
        a.Surplus != b.Surplus ? b.Surplus.CompareTo(a.Surplus)
        : a.Total != b.Total ? ClearingProblem.Nearer(a.Total, b.Total, a.Book.Target)
        : a.Settled is null || b.Settled is null ? (b.Settled is null).CompareTo(a.Settled is null)
        : a.ByIds(b);

    /// <summary>Whether some of a zone's own offers are at exactly its price.</summary>
    public bool HasTies(int zone) =>
        Zones[zone].Level < Book.Stacks[zone].Count && Book.Stacks[zone].Price(Zones[zone].Level) == Zones[zone].Price;

    public Rational TiedRationable(int zone) => HasTies(zone) ? Book.RationableAt(zone, Zones[zone].Level) : 0;

    private Bound[] FindTied()
    {
        var tied = default(List<Bound>);
        for (var zone = 0; zone < Zones.Length; zone++)
        {
            foreach (var lump in HasTies(zone) ? Book.LumpsAt(zone, Zones[zone].Level) : [])
            {
                var (low, high) = (TakenBelow(lump, Zones[zone].Level), TakenBelow(lump, Zones[zone].Level + 1));
                if (low != high)
                {
                    (tied ??= []).Add(new(lump, low, high));
                }
            }
        }

        tied?.Sort(static (a, b) => Lump.ById(a.Lump, b.Lump));
        return tied?.ToArray() ?? [];
    }

    /// <summary>What a lump clears at a price just under a level's.</summary>
    public Rational TakenBelow(Lump lump, int level)
    {
        var (mw, (low, high)) = ((Rational)0, Branch.RangeOf(lump));
        foreach (var piece in lump.Pieces)
        {
            mw += piece.Level < level ? piece.Mw : 0;
        }

        return Rational.Clamp(mw, low, high);
    }

    private Rational Taken(Lump lump) =>
        System.Array.Find(Settled!, held => held.Lump == lump)?.Low ?? TakenBelow(lump, Zones[lump.Zone].Level);

    private int ByIds(Relaxed other)
    {
        var (first, order) = (default(Lump), 0);
        foreach (var lump in MayDiffer(other))
        {
            Book.Limit.Spend(2 + (Settled!.Length / 4));
            if ((first is null || Lump.ById(lump, first) < 0) && other.Taken(lump).CompareTo(Taken(lump)) is var more and not 0)
            {
                (first, order) = (lump, more);
            }
        }

        return order;
    }

    private IEnumerable<Lump> MayDiffer(Relaxed other) =>
        Enumerable.Range(0, Zones.Length)
            .SelectMany(zone => Enumerable
                .Range(Math.Min(Zones[zone].Level, other.Zones[zone].Level),
                    Math.Abs(Zones[zone].Level - other.Zones[zone].Level) + 1)
                .Where(level => level < Book.Stacks[zone].Count)
                .SelectMany(level => Book.LumpsAt(zone, level)))
            .Concat(Branch.All.ToArray().Concat(other.Branch.All.ToArray()).Select(bound => bound.Lump));
}
