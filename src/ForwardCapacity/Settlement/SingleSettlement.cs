namespace ForwardCapacity;

/// <summary>
/// Pays for one auction. "Competitive Auctions with Subsidized Policy Resources" (2017), section 3,
/// Table 2.
/// </summary>
public static class SingleSettlement
{
    /// <summary>Each resource holds what it cleared and is paid its zone's price for it.</summary>
    public static Outcome Settle(PrimaryResult primary) => Settle(primary, ByResource(primary));

    internal static Outcome Settle(
        PrimaryResult primary,
        ILookup<string, PrimaryAward> byResource
    ) =>
        new()
        {
            Primary = primary,
            Zones = primary.Prices.Map(zone => new ZoneOutcome
            {
                Id = zone.Zone,
                PrimaryPrice = zone.Price,
            }),
            Reductions = primary.Reductions,
            Awards = new(
                primary.Market.Resources.Select(resource =>
                    Row(resource, byResource[resource.Id], primary)
                )
            ),
        };

    /// <summary>Each resource's awards: one, unless parts of it cleared separately.</summary>
    internal static ILookup<string, PrimaryAward> ByResource(PrimaryResult primary) =>
        primary.Awards.ToLookup(award => award.Offer.Resource.Id, StringComparer.Ordinal);

    /// <summary>
    /// The outcome's zones with these as their second prices. A zone that is not listed has none.
    /// </summary>
    internal static Arr<ZoneOutcome> WithSecondPrices(
        this Arr<ZoneOutcome> zones,
        Dictionary<string, Price> prices
    ) =>
        zones.Map(zone =>
            prices.TryGetValue(zone.Id, out var price) ? zone with { SecondPrice = price } : zone
        );

    internal static Dictionary<string, Price> ByZone(this Arr<ZonePrice> prices) =>
        prices.ToDictionary(zone => zone.Zone, zone => zone.Price, StringComparer.Ordinal);

    internal static Award Because(this Award award, params IEnumerable<Reason> reasons) =>
        award with
        {
            Reasons = new(award.Reasons.AsEnumerable().Concat(reasons)),
        };

    internal static Award Because(this Award award, string rule, FormattableString sentence) =>
        award.Because(new Reason(rule, sentence));

    private static Award Row(
        Resource resource,
        IEnumerable<PrimaryAward> parts,
        PrimaryResult primary
    )
    {
        var (mw, credit, reasons) = (Megawatts.Zero, Money.Zero, new List<Reason>(2));
        foreach (var part in parts)
        {
            mw += part.Mw;
            credit += primary.Market.PriceUnit.Cost(part.Mw, part.Price);
            reasons.AddRange(PrimaryReasons.For(part, primary));
        }

        return new()
        {
            Resource = resource,
            PrimaryMw = mw,
            PrimaryCredit = credit,
            FinalMw = mw,
            Reasons = new(reasons),
        };
    }
}
