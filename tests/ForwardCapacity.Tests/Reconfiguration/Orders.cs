namespace ForwardCapacity.Tests;

/// <summary>Short ways to write and run a reconfiguration auction.</summary>
internal static class Orders
{
    public static ReconfigurationOrder Order(string id, decimal mw, decimal price, string zone = Zone.RestOfPool) =>
        new(id, new(mw), new(price)) { Zone = zone };

    public static ReconfigurationOutcome Run(ReconfigurationDraft draft) =>
        Designs.Reconfiguration.Run(Reconfiguration.Create(draft).Valid());

    public static ReconfigurationOutcome Run(this PositionLedger ledger, ReconfigurationDraft draft) =>
        Designs.Reconfiguration.Run(ledger.Open(draft).Valid());

    public static PositionLedger Then(this PositionLedger ledger, ReconfigurationDraft draft) =>
        ledger.Open(draft).Bind(auction => ledger.Post(auction, Designs.Reconfiguration.Run(auction))).Valid();

    public static PositionLedger Ledger(this ClockMarketDraft draft) => PositionLedger.After(draft.Market(), draft.Run());

    public static decimal[] Mws(ReconfigurationOutcome outcome) => [.. outcome.Trades.Select(trade => trade.Mw.Exact())];
}
