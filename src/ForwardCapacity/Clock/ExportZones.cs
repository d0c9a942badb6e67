using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>
/// An export zone's limit is a ceiling. A zone that is over it when the system stops goes on alone, and then takes back as
/// much as fits. The 2007 slides, "Clearing In The FCA -- Zones (Continued)" and "Inadequate Supply".
/// </summary>
internal static class ExportZones
{
    /// <summary>The pool less the zones that are over their limits at a price, each counted at its limit.</summary>
    public static Area CountedFull(ClockDescent descent, Price clock) =>
        Full(descent, clock).Aggregate(descent.Pool, (rest, zone) => rest.Without(zone.Id, zone.LimitMw));

    /// <summary>
    /// The zones close, and the pool makes up whatever they leave unfilled. Offers above the pool's stop price fill a zone only
    /// if the need cannot be met without them, or if that costs less in all.
    /// </summary>
    public static (ClockClearing Clearing, ClockDescent After) WithPool(ClockDescent descent, Closure start)
    {
        var full = Full(descent, start.Stop);
        var (zones, after) = Alone(descent, full, start.Stop);
        var dearer =
            from zone in full
            from lot in zones[zone.Id].Area.Lots
            where lot.Price > start.Stop && lot.Price <= descent.Book.Scale.Start
            group zone by lot.Price into level
            orderby level.Key
            select level;
        var last = dearer.Aggregate(
            new Filling(start, zones, after).Tried(), (filling, level) => filling.UpTo(level.Key, level.Distinct()));

        // A way that is not proven cheapest could have been the one to choose.
        var best = last.Best!;
        return (best with { Pool = best.Pool with { CostGap = best.Pool.CostGap + last.MostGap - best.CostGap } }, last.Descent);
    }

    /// <summary>Only a zone that is over its limit holds an auction. Everything else is bought, as far as it fits.</summary>
    public static ClockClearing WhenInadequate(ClockDescent descent)
    {
        var start = descent.Book.Scale.Start;
        var (zones, after) = Alone(descent, Full(descent, start), start);
        var pool = descent.Open(ZoneKind.Export).Where(zone => !zones.ContainsKey(zone.Id)).Aggregate(
            Closure.Inadequate(CountedFull(descent, start)),
            (all, zone) => all.Replacing(AsFarAsFits(descent.Book.Inside(zone), after.StepsLeft - all.Steps)));
        return new(descent.Book, pool, descent.Apart.AddRange(zones));
    }

    private static ClockZone[] Full(ClockDescent descent, Price clock) =>
        [.. descent.Open(ZoneKind.Export).Where(zone => descent.Book.Inside(zone).OfferedAt(clock) > zone.LimitMw)];

    private static (ImmutableDictionary<string, Closure> Zones, ClockDescent After) Alone(
        ClockDescent descent, ClockZone[] zones, Price top)
    {
        var (closes, after) = zones.MapFold(descent, (before, zone) =>
        {
            var area = descent.Book.Inside(zone);
            var own = area.Stop() is { } stop
                ? Closure.At(area, stop).Completed(top, before.StepsLeft)
                : Excess.Close(area, []);
            return (KeyValuePair.Create(zone.Id, own), before.AfterWork(own));
        });
        return (closes.ToImmutableDictionary(), after);
    }

    // With no auction, even a de-list bid above the starting price remains.
    private static Closure AsFarAsFits(Area zone, long steps) =>
        Closure.At(zone, zone.Scale.Start).Completed(zone.Lots.Select(lot => lot.Price).Append(Price.Zero).Max(), steps);

    /// <summary>The full zones' closes as ever dearer offers may fill them, and the best way to close so far.</summary>
    private sealed record Filling(Closure Start, ImmutableDictionary<string, Closure> Zones, ClockDescent Descent)
    {
        public ClockClearing? Best { get; private init; }

        public Money MostGap { get; private init; }

        private Money LeastPayment { get; init; }

        private bool IsOver { get; init; }

        /// <summary>A zone that takes an offer at <paramref name="top"/> raises the pool's price to that.</summary>
        public Filling UpTo(Price top, IEnumerable<ClockZone> offering)
        {
            ClockZone[] lacking = IsOver ? [] : [.. offering.Where(zone => Zones[zone.Id].Lacking > Megawatts.Zero)];
            if (lacking.Length == 0 || CannotWin(Start with { Price = top }))
            {
                return lacking.Length == 0 ? this : this with { IsOver = true };
            }

            var (closes, after) = Alone(Descent, lacking, top);
            var isNew = closes.Any(zone => zone.Value.Lacking < Zones[zone.Key].Lacking || zone.Value.CostGap > Money.Zero);
            var next = this with { Zones = Zones.SetItems(closes), Descent = after };
            return isNew ? next.Tried() : next;
        }

        /// <summary>Closes the pool after the zones as they stand. The earlier way wins a tie.</summary>
        public Filling Tried()
        {
            var open = Start.After(Zones.Values);
            if (CannotWin(open))
            {
                return this;
            }

            var way = With(open.Completed(Descent.Book.Scale.Start, Descent.StepsLeft));
            var next = this with { Descent = Descent.AfterWork(way.Pool), MostGap = Money.Max(MostGap, way.CostGap) };
            var isBetter = Best is null || (way.Pool.Lacking, way.Payment).CompareTo((Best.Pool.Lacking, LeastPayment)) < 0;
            return isBetter ? next with { Best = way, LeastPayment = way.Payment } : next;
        }

        private ClockClearing With(Closure pool) => new(Descent.Book, pool, Descent.Apart.AddRange(Zones));

        /// <summary>To meet its need, a pool must buy at least what it lacks, and at no lower price.</summary>
        private bool CannotWin(Closure pool) =>
            Best is not null && Best.Pool.Lacking == Megawatts.Zero && MostGap == Money.Zero
            && With(pool).Payment + PriceUnit.KwMonth.Cost(pool.Lacking, pool.Price) >= LeastPayment;
    }
}
