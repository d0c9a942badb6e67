namespace ForwardCapacity;

/// <summary>
/// The 2007 slides, "Performance Requirements" on the payment, and "Starting Price and
/// Determination of CONE".
/// </summary>
internal static class ClockSettlement
{
    /// <param name="clearing">Who is bought.</param>
    /// <param name="prices">Each zone's prices.</param>
    /// <param name="isExplained">
    /// Whether to give the rounds and each award's reasons, which are slow.
    /// </param>
    public static ClockOutcome Of(
        ClockClearing clearing,
        IReadOnlyList<ClockPrice> prices,
        bool isExplained = true
    )
    {
        var (book, basis, rules) = (
            clearing.Book,
            clearing.Book.Market.Draft.Basis,
            clearing.Book.Thresholds.Rules
        );
        var zones = prices.ToDictionary(zone => zone.Close.Id);
        var isSuccessful = prices.All(zone =>
            !zone.Close.InadequateSupply && !zone.Close.InsufficientCompetition
        );
        var pool = zones[Zone.RestOfPool];
        var nextBasis = isSuccessful
            ? basis.After(new(pool.Price, pool.Close.SetByNew), rules)
            : basis;
        return new()
        {
            Zones = new(
                prices.Select(zone => new ZoneOutcome
                {
                    Id = zone.Close.Id,
                    PrimaryPrice = zone.Price,
                })
            ),
            Closes = new(prices.Select(zone => zone.Close)),
            Awards = book.Bidders.MapAt(
                (bidder, at) =>
                    Pay(
                        bidder,
                        book.LotsOf(at),
                        clearing.CloseOf(bidder.Zone),
                        zones[bidder.Zone],
                        isExplained
                    )
            ),
            Reviewed = book
                .Bidders.Filter(bidder => bidder.WasReviewed)
                .Map(bidder => bidder.Resource.Id),
            Rounds = isExplained ? new(Rounds.Held(clearing)) : Arr<ClockRound>.Empty,
            Cone = book.Cone,
            NextCone = nextBasis.Cone(rules),
            NextBasis = nextBasis,
            CostGap = clearing.CostGap > Money.Zero ? clearing.CostGap : None,
        };
    }

    private static Award Pay(
        Bidder bidder,
        Lot[] lots,
        AreaClose close,
        ClockPrice zone,
        bool isExplained
    )
    {
        var (mw, existingMw, idleMw) = (Megawatts.Zero, Megawatts.Zero, Megawatts.Zero);
        foreach (var lot in lots)
        {
            var awarded = close.Awarded(lot);
            mw += awarded;
            existingMw += lot.IsNew ? Megawatts.Zero : awarded;
            idleMw +=
                awarded != lot.Mw && lot.IsInAt(close.Stop) ? lot.Mw - awarded : Megawatts.Zero;
        }

        var credit = PriceUnit.KwMonth.Cost(mw, zone.Price);
        var isPaidThePrice =
            zone.Close.NewPrice == zone.Price && zone.Close.ExistingPrice == zone.Price;
        AdjustmentItem[] adjustments =
            bidder.Terms.SelfSupply ? [new(-credit, ClockReasons.SelfSupply)]
            : isPaidThePrice ? []
            : [ProratedAtFloor(mw, zone), Capped(existingMw, zone.Close)];
        return new()
        {
            Resource = bidder.Resource,
            PrimaryMw = mw,
            PrimaryCredit = credit,
            Adjustments = System.Array.FindAll(adjustments, item => item.Amount != Money.Zero),
            FinalMw = mw,
            IdleMw = idleMw,
            Reasons = isExplained
                ? new(ClockReasons.ForAward(bidder, lots, close, zone.Close, zone.Price))
                : default,
        };
    }

    private static AdjustmentItem ProratedAtFloor(Megawatts mw, ClockPrice zone) =>
        new(
            PriceUnit.KwMonth.Cost(mw, zone.Close.NewPrice - zone.Price),
            ClockReasons.ForProration(zone.Close, zone.Price)
        );

    private static AdjustmentItem Capped(Megawatts existingMw, ZoneClose zone) =>
        new(
            PriceUnit.KwMonth.Cost(existingMw, zone.ExistingPrice - zone.NewPrice),
            ClockReasons.ForCap(zone, zone.NewPrice)
        );
}
