namespace ForwardCapacity;

/// <summary>
/// CASPR's second stage, where sponsored resources take over the obligations of those that leave. "Competitive Auctions
/// with Subsidized Policy Resources" (2017), section 3, "The Substitution Auction Results", and the appendix.
/// </summary>
public static class SubstitutionAuction
{
    /// <summary>
    /// The trades that maximise cleared bids less cleared offers while weighted MW entering equal weighted MW leaving.
    /// Among equal surpluses more enters; tied rationable orders share pro rata, and ids settle what is left.
    /// </summary>
    public static SubstitutionResult Clear(PrimaryResult primary, CasprRules rules)
    {
        var market = primary.Market;
        var weights = SubstitutionBook.Weights(market, primary.Prices);
        var (offers, bids) = (SubstitutionBook.Offers(primary, weights), SubstitutionBook.Bids(primary, rules, weights));
        var limit = new WorkLimit(market.Draft.SearchLimit);
        var trades = Trades.Best(offers, bids, None, limit);
        if (rules.LumpyPricing == LumpyPricing.NoLoss && !IsWithinEveryBid(trades))
        {
            trades = BestWithoutLoss(offers, bids, limit);
        }

        return new()
        {
            Rules = rules,
            Offers = trades.Offers,
            Bids = trades.Bids,
            Prices = BasePrice(trades) is { } price
                ? primary.Prices.Map(zone => zone with { Price = price * weights[zone.Zone] })
                : Arr<ZonePrice>.Empty,
            Surplus = market.PriceUnit.Dollars(trades.Surplus),
            SurplusGap = trades.Ceiling is { } ceiling ? Some(market.PriceUnit.Dollars(ceiling - trades.Surplus)) : None,
        };
    }

    /// <summary>The price of one weighted MW, by which orders in different zones compare.</summary>
    internal static Price BasePrice(SubstitutionOrder order) => order.Price / order.Weight;

    /// <summary>
    /// The dearest cleared offer, raised to the best rationable bid left unfilled, though not by that above the cheapest
    /// cleared bid. Null if nothing traded.
    /// </summary>
    private static Price? BasePrice(Trades trades)
    {
        if (Cleared(trades.Offers) is not [.., var dearest])
        {
            return null;
        }

        var (price, cap) = (BasePrice(dearest), CheapestBid(trades));
        foreach (var unfilled in trades.Bids.Filter(bid => !bid.IsAllOrNothing && bid.ClearedMw < bid.Mw))
        {
            price = Price.Max(price, Price.Min(BasePrice(unfilled), cap));
        }

        return price;
    }

    private static Price CheapestBid(Trades trades) => BasePrice(Cleared(trades.Bids)[0]);

    private static bool IsWithinEveryBid(Trades trades) => BasePrice(trades) is not { } price || price <= CheapestBid(trades);

    /// <summary>
    /// A price is within every cleared bid just when some offer's price has all cleared offers at or below it and all
    /// cleared bids at or above it, so each offer's price is tried as that line. The lowest line wins a tie.
    /// </summary>
    private static Trades BestWithoutLoss(Arr<SubstitutionOrder> offers, Arr<SubstitutionOrder> bids, WorkLimit limit)
    {
        var tried = offers.AsEnumerable().Select(BasePrice).Distinct().Order()
            .Select(line => Trades.Best(offers, bids, line, limit));
        return tried.Aggregate((best, next) =>
            (next.Surplus > best.Surplus || (next.Surplus == best.Surplus && next.Entering > best.Entering) ? next : best) with
            {
                Ceiling = (best.Ceiling ?? next.Ceiling) is null
                    ? null
                    : Rational.Max(best.Ceiling ?? best.Surplus, next.Ceiling ?? next.Surplus),
            });
    }

    /// <summary>The orders that traded, cheapest first.</summary>
    private static List<SubstitutionOrder> Cleared(IEnumerable<SubstitutionOrder> orders)
    {
        var cleared = orders.Where(order => order.ClearedMw > Megawatts.Zero).ToList();
        cleared.Sort((a, b) => BasePrice(a).CompareTo(BasePrice(b)));
        return cleared;
    }
}
