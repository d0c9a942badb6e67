namespace ForwardCapacity.Formats;

/// <summary>Reads and clears the forward auction that a reconfiguration or a period names as its <c>auction</c>.</summary>
internal static class LinkedAuctions
{
    public static EarlierAuction BeforeReconfiguration(Fields keys, ReconfigurationDraft draft)
    {
        switch (Read(keys, "The forward auction that came before: a file's path."))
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
            default:
                return EarlierAuction.Nothing;
        }
    }

    public static AuctionLink? BeforePeriod(Fields keys, DateOnly start)
    {
        switch (Read(keys, "The auction that awarded the obligations: a file's path."))
        {
            case MarketScenario auction:
                var outcome = auction.Design.Run(auction.Market);
                return new(PeriodDraft.After(outcome, start), [.. Proof.Warnings(outcome)]);
            case ClockScenario clock:
                var closed = clock.Design.Run(clock.Market);
                return new(PeriodDraft.After(clock.Market, closed, start), [.. ClockDocument.Warnings(closed)]);
            default:
                return null;
        }
    }

    private static Scenario? Read(Fields keys, string help)
    {
        var linked = keys.Get("auction", ScenarioLoader.Linked, help, null);
        if (linked is not (null or MarketScenario or ClockScenario))
        {
            keys.Refuse("auction", "names something other than a forward auction", "Name a file with resources.");
        }

        return linked;
    }
}
