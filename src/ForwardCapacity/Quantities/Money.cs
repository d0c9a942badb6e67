namespace ForwardCapacity;

/// <summary>An exact amount of money. In an auction it is one month's, or one day's at prices per MW-day.</summary>
/// <param name="Value">The amount in dollars, never rounded.</param>
public readonly record struct Money(Rational Value) : IQuantity, IComparable<Money>
{
    /// <summary>No money.</summary>
    public static Money Zero => default;

    /// <summary>The exact sum.</summary>
    public static Money operator +(Money a, Money b) => new(a.Value + b.Value);

    /// <summary>The exact difference.</summary>
    public static Money operator -(Money a, Money b) => new(a.Value - b.Value);

    /// <summary>The same amount with its sign reversed.</summary>
    public static Money operator -(Money a) => new(-a.Value);

    /// <summary>An exact multiple.</summary>
    public static Money operator *(Money a, Rational factor) => new(a.Value * factor);

    /// <summary>An exact part. Throws if the divisor is 0.</summary>
    public static Money operator /(Money a, Rational divisor) => new(a.Value / divisor);

    /// <summary>The exact ratio. Throws if <paramref name="b"/> is 0.</summary>
    public static Rational operator /(Money a, Money b) => a.Value / b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator <(Money a, Money b) => a.Value < b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator <=(Money a, Money b) => a.Value <= b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator >(Money a, Money b) => a.Value > b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator >=(Money a, Money b) => a.Value >= b.Value;

    /// <summary>The smaller of the two.</summary>
    public static Money Min(Money a, Money b) => b < a ? b : a;

    /// <summary>The larger of the two.</summary>
    public static Money Max(Money a, Money b) => b > a ? b : a;

    /// <inheritdoc/>
    public int CompareTo(Money other) => Value.CompareTo(other.Value);

    /// <summary>Such as <c>$2,400,000</c> or <c>-$0.50</c>: to the cent, the same in every culture.</summary>
    public override string ToString() => Prose.Dollars(Value, 2);
}
