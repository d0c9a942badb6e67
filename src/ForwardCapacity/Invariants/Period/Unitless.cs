namespace ForwardCapacity;

/// <summary>A ratio or a score, so that a clause can compare it as it does MW and money.</summary>
internal readonly record struct Unitless(Rational Value) : IQuantity
{
    public override string ToString() => Prose.Grouped(Value, 6);
}
