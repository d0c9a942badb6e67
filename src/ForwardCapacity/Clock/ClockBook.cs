namespace ForwardCapacity;

/// <summary>
/// A 2007 market once qualification is over: what <see cref="ClockAuction.Qualify"/> gives.
/// </summary>
[RecordJson]
public sealed record ClockBook
{
    private readonly Range[] _lotsByBidder;
    private readonly ClockZone[] _designated;

    internal ClockBook(
        ClockMarket market,
        Arr<Bidder> bidders,
        Range[] lotsByBidder,
        IReadOnlyDictionary<string, Reason> pooledZones,
        Area system
    )
    {
        (Market, Bidders, _lotsByBidder, PooledZones, System) = (
            market,
            bidders,
            lotsByBidder,
            pooledZones,
            system
        );
        _designated =
        [
            .. market
                .Zones.Where(zone => !pooledZones.ContainsKey(zone.Id))
                .OrderBy(zone => zone.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>The market, with its offers as they were made.</summary>
    public ClockMarket Market { get; }

    /// <summary>The cost of new entry in this auction, in $/kW-month.</summary>
    public Price Cone => Thresholds.Cone;

    /// <summary>The qualified resources, in the market's order.</summary>
    internal Arr<Bidder> Bidders { get; }

    /// <summary>The listed zones that are not designated, each with the reason.</summary>
    internal IReadOnlyDictionary<string, Reason> PooledZones { get; }

    /// <summary>Every lot, in the order of the ids, against the whole requirement.</summary>
    internal Area System { get; }

    internal ClockThresholds Thresholds => System.Thresholds;

    /// <summary>
    /// Whether the markets and the rules are equal. They determine everything else.
    /// </summary>
    public bool Equals(ClockBook? other) =>
        Market == other?.Market && Thresholds.Rules == other.Thresholds.Rules;

    /// <inheritdoc/>
    public override int GetHashCode() => Market.GetHashCode();

    /// <summary>
    /// The designated zones of one kind, sorted by id so that no result depends on the input's
    /// order.
    /// </summary>
    internal IEnumerable<ClockZone> Zones(ZoneKind kind) =>
        _designated.Where(zone => zone.Kind == kind);

    /// <summary>The lots of the bidder at a place in <see cref="Bidders"/>.</summary>
    internal Lot[] LotsOf(int bidder) => System.Lots[_lotsByBidder[bidder]];

    /// <summary>
    /// A zone's lots, against its own limit. An export zone defers nothing, since its limit is no
    /// requirement.
    /// </summary>
    internal Area AreaOf(ClockZone zone) =>
        zone.Kind == ZoneKind.Import
            ? System.Within(zone.Id, zone.LimitMw)
            : System.Within(zone.Id, zone.LimitMw) with
            {
                ExportZone = zone.Id,
            };
}
