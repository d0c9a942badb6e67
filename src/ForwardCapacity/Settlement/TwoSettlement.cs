namespace ForwardCapacity;

/// <summary>
/// Pays for both of CASPR's stages. "Competitive Auctions with Subsidized Policy Resources" (2017), section 3, "Total
/// Capacity Market Settlements", and section 5, "Settlement Rule Solutions".
/// </summary>
public static class TwoSettlement
{
    /// <summary>
    /// Credits primary awards at the primary price and every change at the substitution price, then makes the
    /// adjustments that the substitution auction's <see cref="SubstitutionResult.Rules"/> call for.
    /// </summary>
    public static Outcome Settle(PrimaryResult primary, SubstitutionResult substitution)
    {
        var (first, unit, rules) = (SingleSettlement.Settle(primary), primary.Market.PriceUnit, substitution.Rules);
        var (firstPrices, secondPrices) = (primary.Prices.ByZone(), substitution.Prices.ByZone());
        var (offers, bids) = (ByResource(substitution.Offers), ByResource(substitution.Bids));
        var parts = SingleSettlement.ByResource(primary);

        Award Settled(Award award)
        {
            var (id, zone) = (award.Resource.Id, award.Resource.Zone);
            Price? price = secondPrices.TryGetValue(zone, out var known) ? known : null;
            if (offers.TryGetValue(id, out var offered))
            {
                return Changed(award, offered.Total(offer => offer.ClearedMw), known, unit)
                    .Because(SubstitutionReasons.ForOffers(offered, price, anyBids: bids.Count > 0, substitution));
            }

            if (!bids.TryGetValue(id, out var bid))
            {
                return parts[id].Select(part => SubstitutionReasons.ForAbsence(part, rules))
                    .FirstOrDefault(reason => reason is not null) is { } why
                    ? award.Because(why)
                    : award;
            }

            var shed = Changed(award, -bid.Total(block => block.ClearedMw), known, unit)
                .Because(SubstitutionReasons.ForBids(bid, price, anyOffers: offers.Count > 0, substitution.SurplusGap.IsNone));
            return shed.SecondMw == Megawatts.Zero ? shed
                : award.Resource is NewResource && rules.NewEntry == NewEntry.Forfeit ? Forfeit(shed, firstPrices[zone], unit)
                : rules.LumpyPricing == LumpyPricing.SidePayment ? SidePayment(shed, bid, known, unit)
                : shed;
        }

        return first with { Awards = first.Awards.Map(Settled), Zones = first.Zones.WithSecondPrices(secondPrices), Substitution = substitution };
    }

    /// <summary>A change in obligation is credited, or charged, at the second stage's price.</summary>
    internal static Award Changed(Award award, Megawatts change, Price price, PriceUnit unit) =>
        award with { SecondMw = change, SecondCredit = unit.Cost(change, price), FinalMw = award.PrimaryMw + change };

    /// <summary>The fictitious-entry rule: a competitive entrant's bought-out MW earn nothing net.</summary>
    private static Award Forfeit(Award award, Price primaryPrice, PriceUnit unit)
    {
        var net = unit.Cost(-award.SecondMw, primaryPrice) + award.SecondCredit;
        return (award with { Adjustment = -net }).Because("forfeit",
            $"A new resource earns nothing net on MW that it sheds, so its payment is adjusted by {-net}.");
    }

    /// <summary>Load refunds whatever a block was charged above its bid.</summary>
    private static Award SidePayment(Award award, SubstitutionOrder[] bids, Price price, PriceUnit unit)
    {
        var refund = bids.Total(bid => unit.Cost(bid.ClearedMw, Price.Max(price - bid.Price, Price.Zero)));
        return refund == Money.Zero
            ? award
            : (award with { Adjustment = refund }).Because("side-payment",
                $"Load refunds the {refund} charged above its bid.");
    }

    private static Dictionary<string, SubstitutionOrder[]> ByResource(IEnumerable<SubstitutionOrder> orders) =>
        orders.GroupBy(order => order.Resource.Id, StringComparer.Ordinal)
            .ToDictionary(group => group.Key, group => group.ToArray(), StringComparer.Ordinal);
}
