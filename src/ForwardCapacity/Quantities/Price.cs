namespace ForwardCapacity;

/// <summary>An exact capacity price. <see cref="PriceUnit"/> turns it into money.</summary>
/// <param name="Value">Dollars per kW-month or per MW-day, as the market's <see cref="PriceUnit"/> says.</param>
public readonly record struct Price(Rational Value) : IQuantity, IComparable<Price>
{
    /// <summary>A price of nothing.</summary>
    public static Price Zero => default;

    /// <summary>The exact sum.</summary>
    public static Price operator +(Price a, Price b) => new(a.Value + b.Value);

    /// <summary>The exact difference.</summary>
    public static Price operator -(Price a, Price b) => new(a.Value - b.Value);

    /// <summary>The same amount with its sign reversed.</summary>
    public static Price operator -(Price a) => new(-a.Value);

    /// <summary>An exact multiple.</summary>
    public static Price operator *(Price a, Rational factor) => new(a.Value * factor);

    /// <summary>An exact part. Throws if the divisor is 0.</summary>
    public static Price operator /(Price a, Rational divisor) => new(a.Value / divisor);

    /// <summary>The exact ratio. Throws if <paramref name="b"/> is 0.</summary>
    public static Rational operator /(Price a, Price b) => a.Value / b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator <(Price a, Price b) => a.Value < b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator <=(Price a, Price b) => a.Value <= b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator >(Price a, Price b) => a.Value > b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator >=(Price a, Price b) => a.Value >= b.Value;

    /// <summary>The smaller of the two.</summary>
    public static Price Min(Price a, Price b) => b < a ? b : a;

    /// <summary>The larger of the two.</summary>
    public static Price Max(Price a, Price b) => b > a ? b : a;

    /// <inheritdoc/>
    public int CompareTo(Price other) => Value.CompareTo(other.Value);

    /// <summary>Such as <c>$8</c> or <c>$3.20</c>: at most six decimals, the same in every culture.</summary>
    public override string ToString() => Prose.Dollars(Value, 6);
}
