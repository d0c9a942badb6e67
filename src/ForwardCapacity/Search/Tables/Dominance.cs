namespace ForwardCapacity;

/// <summary>Drops the ways that another beats whatever the rest of the market does.</summary>
/// <param name="Extra">The most that one MW too many can cost.</param>
/// <param name="Missing">The most that one MW too few can cost. Null if there is no limit.</param>
internal sealed record Dominance(Rational Extra, Rational? Missing)
{
    /// <summary>Thins a list that is sorted by MW, and keeps it so.</summary>
    public void Thin(List<Way> ways, WorkLimit limit)
    {
        if (ways.Exists(static way => way.Stretch is not null))
        {
            Overlaps(ways, limit);
        }

        Neighbours(ways, -Extra, ways.Count - 1, -1);
        if (Missing is { } missing)
        {
            Neighbours(ways, missing, 0, 1);
        }
    }

    /// <summary>Whether one way is never worse than another between two totals that both make.</summary>
    public static bool Beats(Way way, Way other, Rational low, Rational high)
    {
        var first = other.CostAt(low) - way.CostAt(low);
        var last = low == high || first.Sign < 0 ? first : other.CostAt(high) - way.CostAt(high);
        if (first.Sign < 0 || last.Sign < 0)
        {
            return false;
        }

        // The difference is a parabola at most, which stays above the point where its end tangents meet.
        var middle = low == high ? first : (2 * first) + ((other.MarginalAt(low) - way.MarginalAt(low)) * (high - low));
        return middle.Sign >= 0 && ((first.Sign > 0 && last.Sign > 0) || Way.ByIds(way, other) >= 0);
    }

    /// <summary>Drops each single total that costs more than one passed before it, even with the gap made good.</summary>
    private static void Neighbours(List<Way> ways, Rational slope, int from, int step)
    {
        var (best, kept) = (default(Rational?), from);
        for (var at = from; at >= 0 && at < ways.Count; at += step)
        {
            var level = ways[at].Cost - (slope * ways[at].Mw);
            var isBeaten = best < level;
            best = isBeaten ? best : level;
            if (!isBeaten || ways[at].Stretch is not null)
            {
                (ways[kept], kept) = (ways[at], kept + step);
            }
        }

        ways.RemoveRange(step > 0 ? kept : 0, step > 0 ? ways.Count - kept : kept + 1);
    }

    /// <summary>Cuts from either end of each stretch what another way beats.</summary>
    private static void Overlaps(List<Way> ways, WorkLimit limit)
    {
        var (kept, open, cut) = (new List<Way?>(ways.Count), new List<int>(), new PriorityQueue<Way, Rational>());
        for (var next = 0; next < ways.Count || cut.Count > 0;)
        {
            var isCut = cut.TryPeek(out _, out var mw) && (next == ways.Count || mw < ways[next].Mw);
            var way = isCut ? cut.Dequeue() : ways[next++];
            open.RemoveAll(at => kept[at] is not { } earlier || earlier.End < way.Mw);
            limit.Spend(8 * open.Count);
            var rest = Unbeaten(way, kept, open);
            if (rest == way)
            {
                open.Add(kept.Count);
                kept.Add(way);
            }
            else if (rest is not null)
            {
                cut.Enqueue(rest, rest.Mw);
            }
        }

        ways.Clear();
        ways.AddRange(kept.OfType<Way>());
    }

    /// <summary>What is left of a way beside the earlier ones that reach it, which it may cut short in turn.</summary>
    private static Way? Unbeaten(Way way, List<Way?> kept, List<int> open)
    {
        foreach (var at in open)
        {
            var earlier = kept[at]!;
            var end = Rational.Min(way.End, earlier.End);
            if ((end > way.Mw || way.Stretch is null) && Beats(earlier, way, way.Mw, end))
            {
                return end == way.End ? null : way.Between(end, way.End);
            }

            if (end == earlier.End && (end > way.Mw || earlier.Stretch is null) && Beats(way, earlier, way.Mw, end))
            {
                kept[at] = earlier.Mw == way.Mw ? null : earlier.Between(earlier.Mw, way.Mw);
            }
        }

        return way;
    }
}
