namespace ForwardCapacity;

/// <summary>That an auction cleared the market's own offers, without which its surplus means nothing.</summary>
internal static class OfferClaims
{
    /// <summary>
    /// Mitigation may split an offer and raise an entrant's price. It may not lose MW, touch an existing resource's price,
    /// or let an offer above the starting price win. It never holds, because it says nothing of surplus.
    /// </summary>
    public static Verdict AreTheMarkets(string auction, Market market, PrimaryResult result)
    {
        var awards = SingleSettlement.ByResource(result);
        Megawatts Offered(Resource resource) => awards[resource.Id].Total(award => award.Offer.Mw);
        static Price Dearest(PrimaryAward award) => award.Offer.PriceOf(award.Offer.Blocks.Within(award.Mw).Last());

        var verdict = Verdict.ForAll(
                market.Resources,
                resource => Offered(resource) == resource.Mw,
                resource => $"{resource.Id} offered {resource.Mw}, but the {auction} considered {Offered(resource)}.")
            .And(Verdict.ForAll(
                result.Awards.AsEnumerable().Select(award => award.Offer).Where(offer => offer.Resource is ExistingResource),
                offer => offer.Blocks.All(block => offer.PriceOf(block) == block.Price),
                offer => $"{offer.Resource.Id} is existing, but the {auction} raised its offer to {offer.Floor}."))
            .And(Verdict.ForAll(
                result.Awards.AsEnumerable().Where(award => award.Mw > Megawatts.Zero && award.Offer.Mw > Megawatts.Zero),
                award => Dearest(award) <= market.Draft.StartingPrice.IfNone(Dearest(award)),
                award => $"{award.Offer.Resource.Id} won the {auction} at {Dearest(award)}, above the starting price."));
        return verdict is Verdict.Broken ? verdict : Verdict.Silent;
    }
}
