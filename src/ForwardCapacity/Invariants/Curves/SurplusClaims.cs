namespace ForwardCapacity;

/// <summary>
/// The claim that no clearing has more surplus. It runs the library's search for a rival clearing,
/// and values both from the curves and the offers, ignoring any reported surplus. The search itself
/// is judged by <see cref="PrimaryClauses"/> and <see cref="TradeClauses"/>.
/// </summary>
internal static class SurplusClaims
{
    public static Verdict BestSurplus(Market market, Outcome outcome)
    {
        // For a resource that made one offer, the MW in its row count, and not the auction's
        // record.
        var rows = outcome.Awards.ToDictionary(award => award.Resource.Id);
        var offers = outcome.Primary.Awards.ToLookup(award => award.Offer.Resource.Id);
        var claimed = outcome.Primary.Awards.Map(award =>
            offers[award.Offer.Resource.Id].Count() == 1
            && rows.TryGetValue(award.Offer.Resource.Id, out var row)
            && row.PrimaryMw != award.Mw
                ? award with
                {
                    Mw = row.PrimaryMw,
                }
                : award
        );
        return InAuction("primary auction", market, outcome.Primary with { Awards = claimed })
            .And(
                outcome.SecondStep.Case is PrimaryResult step
                    ? InAuction("second step", market, step)
                    : Verdict.Silent
            )
            .And(
                outcome.Substitution.Case is SubstitutionResult book
                    ? InSubstitution(market, outcome, book)
                    : Verdict.Silent
            );
    }

    private static Verdict InAuction(string name, Market market, PrimaryResult result)
    {
        Money Value(PrimaryResult clearing) =>
            market.PriceUnit.Dollars(RecordedAuction.Of(market, clearing).Surplus);
        static Price Dearest(PrimaryAward award) =>
            award.Offer.EntryPrice(award.Offer.Blocks.Within(award.Mw).Last());

        var feasible = Verdict.ForAll(
            result
                .Awards.AsEnumerable()
                .Where(award => award.Mw > Megawatts.Zero && award.Offer.Mw > Megawatts.Zero),
            award => Dearest(award) <= market.Draft.StartingPrice.IfNone(Dearest(award)),
            award =>
                $"{award.Offer.Resource.Id} won the {name} at {Dearest(award)}, above the starting price."
        );
        var awards = SingleSettlement.ByResource(result);
        var own = result with
        {
            Awards = new(
                market.Resources.SelectMany(each => OnItsOwnOffer(each, [.. awards[each.Id]]))
            ),
        };
        var offers = own.Awards.Map(award => award.Offer);
        if (feasible is Verdict.Broken || offers.IsEmpty)
        {
            return feasible.TestedIf(false);
        }

        // The same awards have the same surplus, which then need not be worked out.
        var best = PrimaryAuction.Clear(market, offers);
        return
            Compare.Pairwise(own.Awards, best.Awards, (mine, theirs) => mine.Mw == theirs.Mw)
            && Compare.Pairwise(own.Reductions, best.Reductions, (mine, theirs) =>
                mine.Mw == theirs.Mw
            )
            && result.SurplusGap.IsNone
            ? Verdict.Upheld
            : IsBest(name, result.SurplusGap, Value(own), Value(best));
    }

    /// <summary>
    /// Mitigation may split an offer and raise an entrant's price. Where a design has lost MW or
    /// raised an existing resource's price, what it awarded is valued on the offer that the MOPR
    /// would have made.
    /// </summary>
    private static Arr<PrimaryAward> OnItsOwnOffer(Resource resource, PrimaryAward[] awards)
    {
        static bool IsRaised(Offer offer) =>
            offer.Blocks.Any(block => offer.EntryPrice(block) != block.Price);
        static (PrimaryAward, Megawatts) Fill(Megawatts left, Offer offer) =>
            (
                new(offer, Megawatts.Min(left, offer.Mw), Price.Zero),
                left - Megawatts.Min(left, offer.Mw)
            );

        var isIntact =
            awards.Total(award => award.Offer.Mw) == resource.Mw
            && (resource is Entrant || !awards.Any(award => IsRaised(award.Offer)));
        return isIntact
            ? new(awards)
            : new(Mopr.Apply([resource]).MapFold(awards.Total(award => award.Mw), Fill).Results);
    }

    /// <summary>
    /// The orders are the design's own, since who may trade with whom is a rule and not a promise.
    /// </summary>
    private static Verdict InSubstitution(
        Market market,
        Outcome outcome,
        SubstitutionResult auction
    )
    {
        var changes = outcome.Awards.ToDictionary(
            award => award.Resource.Id,
            award => award.SecondMw
        );
        Rational Worth(Arr<SubstitutionOrder> orders, int sign) =>
            orders
                .GroupBy(order => order.Resource.Id)
                .Total(own =>
                    own.Select(order => new Block(order.Mw, order.Price))
                        .ToArray()
                        .CostWithin(changes.GetValueOrDefault(own.Key) * sign)
                );

        var best = CasprClauses
            .Auctions(market, auction, auction.Rules)
            .Total(each =>
                Exchange
                    .Best(
                        SubstitutionAuction.Weighted(each.Offers),
                        SubstitutionAuction.Weighted(each.Bids),
                        withoutLoss: false,
                        market.Draft.SearchLimit
                    )
                    .Surplus
            );
        return IsBest(
            "substitution auction",
            auction.SurplusGap,
            market.PriceUnit.Dollars(Worth(auction.Bids, -1) - Worth(auction.Offers, 1)),
            market.PriceUnit.Dollars(best)
        );
    }

    /// <summary>
    /// An auction that reports an optimality gap must be within it, and does not count as a test of
    /// the claim.
    /// </summary>
    private static Verdict IsBest(string name, Option<Money> gap, Money surplus, Money best) =>
        Verdict
            .That(
                best <= surplus + gap.IfNone(Money.Zero),
                $"The {name} has a surplus of {surplus}, but another clearing has {best}. Gains from trade of {best - surplus} are left unmade."
            )
            .TestedIf(gap.IsNone);
}
