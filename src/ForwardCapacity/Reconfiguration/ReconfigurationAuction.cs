namespace ForwardCapacity;

/// <summary>
/// A double auction in each zone, at the price where reconfigured supply meets reconfigured demand. The 2007 slides,
/// "Reconfiguration Auction Phase".
/// </summary>
internal static class ReconfigurationAuction
{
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
            zone => new Book(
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

    private static ReconfiguredZone ForIso(ReconfigurationZone zone, Book book, ReconfigurationDraft draft)
    {
        var wanted = Wanted(zone);
        var mw = wanted * (wanted > Megawatts.Zero ? book.Bought(draft.IsoBid.IfNone(Price.Zero)) : book.Sold(draft.IsoOffer));
        return new() { Id = zone.Id, Price = Optional(book.Price), IsoMw = mw, UnmetMw = wanted - mw, LoadCost = book.Cost(mw) };
    }

    private static ReconfigurationTrade Trade(ReconfigurationOrder order, Rational fraction, Book book, bool selling)
    {
        var (mw, what, verb) = (order.Mw * fraction, selling ? "offer" : "bid", selling ? "takes on" : "sheds");
        Reason reason = book.Price is not { } price ? new("no-trade", $"No bid in its zone met an offer.")
            : mw == Megawatts.Zero ? new("not-cleared", $"Its {what} of {order.Price} found no match at the zone's {price}.")
            : mw < order.Mw
                ? new("marginal", $"Its {what} of {order.Price} was at the margin, so it {verb} {mw} of {order.Mw} at {price}.")
            : new("cleared", $"Its {what} of {order.Price} cleared, so it {verb} {mw} at {price}.");
        return new(order, selling ? mw : -mw, book.Cost(selling ? mw : -mw), reason);
    }

    /// <summary>One zone's orders. As much trades as can without a loss, and orders at one price share pro rata.</summary>
    private sealed class Book
    {
        private readonly Dictionary<Price, Rational> _sold = [];
        private readonly Dictionary<Price, Rational> _bought = [];

        public Book(IEnumerable<ReconfigurationOrder> offers, IEnumerable<ReconfigurationOrder> bids)
        {
            var supply = Steps(offers).OrderBy(step => step.Price).ToArray();
            var demand = Steps(bids).OrderByDescending(step => step.Price).ToArray();
            var (s, d) = (0, 0);
            while (s < supply.Length && d < demand.Length && supply[s].Price <= demand[d].Price)
            {
                var (offer, bid) = (supply[s], demand[d]);
                var mw = Megawatts.Min(offer.Mw * (1 - Sold(offer.Price)), bid.Mw * (1 - Bought(bid.Price)));
                s += (_sold[offer.Price] = Sold(offer.Price) + (mw / offer.Mw)) == 1 ? 1 : 0;
                d += (_bought[bid.Price] = Bought(bid.Price) + (mw / bid.Mw)) == 1 ? 1 : 0;

                // The lowest price that suits everyone: the dearest offer taken, raised to the best bid left unfilled.
                Price = d < demand.Length ? ForwardCapacity.Price.Max(offer.Price, demand[d].Price) : offer.Price;
            }
        }

        public Price? Price { get; }

        public Rational Sold(Price price) => _sold.GetValueOrDefault(price);

        public Rational Bought(Price price) => _bought.GetValueOrDefault(price);

        public Money Cost(Megawatts mw) => PriceUnit.KwMonth.Cost(mw, Price.GetValueOrDefault());

        private static IEnumerable<Block> Steps(IEnumerable<ReconfigurationOrder> orders) =>
            orders.Where(order => order.Mw > Megawatts.Zero)
                .GroupBy(order => order.Price).Select(step => new Block(step.Total(order => order.Mw), step.Key));
    }
}
