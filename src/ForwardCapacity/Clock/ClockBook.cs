namespace ForwardCapacity;

/// <summary>A 2007 market once qualification is over: what <see cref="ClockAuction.Qualify"/> gives.</summary>
[RecordJson]
public sealed record ClockBook
{
    internal ClockBook(ClockMarket market, Arr<Bidder> bidders, Area system) =>
        (Market, Bidders, System) = (market, bidders, system);

    /// <summary>The market, with its offers as they were made.</summary>
    public ClockMarket Market { get; }

    /// <summary>The cost of new entry in this auction, in $/kW-month.</summary>
    public Price Cone => Scale.Cone;

    /// <summary>In the market's order.</summary>
    internal Arr<Bidder> Bidders { get; }

    /// <summary>Every lot, in the order of the ids, against the whole requirement.</summary>
    internal Area System { get; }

    internal ClockScale Scale => System.Scale;

    /// <summary>Whether the market and the rules are the same, from which all else follows.</summary>
    public bool Equals(ClockBook? other) => Market == other?.Market && Scale.Rules == other.Scale.Rules;

    /// <inheritdoc/>
    public override int GetHashCode() => Market.GetHashCode();

    /// <summary>In the order of their ids, so that no result depends on the input's.</summary>
    internal IEnumerable<ClockZone> Zones(ZoneKind kind) =>
        Market.Zones.Where(zone => zone.Kind == kind).OrderBy(zone => zone.Id, StringComparer.Ordinal);

    /// <summary>A zone's lots, against its own limit. An export zone defers nothing, since its limit is no requirement.</summary>
    internal Area Inside(ClockZone zone) => zone.Kind == ZoneKind.Import
        ? System.Within(zone.Id, zone.LimitMw)
        : System.Within(zone.Id, zone.LimitMw) with { ExportZone = zone.Id };
}
