namespace ForwardCapacity;

/// <summary>What the auction leaves to reconfiguration auctions. The 2007 slides, "Quantity Rule".</summary>
internal static class Deferral
{
    /// <summary>
    /// The de-listed MW that were not replaced, and any need that no offer could meet within the export limits.
    /// </summary>
    public static Dictionary<string, Megawatts> Of(ClockClearing clearing)
    {
        var unmet = clearing.Pool.Ending == Ending.Stopped ? clearing.Pool.Lacking : Megawatts.Zero;
        return clearing.Book.Market.ZoneIds.ToDictionary(
            zone => zone, zone => Unreplaced(clearing, zone) + (zone == Zone.RestOfPool ? unmet : Megawatts.Zero));
    }

    private static Megawatts Unreplaced(ClockClearing clearing, string zone) =>
        clearing.Of(zone) is { Ending: not Ending.Inadequate } closure ? closure.DeferredIn(zone) : Megawatts.Zero;
}
