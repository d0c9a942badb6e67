namespace ForwardCapacity;

/// <summary>
/// A curve on which neither coordinate falls: straight between its points and level beyond both ends. Points with equal
/// x make a vertical step, where it has a range of values.
/// </summary>
internal readonly struct Polyline(Rational[] xs, Rational[] ys, int count)
{
    public Polyline(Rational[] xs, Rational[] ys) : this(xs, ys, xs.Length) { }

    public int Count => count;

    /// <summary>The same points with the axes exchanged.</summary>
    public Polyline Flipped => new(ys, xs, count);

    public Rational X(int point) => xs[point];

    public Rational Y(int point) => ys[point];

    /// <summary>The sum of two curves, everywhere.</summary>
    public Polyline Plus(Polyline other) => Add(other, 0, other.Count);

    /// <summary>The sum of two curves, from this one's first point to its last.</summary>
    public Polyline PlusWithin(Polyline other) => Add(other, other.CountBelow(xs[0]), other.CountUpTo(xs[count - 1]));

    public (Rational Low, Rational High) At(Rational x)
    {
        var next = CountBelow(x);
        return Pass(ref next, x);
    }

    /// <summary>How many points lie strictly left of <paramref name="x"/>.</summary>
    public int CountBelow(Rational x) => Sorted.CountBelow(xs, count, x);

    private int CountUpTo(Rational x)
    {
        var next = CountBelow(x);
        Pass(ref next, x);
        return next;
    }

    private Polyline Add(Polyline other, int theirs, int theirEnd)
    {
        var (sumXs, sumYs) = (new Rational[count + theirEnd - theirs], new Rational[count + theirEnd - theirs]);
        var (mine, made) = (0, 0);
        while (mine < count || theirs < theirEnd)
        {
            var x = theirs == theirEnd || (mine < count && xs[mine] <= other.X(theirs)) ? xs[mine] : other.X(theirs);
            var (a, b) = (Pass(ref mine, x), other.Pass(ref theirs, x));
            (sumXs[made], sumYs[made++]) = (x, a.Low + b.Low);
            if (a.High != a.Low || b.High != b.Low)
            {
                (sumXs[made], sumYs[made++]) = (x, a.High + b.High);
            }
        }

        return new(sumXs, sumYs, made);
    }

    /// <summary>The values at x, given the first point not left of it. Moves on past the points at x.</summary>
    private (Rational Low, Rational High) Pass(ref int next, Rational x)
    {
        var first = next;
        while (next < count && xs[next] == x)
        {
            next++;
        }

        if (next > first)
        {
            return (ys[first], ys[next - 1]);
        }

        var y = next == 0 ? ys[0]
            : next == count || ys[next] == ys[next - 1] ? ys[next - 1]
            : ys[next - 1] + (ys[next] - ys[next - 1]) * (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
        return (y, y);
    }
}
