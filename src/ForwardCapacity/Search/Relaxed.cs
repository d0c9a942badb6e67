namespace ForwardCapacity;

/// <summary>A lump whose price equals its zone's, with the MW that it clears, of which some hang on the tie.</summary>
internal sealed record TiedLump(Lump Lump, Rational Mw, Rational TiedMw);

/// <summary>
/// The best relaxed clearing within some bounds, ties broken as the auction breaks them. No true clearing within those
/// bounds ranks above it, so if its lumps can make their totals it is the best true one.
/// </summary>
internal sealed class Relaxed(Book book, Bound[] bounds, ZoneState[] zones, Rational surplus)
{
    private const int ManyBounds = 1000;

    public Bound[] Bounds => bounds;

    public ZoneState[] Zones => zones;

    public Rational Surplus => surplus;

    /// <summary>The lumps at their zones' prices, in the order of their ids.</summary>
    public TiedLump[] Tied => field ??= FillTies();

    /// <summary>The only lumps that can stand between two totals that they can make.</summary>
    public TiedLump[] Undecided =>
        PinnedLumps.Length == 0 ? Tied : [.. Tied, .. PinnedLumps.Select(lump => new TiedLump(lump, Taken(lump), 0))];

    private Bound[] Branch { get => field ?? bounds; init; }

    private Lump[] PinnedLumps { get; init; } = [];

    private Dictionary<Lump, Bound> ByLump => field ??= bounds.ToDictionary(bound => bound.Lump);

    private Rational Total => zones[0].Least;

    /// <summary>Negative if <paramref name="a"/> is the better clearing.</summary>
    public static int BestFirst(Relaxed a, Relaxed b) => a.Surplus != b.Surplus ? b.Surplus.CompareTo(a.Surplus) : a.BreakTie(b);

    /// <summary>The relaxed clearing once a lump is held between new bounds, and its twins as follows from that.</summary>
    public Relaxed? With(Lump lump, Rational? low, Rational? high, Twins? twins = null)
    {
        var bound = new Bound(lump, low ?? RangeOf(lump).Low, high ?? RangeOf(lump).High);
        var held = Replace(Branch, bound);
        if (twins?.Implied(bound).ToDictionary(implied => implied.Lump) is { Count: > 0 } settled)
        {
            if (held.Any(old => settled.TryGetValue(old.Lump, out var now) && (now.Low < old.Low || now.High > old.High)))
            {
                return null;
            }

            held = [.. held.Where(old => !settled.ContainsKey(old.Lump)), .. settled.Values];
        }

        return Relaxation.Solve(book, held, zones);
    }

    /// <summary>The relaxed clearing with some lumps held at given MW, standing for the same branch as this one.</summary>
    public Relaxed? Pinned(Lump[] lumps, Rational[] mws)
    {
        var pins = lumps.Select((lump, at) => new Bound(lump, mws[at], mws[at]));
        return Relaxation.Solve(book, pins.Aggregate(Branch, Replace), zones) is { } held
            ? new(book, held.Bounds, held.Zones, held.Surplus) { Branch = Branch, PinnedLumps = lumps }
            : null;
    }

    /// <summary>The least and the most that a lump may clear in this branch.</summary>
    public (Rational Low, Rational High) RangeOf(Lump lump) =>
        System.Array.Find(Branch, bound => bound.Lump == lump) is { } held ? (held.Low, held.High) : (0, lump.Mw);

    public Rational Taken(Lump lump) =>
        System.Array.Find(Tied, tied => tied.Lump == lump)?.Mw ?? TakenBelow(lump, zones[lump.Zone].Level);

    /// <summary>Whether some of a zone's own offers are at exactly its price.</summary>
    public bool HasTies(int zone) =>
        zones[zone].Level < book.Stacks[zone].Count && book.Stacks[zone].Price(zones[zone].Level) == zones[zone].Price;

    /// <summary>The MW in each zone and its sub-zones, given each one's own and keeping each sub-zone within its range.</summary>
    public Rational[] Nested(Func<int, Rational> own)
    {
        var totals = new Rational[zones.Length];
        for (var zone = zones.Length - 1; zone >= 0; zone--)
        {
            totals[zone] += own(zone);
            if (zone > 0)
            {
                totals[book.Parent(zone)] += Rational.Clamp(totals[zone], zones[zone].Least, zones[zone].Most);
            }
        }

        return totals;
    }

    private static Bound[] Replace(Bound[] bounds, Bound bound) =>
        [.. System.Array.FindAll(bounds, other => other.Lump != bound.Lump), bound];

    private Rational TakenBelow(Lump lump, int level)
    {
        var mw = System.Array.FindLast(lump.Pieces, piece => piece.Level < level) is { } last ? last.Offset + last.Mw : 0;
        var held = bounds.Length < ManyBounds
            ? System.Array.Find(bounds, bound => bound.Lump == lump)
            : ByLump.GetValueOrDefault(lump);
        return held is null ? mw : Rational.Clamp(mw, held.Low, held.High);
    }

    private TiedLump[] FillTies()
    {
        var lumps = new List<Lump>();
        for (var zone = 0; zone < zones.Length; zone++)
        {
            lumps.AddRange(HasTies(zone) ? book.LumpsAt(zone, zones[zone].Level) : []);
        }

        lumps.Sort((a, b) => WholeOffer.ById(a.First, b.First));
        book.Limit.Spend(lumps.Count * (zones.Length + bounds.Length));
        var own = System.Array.ConvertAll(zones, zone => zone.Sure);
        var tied = new TiedLump[lumps.Count];
        foreach (var (at, lump) in lumps.Index())
        {
            var level = zones[lump.Zone].Level;
            var sure = TakenBelow(lump, level);
            var more = Rational.Min(TakenBelow(lump, level + 1) - sure, Room(lump.Zone, Nested(zone => own[zone])));
            own[lump.Zone] += more;
            tied[at] = new(lump, sure + more, more);
        }

        return tied;
    }

    /// <summary>How many more MW a zone can take without pushing itself or a zone around it past its range.</summary>
    private Rational Room(int zone, Rational[] least) =>
        Rational.Min(
            zones[zone].Most - least[zone],
            Rational.Max(0, zones[zone].Least - least[zone]) + (zone == 0 ? 0 : Room(book.Parent(zone), least)));

    private int BreakTie(Relaxed other)
    {
        if (Total != other.Total)
        {
            var nearer = (Total - book.Target).Abs().CompareTo((other.Total - book.Target).Abs());
            return nearer != 0 ? nearer : other.Total.CompareTo(Total);
        }

        var (first, order) = (default(Lump), 0);
        foreach (var lump in MayDiffer(other))
        {
            book.Limit.Spend(1 + bounds.Length / 8);
            if ((first is null || WholeOffer.ById(lump.First, first.First) < 0)
                && other.Taken(lump).CompareTo(Taken(lump)) is var more and not 0)
            {
                (first, order) = (lump, more);
            }
        }

        return order;
    }

    private IEnumerable<Lump> MayDiffer(Relaxed other) =>
        Enumerable.Range(0, zones.Length)
            .SelectMany(zone => Enumerable
                .Range(Math.Min(zones[zone].Level, other.Zones[zone].Level),
                    Math.Abs(zones[zone].Level - other.Zones[zone].Level) + 1)
                .Where(level => level < book.Stacks[zone].Count)
                .SelectMany(level => book.LumpsAt(zone, level)))
            .Concat(bounds.Concat(other.Bounds).Select(bound => bound.Lump));
}
