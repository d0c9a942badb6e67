namespace ForwardCapacity;

/// <summary>
/// Who holds what for one commitment period, from its forward auction on. The 2007 slides, "Reconfiguration Auction Phase".
/// </summary>
public sealed record PositionLedger
{
    private PositionLedger()
    {
    }

    /// <summary>The forward auction's resources in its order, and then any others.</summary>
    public Arr<LedgerPosition> Positions { get; internal init; }

    /// <summary>The forward auction's clearing prices, the rest of the pool's first.</summary>
    public Arr<ZonePrice> Prices => Zones.Map(zone => new ZonePrice(zone.Id, zone.Price));

    internal Arr<LedgerZone> Zones { get; init; }

    /// <summary>The most that the ISO pays, unless an auction says otherwise.</summary>
    internal Option<Price> IsoBid { get; init; }

    /// <summary>
    /// The positions that an auction on demand curves leaves. A curve has no fixed requirement, so what it bought stands for one,
    /// in the system and in each import zone.
    /// </summary>
    /// <param name="auction">Its outcome, which may be a simulation's <see cref="YearResult.Outcome"/>.</param>
    /// <param name="earlierYears">The outcomes of the years before it, oldest first, in which MW may have left for good.</param>
    public static PositionLedger After(Outcome auction, params IEnumerable<Outcome> earlierYears)
    {
        bool IsBoughtOut(LedgerPosition position) =>
            auction.Substitution.IsSome
            && position.Award.Case is Award { Resource: ExistingResource, SecondMw.Value.Sign: < 0, FinalMw.Value.Sign: 0 };

        var bought = auction.Awards.ToLookup(award => award.Resource.Zone, award => award.FinalMw, StringComparer.Ordinal);
        var required = auction.Primary.Market.Draft.Zones.Where(zone => zone.Kind == ZoneKind.Import)
            .Select(zone => (zone.Id, Some(bought[zone.Id].Total(mw => mw))))
            .Append((Zone.RestOfPool, Some(auction.FinalMw))).ToDictionary(StringComparer.Ordinal);
        return new()
        {
            Positions = LedgerPosition.After(auction.Awards, earlierYears.SelectMany(year => year.Awards))
                .Map(position => position with { IsBoughtOut = IsBoughtOut(position) }),
            Zones = auction.Zones.Map(zone =>
                new LedgerZone(zone.Id, zone.PrimaryPrice) { RequirementMw = required.GetValueOrDefault(zone.Id) }),
        };
    }

    /// <summary>The positions that a 2007 auction leaves. The ISO will bid twice CONE for what it deferred.</summary>
    /// <param name="market">Its market, which may be a simulation's <see cref="ClockYearResult.Market"/>.</param>
    /// <param name="auction">Its outcome.</param>
    /// <param name="earlierYears">The outcomes of the years before it, oldest first, in which MW may have left for good.</param>
    public static PositionLedger After(ClockMarket market, ClockOutcome auction, params IEnumerable<ClockOutcome> earlierYears)
    {
        Option<Megawatts> Limit(string id, ZoneKind kind) =>
            market.Zones.Find(zone => zone.Id == id && zone.Kind == kind).Map(zone => zone.LimitMw);

        return new()
        {
            Positions = LedgerPosition.After(auction.Awards, earlierYears.SelectMany(year => year.Awards)),
            Zones = new(auction.Zones.Zip(auction.Closes, (zone, close) => new LedgerZone(zone.Id, zone.PrimaryPrice)
            {
                RequirementMw = zone.Id == Zone.RestOfPool ? market.Draft.Icr : Limit(zone.Id, ZoneKind.Import),
                LimitMw = Limit(zone.Id, ZoneKind.Export),
                DeferredMw = close.DeferredMw,
            })),
            IsoBid = auction.Cone * 2,
        };
    }

    /// <summary>
    /// The next reconfiguration auction, starting from these positions; or every fault in its draft. The ledger gives it the
    /// zones whose prices separated, each resource's zone and position, and what the ISO holds and has yet to buy.
    /// </summary>
    public Validation<Fault, Reconfiguration> Open(ReconfigurationDraft draft) =>
        Reconfiguration.Create(Opening.Of(this, draft));

    /// <summary>The zone that each one trades in: its own if its price separated, and otherwise the rest of the pool.</summary>
    internal Dictionary<string, string> Products() => Zones.ToDictionary(
        zone => zone.Id, zone => zone.Price == Zones[0].Price ? Zone.RestOfPool : zone.Id, StringComparer.Ordinal);

    internal Dictionary<string, LedgerPosition> ById() => Positions.ToDictionary(each => each.Id, StringComparer.Ordinal);
}
