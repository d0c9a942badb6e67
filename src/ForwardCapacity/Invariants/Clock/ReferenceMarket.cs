namespace ForwardCapacity;

/// <summary>
/// The 2007 market after qualification, as the clauses work it out: CONE, the collar and the offers
/// that enter the clock. The <c>Reference</c> types are a second, brute-force implementation of the
/// auction, which calls none of the code in <c>Clock</c>.
/// </summary>
internal sealed record ReferenceMarket(
    ClockMarket Market,
    ClockRules Rules,
    Price Cone,
    bool HasCollar,
    ReferenceOffer[] Offers
)
{
    /// <summary>
    /// Whether some close had too many choices to try, so that the auctions worked out from this
    /// market may lack the right one.
    /// </summary>
    public bool HasSkippedAClose { get; set; }

    public Price Start => Cone * Rules.StartingMultiple;

    /// <summary>Where the clock ends if it never stops.</summary>
    public Price Lowest => HasCollar ? Price.Min(Start, Cone * Rules.Floor) : Price.Zero;

    /// <summary>
    /// The size of the search for one choice of offers, which may be repeated at each price.
    /// </summary>
    public int SearchSize =>
        (int)Math.Min(int.MaxValue, (Offers.Length + 1L) * (Offers.Length + 1L));

    /// <summary>The prices at which either of the quantity rule's ramps bends.</summary>
    public IEnumerable<Price> RampPrices =>
        from ramp in new[] { PermanentRamp, StaticRamp }
        from corner in Ramp
        select ramp.Top + ((ramp.Bottom - ramp.Top) * corner.Fallen);

    private (Price Top, Price Bottom) PermanentRamp =>
        (Cone * Rules.PermanentRampTop, Cone * Rules.PermanentRampBottom);

    private (Price Top, Price Bottom) StaticRamp =>
        (Cone * Rules.StaticRampTop, Cone * Rules.StaticRampBottom);

    private RampCorner[] Ramp => [new(0, 0), .. Rules.RampShape, new(1, 1)];

    public static ReferenceMarket Of(ClockMarket market, ClockRules rules)
    {
        var cone = ConeOf(market.Draft.Basis, rules);
        var offers = market
            .WithTerms()
            .SelectMany(item => OffersOf(item.Resource, item.Terms, cone, rules));
        return new(
            market,
            rules,
            cone,
            IsCollared(market.Draft.Basis, rules),
            [.. offers.Select((offer, at) => offer with { Number = at })]
        );
    }

    public static bool IsCollared(ConeBasis basis, ClockRules rules) =>
        basis is ConeBasis.History history && history.Auctions.Count < rules.CollarAuctions;

    public static Price ConeOf(ConeBasis basis, ClockRules rules) =>
        basis is ConeBasis.History history
            ? ConeAfter([.. history.Auctions], rules)
            : ((ConeBasis.Stated)basis).Price;

    /// <summary>
    /// CONE after a successful auction. Only a price that a new offer set moves it.
    /// </summary>
    public static Price NextCone(Price cone, SuccessfulAuction auction, ClockRules rules) =>
        auction.SetByNew
            ? (cone * (1 - rules.LaterConeWeight)) + (auction.Price * rules.LaterConeWeight)
            : cone;

    /// <summary>Whether the market monitor reviews a resource's offer or de-list bid.</summary>
    public static bool IsReviewed(
        Resource resource,
        ClockTerms terms,
        Price cone,
        ClockRules rules
    ) =>
        terms.WasReviewed
        ?? (resource as ExistingResource)?.DeList switch
        {
            null => resource.Blocks[0].Price < cone * rules.OfferReview,
            DeList.ForGood => resource.Blocks[^1].Price > cone * rules.PermanentReview,
            DeList.Static or DeList.Export => resource.Blocks[^1].Price > cone * rules.DeListReview,
            _ => false,
        };

    public IEnumerable<ClockZone> Zones(ZoneKind kind) =>
        Market
            .Zones.Where(zone => zone.Kind == kind)
            .OrderBy(zone => zone.Id, StringComparer.Ordinal);

    public ReferenceOffer[] OffersIn(string zone) => [.. Offers.Where(offer => offer.Zone == zone)];

    /// <summary>A total in which no export zone counts for more than its limit.</summary>
    public Megawatts TotalWithinLimits(
        IEnumerable<ReferenceOffer> offers,
        Func<ReferenceOffer, Megawatts> mw
    ) =>
        offers
            .GroupBy(offer => offer.Zone)
            .Total(zone =>
                ExportLimitOf(zone.Key) is { } limit
                    ? Megawatts.Min(limit, zone.Total(mw))
                    : zone.Total(mw)
            );

    /// <summary>An export zone's limit. Null in any other zone.</summary>
    public Megawatts? ExportLimitOf(string zone) =>
        Market
            .Zones.FirstOrDefault(each => each.Id == zone && each.Kind == ZoneKind.Export)
            ?.LimitMw;

    /// <summary>The share of a de-list that has left that the quantity rule replaces.</summary>
    public Rational ReplacedShare(ReferenceOffer offer, Price clock)
    {
        if (RampOf(offer) is not var (top, bottom) || clock <= bottom)
        {
            return 1;
        }

        var shares =
            from pair in clock > top
                ? []
                : Ramp.Zip(Ramp.Skip(1), (above, below) => (Above: above, Below: below))
            let fallen = (top - clock) / (top - bottom)
            where pair.Above.Fallen <= fallen && fallen < pair.Below.Fallen
            let along = (fallen - pair.Above.Fallen) / (pair.Below.Fallen - pair.Above.Fallen)
            select (pair.Above.Replaced * (1 - along)) + (pair.Below.Replaced * along);
        return shares.FirstOrDefault();
    }

    /// <summary>
    /// An offer's contribution to a requirement: the MW bought, and the share of the rest that the
    /// quantity rule defers.
    /// </summary>
    public Megawatts Contribution(ReferenceOffer offer, Megawatts bought, Price clock) =>
        bought == offer.Mw
            ? bought
            : bought + ((offer.Mw - bought) * (1 - ReplacedShare(offer, clock)));

    public Megawatts Contribution(ReferenceOffer offer, Price clock) =>
        Contribution(offer, offer.IsInAt(clock) ? offer.Mw : Megawatts.Zero, clock);

    /// <summary>
    /// The highest price at which an excess, which never rises as the price falls, is gone. Null if
    /// it never is.
    /// </summary>
    /// <param name="offers">What the excess is made of.</param>
    /// <param name="excess">The excess at a price.</param>
    /// <param name="bends">
    /// Prices at which it bends, other than the offers' own and the ramps'.
    /// </param>
    public Price? HighestWithoutExcess(
        ReferenceOffer[] offers,
        Func<Price, Megawatts> excess,
        IEnumerable<Price> bends
    )
    {
        var corners = offers
            .Select(offer => offer.Price)
            .Concat(RampPrices)
            .Concat(bends)
            .Append(Start)
            .Append(Lowest)
            .Where(price => Lowest <= price && price <= Start)
            .Distinct()
            .OrderDescending()
            .ToArray();
        var inExcess = Sorted.CountWhile(corners, price => excess(price) > Megawatts.Zero);
        if (inExcess == 0 || inExcess == corners.Length)
        {
            return inExcess == 0 ? Start : null;
        }

        // Between two corners the excess is a line, so two points give it. At the lower corner it
        // may jump.
        var (high, low) = (corners[inExcess - 1], corners[inExcess]);
        var slope = (excess(high) - excess((high + low) / 2)).Value * 2 / (high - low).Value;
        return slope.Sign == 0 ? low : Price.Max(low, high - new Price(excess(high).Value / slope));
    }

    private static Price ConeAfter(SuccessfulAuction[] auctions, ClockRules rules) =>
        auctions switch
        {
            [] => rules.FirstCone,
            [var first] => rules.SecondConeBase + (first.Price * rules.SecondConeWeight),
            [var first, var second, .. var later] => later.Aggregate(
                rules.ThirdConeBase + ((first.Price + second.Price) * (rules.ThirdConeWeight / 2)),
                (cone, next) => NextCone(cone, next, rules)
            ),
        };

    private static IEnumerable<ReferenceOffer> OffersOf(
        Resource resource,
        ClockTerms terms,
        Price cone,
        ClockRules rules
    )
    {
        var (isNew, deList) = (resource is Entrant, (resource as ExistingResource)?.DeList);
        var isRejected = terms.MonitorRejects && IsReviewed(resource, terms, cone, rules);
        var mustStay = terms.SelfSupply || terms.NeededForReliability || (isRejected && !isNew);
        Price Entered(Price own) =>
            mustStay || own < Price.Zero ? Price.Zero
            : deList is DeList.Dynamic ? Price.Min(own, cone * rules.DeListReview)
            : own;

        var taker = new ReferenceOffer(
            0,
            resource,
            terms,
            resource.CommittedMw,
            Price.Zero,
            IsNew: false,
            IsCommitted: true,
            IsOutOfMarket: false
        );
        var offered =
            from block in isNew ? resource.Blocks : resource.Blocks.Beyond(resource.CommittedMw)
            where !isNew || Entered(block.Price) <= cone * rules.StartingMultiple
            select new ReferenceOffer(
                0,
                resource,
                terms,
                block.Mw,
                Entered(block.Price),
                isNew,
                false,
                isNew && (isRejected || terms.SelfSupply)
            );
        ReferenceOffer[] all =
        [
            taker,
            taker with
            {
                Mw = resource.WonBefore - resource.CommittedMw,
                IsCommitted = false,
            },
            .. offered,
        ];
        return all.Where(offer => offer.Mw > Megawatts.Zero);
    }

    private (Price Top, Price Bottom)? RampOf(ReferenceOffer offer) =>
        (offer.Resource as ExistingResource)?.DeList switch
        {
            DeList.ForGood => PermanentRamp,
            DeList.Static or DeList.Export => StaticRamp,
            _ => null,
        };
}
