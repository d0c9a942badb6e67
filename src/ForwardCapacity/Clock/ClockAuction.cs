namespace ForwardCapacity;

/// <summary>The forward capacity auction of "The Forward Capacity Market in New England" (2007), on sealed offers.</summary>
public static class ClockAuction
{
    /// <summary>Clears and settles a market in one call. <see cref="DescendingClock"/> does the same round by round.</summary>
    public static ClockOutcome Run(ClockMarket market, ClockRules rules) => Settle(market, new ClockClearing(market, rules));

    internal static ClockOutcome Settle(ClockMarket market, ClockClearing clearing)
    {
        var (rules, zones) = (clearing.Scale.Rules, new Pricing(clearing, market.Zones).Zones);
        var byId = zones.ToDictionary(zone => zone.Close.Id, StringComparer.Ordinal);
        var gap = clearing.Apart.Values.Concat(clearing.ClosedFirst.Values).Append(clearing.Pool)
            .Total(closure => closure.CostGap);
        var outcome = new ClockOutcome
        {
            Zones = new(zones.Select(zone => new ZoneOutcome { Id = zone.Close.Id, PrimaryPrice = zone.Price })),
            Closes = new(zones.Select(zone => zone.Close)),
            Awards = new(
                clearing.Bidders.Select(bidder => Pay(bidder, clearing.Of(bidder.Resource.Zone), byId[bidder.Resource.Zone]))),
            Rounds = new(Rounds.Held(clearing, market.Draft.Rounds)),
            Cone = clearing.Scale.Cone,
            NextCone = clearing.Scale.Cone,
            NextBasis = market.Draft.Basis,
            CostGap = gap > Money.Zero ? gap : None,
        };
        var setByNew = zones[0].Close.PriceReason.Rule == ClockReasons.SetByNew;
        var next = market.Draft.Basis.After(new(zones[0].Price, setByNew), rules);
        return outcome.IsSuccessful ? outcome with { NextBasis = next, NextCone = next.Cone(rules) } : outcome;
    }

    private static Award Pay(Bidder bidder, Closure closure, (Price Price, ZoneClose Close) zone)
    {
        var mw = bidder.Lots.Total(closure.Won);
        var credit = PriceUnit.KwMonth.Cost(mw, zone.Price);
        var payment = bidder.Terms.SelfSupply
            ? Money.Zero
            : bidder.Lots.Total(lot =>
                PriceUnit.KwMonth.Cost(closure.Won(lot), lot.IsNew ? zone.Close.NewPrice : zone.Close.ExistingPrice));
        return new()
        {
            Resource = bidder.Resource,
            PrimaryMw = mw,
            PrimaryCredit = credit,
            Adjustment = payment - credit,
            FinalMw = mw,
            Reasons = new(ClockReasons.ForAward(bidder, closure, zone.Close, zone.Price)),
        };
    }
}
