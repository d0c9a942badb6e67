namespace ForwardCapacity;

/// <summary>A zone of the forward auction, as a <see cref="PositionLedger"/> keeps it.</summary>
/// <param name="Id">The zone's id.</param>
/// <param name="Price">Its clearing price.</param>
internal sealed record LedgerZone(string Id, Price Price)
{
    /// <summary>What must be held there: an import zone's own requirement, or for the rest of the pool the system's.</summary>
    public Option<Megawatts> RequirementMw { get; init; }

    /// <summary>The most of an export zone's MW that count toward the system's requirement.</summary>
    public Option<Megawatts> LimitMw { get; init; }

    /// <summary>What the ISO has yet to buy there.</summary>
    public Megawatts DeferredMw { get; init; }
}
