namespace ForwardCapacity.Formats;

/// <summary>
/// What a reconfiguration takes from the forward auction that it names: zones, deferred MW and who was bought out.
/// </summary>
internal sealed record EarlierAuction(Arr<ZoneOutcome> Prices, Arr<Award> Awards, ReconfigurationDraft Next, string[] Warnings)
{
    public static EarlierAuction Nothing { get; } = new([], [], new(), []);

    /// <summary>The draft with all that filled in. A zone whose price did not separate trades as the rest of the pool.</summary>
    public ReconfigurationDraft Into(ReconfigurationDraft draft)
    {
        var products = Prices.ToDictionary(
            zone => zone.Id,
            zone => zone.PrimaryPrice == Prices[0].PrimaryPrice ? Zone.RestOfPool : zone.Id,
            StringComparer.Ordinal);
        var homes = Awards.ToDictionary(award => award.Resource.Id, award => award.Resource.Zone, StringComparer.Ordinal);
        var deferred = Next.Zones.Where(_ => draft.Period == ReconfigurationPeriod.Annual)
            .ToLookup(zone => zone.Id, StringComparer.Ordinal);
        var listed = draft.Zones.Select(zone => zone.Id).ToHashSet(StringComparer.Ordinal);
        ReconfigurationOrder Placed(ReconfigurationOrder order)
        {
            var zone = order.Zone == "" ? homes.GetValueOrDefault(order.Id, Zone.RestOfPool) : order.Zone;
            return order with { Zone = listed.Contains(zone) ? zone : products.GetValueOrDefault(zone, zone) };
        }

        var unlisted = Prices.Select(zone => products[zone.Id]).Except(listed).Select(id => new ReconfigurationZone(id));
        var zones = draft.Zones.Concat(unlisted)
            .Select(zone => zone with { DeferredMw = zone.DeferredMw + deferred[zone.Id].Total(each => each.DeferredMw) });
        return draft with
        {
            Zones = [.. zones],
            Offers = [.. draft.Offers.Select(Placed)],
            Bids = [.. draft.Bids.Select(Placed)],
            BoughtOut = [.. draft.BoughtOut.Union(Next.BoughtOut, StringComparer.Ordinal)],
            IsoBid = draft.IsoBid || Next.IsoBid,
        };
    }

    /// <summary>Orders and zones that do not fit the auction. They are no fault, since much may have come between.</summary>
    public IEnumerable<string> Doubts(ReconfigurationDraft draft)
    {
        var won = Awards.ToDictionary(award => award.Resource.Id, award => award.FinalMw, StringComparer.Ordinal);
        var gone = Awards.Where(award =>
            award is { Resource: ExistingResource { DeList: DeList.ForGood }, PrimaryMw.Value.Sign: 0 })
            .Select(award => award.Resource.Id);
        var separated = Prices.Where(zone => zone.PrimaryPrice != Prices[0].PrimaryPrice).Select(zone => zone.Id);
        var strange = draft.Zones.Where(_ => !Prices.IsEmpty).Select(zone => zone.Id).Except(separated.Append(Zone.RestOfPool));
        return draft.Bids.Where(_ => !Prices.IsEmpty).GroupBy(bid => bid.Id, StringComparer.Ordinal)
            .Select(bids => (Id: bids.Key, Mw: bids.Total(bid => bid.Mw), Won: won.GetValueOrDefault(bids.Key)))
            .Where(bid => bid.Mw > bid.Won)
            .Select(bid => $"{bid.Id} bids to shed {bid.Mw}, but won {bid.Won} in the auction.")
            .Concat(draft.Offers.Select(offer => offer.Id).Intersect(gone, StringComparer.Ordinal)
                .Select(id => $"{id} offers to take on an obligation, but left for good in the auction."))
            .Concat(strange.Select(id =>
                $"Zone {id} trades alone here, but had no price of its own in the auction. Use {Zone.RestOfPool} to pool it."));
    }
}
