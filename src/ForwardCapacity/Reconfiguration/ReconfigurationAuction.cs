namespace ForwardCapacity;

/// <summary>
/// A double auction in each zone, at the price where reconfigured supply meets reconfigured demand. The 2007 slides,
/// "Reconfiguration Auction Phase".
/// </summary>
public static class ReconfigurationAuction
{
    /// <summary>Clears and settles each zone. The ISO's own need is one more order there.</summary>
    public static ReconfigurationOutcome Run(Reconfiguration auction)
    {
        var draft = auction.Draft;
        var barred = draft.BoughtOut.ToHashSet(StringComparer.Ordinal);
        var offers = draft.Offers.Where(offer => !barred.Contains(offer.Id))
            .ToLookup(offer => offer.Zone, StringComparer.Ordinal);
        var bids = draft.Bids.ToLookup(bid => bid.Zone, StringComparer.Ordinal);
        var zones = draft.Zones.Append(new ReconfigurationZone(Zone.RestOfPool)).DistinctBy(zone => zone.Id)
            .OrderBy(zone => zone.Id != Zone.RestOfPool).ToArray();
        static ReconfigurationOrder Iso(Megawatts mw, Price price) => new("", Megawatts.Max(Megawatts.Zero, mw), price);
        var books = zones.ToDictionary(
            zone => zone.Id,
            zone => DoubleAuction.Clear(
                offers[zone.Id].Append(Iso(-Wanted(zone), draft.IsoOffer)),
                bids[zone.Id].Append(Iso(Wanted(zone), draft.IsoBid.IfNone(Price.Zero)))),
            StringComparer.Ordinal);
        return new()
        {
            Zones = new(zones.Select(zone => ForIso(zone, books[zone.Id], draft))),
            Trades = new(draft.Offers
                .Select(offer => barred.Contains(offer.Id)
                    ? new(offer, Megawatts.Zero, Money.Zero,
                        new("barred", $"It was bought out in a substitution auction, so it is barred."))
                    : Trade(offer, books[offer.Zone].Sold(offer.Price), books[offer.Zone], selling: true))
                .Concat(draft.Bids.Select(bid =>
                    Trade(bid, books[bid.Zone].Bought(bid.Price), books[bid.Zone], selling: false)))),
        };
    }

    private static Megawatts Wanted(ReconfigurationZone zone) => zone.DeferredMw + zone.RequirementChangeMw;

    private static ReconfiguredZone ForIso(ReconfigurationZone zone, DoubleAuction book, ReconfigurationDraft draft)
    {
        var wanted = Wanted(zone);
        var mw = wanted * (wanted > Megawatts.Zero ? book.Bought(draft.IsoBid.IfNone(Price.Zero)) : book.Sold(draft.IsoOffer));
        return new() { Id = zone.Id, Price = Optional(book.Price), IsoMw = mw, UnmetMw = wanted - mw, LoadCost = book.Cost(mw) };
    }

    private static ReconfigurationTrade Trade(ReconfigurationOrder order, Rational fraction, DoubleAuction book, bool selling)
    {
        var (mw, what, verb) = (order.Mw * fraction, selling ? "offer" : "bid", selling ? "takes on" : "sheds");
        Reason reason = book.Price is not { } price ? new("no-trade", $"No bid in its zone met an offer.")
            : mw == Megawatts.Zero ? new("not-cleared", $"Its {what} of {order.Price} found no match at the zone's {price}.")
            : mw < order.Mw
                ? new("marginal", $"Its {what} of {order.Price} was at the margin, so it {verb} {mw} of {order.Mw} at {price}.")
            : new("cleared", $"Its {what} of {order.Price} cleared, so it {verb} {mw} at {price}.");
        return new(order, selling ? mw : -mw, book.Cost(selling ? mw : -mw), reason);
    }
}
