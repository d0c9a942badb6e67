using Claim = ForwardCapacity.Invariant<ForwardCapacity.Reconfiguration, ForwardCapacity.ReconfigurationOutcome>;

namespace ForwardCapacity;

/// <summary>The claims made for a reconfiguration auction.</summary>
internal static class ReconfigurationInvariants
{
    public static Claim ZeroSum { get; } = new(
        "zero-sum", "In each zone, what is paid for taking on obligations is exactly what load and those who shed them pay.",
        (_, outcome) => Verdict.ForAll(Traded(outcome), zone => zone.Trades.Total(trade => trade.Payment) == zone.Zone.LoadCost,
            zone => $"In {zone.Zone.Id}, resources net {zone.Trades.Total(trade => trade.Payment)} but load pays {zone.Zone.LoadCost}."));

    public static Claim ConstantReliability { get; } = new(
        "constant-reliability", "Each zone's obligations change by exactly what the ISO bought or released.",
        (_, outcome) => Verdict.ForAll(Traded(outcome), zone => zone.Trades.Total(trade => trade.Mw) == zone.Zone.IsoMw,
            zone => $"In {zone.Zone.Id}, obligations change by {zone.Trades.Total(trade => trade.Mw)} but the ISO bought {zone.Zone.IsoMw}."));

    public static Claim NoWorseOff { get; } = new(
        "no-worse-off", "No offer is paid less than its price, no bid is charged more, and neither trades more than its MW.",
        (_, outcome) => Verdict.ForAll(outcome.Trades.Where(trade => trade.Mw != Megawatts.Zero),
            trade => trade.Payment >= PriceUnit.KwMonth.Cost(trade.Mw, trade.Order.Price)
                && trade.Mw.Value.Abs() <= trade.Order.Mw.Value,
            trade => $"{trade.Order.Id} ordered {trade.Order.Mw} at {trade.Order.Price}, but trades {trade.Mw} for {trade.Payment}."));

    public static Claim RetireesBarred { get; } = new(
        "retirees-barred", "A retiree that was bought out takes on no obligation.", (auction, outcome) =>
        {
            var barred = auction.Draft.BoughtOut.ToHashSet(StringComparer.Ordinal);
            return Verdict.ForAll(outcome.Trades.Where(trade => barred.Contains(trade.Order.Id)),
                trade => trade.Mw == Megawatts.Zero,
                trade => $"{trade.Order.Id} was bought out, but takes on {trade.Mw}.");
        });

    public static Claim OrderIndependent { get; } = new(
        "order-independent", "Reordering the input changes nothing.", (auction, outcome, run) =>
        {
            var (draft, offers) = (auction.Draft, auction.Draft.Offers.Count);
            var other = run(new(draft with { Offers = [.. draft.Offers.Reverse()], Bids = [.. draft.Bids.Reverse()],
                Zones = [.. draft.Zones.Reverse()] }));
            return Verdict.ForAll(
                outcome.Trades.Zip(other.Trades.Take(offers).Reverse().Concat(other.Trades.Skip(offers).Reverse())),
                pair => (pair.Item1.Mw, pair.Item1.Payment) == (pair.Item2.Mw, pair.Item2.Payment),
                pair => $"{pair.Item1.Order.Id} trades {pair.Item1.Mw}, but {pair.Item2.Mw} for {pair.Item2.Payment} with the input reversed.");
        });

    private static IEnumerable<(ReconfiguredZone Zone,
        IEnumerable<ReconfigurationTrade> Trades)> Traded(ReconfigurationOutcome outcome)
    {
        var trades = outcome.Trades.ToLookup(trade => trade.Order.Zone, StringComparer.Ordinal);
        return outcome.Zones.AsEnumerable().Select(zone => (zone, trades[zone.Id]))
            .Where(item => item.zone.Price.IsSome || item.Item2.Any(trade => trade.Mw != Megawatts.Zero));
    }
}
