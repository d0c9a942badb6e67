namespace ForwardCapacity;

/// <summary>One auction's price thresholds: the rules' multiples of CONE, in $/kW-month.</summary>
/// <param name="Rules">The multiples.</param>
/// <param name="Cone">The cost of new entry.</param>
/// <param name="Start">The starting price.</param>
/// <param name="Floor">The collar's floor, while it applies.</param>
/// <param name="Ceiling">The collar's ceiling, while it applies.</param>
internal sealed record ClockThresholds(
    ClockRules Rules,
    Price Cone,
    Price Start,
    Option<Price> Floor,
    Option<Price> Ceiling
)
{
    /// <summary>The most that a dynamic de-list may bid.</summary>
    public Price DynamicLimit { get; } = Cone * Rules.DeListReview;

    /// <summary>Where the clock ends if it has not stopped: the floor, or 0.</summary>
    public Price Lowest { get; } = Price.Min(Start, Floor.IfNone(Price.Zero));

    /// <summary>The quantity rule's corners, lowest first.</summary>
    public Rational[] Corners { get; } =
    [.. QuantityRule.Corners(Cone, Rules).Select(price => price.Value).Order()];

    public static ClockThresholds Of(ConeBasis basis, ClockRules rules)
    {
        var cone = basis.Cone(rules.Sound());
        return new(
            rules,
            cone,
            cone * rules.StartingMultiple,
            Safeguards.Floor(basis, rules),
            Safeguards.Ceiling(basis, rules)
        );
    }

    public Rational ReplacedShare(Lot lot, Price clock) =>
        QuantityRule.ReplacedShare(lot.DeList, clock, Cone, Rules);
}
