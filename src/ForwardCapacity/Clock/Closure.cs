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
internal sealed record Closure(Area Area, Ending Ending, Price Stop, IReadOnlyDictionary<int, Megawatts> Bought)
{
    /// <summary>The dearest offer taken, or the stop price if higher.</summary>
    public Price Price { get; init; } = Stop;

    /// <summary>The share of its price that each MW is paid. It is below 1 only at the floor.</summary>
    public Rational PaidShare { get; init; } = 1;

    /// <summary>The most by which a cheaper close could undercut this one, if the search ran out of work.</summary>
    public Money CostGap { get; init; }

    /// <summary>The work that its search did.</summary>
    public long Steps { get; init; }

    /// <summary>The MW bought and deferred that count toward the requirement.</summary>
    public Megawatts Covered => Area.Count(Cover);

    /// <summary>
    /// The lot whose leaving stopped the clock, or the dearest that was taken back. A new one goes before a de-list.
    /// </summary>
    public Lot? PriceSetter => Area.Lots
        .Where(lot => lot.Price == Price && !lot.IsPriceTaker && Area.Replaced(lot, Stop).Sign > 0)
        .Where(lot => Price == Stop || Won(lot) > Megawatts.Zero)
        .OrderByDescending(lot => lot.IsNew).ThenByDescending(Won).FirstOrDefault();

    public Megawatts Deferred => Covered - Area.Count(Won);

    public Megawatts DeferredIn(string zone) =>
        (this with { Area = Area with { Lots = [.. Area.Lots.Where(lot => lot.Zone == zone)] } }).Deferred;

    public Megawatts Won(Lot lot) => Bought.GetValueOrDefault(lot.Number);

    public Megawatts Cover(Lot lot) => Area.Cover(lot, Won(lot), Stop);

    /// <summary>The close once some MW that had left are taken back.</summary>
    public Closure With(CheapestPurchase purchase)
    {
        var taken = purchase.Taken.ToDictionary(pick => pick.Lot, pick => new Megawatts(pick.Mw));
        return this with
        {
            Bought = Area.Lots.ToDictionary(lot => lot.Number, lot => Won(lot) + taken.GetValueOrDefault(lot.Number)),
            Price = purchase.Taken.Select(pick => new Price(pick.Price)).Aggregate(Price, Price.Max),
            CostGap = PriceUnit.KwMonth.Dollars(purchase.Gap),
            Steps = purchase.Steps,
        };
    }

    /// <summary>The close with what a zone within it bought for itself.</summary>
    public Closure With(Closure zone) => this with
    {
        Bought = Area.Lots.ToDictionary(lot => lot.Number, lot => Megawatts.Max(Won(lot), zone.Won(lot))),
    };

    /// <summary>The 2007 slides, "Inadequate Supply": everything is bought, and de-list bids remain as capacity.</summary>
    public static Closure Inadequate(Area area) =>
        new(area, Ending.Inadequate, area.Scale.Start, area.Lots.ToDictionary(lot => lot.Number, lot => lot.Mw));

    /// <summary>The lots that are still in at the stop price, before any need is met.</summary>
    public static Closure At(Area area, Price stop) =>
        new(area, Ending.Stopped, stop, area.Lots.Where(lot => lot.IsInAt(stop)).ToDictionary(lot => lot.Number, lot => lot.Mw));

    /// <summary>The end of a clock that never ran out of excess. <paramref name="imports"/> keep their requirements.</summary>
    public static Closure WithExcess(Area area, IEnumerable<ClockZone> imports)
    {
        var all = At(area, area.Scale.Lowest);
        var (cleared, wanted) = (area.Lots.Total(all.Won), Megawatts.Max(Megawatts.Zero, area.Required - all.Deferred));
        if (area.Scale.Floor.IsSome)
        {
            return all with { Ending = Ending.Floor, PaidShare = cleared > wanted ? wanted / cleared : 1 };
        }

        var least = imports.ToDictionary(zone => zone.Id, zone => zone.LimitMw, StringComparer.Ordinal);
        var zones = area.Lots.Where(lot => lot.IsInAt(all.Stop)).GroupBy(lot => lot.Zone, StringComparer.Ordinal).ToArray();
        var fractions = Crossing.ProRata(
            zones.Select(zone => (zone.Total(lot => lot.Mw).Value, least.GetValueOrDefault(zone.Key).Value,
                area.Limits.GetValueOrDefault(zone.Key, cleared).Value)).ToArray(),
            wanted.Value);
        var shares = zones.SelectMany((zone, at) => zone.Select(lot => (lot.Number, lot.Mw * fractions[at])));
        return all with { Ending = Ending.Zero, Bought = shares.ToDictionary() };
    }
}
