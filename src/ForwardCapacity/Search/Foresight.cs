namespace ForwardCapacity;

/// <summary>
/// What a <see cref="TieBreak"/> that has met a dead end can know about its free lumps: whether together they can make the MW
/// that are left, and by how much each zone that is short must overshoot.
/// </summary>
internal sealed class Foresight
{
    /// <summary>With more totals than this below its need, a zone is taken to meet it exactly.</summary>
    private const int MostTotals = 128;

    private readonly Leeway _leeway;
    private readonly Bound[] _ranges;
    private readonly Rational?[] _taken;
    private readonly WorkLimit _limit;
    private readonly Dictionary<int, Member> _zones = [];
    private readonly (Rational Least, Rational Most) _sum;
    private Rational _held;

    public Foresight(Leeway leeway, Bound[] ranges, Rational?[] taken, WorkLimit limit)
    {
        (_leeway, _ranges, _taken, _limit) = (leeway, ranges, taken, limit);
        var top = leeway[ranges[0].Lump.Zone].Top;
        foreach (var zone in leeway.Under(top))
        {
            _zones[zone] = new(leeway[zone].Least, [], []);
            (zone == top ? null : _zones[leeway.Parent(zone)])?.Children.Add(zone);
        }

        foreach (var (at, (lump, _, _)) in ranges.Index())
        {
            _zones[lump.Zone].Lumps.Add(at);
            _held += taken[at] ?? 0;
        }

        // What is left of the top's total once each zone's own MW, but for its lumps', are at their most and their least.
        foreach (var (zone, member) in _zones)
        {
            member.Low = leeway[zone].Low - member.Children.Total(child => leeway[child].Lowest)
                - member.Lumps.Total(at => taken[at] ?? ranges[at].Low);
            member.High = leeway[zone].High - member.Children.Total(child => leeway[child].Highest)
                - member.Lumps.Total(at => taken[at] ?? ranges[at].High);
        }

        var total = leeway[top].Least;
        _sum = (total - _zones.Values.Total(zone => zone.High), total - _zones.Values.Total(zone => zone.Low));
        foreach (var zone in _zones.Keys.OrderDescending().SkipLast(1))
        {
            Review(zone);
        }
    }

    private Together Sums => field ??= new(_ranges, _limit);

    /// <summary>Whether the lumps from some place on could make what the others leave, if no zone stood in the way.</summary>
    public bool CanFinish(int from) => Sums.AtMost(_sum.Most - _held, from) + _held >= _sum.Least;

    /// <summary>Takes note that a lump was held or freed. False if a zone around it can no longer be met.</summary>
    public bool Update(int at, Rational? was)
    {
        _held += (_taken[at] ?? 0) - (was ?? 0);
        var (zone, isPossible) = (_ranges[at].Lump.Zone, true);
        for (; _leeway[zone].Top != zone; zone = _leeway.Parent(zone))
        {
            Review(zone);
            isPossible &= _leeway[zone].Lowest <= _leeway[zone].Highest;
        }

        return isPossible && _leeway[zone].Lowest <= _leeway[zone].Highest;
    }

    /// <summary>Every sum of a span from each list that starts by some MW, with those that touch made one.</summary>
    private static List<Span> Sum(List<Span> first, List<Span> second, Rational most)
    {
        var sums = new List<Span>();
        foreach (var (low, high) in second)
        {
            for (var at = 0; at < first.Count && first[at].Low + low <= most; at++)
            {
                sums.Add(new(first[at].Low + low, first[at].High + high));
            }
        }

        sums.Sort(static (a, b) => a.Low.CompareTo(b.Low));
        var count = 0;
        for (var at = 0; at < sums.Count; at++)
        {
            if (count > 0 && sums[at].Low <= sums[count - 1].High)
            {
                sums[count - 1] = sums[count - 1] with { High = Rational.Max(sums[count - 1].High, sums[at].High) };
            }
            else
            {
                sums[count++] = sums[at];
            }
        }

        sums.RemoveRange(count, sums.Count - count);
        return sums;
    }

    private void Review(int zone)
    {
        var (need, low) = (_zones[zone].Need, _leeway[zone].Low);
        var beyond = (Rational?)null;
        _leeway.Require(zone, low >= need || Rises(zone, need - low, ref beyond) is not { } rises ? need
            : rises.Exists(rise => low + rise.High >= need) ? need
            : low + (beyond ?? (_leeway[zone].Most - low + 1)));
    }

    /// <summary>
    /// The amounts up to some most by which a zone's supply can rise from its least, or null if they are too many. It lowers
    /// <paramref name="beyond"/> to the least amount past that.
    /// </summary>
    private List<Span>? Rises(int zone, Rational most, ref Rational? beyond)
    {
        var member = _zones[zone];
        var rises = new List<Span> { new(0, member.High - member.Low) };
        for (var part = 0; part < member.Lumps.Count + member.Children.Count && rises[0].High < most; part++)
        {
            var next = (Rational?)null;
            var own = part < member.Lumps.Count
                ? LumpRises(member.Lumps[part], most, ref next)
                : ChildRises(member.Children[part - member.Lumps.Count], most, ref next);
            if (own is null || rises.Count * own.Count > 4 * MostTotals)
            {
                return null;
            }

            _limit.Spend(2 + (4 * rises.Count * (own.Count - 1)));
            foreach (var (low, _) in own)
            {
                var first = Sorted.CountWhile(rises, rise => rise.Low + low <= most);
                next = first == rises.Count || next < rises[first].Low + low ? next : rises[first].Low + low;
            }

            beyond = next is null || beyond < next ? beyond : next;
            rises = own is [{ High.Sign: 0 }] ? rises : Sum(rises, own, most);
            if (rises.Count > MostTotals)
            {
                return null;
            }
        }

        return rises;
    }

    private List<Span>? LumpRises(int at, Rational most, ref Rational? beyond)
    {
        var (lump, low, high) = _ranges[at];
        if (_taken[at] is not null)
        {
            return [new(0, 0)];
        }

        var rises = new List<Span>();
        var totals = lump.Totals();
        for (var next = Sorted.CountBelow(totals, low); next < totals.Length && totals[next] <= high; next++)
        {
            var rise = totals[next] - low;
            if (rise > most)
            {
                beyond = rise;
                break;
            }

            // Past a point they are too many to follow, and the rest count as one span.
            if (rises.Count == MostTotals / 2)
            {
                rises.Add(new(rise, high - low));
                break;
            }

            rises.Add(new(rise, rise));
        }

        return rises.Count > 0 ? rises : [new(0, high - low)];
    }

    private List<Span>? ChildRises(int child, Rational most, ref Rational? beyond)
    {
        var room = _leeway[child];
        var (from, to) = (room.Lowest - room.Low, room.Highest - room.Low);
        if (from >= to)
        {
            return [new(0, 0)];
        }

        var rises = Rises(child, Rational.Min(from + most, to), ref beyond);
        if (rises is null)
        {
            beyond = null;
            return [new(0, to - from)];
        }

        beyond = beyond > to ? null : beyond - from;
        var within = rises.FindAll(rise => rise.High >= from)
            .ConvertAll(rise => new Span(Rational.Max(rise.Low, from) - from, Rational.Min(rise.High, to) - from));
        return within is [{ Low.Sign: 0 }, ..] ? within : [new(0, 0), .. within];
    }

    private readonly record struct Span(Rational Low, Rational High);

    /// <summary>A zone's need, its lumps' places and its sub-zones, and the range of its other MW.</summary>
    private sealed record Member(Rational Need, List<int> Lumps, List<int> Children)
    {
        public Rational Low { get; set; }

        public Rational High { get; set; }
    }
}
