using static ForwardCapacity.ClockFaults;
using static ForwardCapacity.FaultKind;
using static ForwardCapacity.MarketFaults;

namespace ForwardCapacity;

/// <summary>One reconfiguration auction, known to be free of faults.</summary>
public sealed record Reconfiguration
{
    internal Reconfiguration(ReconfigurationDraft draft) => Draft = draft;

    /// <summary>What it was made from. Change this with <c>with</c> and call <see cref="Create"/> for a variant.</summary>
    public ReconfigurationDraft Draft { get; }

    /// <summary>How many months a trade lasts.</summary>
    public int Months => Draft.SeasonMonths.IfNone(Draft.Period == ReconfigurationPeriod.Annual ? 12 : 1);

    /// <summary>The auction, or every fault in the draft.</summary>
    public static Validation<Fault, Reconfiguration> Create(ReconfigurationDraft draft) =>
        FaultsIn(draft).OrElse(() => new Reconfiguration(draft));

    /// <summary>
    /// The annual auction that follows a forward auction if nobody's costs change. Zones are those whose prices separated.
    /// The ISO bids twice CONE for what was deferred, MW that did not clear are offered at their own prices unless they left for
    /// good or for export, and the holders of the rest bid their own prices to shed them.
    /// </summary>
    public static Reconfiguration After(ClockOutcome outcome)
    {
        var zones = outcome.Zones.ToDictionary(zone => zone.Id,
            zone => zone.PrimaryPrice == outcome.Zones[0].PrimaryPrice ? Zone.RestOfPool : zone.Id, StringComparer.Ordinal);
        var blocks = outcome.Awards.AsEnumerable().SelectMany(award => award.Resource.Blocks.Select((block, at) =>
        {
            var before = award.Resource.Mw - award.Resource.Blocks.Skip(at).Total(later => later.Mw);
            var held = Megawatts.Min(block.Mw, Megawatts.Max(Megawatts.Zero, award.FinalMw - before));
            var order = new ReconfigurationOrder(award.Resource.Id, held,
                Price.Max(Price.Zero, block.Price)) { Zone = zones[award.Resource.Zone] };
            var gone = award.Resource is ExistingResource { DeList: DeList.ForGood or DeList.Export };
            return (Bid: order, Offer: order with { Mw = gone ? Megawatts.Zero : block.Mw - held });
        })).ToArray();
        var offers = blocks.Select(block => block.Offer).Where(order => order.Mw > Megawatts.Zero).ToArray();
        var sellers = offers.Select(order => order.Id).ToHashSet(StringComparer.Ordinal);
        return new(new ReconfigurationDraft
        {
            Zones = [.. outcome.Closes.GroupBy(close => zones[close.Id], StringComparer.Ordinal)
                .Select(zone => new ReconfigurationZone(zone.Key) { DeferredMw = zone.Total(close => close.DeferredMw) })],
            Offers = offers,
            Bids = [.. blocks.Select(block => block.Bid)
                .Where(bid => bid.Mw > Megawatts.Zero && bid.Price > Price.Zero && !sellers.Contains(bid.Id))],
            IsoBid = outcome.Cone * 2,
        });
    }

    private static IEnumerable<Fault> FaultsIn(ReconfigurationDraft draft)
    {
        var zones = draft.Zones.Select(zone => zone.Id).Prepend(Zone.RestOfPool).ToHashSet(StringComparer.Ordinal);
        var (seasonal, months) = (draft.Period == ReconfigurationPeriod.Seasonal, draft.SeasonMonths.IfNone(0));
        var orders = draft.Offers.Select((order, at) => (Order: order, Side: "offers", At: at))
            .Concat(draft.Bids.Select((order, at) => (Order: order, Side: "bids", At: at))).ToArray();
        var first = orders.ToLookup(item => item.Order.Id, StringComparer.Ordinal);
        var barred = draft.BoughtOut.ToHashSet(StringComparer.Ordinal);
        return
        [
            .. If(seasonal && months is < 2 or > 11, OutOfRange, "months", "A season needs a length.", "Give 2 to 11 months."),
            .. If(!seasonal && draft.SeasonMonths.IsSome, Inconsistent, "months", "Only a season has a length to give.",
                "Leave it out."),
            .. IfNegative(draft.IsoBid.IfNone(Price.Zero), "iso-bid", "The ISO's bid"),
            .. IfNegative(draft.IsoOffer, "iso-offer", "The ISO's offer"),
            .. If(draft.IsoBid.IsNone && draft.Zones.Any(zone => zone.DeferredMw + zone.RequirementChangeMw > Megawatts.Zero),
                Missing,
                "iso-bid", "The ISO has capacity to buy but no price.", "Give iso-bid, the most that it pays."),
            .. draft.Zones.SelectMany((zone, at) => InZone(zone, at, draft)),
            .. orders.SelectMany(item => InOrder(item.Order, $"{item.Side}/{item.At}", zones).Concat(
                If(first[item.Order.Id].First() is var earlier
                    && (earlier.Side, earlier.Order.Zone) != (item.Side, item.Order.Zone),
                    Inconsistent, $"{item.Side}/{item.At}/id", $"Resource {item.Order.Id} is on both sides or in two zones.",
                    "Keep its orders on one side, in one zone.")).Concat(
                If(item.Side == "bids" && barred.Contains(item.Order.Id), Inconsistent, $"bids/{item.At}/id",
                    $"Resource {item.Order.Id} was bought out, so it has no obligation to shed.", "Leave out its bid."))),
        ];
    }

    private static Fault[] InZone(ReconfigurationZone zone, int at, ReconfigurationDraft draft) =>
    [
        .. If(string.IsNullOrWhiteSpace(zone.Id), Missing, $"zones/{at}/id", "A zone has no id.", "Give it one."),
        .. If(draft.Zones.Take(at).Any(other => other.Id == zone.Id), Repeated, $"zones/{at}/id",
            $"Zone {zone.Id} is listed twice.", "Merge them."),
        .. IfNegative(zone.DeferredMw, $"zones/{at}/deferred-mw", $"The deferred capacity of zone {zone.Id}"),
        .. If(draft.Period != ReconfigurationPeriod.Annual && (zone.DeferredMw, zone.RequirementChangeMw) != default,
            Inconsistent,
            $"zones/{at}", $"The ISO trades in zone {zone.Id}, which it does only in an annual auction.",
            "Leave out deferred-mw and requirement-change-mw."),
    ];

    private static Fault[] InOrder(ReconfigurationOrder order, string path, IReadOnlySet<string> zones) =>
    [
        .. If(string.IsNullOrWhiteSpace(order.Id), Missing, $"{path}/id", "An order has no id.", "Give its resource's."),
        .. IfNegative(order.Mw, $"{path}/mw", $"The order of {order.Id}"),
        .. IfNegative(order.Price, $"{path}/price", $"The price of {order.Id}"),
        .. ZoneFaults.IfUnknown(order.Zone, zones, $"{path}/zone", $"Resource {order.Id}"),
    ];
}
