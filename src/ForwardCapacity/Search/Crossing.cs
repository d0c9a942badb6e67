namespace ForwardCapacity;

/// <summary>Exact roots of functions that never fall and are straight between known corners.</summary>
internal static class Crossing
{
    /// <summary>
    /// The highest point from <paramref name="low"/> to <paramref name="high"/> at which the function is 0 or less, or null
    /// if there is none. It may jump just above a corner.
    /// </summary>
    public static Rational? Highest(Func<Rational, Rational> rising, IEnumerable<Rational> corners, Rational low, Rational high)
    {
        var points = corners.Where(point => point > low && point < high).Append(low).Append(high).Distinct().Order().ToArray();
        var count = Sorted.CountWhile(points, point => rising(point).Sign <= 0);
        if (count == 0 || count == points.Length)
        {
            return count == 0 ? null : high;
        }

        var (below, above) = (points[count - 1], points[count]);
        var top = rising(above);
        var rise = (top - rising((below + above) / 2)) * 2;
        return rise <= top ? below : above - ((above - below) * top / rise);
    }

    /// <summary>
    /// Shares out an amount so that each group gets one fraction of its size, or else its least or its most. The result is
    /// each group's own fraction. Sizes are above 0.
    /// </summary>
    public static Rational[] ProRata(IReadOnlyList<(Rational Size, Rational Least, Rational Most)> groups, Rational amount)
    {
        static Rational Part((Rational Size, Rational Least, Rational Most) group, Rational fraction) =>
            Rational.Min(Rational.Min(group.Most, group.Size), Rational.Max(group.Least, group.Size * fraction));

        var common = Highest(fraction => groups.Total(group => Part(group, fraction)) - amount,
            groups.SelectMany(group => new[] { group.Least / group.Size, group.Most / group.Size }), 0, 1) ?? 0;
        return groups.Select(group => Part(group, common) / group.Size).ToArray();
    }
}
