namespace ForwardCapacity;

/// <summary>
/// Exact root finding for non-decreasing, piecewise-linear functions whose breakpoints are known.
/// </summary>
internal static class PiecewiseLinear
{
    /// <summary>
    /// The highest point from <paramref name="low"/> to <paramref name="high"/> at which the
    /// function is 0 or less, or null if there is none. The corners are its breakpoints, lowest
    /// first, and it may jump just above one.
    /// </summary>
    public static Rational? HighestRoot(
        Func<Rational, Rational> rising,
        Rational[] corners,
        Rational low,
        Rational high
    )
    {
        // Point 0 is the low end, the last is the high one, and the corners within lie between.
        var first = Sorted.CountWhile(corners.Length, at => corners[at] <= low);
        var last = Math.Max(first, Sorted.CountBelow(corners, high)) - first + 1;
        Rational Point(int at) =>
            at == 0 ? low
            : at == last ? high
            : corners[first + at - 1];

        var count = Sorted.CountWhile(last + 1, at => rising(Point(at)).Sign <= 0);
        if (count == 0 || count > last)
        {
            return count == 0 ? null : high;
        }

        var (below, above) = (Point(count - 1), Point(count));
        var top = rising(above);
        var rise = (top - rising((below + above) / 2)) * 2;
        return rise <= top ? below : above - ((above - below) * top / rise);
    }

    /// <summary>
    /// Shares an amount pro rata among groups that each have a least and a most. Returns the
    /// fraction of its size that each group gets. Sizes are above 0.
    /// </summary>
    public static Rational[] ProRata(
        IReadOnlyList<(Rational Size, Rational Least, Rational Most)> groups,
        Rational amount
    )
    {
        static Rational Part(
            (Rational Size, Rational Least, Rational Most) group,
            Rational fraction
        ) =>
            Rational.Min(
                Rational.Min(group.Most, group.Size),
                Rational.Max(group.Least, group.Size * fraction)
            );

        var common = HighestRoot(
            fraction => groups.Total(group => Part(group, fraction)) - amount,
            [
                .. groups
                    .SelectMany(group =>
                        new[] { group.Least / group.Size, group.Most / group.Size }
                    )
                    .Order(),
            ],
            0,
            1
        ) ?? 0;
        return groups.Select(group => Part(group, common) / group.Size).ToArray();
    }
}
