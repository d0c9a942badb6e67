namespace ForwardCapacity;

/// <summary>A factor that makes some numbers whole, because whole numbers add and compare many times faster.</summary>
internal struct Scale()
{
    public Rational Factor { get; private set; } = 1;

    public void Include(in Rational value)
    {
        if (!Divides(value, out _, out _))
        {
            Factor *= Rational.Of((value * Factor).Denominator, 1);
        }
    }

    public readonly Rational Up(in Rational value) =>
        Divides(value, out var top, out var times) ? (Rational)top * times : value * Factor;

    private readonly bool Divides(in Rational value, out long top, out long times)
    {
        times = 0;
        if (!value.TrySplit(out top, out var bottom) || !Factor.TrySplit(out var factor, out _))
        {
            return false;
        }

        times = factor / bottom;
        return times * bottom == factor;
    }
}
