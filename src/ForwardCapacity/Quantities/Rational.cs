using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using Fractions;

namespace ForwardCapacity;

/// <summary>An exact number with no unit, such as a share or a weight. Dividing by zero throws.</summary>
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // A value in lowest terms lives in two longs whenever it fits, and in a boxed Fraction otherwise.
    // The denominator is stored less one so that the default value is 0/1.
    private readonly long _top;
    private readonly long _bottomLessOne;
    private readonly StrongBox<Fraction>? _large;

    private Rational(long top, long bottom) => (_top, _bottomLessOne) = (top, bottom - 1);

    private Rational(StrongBox<Fraction> large) => (_bottomLessOne, _large) = (-1, large);

    /// <summary>The numerator in lowest terms. It carries the sign.</summary>
    public BigInteger Numerator => _large is null ? _top : _large.Value.Numerator;

    /// <summary>The denominator in lowest terms, at least 1.</summary>
    public BigInteger Denominator => _large is null ? Bottom : _large.Value.Denominator;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => _large is null ? Math.Sign(_top) : _large.Value.Numerator.Sign;

    private static ReadOnlySpan<int> PowersOfTen => [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

    private long Bottom => _bottomLessOne + 1;

    /// <summary>The number <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is 0.</exception>
    public static Rational Of(BigInteger numerator, BigInteger denominator) =>
        denominator.IsZero ? throw new DivideByZeroException()
        : Fits(numerator) && Fits(denominator) ? Reduced((long)numerator * denominator.Sign, Math.Abs((long)denominator))
        : From(new Fraction(numerator, denominator));

    /// <summary>The same whole number.</summary>
    public static implicit operator Rational(int value) => new(value, 1);

    /// <summary>The same whole number.</summary>
    public static implicit operator Rational(long value) => value == long.MinValue ? Of(value, 1) : new(value, 1);

    /// <summary>The same number, exactly.</summary>
    public static implicit operator Rational(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        var (low, sign) = (((ulong)(uint)bits[1] << 32) | (uint)bits[0], Math.Sign(value));
        return bits[2] == 0 && low <= long.MaxValue && value.Scale < PowersOfTen.Length
            ? Reduced(sign * (long)low, PowersOfTen[value.Scale])
            : Of(sign * (((BigInteger)(uint)bits[2] << 64) | low), BigInteger.Pow(10, value.Scale));
    }

    /// <summary>The smaller of two numbers.</summary>
    public static Rational Min(Rational a, Rational b) => b < a ? b : a;

    /// <summary>The larger of two numbers.</summary>
    public static Rational Max(Rational a, Rational b) => b > a ? b : a;

    /// <summary>The nearest number with <paramref name="decimals"/> places. Halves go away from zero.</summary>
    public Rational Round(int decimals)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(decimals);
        return _bottomLessOne == 0 ? this
            : TryDigits(decimals, out var digits) ? Reduced(digits, PowersOfTen[decimals])
            : Of(Digits(decimals), BigInteger.Pow(10, decimals));
    }

    /// <summary>The nearest <see cref="decimal"/>, for use outside the rules.</summary>
    /// <exception cref="OverflowException">The number is too large for a decimal.</exception>
    public decimal ToDecimal() =>
        _large is null
            ? (decimal)_top / Bottom
            : decimal.Parse(ToString(28), NumberStyles.Number, CultureInfo.InvariantCulture);

    /// <summary>Plain digits with at most six decimals, the same in every culture.</summary>
    public override string ToString() => ToString(6);

    /// <summary>Plain digits with at most <paramref name="decimals"/> places, the same in every culture.</summary>
    public string ToString(int decimals)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(decimals);
        if (_bottomLessOne == 0)
        {
            return _top.ToString(CultureInfo.InvariantCulture);
        }

        var rounded = Digits(decimals);
        var size = BigInteger.Abs(rounded);
        var digits =
            (Fits(size) ? ((long)size).ToString(CultureInfo.InvariantCulture) : size.ToString(CultureInfo.InvariantCulture))
            .PadLeft(decimals + 1, '0');
        var fraction = digits.AsSpan(digits.Length - decimals).TrimEnd('0');
        return string.Concat(
            rounded.Sign < 0 ? "-" : "", digits.AsSpan(0, digits.Length - decimals), fraction.IsEmpty ? "" : ".", fraction);
    }

    /// <inheritdoc/>
    public bool Equals(Rational other) =>
        _top == other._top && _bottomLessOne == other._bottomLessOne && (_large is null || _large.Value == other._large!.Value);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _large?.Value.GetHashCode() ?? ((_top * 31) + _bottomLessOne).GetHashCode();

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(Rational other) =>
        _bottomLessOne == other._bottomLessOne && _large is null ? _top.CompareTo(other._top) : CompareUnlike(other);

    internal Rational Abs() => Sign < 0 ? -this : this;

    internal static Rational Clamp(Rational value, Rational low, Rational high) => Min(Max(value, low), high);

    /// <summary>The largest whole number that is not above this one.</summary>
    internal BigInteger Floor()
    {
        var (whole, rest) = BigInteger.DivRem(Numerator, Denominator);
        return rest.Sign < 0 ? whole - 1 : whole;
    }

    /// <summary>The two longs, for hot loops. False when the value is too large for them.</summary>
    internal bool TrySplit(out long numerator, out long denominator)
    {
        (numerator, denominator) = (_top, Bottom);
        return _large is null;
    }

    /// <summary>The number in units of its last decimal place, rounded.</summary>
    private BigInteger Digits(int decimals) =>
        TryDigits(decimals, out var digits)
            ? digits
            : Sign * ((BigInteger.Abs(Numerator) * BigInteger.Pow(10, decimals) * 2 + Denominator) / (Denominator * 2));

    private bool TryDigits(int decimals, out long digits)
    {
        digits = 0;
        if (_large is not null || decimals >= PowersOfTen.Length
            || !TryMultiply(Math.Abs(_top), PowersOfTen[decimals], out var scaled))
        {
            return false;
        }

        var (whole, rest) = Math.DivRem(scaled, Bottom);
        digits = Sign * (rest >= Bottom - rest ? whole + 1 : whole);
        return true;
    }

    private int CompareUnlike(Rational other)
    {
        if (_large is not null || other._large is not null)
        {
            return (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);
        }

        var high = Math.BigMul(_top, other.Bottom, out var low);
        var otherHigh = Math.BigMul(other._top, Bottom, out var otherLow);
        return high != otherHigh ? high.CompareTo(otherHigh) : ((ulong)low).CompareTo((ulong)otherLow);
    }
}
