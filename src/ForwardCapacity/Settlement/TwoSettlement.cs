namespace ForwardCapacity;

/// <summary>
/// Pays for both of CASPR's stages. "Competitive Auctions with Subsidized Policy Resources" (2017),
/// section 3, "Total Capacity Market Settlements", and section 5, "Settlement Rule Solutions".
/// </summary>
public static class TwoSettlement
{
    /// <summary>
    /// Credits primary awards at the primary price and every change at the substitution price, then
    /// makes the adjustments that the substitution auction's <see cref="SubstitutionResult.Rules"/>
    /// call for.
    /// </summary>
    /// <exception cref="ArgumentException">MW traded in a zone that was given no price.</exception>
    public static Outcome Settle(PrimaryResult primary, SubstitutionResult substitution)
    {
        var (firstPrices, secondPrices) = (primary.Prices.ByZone(), substitution.Prices.ByZone());
        ThrowIfUnpriced(substitution, secondPrices);
        var (parts, unit, rules) = (
            SingleSettlement.ByResource(primary),
            primary.Market.PriceUnit,
            substitution.Rules
        );
        var (first, weights) = (
            SingleSettlement.Settle(primary, parts),
            SubstitutionBook.WeightsAfter(primary, rules)
        );
        var offers = substitution.Offers.ToLookup(
            offer => offer.Resource.Id,
            StringComparer.Ordinal
        );
        var bids = substitution.Bids.ToLookup(bid => bid.Resource.Id, StringComparer.Ordinal);
        var auctions = firstPrices.Keys.ToDictionary(
            zone => zone,
            substitution.Around,
            StringComparer.Ordinal
        );

        Price? PriceFor(Award award) =>
            secondPrices.TryGetValue(award.Resource.Zone, out var price) ? price : null;

        Award Entering(Award award, SubstitutionOrder[] own) =>
            Changed(award, own.Total(offer => offer.ClearedMw), PriceFor(award) ?? Price.Zero, unit)
                .Because(
                    SubstitutionReasons.ForOffers(
                        own,
                        PriceFor(award),
                        auctions[award.Resource.Zone]
                    )
                );

        Award Leaving(Award award, SubstitutionOrder[] own)
        {
            var price = PriceFor(award) ?? Price.Zero;
            var shed = Changed(award, -own.Total(bid => bid.ClearedMw), price, unit)
                .Because(
                    SubstitutionReasons.ForBids(own, PriceFor(award), auctions[award.Resource.Zone])
                );
            var forfeits = award.Resource is NewResource && rules.NewEntry == NewEntry.Forfeit;
            return shed.SecondMw == Megawatts.Zero ? shed
                : forfeits ? Forfeit(shed, firstPrices[award.Resource.Zone], unit)
                : rules.LumpyPricing == LumpyPricing.SidePayment
                    ? SidePayment(shed, own, price, unit)
                : shed;
        }

        Reason? WhyAbsent(PrimaryAward part) =>
            SubstitutionReasons.ForAbsence(part, rules, weights[part.Offer.Resource.Zone]);

        Award StandingBy(Award award) =>
            parts[award.Resource.Id].Select(WhyAbsent).OfType<Reason>().FirstOrDefault() is { } why
                ? award.Because(why)
                : award;

        Award Settled(Award award) =>
            offers.Contains(award.Resource.Id) ? Entering(award, [.. offers[award.Resource.Id]])
            : bids.Contains(award.Resource.Id) ? Leaving(award, [.. bids[award.Resource.Id]])
            : StandingBy(award);

        return first with
        {
            Awards = first.Awards.Map(Settled),
            Zones = first.Zones.WithSecondPrices(secondPrices),
            Substitution = substitution,
        };
    }

    /// <summary>
    /// A change in obligation is credited, or charged, at the second stage's price.
    /// </summary>
    internal static Award Changed(Award award, Megawatts change, Price price, PriceUnit unit) =>
        award with
        {
            SecondMw = change,
            SecondCredit = unit.Cost(change, price),
            FinalMw = award.PrimaryMw + change,
        };

    private static void ThrowIfUnpriced(
        SubstitutionResult substitution,
        Dictionary<string, Price> prices
    )
    {
        bool IsUnpriced(SubstitutionOrder order) =>
            order.ClearedMw != Megawatts.Zero && !prices.ContainsKey(order.Resource.Zone);

        if (
            substitution
                .Offers.AsEnumerable()
                .Concat(substitution.Bids)
                .FirstOrDefault(IsUnpriced) is
            { } first
        )
        {
            throw new ArgumentException(
                $"{first.Resource.Id} traded {first.ClearedMw}, but zone {first.Resource.Zone} has no substitution price. "
                    + "Price the trades first: trades with { Prices = SubstitutionAuction.Prices(book, trades) }.",
                nameof(substitution)
            );
        }
    }

    /// <summary>
    /// The fictitious-entry rule: a competitive entrant's bought-out MW earn nothing net.
    /// </summary>
    private static Award Forfeit(Award award, Price primaryPrice, PriceUnit unit)
    {
        var net = unit.Cost(-award.SecondMw, primaryPrice) + award.SecondCredit;
        return award.Adjusted(
            -net,
            new(
                "forfeit",
                $"A new resource earns nothing net on MW that it sheds, so its payment is adjusted by {-net}."
            )
        );
    }

    /// <summary>Load refunds whatever a block was charged above its bid.</summary>
    private static Award SidePayment(
        Award award,
        SubstitutionOrder[] bids,
        Price price,
        PriceUnit unit
    )
    {
        var refund = bids.Total(bid =>
            unit.Cost(bid.ClearedMw, Price.Max(price - bid.Price, Price.Zero))
        );
        return refund == Money.Zero
            ? award
            : award.Adjusted(
                refund,
                new("side-payment", $"Load refunds the {refund} charged above its bid.")
            );
    }
}
