namespace ForwardCapacity.Formats;

/// <summary>A period's <c>auction</c>, cleared.</summary>
/// <param name="Period">The period that follows it.</param>
/// <param name="Warnings">What <c>fcm run</c> would warn of, such as a result that is not proven best.</param>
internal sealed record AuctionLink(PeriodDraft Period, string[] Warnings)
{
    /// <summary>Null if there is none, or if it has faults.</summary>
    public static AuctionLink? Read(Fields keys, DateOnly start)
    {
        var linked = keys.Get("auction", ScenarioLoader.Linked, "The auction that awarded the obligations: a file's path.", None);
        switch (linked.Case)
        {
            case MarketScenario auction:
                var outcome = auction.Design.Run(auction.Market);
                return new(PeriodDraft.After(outcome, start), [.. Proof.Warnings(outcome)]);
            case ClockScenario clock:
                var closed = clock.Design.Run(clock.Market);
                return new(PeriodDraft.After(clock.Market, closed, start), [.. ClockDocument.Warnings(closed)]);
            case Scenario:
                keys.Refuse("auction", "names something other than a forward auction", "Name a file with resources.");
                return null;
            default:
                return null;
        }
    }
}
