namespace ForwardCapacity.Formats;

/// <summary>
/// What a reconfiguration takes from the forward auction that it names: zones, deferred MW and who was bought out.
/// </summary>
internal sealed record EarlierAuction(Arr<ZoneOutcome> Prices, Arr<Award> Awards, ReconfigurationDraft Next, string[] Warnings)
{
    private static readonly EarlierAuction Nothing = new([], [], new(), []);

    public static EarlierAuction Read(Fields keys, ReconfigurationDraft draft)
    {
        switch (keys.Get("auction", ScenarioLoader.Linked, "The forward auction that came before: a file's path.", None).Case)
        {
            case ClockScenario clock:
                if (draft.Zones.Any(zone => zone.DeferredMw != default))
                {
                    keys.Refuse("auction", "gives deferred-mw as well as the auction that decides it", "Leave out one of them.");
                }

                var closed = clock.Design.Run(clock.Market);
                return new(closed.Zones, closed.Awards, Reconfiguration.After(closed).Draft,
                    [.. ClockDocument.Warnings(closed)]);
            case MarketScenario market:
                var outcome = market.Design.Run(market.Market);
                var retired = outcome.Awards.Where(award =>
                    outcome.Substitution.IsSome && award is { Resource: ExistingResource, SecondMw.Value.Sign: < 0 });
                return new(outcome.Zones, outcome.Awards, new() { BoughtOut = [.. retired.Select(award => award.Resource.Id)] },
                    [.. Proof.Warnings(outcome)]);
            case Scenario:
                keys.Refuse("auction", "names something other than a forward auction", "Name a file with resources.");
                return Nothing;
            default:
                return Nothing;
        }
    }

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
