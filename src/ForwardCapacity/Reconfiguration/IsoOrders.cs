namespace ForwardCapacity;

/// <summary>
/// What the ISO brings to an annual auction. The 2007 slides, "Reconfiguration Auction Phase": deferred requirements, capacity to
/// cover an increased ICR, and capacity released to match a decreased one. It starts from what it holds.
/// </summary>
internal static class IsoOrders
{
    /// <summary>The MW that it bids for in each zone, or offers if negative. The rest of the pool is the first.</summary>
    public static Megawatts[] In(ReconfigurationZone[] zones)
    {
        var local = zones.Skip(1).Select(WithinZone).ToArray();
        if (zones[0].SurplusMw.Case is not Megawatts surplus)
        {
            return [zones[0].WantedMw, .. local];
        }

        // What a zone does not need for itself, or cannot spare, is a matter for the pool.
        Megawatts[] asked = [zones.Total(zone => zone.WantedMw) - local.Total(mw => mw), .. local];

        // A zone's own requirement is met whatever the system holds. All other orders share the system's need, or its surplus.
        bool IsFirm(int at) => at > 0 && zones[at].SurplusMw.IsSome && asked[at] > Megawatts.Zero;
        var orders = Enumerable.Range(0, zones.Length).ToLookup(IsFirm, at => asked[at]);
        var lacking = zones.Total(zone => zone.RequirementChangeMw) - surplus;
        var buying = Share(lacking - orders[true].Total(mw => mw), orders[false].Total(Positive));
        var releasing = Share(-lacking, orders[false].Total(mw => Positive(-mw)));
        return [.. asked.Select((mw, at) => IsFirm(at) ? mw : mw * (mw > Megawatts.Zero ? buying : releasing))];
    }

    /// <summary>It buys only up to a zone's new requirement, and releases only what lies above it.</summary>
    private static Megawatts WithinZone(ReconfigurationZone zone)
    {
        var lacking = zone.SurplusMw.Match(surplus => zone.RequirementChangeMw - surplus, zone.WantedMw);
        return Megawatts.Max(-Positive(-lacking), Megawatts.Min(zone.WantedMw, Positive(lacking)));
    }

    private static Rational Share(Megawatts room, Megawatts asked) => asked > Positive(room) ? Positive(room) / asked : 1;

    private static Megawatts Positive(Megawatts mw) => Megawatts.Max(Megawatts.Zero, mw);
}
