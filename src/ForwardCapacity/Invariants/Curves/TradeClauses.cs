using static ForwardCapacity.Sources;
using Claim = ForwardCapacity.Invariant<ForwardCapacity.Market, ForwardCapacity.Outcome>;

namespace ForwardCapacity;

/// <summary>
/// The clauses about how the substitution auction clears: its trades, its price and its surplus.
/// </summary>
internal static class TradeClauses
{
    /// <summary>
    /// The limit on choices x orders. Past it, trying every choice would take seconds.
    /// </summary>
    private const long MostWork = 200_000;

    private const string Name = "substitution auction";

    public static Claim[] Under(CasprRules rules)
    {
        var withoutLoss = rules.LumpyPricing == LumpyPricing.NoLoss;
        var scope =
            rules.ZoneTrades == ZoneTrades.WithinZone
                ? " This holds of each zone's own auction."
                : "";
        Verdict InEach(
            Market market,
            SubstitutionResult all,
            Func<SubstitutionResult, Verdict> judge
        ) => Verdict.All(CasprClauses.Auctions(market, all, rules).Select(judge));

        return
        [
            CasprClauses.Of(
                "trades-in-merit",
                "As many weighted MW enter as leave. Whole bids trade whole, and rationable orders trade best first, ties pro rata."
                    + scope,
                AsRead(Caspr("section 3 and the appendix")),
                (market, _, all) => InEach(market, all, AreInMerit),
                isCostly: true
            ),
            CasprClauses.Of(
                "trades-as-stated",
                $"No other trade{(withoutLoss ? " whose offers are within all its bids" : "")} has more surplus, or as much and a better claim in a tie.{scope}",
                AsRead(Caspr("section 3 and footnote 23")),
                (market, _, all) =>
                    InEach(market, all, auction => AreBest(market, auction, withoutLoss)),
                isCostly: true
            ),
            CasprClauses.Of(
                "second-price",
                "The substitution price is the dearest cleared offer, raised to the best rationable bid left unfilled but no higher than the cheapest cleared bid, times the zone's weight."
                    + scope,
                AsRead(Caspr("section 3 and footnotes 28 and 29")),
                (market, outcome, all) => Prices(market, outcome, all, rules)
            ),
            CasprClauses.Of(
                "second-surplus",
                "The second surplus is the cleared bids less the cleared offers, and is unproven only if the work could run out.",
                Caspr("section 3"),
                (market, _, auction) => Surplus(market, auction),
                isCostly: true
            ),
        ];
    }

    private static Megawatts Weighted(IEnumerable<SubstitutionOrder> orders) =>
        orders.Total(order => order.ClearedMw * order.Weight);

    private static Verdict AreInMerit(SubstitutionResult auction)
    {
        // Each level of price takes what it can of the MW that traded, and its orders all get the
        // same share.
        static (Verdict, Megawatts) Takes(Megawatts left, IEnumerable<SubstitutionOrder> level)
        {
            var size = level.Total(order => order.Mw * order.Weight);
            var share = Rational.Clamp(left / size, 0, 1);
            var isShared = Compare.Each(
                level,
                order => $"The trade of {order.Resource.Id} at {order.Price}",
                order => order.ClearedMw,
                order => order.Mw * share
            );
            return (isShared, left - size);
        }

        static Verdict BestFirst(
            IEnumerable<IEnumerable<SubstitutionOrder>> levels,
            Megawatts traded
        ) => Verdict.All(levels.MapFold(traded, Takes).Results);

        static bool IsWhole(IEnumerable<SubstitutionOrder> own) =>
            own.SkipWhile(bid => bid.ClearedMw == bid.Mw)
                .All(bid => bid.ClearedMw == Megawatts.Zero);

        var (rationable, entering) = (
            auction.Bids.Filter(bid => !bid.IsAllOrNothing),
            Weighted(auction.Offers)
        );
        return Verdict
            .All([
                Verdict.That(
                    entering == Weighted(auction.Bids),
                    $"Weighted by reliability, offers trade {entering} and bids {Weighted(auction.Bids)}."
                ),
                Verdict.ForAll(
                    auction.Bids.Where(bid => bid.IsAllOrNothing).GroupBy(bid => bid.Resource.Id),
                    IsWhole,
                    own =>
                        $"{own.Key} sheds {own.Total(bid => bid.ClearedMw)}, which is no whole number of its dearest blocks."
                ),
                BestFirst(
                    auction
                        .Offers.OrderBy(offer => offer.PerWeightedMw())
                        .GroupBy(offer => offer.PerWeightedMw()),
                    entering
                ),
                BestFirst(
                    rationable
                        .OrderByDescending(bid => bid.PerWeightedMw())
                        .GroupBy(bid => bid.PerWeightedMw()),
                    Weighted(rationable)
                ),
            ])
            .TestedIf(entering > Megawatts.Zero);
    }

    private static Verdict AreBest(Market market, SubstitutionResult auction, bool withoutLoss)
    {
        if (auction.Offers.IsEmpty || auction.Bids.IsEmpty)
        {
            return Verdict.Silent;
        }

        var recorded = RecordedTrades.Of(auction);

        // With too many choices to try, the rationable orders can still be judged around the whole
        // bids as they stand.
        var isSmall =
            recorded.ChoiceCount * (auction.Offers.Count + auction.Bids.Count) <= MostWork;
        RecordedTrades.Trade? Best(bool lossless) =>
            (isSmall ? recorded.EveryChoice : [recorded.Whole])
                .Select(kept => recorded.Best(kept, lossless))
                .OfType<RecordedTrades.Trade>()
                .MaxBy(
                    trade => Rank(trade, lossless),
                    Comparer<IEnumerable<Rational>>.Create(Compare.Lexicographic)
                );

        var free = Best(lossless: false);
        var best = withoutLoss && free is { HasLoss: true } ? Best(lossless: true) : free;
        var (surplus, entering) = (
            market.PriceUnit.Dollars(RecordedTrades.Surplus(auction)),
            Weighted(auction.Offers)
        );
        if (best is null)
        {
            return Verdict.That(
                false,
                $"The {Name} buys out whole bids that the offers allowed cannot replace."
            );
        }

        var due = market.PriceUnit.Dollars(best.Surplus);
        var isAsDue =
            surplus == due
            && entering == best.Mw
            && Compare.Pairwise(recorded.Whole, best.Kept, (mine, theirs) =>
                mine.Awarded == theirs.Awarded
            );
        return auction.SurplusGap.Case is Money gap
            ? Verdict.That(
                due <= surplus + gap,
                $"The {Name} has a surplus of {surplus} and admits to {gap} more, but {due} is possible."
            )
            : Verdict.That(
                isAsDue,
                $"The {Name} trades {entering} for a surplus of {surplus}, and whole bids keep {WholeOfferChoices.Describe(recorded.Whole)}. The rule trades {best.Mw} for {due}, and they keep {WholeOfferChoices.Describe(best.Kept)}."
            );
    }

    /// <summary>
    /// A trade's rank: the most surplus, then the most entry, then under no-loss the cheapest
    /// offers, and then the tie rule among all-or-nothing bids.
    /// </summary>
    private static IEnumerable<Rational> Rank(RecordedTrades.Trade trade, bool lossless)
    {
        yield return trade.Surplus;
        yield return trade.Mw.Value;
        yield return lossless ? -trade.DearestOffer.Value : 0;
        foreach (var kept in WholeOfferChoices.TieRank(trade.Kept))
        {
            yield return kept;
        }
    }

    /// <summary>The price of one weighted MW in one auction. Null if nothing was sold.</summary>
    private static Price? BasePrice(SubstitutionResult auction)
    {
        var dearestOffer = auction
            .Offers.Where(offer => offer.ClearedMw > Megawatts.Zero)
            .Max(offer => (Price?)offer.PerWeightedMw());
        var cheapestBid = auction
            .Bids.Where(bid => bid.ClearedMw > Megawatts.Zero)
            .Min(bid => (Price?)bid.PerWeightedMw());
        var bestUnfilled = auction
            .Bids.Where(bid => !bid.IsAllOrNothing && bid.ClearedMw < bid.Mw)
            .Max(bid => (Price?)bid.PerWeightedMw());
        return dearestOffer is null
            ? null
            : RecordedAuction.Higher(
                dearestOffer,
                bestUnfilled > cheapestBid ? cheapestBid : bestUnfilled
            );
    }

    private static Verdict Prices(
        Market market,
        Outcome outcome,
        SubstitutionResult all,
        CasprRules rules
    )
    {
        var weights = CasprClauses.TradingWeights(market, outcome, rules);
        var shared = BasePrice(all);
        ZonePrice[] due =
        [
            .. from zone in outcome.Zones.AsEnumerable()
            let price = rules.ZoneTrades == ZoneTrades.Weighted
                ? shared
                : BasePrice(CasprClauses.InZone(all, zone.Id))
            where price is not null
            select new ZonePrice(zone.Id, price.Value * weights[zone.Id]),
        ];
        var recorded = outcome.Zones.Select(zone =>
            zone with
            {
                SecondPrice = SettlementClauses.PriceIn(all.Prices, zone.Id),
            }
        );
        return SettlementClauses
            .SecondPrices(outcome, due)
            .And(SettlementClauses.SecondPrices(outcome with { Zones = new(recorded) }, due))
            .TestedIf(due.Length > 0);
    }

    private static Verdict Surplus(Market market, SubstitutionResult auction)
    {
        // Under no-loss, the search may be run again for each offer.
        var size = (int)
            Math.Min(
                int.MaxValue,
                (auction.Offers.Count + auction.Bids.Count) * (auction.Offers.Count + 1L)
            );
        return Compare
            .Figure(
                $"The surplus of the {Name}",
                auction.Surplus,
                market.PriceUnit.Dollars(RecordedTrades.Surplus(auction))
            )
            .And(
                WholeOfferChoices.GapIsJustified(
                    Name,
                    auction.SurplusGap,
                    RecordedTrades.Of(auction).ChoiceCount,
                    size,
                    market.Draft.SearchLimit
                )
            );
    }
}
