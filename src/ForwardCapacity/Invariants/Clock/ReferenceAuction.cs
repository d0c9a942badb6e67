using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>
/// The whole 2007 auction as the clauses work it out: a <see cref="ReferenceClose"/> for the pool
/// and for each zone that separates from it. Where the rules leave a tie there are several, and the
/// clauses use the one that agrees with the outcome.
/// </summary>
/// <param name="Pool">The system, less the separate zones.</param>
/// <param name="SeparateZones">The zones that closed by themselves.</param>
/// <param name="ClosedFirst">
/// The import zones that met their own need at the system's stop, and then joined its close.
/// </param>
internal sealed record ReferenceAuction(
    ReferenceClose Pool,
    ImmutableDictionary<string, ReferenceClose> SeparateZones,
    ImmutableDictionary<string, ReferenceClose> ClosedFirst
)
{
    /// <summary>The most tied auctions that are compared with the outcome.</summary>
    private const int MostAlternatives = 2000;

    public ReferenceMarket Reference => Pool.Reference;

    /// <summary>
    /// The reference auction that agrees with the outcome, or the first if none does. Null if none
    /// agrees and the market is too large to try every close.
    /// </summary>
    public static ReferenceAuction? Of(ClockMarket market, ClockOutcome outcome, ClockRules rules)
    {
        var reference = ReferenceMarket.Of(market, rules);
        var none = ImmutableDictionary<string, ReferenceClose>.Empty;
        var start = reference
            .Zones(ZoneKind.Import)
            .Where(zone => ZoneAlone(reference, zone).IsInadequate)
            .Aggregate(
                new ReferenceAuction(
                    new(reference, reference.Offers, market.Draft.Icr),
                    none,
                    none
                ),
                (auction, zone) => auction.Separate(zone.Id, ZoneAlone(reference, zone).AllBought())
            );
        var all = (start.Pool.IsInadequate ? start.WhenInadequate() : start.Descend())
            .Take(MostAlternatives)
            .ToArray();
        var agreeing = all.Where(auction => auction.Agrees(outcome)).ToArray();
        return agreeing.FirstOrDefault(auction => ReferencePrices.Agree(auction, outcome))
            ?? agreeing.FirstOrDefault()
            ?? (
                all.Length < MostAlternatives && !reference.HasSkippedAClose
                    ? all.FirstOrDefault()
                    : null
            );
    }

    /// <summary>A zone's offers against its own limit.</summary>
    public static ReferenceClose ZoneAlone(ReferenceMarket reference, ClockZone zone) =>
        new(
            reference,
            reference.OffersIn(zone.Id),
            zone.LimitMw,
            AppliesQuantityRule: zone.Kind == ZoneKind.Import
        );

    /// <summary>
    /// The close that decides a zone's awards: its own if it separated, or else the pool's.
    /// </summary>
    public ReferenceClose CloseOf(string zone) => SeparateZones.GetValueOrDefault(zone, Pool);

    /// <summary>The close in which a zone met its own limit, if it had one.</summary>
    public ReferenceClose? OwnClose(string zone) =>
        SeparateZones.GetValueOrDefault(zone) ?? ClosedFirst.GetValueOrDefault(zone);

    public Megawatts Awarded(ReferenceOffer offer) => CloseOf(offer.Zone).Awarded(offer);

    /// <summary>Adds up one figure over the offers of each award's resource.</summary>
    public Func<Award, Megawatts> ByResource(Func<ReferenceOffer, Megawatts> mw)
    {
        var offers = Reference.Offers.ToLookup(offer => offer.Resource.Id);
        return award => offers[award.Resource.Id].Total(mw);
    }

    /// <summary>Whether the outcome has the same stop prices and the same awards.</summary>
    public bool Agrees(ClockOutcome outcome)
    {
        var awarded = ByResource(Awarded);
        return outcome.Closes.ForAll(close => close.StopPrice == CloseOf(close.Id).Stop)
            && outcome.Awards.ForAll(award => award.PrimaryMw == awarded(award));
    }

    private ClockZone[] StillOpen(ZoneKind kind) =>
        [.. Reference.Zones(kind).Where(zone => !SeparateZones.ContainsKey(zone.Id))];

    private ReferenceAuction Separate(string zone, ReferenceClose close) =>
        new(Pool.Without(zone, close.Covered), SeparateZones.Add(zone, close), ClosedFirst.Clear());

    private ClockZone[] ExportZonesOverLimit(Price clock) =>
        [
            .. StillOpen(ZoneKind.Export)
                .Where(zone =>
                    Reference
                        .OffersIn(zone.Id)
                        .Total(offer => offer.IsInAt(clock) ? offer.Mw : default) > zone.LimitMw
                ),
        ];

    /// <summary>
    /// The pool, with each export zone that is over its limit counted at that limit.
    /// </summary>
    private ReferenceClose PoolWithoutThoseOverLimit(Price clock) =>
        ExportZonesOverLimit(clock)
            .Aggregate(Pool, (rest, zone) => rest.Without(zone.Id, zone.LimitMw));

    /// <summary>
    /// Lowers the clock. An import zone whose excess ends before the system's closes by itself.
    /// </summary>
    private IEnumerable<ReferenceAuction> Descend()
    {
        var stop = Pool.FindStop();
        var stops = StillOpen(ZoneKind.Import)
            .Select(zone => (Zone: zone, Stop: ZoneAlone(Reference, zone).FindStop()))
            .ToArray();
        var (first, firstStop) = stops.OrderByDescending(zone => zone.Stop).FirstOrDefault();
        if (firstStop is { } own && !(own <= stop))
        {
            return ZoneAlone(Reference, first)
                .At(own)
                .CheapestCloses(Reference.Start)
                .SelectMany(close => Separate(first.Id, close).Descend());
        }

        return stop is { } price
            ? Close(
                PoolWithoutThoseOverLimit(price).At(price),
                [.. stops.Where(zone => zone.Stop == price).Select(zone => zone.Zone)]
            )
            : [this with { Pool = Pool.EndedInExcess(StillOpen(ZoneKind.Import)) }];
    }

    /// <summary>
    /// An import zone that stops with the system closes first only if the system's close would
    /// leave it short.
    /// </summary>
    private IEnumerable<ReferenceAuction> Close(ReferenceClose start, ClockZone[] tied)
    {
        if (start.Covered > start.Required)
        {
            return ClosedFirst
                .Aggregate(this, (rest, zone) => rest.Separate(zone.Key, zone.Value))
                .Descend();
        }

        IEnumerable<ReferenceAuction> ClosingFirst(ClockZone zone) =>
            ZoneAlone(Reference, zone)
                .At(start.Stop)
                .CheapestCloses(Reference.Start)
                .SelectMany(own =>
                    (this with { ClosedFirst = ClosedFirst.Add(zone.Id, own) }).Close(
                        start.With(own.Offers, own.Awarded),
                        tied
                    )
                );

        var closes = WithExportZones(start)
            .ToLookup(closed =>
                tied.FirstOrDefault(zone =>
                    Reference.OffersIn(zone.Id).Total(closed.Pool.Contribution) < zone.LimitMw
                )
            );
        return closes.SelectMany(leftShort =>
            leftShort.Key is null ? leftShort : ClosingFirst(leftShort.Key)
        );
    }

    /// <summary>
    /// The cheapest ways to close when export zones are over their limits. Each such zone takes
    /// back what fits, up to some price, and the pool meets the rest of the need.
    /// </summary>
    private IEnumerable<ReferenceAuction> WithExportZones(ReferenceClose start)
    {
        var overLimit = ExportZonesOverLimit(start.Stop);
        var tops = overLimit
            .SelectMany(zone => Reference.OffersIn(zone.Id), (_, offer) => offer.Price)
            .Where(price => start.Stop < price && price <= Reference.Start)
            .Append(start.Stop)
            .Distinct();
        var ways =
            from top in tops
            from zones in WholeOfferChoices.Every(
                overLimit.Select(zone => ExportZoneCloses(zone, top))
            )
            let needing = start with
            {
                Required = start.Required + zones.Total(zone => zone.UnmetNeed),
                Price = zones.Select(zone => zone.Price).Append(start.Price).Max(),
            }
            from pool in needing.CheapestCloses(Reference.Start)
            group this with
            {
                Pool = pool,
                SeparateZones = SeparateZones.AddRange(
                    overLimit.Zip(zones, (zone, close) => KeyValuePair.Create(zone.Id, close))
                ),
            } by (pool.UnmetNeed, Payment: pool.Payment + zones.Total(zone => zone.Payment));
        return ways.MinBy(same => same.Key) ?? Enumerable.Empty<ReferenceAuction>();
    }

    private ReferenceClose[] ExportZoneCloses(ClockZone zone, Price top) =>
        ZoneAlone(Reference, zone) is var own && own.FindStop() is { } stop
            ? own.At(stop).CheapestCloses(top)
            : [own.EndedInExcess([])];

    /// <summary>
    /// The close under inadequate supply. Only an export zone over its limit holds an auction, and
    /// everything else is bought as far as it fits.
    /// </summary>
    private IEnumerable<ReferenceAuction> WhenInadequate()
    {
        var (overLimit, dearest) = (
            ExportZonesOverLimit(Reference.Start),
            Reference.Offers.Select(offer => offer.Price).Append(Reference.Start).Max()
        );
        return from zones in WholeOfferChoices.Every(
                overLimit.Select(zone => ExportZoneCloses(zone, Reference.Start))
            )
               from fitted in WholeOfferChoices.Every(
                   StillOpen(ZoneKind.Export)
                       .Except(overLimit)
                       .Select(zone =>
                           ZoneAlone(Reference, zone).At(Reference.Start).CheapestCloses(dearest)
                       )
               )
               select this with
               {
                   Pool = fitted.Aggregate(
                       PoolWithoutThoseOverLimit(Reference.Start).AllBought(),
                       (pool, zone) => pool.With(zone.Offers, zone.Awarded)
                   ),
                   SeparateZones = SeparateZones.AddRange(
                       overLimit.Zip(zones, (zone, close) => KeyValuePair.Create(zone.Id, close))
                   ),
               };
    }
}
