namespace ForwardCapacity.Tests;

/// <summary>Rules of a designer's own, each on the public API alone.</summary>
public static class OwnRules
{
    #region static-de-lists
    public static Outcome StaticDeListsMayBid(Market market)
    {
        var primary = PrimaryAuction.Clear(market, Mopr.Apply(market.Resources));
        var statics = primary.Awards.Filter(award => award.Offer.Resource is ExistingResource { DeList: DeList.Static });
        var book = SubstitutionBook.Open(primary, new CasprRules());
        var trades = SubstitutionAuction.Trade(book with { Bids = [.. book.Bids, .. statics.SelectMany(book.BidsOf)] });
        return TwoSettlement.Settle(primary, trades with { Prices = book.PricesAt(SubstitutionAuction.BasePrice(trades)) });
    }
    #endregion

    #region pay-as-bid
    public static Outcome PayAsBid(Market market)
    {
        var primary = PrimaryAuction.Clear(market, Mopr.Apply(market.Resources));
        Money Asked(Resource resource) => primary.Awards.Filter(award => award.Offer.Resource.Id == resource.Id)
            .Total(award => award.ClearedBlocks.Total(block => market.PriceUnit.Cost(block.Mw, award.Offer.PriceOf(block))));

        var outcome = SingleSettlement.Settle(primary);
        return outcome with { Awards = outcome.Awards.Map(award => award with { PrimaryCredit = Asked(award.Resource) }) };
    }
    #endregion

    #region ramp
    // Nothing is replaced until the price is half way down a ramp, and the share then rises twice as fast.
    public static ClockRules LateRamp { get; } = new() { RampShape = [new RampCorner(Fallen: 0.5m, Replaced: 0)] };
    #endregion

    #region leftover
    public static PeriodResult EqualShares(CommitmentPeriod period) =>
        PeriodSettlement.Settle(period, new PeriodRules(), (accounts, leftover, date) => accounts.Select(account =>
            account.Post(new(date, LineItem.LeftoverShare, leftover / accounts.Count,
                new Reason("equal-share", $"An equal share of {leftover}.")))));
    #endregion
}
