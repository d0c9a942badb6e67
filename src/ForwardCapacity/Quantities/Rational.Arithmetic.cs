using System.Numerics;
using System.Runtime.CompilerServices;
using Fractions;

namespace ForwardCapacity;

public readonly partial struct Rational
{
    /// <summary>The exact sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator +(Rational a, Rational b) =>
        (a._bottomLessOne | b._bottomLessOne) == 0 && TryAdd(a._top, b._top, out var sum) ? new(sum, 1) : AddFractions(a, b);

    /// <summary>The exact difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator -(Rational a, Rational b) =>
        (a._bottomLessOne | b._bottomLessOne) == 0 && TryAdd(a._top, -b._top, out var sum) ? new(sum, 1) : AddFractions(a, -b);

    /// <summary>The number with its sign reversed.</summary>
    public static Rational operator -(Rational a) => a._large is null ? new(-a._top, a.Bottom) : From(-a._large.Value);

    /// <summary>The exact product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator *(Rational a, Rational b) =>
        (a._bottomLessOne | b._bottomLessOne) == 0 && TryMultiply(a._top, b._top, out var product)
            ? new(product, 1)
            : MultiplyFractions(a, b);

    /// <summary>The exact quotient.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="b"/> is 0.</exception>
    public static Rational operator /(Rational a, Rational b) =>
        b.Sign == 0 ? throw new DivideByZeroException()
        : a * (b._large is null ? new Rational(b.Sign * b.Bottom, Math.Abs(b._top)) : From(b._large.Value.Reciprocal()));

    /// <summary>Exact equality.</summary>
    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    /// <summary>Exact inequality.</summary>
    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    /// <summary>Exact order.</summary>
    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    /// <summary>Exact order.</summary>
    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    /// <summary>Exact order.</summary>
    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    /// <summary>Exact order.</summary>
    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    /// <summary>The greatest common divisor of two numbers that are not negative.</summary>
    internal static long Gcd(long a, long b)
    {
        while (b > 1)
        {
            (a, b) = (b, a % b);
        }

        return b == 1 ? 1 : a;
    }

    /// <summary>Whether a product fits in a long whose sign can be reversed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool TryMultiply(long a, long b, out long product) =>
        Math.BigMul(a, b, out product) == product >> 63 && product != long.MinValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryAdd(long a, long b, out long sum)
    {
        sum = unchecked(a + b);
        return ((a ^ sum) & (b ^ sum)) >= 0 && sum != long.MinValue;
    }

    private static Rational AddFractions(Rational a, Rational b)
    {
        if (a.Sign == 0 || b.Sign == 0)
        {
            return a.Sign == 0 ? b : a;
        }

        if (a._large is null && b._large is null)
        {
            var shared = Gcd(a.Bottom, b.Bottom);
            if (TryMultiply(a._top, b.Bottom / shared, out var left) && TryMultiply(b._top, a.Bottom / shared, out var right)
                && TryAdd(left, right, out var top) && TryMultiply(a.Bottom, b.Bottom / shared, out var bottom))
            {
                // Only a factor that the denominators share can cancel.
                var common = Gcd(Math.Abs(top), shared);
                return top == 0 ? default : new(top / common, bottom / common);
            }
        }

        return From(a.ToFraction() + b.ToFraction());
    }

    private static Rational MultiplyFractions(Rational a, Rational b)
    {
        if (a.Sign == 0 || b.Sign == 0)
        {
            return default;
        }

        if (a._large is null && b._large is null)
        {
            var (first, second) = (Gcd(Math.Abs(a._top), b.Bottom), Gcd(Math.Abs(b._top), a.Bottom));
            if (TryMultiply(a._top / first, b._top / second, out var top)
                && TryMultiply(a.Bottom / second, b.Bottom / first, out var bottom))
            {
                return new(top, bottom);
            }
        }

        return From(a.ToFraction() * b.ToFraction());
    }

    private static Rational Reduced(long top, long bottom)
    {
        var common = Gcd(Math.Abs(top), bottom);
        return new(top / common, bottom / common);
    }

    private static bool Fits(BigInteger value) => value <= long.MaxValue && value > long.MinValue;

    private static Rational From(Fraction value)
    {
        var lowest = value.Reduce();
        return Fits(lowest.Numerator) && Fits(lowest.Denominator)
            ? new((long)lowest.Numerator, (long)lowest.Denominator)
            : new(new StrongBox<Fraction>(lowest));
    }

    private Fraction ToFraction() => _large?.Value ?? new Fraction(_top, Bottom);
}
