namespace ForwardCapacity;

/// <summary>
/// Who takes part in the substitution auction, and on what terms. "Competitive Auctions with
/// Subsidized Policy Resources" (2017), section 2 and Tables 3 and 4.
/// </summary>
[RecordJson]
public sealed record SubstitutionBook
{
    private SubstitutionBook(
        PrimaryResult primary,
        CasprRules rules,
        IReadOnlyDictionary<string, Rational> weights
    ) => (Primary, Rules, Weights) = (primary, rules.Sound(), new ById<Rational>(weights));

    /// <summary>The auction that it follows.</summary>
    public PrimaryResult Primary { get; }

    /// <summary>The rules that it is held under.</summary>
    public CasprRules Rules { get; }

    /// <summary>
    /// The reliability of one MW in each zone, by its id. The rest of the pool's is 1, unless it is
    /// 0. All are 1 if trades stay within zones.
    /// </summary>
    public IReadOnlyDictionary<string, Rational> Weights { get; }

    /// <summary>The supply. A resource's blocks stand together, cheapest first.</summary>
    public IReadOnlyList<SubstitutionOrder> Offers
    {
        get;
        init => field = new Arr<SubstitutionOrder>(value);
    } = Arr<SubstitutionOrder>.Empty;

    /// <summary>The demand. A resource's blocks stand together, dearest first.</summary>
    public IReadOnlyList<SubstitutionOrder> Bids
    {
        get;
        init => field = new Arr<SubstitutionOrder>(value);
    } = Arr<SubstitutionOrder>.Empty;

    /// <summary>
    /// Sponsored resources offer what they did not sell, and those that may be bought out bid what
    /// they won.
    /// </summary>
    public static SubstitutionBook Open(PrimaryResult primary, CasprRules rules)
    {
        var book = new SubstitutionBook(primary, rules, WeightsAfter(primary, rules));
        var (offers, bids) = (new List<SubstitutionOrder>(), new List<SubstitutionOrder>());
        foreach (var award in primary.Awards)
        {
            if (MayOffer(award.Offer))
            {
                offers.AddRange(book.OffersOf(award));
            }
            else if (MayBid(award.Offer, rules) && !FailsTestPrice(award, rules))
            {
                bids.AddRange(book.BidsOf(award));
            }
        }

        return book with
        {
            Offers = offers,
            Bids = bids,
        };
    }

    /// <summary>
    /// An award's MW that did not clear, as rationable offers at their own prices. None in a zone
    /// of weight 0.
    /// </summary>
    public IEnumerable<SubstitutionOrder> OffersOf(PrimaryAward award) =>
        Orders(award.Offer, award.Offer.Blocks.Beyond(award.Mw), isAllOrNothing: false);

    /// <summary>
    /// An award's MW that cleared, as bids at their primary offers or a buy-out price. None in a
    /// zone of weight 0, or of MW that are committed or that an entrant won before.
    /// </summary>
    public IEnumerable<SubstitutionOrder> BidsOf(PrimaryAward award)
    {
        var offer = award.Offer;
        var buyout = offer.Resource.BidToLeave?.BuyoutPrice ?? None;
        var bids = offer
            .Blocks.Within(award.Mw)
            .Reverse()
            .Select(block => block with { Price = buyout.IfNone(offer.PriceOf(block)) });
        return Orders(offer, bids, offer.IsAllOrNothing);
    }

    /// <summary>
    /// Each zone's price: the price of one weighted MW times the zone's weight. Empty if there is
    /// no price.
    /// </summary>
    public Arr<ZonePrice> PricesAt(Option<Price> basePrice) =>
        basePrice.IsSome
            ? Primary.Prices.Map(zone =>
                zone with
                {
                    Price = (Price)basePrice * Weights[zone.Zone],
                }
            )
            : Arr<ZonePrice>.Empty;

    /// <summary>One line, with the length of each list in place of its items.</summary>
    public override string ToString() => Brief.Of(this);

    internal static bool MayOffer(Offer offer) =>
        offer.Resource is SponsoredResource && !offer.WonBefore;

    internal static bool MayBid(Offer offer, CasprRules rules)
    {
        var isNew = offer.Resource is NewResource && rules.NewEntry != NewEntry.Excluded;
        return (offer.Resource.BidToLeave is not null || isNew) && !offer.WonBefore;
    }

    internal static bool FailsTestPrice(PrimaryAward award, CasprRules rules) =>
        award.Offer.Resource.BidToLeave is { TestPrice.IsSome: true } bid
        && (Price)bid.TestPrice * rules.TestPriceShare > award.Price;

    /// <summary>
    /// The paper's appendix, "Substitution Auction Clearing with Multiple Zones".
    /// </summary>
    internal static Dictionary<string, Rational> WeightsAfter(
        PrimaryResult primary,
        CasprRules rules
    )
    {
        if (rules.ZoneTrades == ZoneTrades.WithinZone || primary.Prices.Count == 1)
        {
            return primary.Prices.ToDictionary(zone => zone.Zone, _ => (Rational)1);
        }

        var given = primary
            .Market.Zones.Where(zone => zone.Weight.IsSome)
            .ToDictionary(zone => zone.Id, zone => (Rational)zone.Weight);
        var weights = primary.Prices.ToDictionary(
            zone => zone.Zone,
            zone => given.Count > 0 ? given.GetValueOrDefault(zone.Zone, 1) : zone.Price.Value
        );
        var unit =
            weights[Zone.RestOfPool].Sign > 0
                ? weights[Zone.RestOfPool]
                : weights.Values.Aggregate(Rational.Max);
        return weights.ToDictionary(
            zone => zone.Key,
            zone => unit.Sign == 0 ? 1 : zone.Value / unit
        );
    }

    private IEnumerable<SubstitutionOrder> Orders(
        Offer offer,
        IEnumerable<Block> blocks,
        bool isAllOrNothing
    )
    {
        foreach (var block in blocks)
        {
            if (Weights[offer.Resource.Zone] is { Sign: > 0 } weight && !offer.WonBefore)
            {
                yield return new()
                {
                    Resource = offer.Resource,
                    Mw = block.Mw,
                    Price = block.Price,
                    Weight = weight,
                    IsAllOrNothing = isAllOrNothing,
                };
            }
        }
    }
}
