namespace ForwardCapacity;

/// <summary>The claims about who is paid what.</summary>
internal static class PaymentClaims
{
    public static Verdict LoadCostNotRaised(Market _, Outcome outcome)
    {
        var (primary, cost) = (outcome.PrimaryCost, outcome.LoadCost);
        return cost == Money.Zero && outcome.FinalMw == Megawatts.Zero ? new Verdict.Untested() : Verdict.That(cost <= primary,
            $"The primary auction cost {primary}, but load pays {cost}. The second stage adds {cost - primary} to its bill.");
    }

    public static Verdict NoFictitiousProfit(Market _, Outcome outcome) => Verdict.ForAll(
        outcome.Awards.AsEnumerable().Where(award => award.Resource is NewResource && award.FinalMw == Megawatts.Zero),
        award => award.Payment <= Money.Zero,
        award => $"{award.Resource.Id} is a new resource that ends with no obligation, yet is paid {award.Payment}. It profits without ever being built.");

    public static Verdict PaidAtLeastOffer(Market market, Outcome outcome)
    {
        var holdingsOf = Holding.In(outcome);
        IEnumerable<Sale> Sales(Award award)
        {
            var holdings = holdingsOf(award);
            var kept = award.PrimaryMw + Megawatts.Min(award.SecondMw, Megawatts.Zero);
            if (kept > Megawatts.Zero)
            {
                yield return new(award.Resource.Id, kept, Dearest(holdings.SelectMany(held => held.Blocks.Within(held.Mw)), kept),
                    market.PriceUnit.Rate(award.PrimaryCredit, award.PrimaryMw));
            }

            if (award.SecondMw > Megawatts.Zero)
            {
                yield return new(award.Resource.Id, award.SecondMw, Dearest(holdings.SelectMany(held => held.Blocks.Beyond(held.Mw)), award.SecondMw),
                    market.PriceUnit.Rate(award.SecondCredit, award.SecondMw));
            }
        }

        return Verdict.ForAll(
            outcome.Awards.AsEnumerable().SelectMany(Sales),
            sale => sale.Paid >= sale.Asked,
            sale => $"{sale.Id} asked {sale.Asked}, but holds {sale.Mw} at {sale.Paid}. It is bound to supply at a loss.");
    }

    /// <summary>The price of the last of the cheapest <paramref name="mw"/> among some blocks.</summary>
    private static Price Dearest(IEnumerable<Block> blocks, Megawatts mw) =>
        blocks.OrderBy(block => block.Price).ToArray().Within(mw).LastOrDefault()?.Price ?? Price.Zero;

    private sealed record Sale(string Id, Megawatts Mw, Price Asked, Price Paid);
}
