using System.Numerics;

namespace ForwardCapacity;

/// <summary>
/// Subset sum in whole numbers. The first items are searched depth first and the last are looked up in sorted tables of
/// their totals, which grow whenever the search has done more work than the next table would cost.
/// </summary>
/// <param name="options">Each item's choices, from largest down to 0.</param>
/// <param name="limit">The work allowed.</param>
internal sealed class MeetInTheMiddle<T>(T[][] options, WorkLimit limit) where T : IBinaryInteger<T>
{
    private const int MostTableEntries = 4_000_000;
    private const int MostRemembered = 1_000_000;
    private const int StepsPerVisit = 4;

    private readonly T[] _mostFrom = SuffixTotals(options);

    // _tables[k] holds every total of the last k items.
    private readonly List<T[]> _tables = [[T.Zero]];
    private long _entries;
    private long _visitsSinceGrowth;

    /// <summary>The choices with the largest total up to the target, earliest items first. Null if out of work.</summary>
    public T[]? AtMost(T target)
    {
        var (taken, tried, room) = (new T[options.Length], new int[options.Length + 1], new T[options.Length + 1]);
        var (best, bestDepth, leastLeft) = (new T[options.Length], 0, target + T.One);
        var seen = new System.Collections.Generic.HashSet<(int, T)>();
        room[0] = target;
        for (var depth = 0; depth >= 0 && leastLeft > T.Zero;)
        {
            if (tried[depth] == 0)
            {
                Visit();
                if (limit.IsSpent)
                {
                    return null;
                }

                if (IsKnown(depth, room[depth]))
                {
                    var left = room[depth] - Lookup(depth, room[depth]);
                    if (left < leastLeft)
                    {
                        (leastLeft, bestDepth) = (left, depth);
                        System.Array.Copy(taken, best, depth);
                    }

                    depth--;
                    continue;
                }

                if (seen.Count < MostRemembered ? !seen.Add((depth, room[depth])) : seen.Contains((depth, room[depth])))
                {
                    depth--;
                    continue;
                }
            }

            if (tried[depth] == options[depth].Length)
            {
                depth--;
            }
            else if ((taken[depth] = options[depth][tried[depth]++]) <= room[depth])
            {
                (room[depth + 1], tried[depth + 1]) = (room[depth] - taken[depth], 0);
                depth++;
            }
        }

        return Complete(best, bestDepth, target - leastLeft);
    }

    private static T[] SuffixTotals(T[][] options)
    {
        var totals = new T[options.Length + 1];
        totals[^1] = T.Zero;
        for (var item = options.Length - 1; item >= 0; item--)
        {
            totals[item] = totals[item + 1] + options[item][0];
        }

        return totals;
    }

    /// <summary>The sorted union of <paramref name="first"/> and <paramref name="second"/> plus a shift.</summary>
    private static T[] Union(T[] first, T[] second, T shift)
    {
        var union = new T[first.Length + second.Length];
        var (a, b, count) = (0, 0, 0);
        while (b < second.Length)
        {
            var next = second[b++] + shift;
            for (; a < first.Length && first[a] <= next; a++)
            {
                if (first[a] < next)
                {
                    union[count++] = first[a];
                }
            }

            union[count++] = next;
        }

        first.AsSpan(a).CopyTo(union.AsSpan(count));
        return union[..(count + first.Length - a)];
    }

    private bool IsKnown(int depth, T room) => options.Length - depth < _tables.Count || room >= _mostFrom[depth];

    private T Lookup(int depth, T room)
    {
        if (room >= _mostFrom[depth])
        {
            return _mostFrom[depth];
        }

        var table = _tables[options.Length - depth];
        var at = table.AsSpan().BinarySearch(room);
        return table[at >= 0 ? at : ~at - 1];
    }

    private void Visit()
    {
        limit.Spend(StepsPerVisit);
        var last = _tables[^1];
        if (++_visitsSinceGrowth * StepsPerVisit > last.Length && _tables.Count <= options.Length && _entries < MostTableEntries)
        {
            _tables.Add(options[^_tables.Count][..^1].Aggregate(last, (table, option) => Union(table, last, option)));
            _entries += _tables[^1].Length;
            limit.Spend(_tables[^1].Length / StepsPerVisit);
            _visitsSinceGrowth = 0;
        }
    }

    private T[] Complete(T[] taken, int depth, T total)
    {
        var left = taken.Take(depth).Aggregate(total, (rest, option) => rest - option);
        for (var item = depth; item < options.Length; item++)
        {
            taken[item] = options[item].First(option => option <= left && Lookup(item + 1, left - option) == left - option);
            left -= taken[item];
        }

        return taken;
    }
}
