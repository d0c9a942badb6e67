namespace ForwardCapacity;

/// <summary>
/// Who takes part in the substitution auction, and on what terms. "Competitive Auctions with Subsidized Policy Resources"
/// (2017), section 2 and Tables 3 and 4.
/// </summary>
internal static class SubstitutionBook
{
    /// <summary>Sponsored MW that did not clear, at their own prices. They are always rationable.</summary>
    public static Arr<SubstitutionOrder> Offers(PrimaryResult primary, Dictionary<string, Rational> weights) => new(
        from award in primary.Awards.AsEnumerable()
        where award.Offer is { Resource: SponsoredResource, Part: not OfferPart.Existing }
        let weight = weights[award.Offer.Resource.Zone]
        where weight.Sign > 0
        from block in award.Offer.Blocks.Beyond(award.Mw)
        select new SubstitutionOrder { Resource = award.Offer.Resource, Mw = block.Mw, Price = block.Price, Weight = weight });

    /// <summary>The MW won by those that may be bought out, at their primary offers unless they gave a buy-out price.</summary>
    public static Arr<SubstitutionOrder> Bids(
        PrimaryResult primary, CasprRules rules, Dictionary<string, Rational> weights) => new(
        from award in primary.Awards.AsEnumerable()
        where MayBid(award.Offer, rules) && !FailsTestPrice(award, rules)
        let offer = award.Offer
        let weight = weights[offer.Resource.Zone]
        where weight.Sign > 0
        from block in offer.Blocks.Within(award.Mw).Reverse()
        select new SubstitutionOrder
        {
            Resource = offer.Resource,
            Mw = block.Mw,
            Price = Leaving(offer.Resource)?.BuyoutPrice.IfNone(offer.PriceOf(block)) ?? offer.PriceOf(block),
            Weight = weight,
            IsAllOrNothing = offer.IsAllOrNothing,
        });

    /// <summary>
    /// The reliability of one MW in each zone, with the rest of the pool's as 1 unless it is 0. The paper's appendix,
    /// "Substitution Auction Clearing with Multiple Zones".
    /// </summary>
    public static Dictionary<string, Rational> Weights(Market market, IEnumerable<ZonePrice> primaryPrices)
    {
        var given = market.Zones.Where(zone => zone.Weight.IsSome)
            .ToDictionary(zone => zone.Id, zone => (Rational)zone.Weight, StringComparer.Ordinal);
        var weights = primaryPrices.ToDictionary(
            zone => zone.Zone, zone => given.Count > 0 ? given.GetValueOrDefault(zone.Zone, 1) : zone.Price.Value,
            StringComparer.Ordinal);
        var unit = weights[Zone.RestOfPool].Sign > 0 ? weights[Zone.RestOfPool] : weights.Values.Aggregate(Rational.Max);
        return weights.ToDictionary(zone => zone.Key, zone => unit.Sign == 0 ? 1 : zone.Value / unit, StringComparer.Ordinal);
    }

    public static bool MayBid(Offer offer, CasprRules rules) =>
        Leaving(offer.Resource) is not null
        || (offer is { Resource: NewResource, Part: not OfferPart.Existing } && rules.NewEntry != NewEntry.Excluded);

    public static bool FailsTestPrice(PrimaryAward award, CasprRules rules) =>
        Leaving(award.Offer.Resource) is { TestPrice.IsSome: true } bid
            && (Price)bid.TestPrice * rules.TestPriceShare > award.Price;

    /// <summary>A resource's retirement or permanent de-list bid, if it has one.</summary>
    public static DeList.ForGood? Leaving(Resource resource) => (resource as ExistingResource)?.DeList as DeList.ForGood;
}
