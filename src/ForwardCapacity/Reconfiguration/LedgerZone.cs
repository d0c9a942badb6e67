namespace ForwardCapacity;

/// <summary>A zone of the forward auction, as a <see cref="PositionLedger"/> keeps it.</summary>
/// <param name="Id">The zone's id.</param>
/// <param name="Price">Its clearing price.</param>
internal sealed record LedgerZone(string Id, Price Price)
{
    /// <summary>What the ISO has yet to buy there.</summary>
    public Megawatts DeferredMw { get; init; }
}
