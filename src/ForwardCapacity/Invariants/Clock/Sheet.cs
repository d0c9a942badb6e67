namespace ForwardCapacity;

/// <summary>Some MW of one resource at the price with which they enter the clock. <paramref name="At"/> is their place.</summary>
internal sealed record Stake(
    int At, Resource Resource, ClockTerms Terms, Megawatts Mw, Price Price, bool IsNew, bool IsCommitted, bool IsOutOfMarket)
{
    public string Zone => Resource.Zone;

    public bool IsPriceTaker => Price == Price.Zero && (!IsNew || Terms.SelfSupply);

    public bool IsIn(Price clock) => IsPriceTaker || Price < clock;
}

/// <summary>A 2007 market under its rules, worked out for the clauses with none of the auction's own code.</summary>
internal sealed record Sheet(ClockMarket Market, ClockRules Rules, Price Cone, bool HasCollar, Stake[] Stakes)
{
    public Price Start => Cone * Rules.StartingMultiple;

    /// <summary>Where the clock ends if it never stops.</summary>
    public Price Lowest => HasCollar ? Price.Min(Start, Cone * Rules.Floor) : Price.Zero;

    /// <summary>The work of one choice in a close, whose search may be run again for each price.</summary>
    public int SearchSize => (int)Math.Min(int.MaxValue, (Stakes.Length + 1L) * (Stakes.Length + 1L));

    private RampCorner[] Ramp => [new(0, 0), .. Rules.RampShape, new(1, 1)];

    public static Sheet Of(ClockMarket market, ClockRules rules)
    {
        var cone = ConeOf(market.Draft.Basis, rules);
        var hasCollar = market.Draft.Basis is ConeBasis.History history && history.Auctions.Count < rules.CollarAuctions;
        var stakes = market.WithTerms().SelectMany(item => StakesOf(item.Resource, item.Terms, cone, rules));
        return new(market, rules, cone, hasCollar, [.. stakes.Select((stake, at) => stake with { At = at })]);
    }

    public static Price ConeOf(ConeBasis basis, ClockRules rules) =>
        basis is ConeBasis.History history ? ConeAfter([.. history.Auctions], rules) : ((ConeBasis.Stated)basis).Price;

    public static Price Moved(Price cone, SuccessfulAuction auction, ClockRules rules) =>
        auction.SetByNew ? (cone * (1 - rules.LaterConeWeight)) + (auction.Price * rules.LaterConeWeight) : cone;

    public static bool IsReviewed(Resource resource, ClockTerms terms, Price cone, ClockRules rules) =>
        terms.WasReviewed ?? (resource as ExistingResource)?.DeList switch
        {
            null => resource.Blocks[0].Price < cone * rules.OfferReview,
            DeList.ForGood => resource.Blocks[^1].Price > cone * rules.PermanentReview,
            DeList.Static or DeList.Export => resource.Blocks[^1].Price > cone * rules.DeListReview,
            _ => false,
        };

    public IEnumerable<ClockZone> Zones(ZoneKind kind) =>
        Market.Zones.Where(zone => zone.Kind == kind).OrderBy(zone => zone.Id, StringComparer.Ordinal);

    public Stake[] In(string zone) => [.. Stakes.Where(stake => stake.Zone == zone)];

    /// <summary>A total in which no export zone counts for more than its limit.</summary>
    public Megawatts Counted(IEnumerable<Stake> stakes, Func<Stake, Megawatts> mw) => stakes.GroupBy(stake => stake.Zone)
        .Total(zone => LimitOf(zone.Key) is { } limit ? Megawatts.Min(limit, zone.Total(mw)) : zone.Total(mw));

    /// <summary>An export zone's limit. Null in any other zone.</summary>
    public Megawatts? LimitOf(string zone) =>
        Market.Zones.FirstOrDefault(each => each.Id == zone && each.Kind == ZoneKind.Export)?.LimitMw;

    /// <summary>The share of a de-list that has left that the quantity rule replaces.</summary>
    public Rational Replaced(Stake stake, Price clock)
    {
        if (RampOf(stake) is not var (top, bottom) || clock <= bottom)
        {
            return 1;
        }

        var shares =
            from pair in clock > top ? [] : Ramp.Zip(Ramp.Skip(1), (above, below) => (Above: above, Below: below))
            let fallen = (top - clock) / (top - bottom)
            where pair.Above.Fallen <= fallen && fallen < pair.Below.Fallen
            let along = (fallen - pair.Above.Fallen) / (pair.Below.Fallen - pair.Above.Fallen)
            select (pair.Above.Replaced * (1 - along)) + (pair.Below.Replaced * along);
        return shares.FirstOrDefault();
    }

    /// <summary>What a stake does for a requirement at a price: the MW bought, and the deferred share of the rest.</summary>
    public Megawatts Cover(Stake stake, Megawatts bought, Price clock) =>
        bought == stake.Mw ? bought : bought + ((stake.Mw - bought) * (1 - Replaced(stake, clock)));

    public Megawatts Cover(Stake stake, Price clock) => Cover(stake, stake.IsIn(clock) ? stake.Mw : Megawatts.Zero, clock);

    /// <summary>
    /// The highest price at which an excess, which never rises as the price falls, is gone. Null if it never is.
    /// </summary>
    /// <param name="stakes">What the excess is made of.</param>
    /// <param name="excess">The excess at a price.</param>
    /// <param name="bends">Prices at which it bends, other than the stakes' own and their ramps'.</param>
    public Price? Stop(Stake[] stakes, Func<Price, Megawatts> excess, IEnumerable<Price> bends)
    {
        var onRamps =
            from ramp in stakes.Select(RampOf).OfType<(Price Top, Price Bottom)>().Distinct()
            from corner in Ramp
            select ramp.Top + ((ramp.Bottom - ramp.Top) * corner.Fallen);
        var corners = stakes.Select(stake => stake.Price).Concat(onRamps).Concat(bends).Append(Start).Append(Lowest)
            .Where(price => Lowest <= price && price <= Start).Distinct().OrderDescending().ToArray();
        var inExcess = Sorted.CountWhile(corners, price => excess(price) > Megawatts.Zero);
        if (inExcess == 0 || inExcess == corners.Length)
        {
            return inExcess == 0 ? Start : null;
        }

        // Between two corners the excess is a line, so two points give it. At the lower corner it may jump.
        var (high, low) = (corners[inExcess - 1], corners[inExcess]);
        var slope = (excess(high) - excess((high + low) / 2)).Value * 2 / (high - low).Value;
        return slope.Sign == 0 ? low : Price.Max(low, high - new Price(excess(high).Value / slope));
    }

    private static Price ConeAfter(SuccessfulAuction[] auctions, ClockRules rules) => auctions switch
    {
        [] => rules.FirstCone,
        [var first] => rules.SecondConeBase + (first.Price * rules.SecondConeWeight),
        [var first, var second, .. var later] => later.Aggregate(
            rules.ThirdConeBase + ((first.Price + second.Price) * (rules.ThirdConeWeight / 2)), (cone, next) =>
                Moved(cone, next, rules)),
    };

    private static IEnumerable<Stake> StakesOf(Resource resource, ClockTerms terms, Price cone, ClockRules rules)
    {
        var (isNew, deList) = (resource is Entrant, (resource as ExistingResource)?.DeList);
        var isRejected = terms.MonitorRejects && IsReviewed(resource, terms, cone, rules);
        var mustStay = terms.SelfSupply || terms.NeededForReliability || (isRejected && !isNew);
        Price Entered(Price own) => mustStay || own < Price.Zero ? Price.Zero
            : deList is DeList.Dynamic ? Price.Min(own, cone * rules.DeListReview)
            : own;

        var taker = new Stake(
            0, resource, terms, resource.CommittedMw, Price.Zero, IsNew: false, IsCommitted: true, IsOutOfMarket: false);
        var offered =
            from block in isNew ? resource.Blocks : resource.Blocks.Beyond(resource.CommittedMw)
            where !isNew || Entered(block.Price) <= cone * rules.StartingMultiple
            select new Stake(
                0, resource, terms, block.Mw, Entered(block.Price), isNew, false, isNew && (isRejected || terms.SelfSupply));
        Stake[] all = [taker, taker with { Mw = resource.WonBefore - resource.CommittedMw, IsCommitted = false }, .. offered];
        return all.Where(stake => stake.Mw > Megawatts.Zero);
    }

    private (Price Top, Price Bottom)? RampOf(Stake stake) => (stake.Resource as ExistingResource)?.DeList switch
    {
        DeList.ForGood => (Cone * Rules.PermanentRampTop, Cone * Rules.PermanentRampBottom),
        DeList.Static or DeList.Export => (Cone * Rules.StaticRampTop, Cone * Rules.StaticRampBottom),
        _ => null,
    };
}
