namespace ForwardCapacity.Formats;

/// <summary>Reads and clears the forward auction that a reconfiguration or a period names as its <c>auction</c>.</summary>
internal static class LinkedAuctions
{
    public static (PositionLedger? Ledger, string[] Warnings) BeforeReconfiguration(Fields keys, ReconfigurationDraft draft)
    {
        var linked = Read(keys, "The forward auction that came before: a file's path.");
        if (linked is not null && (draft.Positions.Count > 0 || draft.Zones.Any(zone => zone.SurplusMw.IsSome)))
        {
            keys.Refuse("auction", "gives positions or surplus-mw as well as the auction that decides them", "Leave out one of them.");
        }

        switch (linked)
        {
            case ClockScenario clock:
                if (draft.Zones.Any(zone => zone.DeferredMw != default))
                {
                    keys.Refuse("auction", "gives deferred-mw as well as the auction that decides it", "Leave out one of them.");
                }

                var closed = clock.Design.Run(clock.Market);
                return (PositionLedger.After(clock.Market, closed), [.. ClockDocument.Warnings(closed)]);
            case MarketScenario market:
                var outcome = market.Design.Run(market.Market);
                return (PositionLedger.After(outcome), [.. Proof.Warnings(outcome)]);
            default:
                return (null, []);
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
