namespace ForwardCapacity;

/// <summary>The claims about who is paid what.</summary>
internal static class PaymentClaims
{
    public static Verdict LoadCostNotRaised(Market market, Outcome outcome)
    {
        var prices = outcome.Zones.ToDictionary(zone => zone.Id, zone => zone.PrimaryPrice, StringComparer.Ordinal);
        var primary = outcome.Awards.Total(award => market.PriceUnit.Cost(award.PrimaryMw, prices[award.Resource.Zone]));
        var cost = outcome.LoadCost;
        return cost == Money.Zero && outcome.FinalMw == Megawatts.Zero ? new Verdict.Untested() : Verdict.That(cost <= primary,
            $"The primary auction cost {primary}, but load pays {cost}. The second stage adds {cost - primary} to its bill.");
    }

    public static Verdict NoFictitiousProfit(Market _, Outcome outcome) => Verdict.ForAll(
        outcome.Awards.AsEnumerable().Where(award => award.Resource is NewResource && award.FinalMw == Megawatts.Zero),
        award => award.Payment <= Money.Zero,
        award => $"{award.Resource.Id} is a new resource that ends with no obligation, yet is paid {award.Payment}. It profits without ever being built.");

    public static Verdict PaidAtLeastOffer(Market market, Outcome outcome)
    {
        var holdingsOf = Part.In(outcome);
        var zones = outcome.Zones.ToDictionary(zone => zone.Id, StringComparer.Ordinal);
        Sale Sold(Award award, IEnumerable<Block> offered, Megawatts mw, Price paid)
        {
            // A zone's price must cover the dearest block. Any other pay, such as pay as bid, need only cover their mean.
            var sorted = offered.ToList();
            sorted.Sort((a, b) => a.Price.CompareTo(b.Price));
            var (blocks, zone) = (sorted.Within(mw), zones[award.Resource.Zone]);
            var asked = paid == zone.PrimaryPrice || zone.SecondPrice.Exists(price => price == paid)
                ? blocks.LastOrDefault()?.Price ?? Price.Zero
                : new(blocks.Total(block => block.Price.Value * (block.Mw / mw)));
            return new(award.Resource.Id, mw, asked, paid);
        }

        IEnumerable<Sale> Sales(Award award)
        {
            var (holdings, unit) = (holdingsOf(award), market.PriceUnit);
            if (award.PrimaryMw + Megawatts.Min(award.SecondMw, Megawatts.Zero) is { Value.Sign: > 0 } kept)
            {
                var won = holdings.SelectMany(held => held.Blocks.Within(held.Mw));
                yield return Sold(award, won, kept, unit.Rate(award.PrimaryCredit, award.PrimaryMw));
            }

            if (award.SecondMw > Megawatts.Zero)
            {
                var left = holdings.SelectMany(held => held.Blocks.Beyond(held.Mw));
                yield return Sold(award, left, award.SecondMw, unit.Rate(award.SecondCredit, award.SecondMw));
            }
        }

        // A deduction must leave the offers covered. Proration does, because it scales MW and money alike.
        IEnumerable<Sale> Net(Award award) =>
            award.Adjustment < Money.Zero && award.SecondMw >= Megawatts.Zero && award.FinalMw > Megawatts.Zero
                ? [new(award.Resource.Id, award.FinalMw,
                    new(Sales(award).Total(sale => sale.Asked.Value * (sale.Mw / (award.PrimaryMw + award.SecondMw)))),
                    market.PriceUnit.Rate(award.Payment, award.FinalMw))]
                : [];

        return Verdict.ForAll(
            outcome.Awards.AsEnumerable().SelectMany(Sales).Concat(outcome.Awards.AsEnumerable().SelectMany(Net)),
            sale => sale.Paid >= sale.Asked,
            sale => $"{sale.Id} asked {sale.Asked}, but holds {sale.Mw} at {sale.Paid}. It is bound to supply at a loss.");
    }

    private sealed record Sale(string Id, Megawatts Mw, Price Asked, Price Paid);
}
