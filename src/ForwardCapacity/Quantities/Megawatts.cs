namespace ForwardCapacity;

/// <summary>An exact amount of capacity.</summary>
/// <param name="Value">The amount in MW.</param>
public readonly record struct Megawatts(Rational Value) : IQuantity, IComparable<Megawatts>
{
    /// <summary>No capacity.</summary>
    public static Megawatts Zero => default;

    /// <summary>The exact sum.</summary>
    public static Megawatts operator +(Megawatts a, Megawatts b) => new(a.Value + b.Value);

    /// <summary>The exact difference.</summary>
    public static Megawatts operator -(Megawatts a, Megawatts b) => new(a.Value - b.Value);

    /// <summary>The same amount with its sign reversed.</summary>
    public static Megawatts operator -(Megawatts a) => new(-a.Value);

    /// <summary>An exact multiple.</summary>
    public static Megawatts operator *(Megawatts a, Rational factor) => new(a.Value * factor);

    /// <summary>An exact part. Throws if the divisor is 0.</summary>
    public static Megawatts operator /(Megawatts a, Rational divisor) => new(a.Value / divisor);

    /// <summary>The exact ratio. Throws if <paramref name="b"/> is 0.</summary>
    public static Rational operator /(Megawatts a, Megawatts b) => a.Value / b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator <(Megawatts a, Megawatts b) => a.Value < b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator <=(Megawatts a, Megawatts b) => a.Value <= b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator >(Megawatts a, Megawatts b) => a.Value > b.Value;

    /// <summary>Exact order.</summary>
    public static bool operator >=(Megawatts a, Megawatts b) => a.Value >= b.Value;

    /// <summary>The smaller of the two.</summary>
    public static Megawatts Min(Megawatts a, Megawatts b) => b < a ? b : a;

    /// <summary>The larger of the two.</summary>
    public static Megawatts Max(Megawatts a, Megawatts b) => b > a ? b : a;

    /// <inheritdoc/>
    public int CompareTo(Megawatts other) => Value.CompareTo(other.Value);

    /// <summary>Such as <c>1,250.5 MW</c>: at most six decimals, the same in every culture.</summary>
    public override string ToString() => Prose.Grouped(Value, 6) + " MW";
}
