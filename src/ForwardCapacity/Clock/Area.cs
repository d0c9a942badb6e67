namespace ForwardCapacity;

/// <summary>
/// The part of the market that clears against one requirement: a zone, or the system less the zones
/// that have closed.
/// </summary>
internal sealed record Area
{
    private static readonly Dictionary<string, Megawatts> NoLimits = [];

    /// <summary>
    /// The prices between which the excess of any part of the system is a straight line.
    /// </summary>
    private readonly Rational[] _corners;

    /// <summary>The whole system.</summary>
    public Area(ClockThresholds thresholds, Lot[] lots, Megawatts required)
    {
        (Thresholds, Lots, LotsInSystem, Required) = (thresholds, lots, lots.Length, required);
        Zones =
        [
            .. lots.GroupBy(
                lot => lot.Zone,
                (zone, own) => new ZoneLots(zone, [.. own]),
                StringComparer.Ordinal
            ),
        ];
        _corners = Zones.Aggregate(thresholds.Corners, (corners, zone) =>
            Sorted.Union(corners, zone.Exits, 0)
        );
    }

    public ClockThresholds Thresholds { get; }

    /// <summary>In the order of their numbers.</summary>
    public Lot[] Lots { get; private init; }

    /// <summary>The same lots by zone. A zone with none is left out.</summary>
    public ZoneLots[] Zones { get; private init; }

    /// <summary>One more than the highest number that a lot can have.</summary>
    public int LotsInSystem { get; }

    public Megawatts Required { get; init; }

    /// <summary>
    /// The most MW that count from each export zone within it, and that a close may buy there.
    /// </summary>
    public IReadOnlyDictionary<string, Megawatts> Limits { get; init; } = NoLimits;

    /// <summary>
    /// The zone's id, if the area is one export zone. <see cref="Required"/> is then a ceiling.
    /// </summary>
    public string? ExportZone { get; init; }

    /// <summary>The most that may be bought in each export zone here.</summary>
    public IReadOnlyDictionary<string, Megawatts> Ceilings =>
        ExportZone is null ? Limits : new Dictionary<string, Megawatts> { [ExportZone] = Required };

    /// <summary>
    /// The share of a lot that has left that must be bought elsewhere. Any rest is deferred.
    /// </summary>
    public Rational ReplacedShare(Lot lot, Price clock) =>
        ExportZone is null ? Thresholds.ReplacedShare(lot, clock) : 1;

    /// <summary>
    /// A lot's contribution to the requirement: the MW bought, and the share of the rest that the
    /// quantity rule defers.
    /// </summary>
    public Megawatts Contribution(Lot lot, Megawatts bought, Price clock) =>
        bought != lot.Mw && ReplacedShare(lot, clock) is var share && share != 1
            ? lot.Mw - ((lot.Mw - bought) * share)
            : bought;

    public Megawatts Contribution(Lot lot, Price clock) =>
        Contribution(lot, lot.IsInAt(clock) ? lot.Mw : Megawatts.Zero, clock);

    /// <summary>
    /// A total over the lots in which no export zone counts for more than its limit.
    /// </summary>
    public Megawatts TotalWithinLimits(Func<Lot, Megawatts> mw) =>
        ZonesWithinLimits(zone => zone.Lots.Total(mw));

    /// <summary>The same, from each zone's own total.</summary>
    public Megawatts ZonesWithinLimits(Func<ZoneLots, Megawatts> mw)
    {
        var total = Megawatts.Zero;
        foreach (var zone in Zones)
        {
            total += WithinLimit(zone.Id, mw(zone));
        }

        return total;
    }

    /// <summary>How many of a zone's MW count: all, or up to its export limit.</summary>
    public Megawatts WithinLimit(string zone, Megawatts mw) =>
        Limits.TryGetValue(zone, out var limit) ? Megawatts.Min(limit, mw) : mw;

    public Megawatts OfferedAt(Price clock) => Zones.Total(zone => zone.OfferedAt(clock));

    public Lot[] LotsIn(string zone) => Find(zone)?.Lots ?? [];

    /// <summary>
    /// How far everything on offer at the starting price, with what is deferred there, falls short.
    /// </summary>
    public Megawatts Shortfall =>
        Required
        - TotalWithinLimits(lot =>
            lot.Price <= Thresholds.Start ? lot.Mw : Contribution(lot, Thresholds.Start)
        );

    public bool IsInadequate => Shortfall > Megawatts.Zero;

    /// <summary>
    /// The highest price at which the area has no excess supply. Null if there is excess at every
    /// price.
    /// </summary>
    public Price? FindStop()
    {
        // The system's excess bends at the price where an export zone falls to its limit.
        var corners = Limits.Aggregate(_corners, (known, zone) =>
            Within(zone.Key, zone.Value).FindStop() is { } bend
                ? Sorted.Union(known, [bend.Value], 0)
                : known
        );
        Rational ExcessAt(Rational price)
        {
            var clock = new Price(price);
            var counted = ZonesWithinLimits(zone =>
                zone.OfferedAt(clock)
                + (ExportZone is null ? zone.DeferredAt(clock, Thresholds) : Megawatts.Zero)
            );
            return (counted - Required).Value;
        }

        return
            PiecewiseLinear.HighestRoot(
                ExcessAt,
                corners,
                Thresholds.Lowest.Value,
                Thresholds.Start.Value
            )
                is { } stop
            ? new Price(stop)
            : null;
    }

    /// <summary>One zone's lots, against a requirement of its own.</summary>
    public Area Within(string zone, Megawatts required) =>
        this with
        {
            Lots = LotsIn(zone),
            Zones = Find(zone) is { } own ? [own] : [],
            Required = required,
            Limits = NoLimits,
            ExportZone = null,
        };

    /// <summary>The area once a zone has left it, having covered some of the requirement.</summary>
    public Area Without(string zone, Megawatts covered) =>
        this with
        {
            Lots = System.Array.FindAll(Lots, lot => lot.Zone != zone),
            Zones = System.Array.FindAll(Zones, other => other.Id != zone),
            Required = Required - covered,
        };

    private ZoneLots? Find(string zone) => System.Array.Find(Zones, each => each.Id == zone);
}
