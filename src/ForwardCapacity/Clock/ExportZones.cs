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
        (ClockClearing, ClockDescent) UpTo(ClockDescent before, Price top)
        {
            var (zones, after) = Alone(before, full, top);
            var pool = start.After(zones.Values).Completed(descent.Book.Scale.Start, after.StepsLeft);
            return (new(descent.Book, pool, descent.Apart.AddRange(zones)), after.AfterWork(pool));
        }

        var (first, afterFirst) = UpTo(descent, start.Stop);
        var dearer =
            from zone in full
            let own = first.Of(zone.Id)
            where own.Lacking > Megawatts.Zero
            from lot in own.Area.Lots
            where lot.Price > start.Stop && lot.Price <= descent.Book.Scale.Start
            select lot.Price;
        var (others, afterAll) = dearer.Distinct().Order().MapFold(afterFirst, UpTo);
        var ways = others.Prepend(first).OrderBy(way => way.Pool.Lacking).ThenBy(way => way.Payment).ToArray();

        // A way that is not proven cheapest could have been the one to choose.
        var doubt = ways.Max(way => way.CostGap) - ways[0].CostGap;
        return (ways[0] with { Pool = ways[0].Pool with { CostGap = ways[0].Pool.CostGap + doubt } }, afterAll);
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
}
