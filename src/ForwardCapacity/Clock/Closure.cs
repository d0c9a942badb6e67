namespace ForwardCapacity;

internal enum Ending
{
    /// <summary>The excess ran out.</summary>
    Stopped,

    /// <summary>There was excess at the floor.</summary>
    Floor,

    /// <summary>There was no floor, and excess at 0.</summary>
    Zero,

    /// <summary>No auction was held.</summary>
    Inadequate,
}

/// <summary>How one area's auction ended, before the safeguards on price.</summary>
internal sealed record Closure(Area Area, Ending Ending, Price Stop, IReadOnlyDictionary<Lot, Megawatts> Bought)
{
    /// <summary>The dearest offer taken, or the stop price if higher.</summary>
    public Price Price { get; init; } = Stop;

    /// <summary>The share of its price that each MW is paid. It is below 1 only at the floor.</summary>
    public Rational PaidShare { get; init; } = 1;

    /// <summary>The most by which a cheaper close could undercut this one, if the search ran out of work.</summary>
    public Money CostGap { get; init; }

    /// <summary>The MW bought and deferred that count toward the requirement.</summary>
    public Megawatts Covered => Area.Count(Cover);

    public Megawatts Deferred => Covered - Area.Count(Won);

    public Megawatts Won(Lot lot) => Bought.GetValueOrDefault(lot);

    public Megawatts Cover(Lot lot) => Area.Cover(lot, Won(lot), Stop);

    /// <summary>The 2007 slides, "Inadequate Supply": everything is bought, and de-list bids remain as capacity.</summary>
    public static Closure Inadequate(Area area) =>
        new(area, Ending.Inadequate, area.Scale.Start, area.Lots.ToDictionary(lot => lot, lot => lot.Mw));

    /// <summary>The lots that are still in at the stop price, before any need is met.</summary>
    public static Closure At(Area area, Price stop) =>
        new(area, Ending.Stopped, stop, area.Lots.Where(lot => lot.IsInAt(stop)).ToDictionary(lot => lot, lot => lot.Mw));

    /// <summary>The end of a clock that never ran out of excess. <paramref name="imports"/> keep their requirements.</summary>
    public static Closure WithExcess(Area area, IEnumerable<ClockZone> imports)
    {
        var all = At(area, area.Scale.Lowest);
        var (cleared, wanted) = (area.Lots.Total(all.Won), Megawatts.Max(Megawatts.Zero, area.Required - all.Deferred));
        if (area.Scale.HasCollar)
        {
            return all with { Ending = Ending.Floor, PaidShare = cleared > wanted ? wanted / cleared : 1 };
        }

        var least = imports.ToDictionary(zone => zone.Id, zone => zone.LimitMw, StringComparer.Ordinal);
        var zones = all.Bought.Keys.GroupBy(lot => lot.Zone, StringComparer.Ordinal).ToArray();
        var fractions = Crossing.ProRata(
            zones.Select(zone => (zone.Total(lot => lot.Mw).Value, least.GetValueOrDefault(zone.Key).Value,
                area.Limits.GetValueOrDefault(zone.Key, cleared).Value)).ToArray(),
            wanted.Value);
        var shares = zones.SelectMany((zone, at) => zone.Select(lot => (lot, lot.Mw * fractions[at])));
        return all with { Ending = Ending.Zero, Bought = shares.ToDictionary() };
    }
}
