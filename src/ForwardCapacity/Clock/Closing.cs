using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>The 2007 slides, "Closing the Auction: Minimizing Total Cost" and "Clearing In The FCA -- Zones".</summary>
internal static class Closing
{
    public static ClockClearing Of(ClockDescent descent)
    {
        var book = descent.Book;
        if (descent.IsInadequate)
        {
            return WithExportZones(descent, Closure.Inadequate(LessFullExportZones(descent, book.Scale.Start)));
        }

        return descent.StopPrice.Case is Price stop
            ? Together(descent, Closure.At(LessFullExportZones(descent, stop), stop), ImmutableDictionary<string, Closure>.Empty)
            : new(book, Closure.WithExcess(descent.Pool, descent.Open(ZoneKind.Import)), descent.Apart);
    }

    /// <summary>An import zone meets its own requirement.</summary>
    public static Closure Alone(ClockDescent descent, ZoneStop stop) =>
        Complete(Closure.At(descent.Book.Inside(stop.Zone), stop.Price), descent.Book.Scale.Start, descent.StepsLeft);

    /// <summary>
    /// Closes the system, with any import zones that stop at the same price. Such a zone's limit binds only if the system's close
    /// would leave it short, and it then closes first. If that gives the system excess again, the clock goes on.
    /// </summary>
    private static ClockClearing Together(ClockDescent descent, Closure start, ImmutableDictionary<string, Closure> closedFirst)
    {
        var book = descent.Book;
        if (start.Covered > start.Area.Required)
        {
            return Of(Descending.GoOn(closedFirst.Aggregate(descent, (rest, zone) => rest.SetApart(zone.Key, zone.Value))));
        }

        var pool = Complete(start, book.Scale.Start, descent.StepsLeft);
        var after = descent.AfterWork(pool);
        bool IsLeftShort(ZoneStop zone) =>
            zone.Price == start.Stop && book.Inside(zone.Zone).Lots.Total(pool.Cover) < zone.Zone.LimitMw;

        if (descent.Waiting.FirstOrDefault(IsLeftShort) is not { } lacking)
        {
            return WithExportZones(after, pool) with { ClosedFirst = closedFirst };
        }

        var own = Alone(after, lacking);
        return Together(after.AfterWork(own), start.With(own), closedFirst.Add(lacking.Zone.Id, own));
    }

    /// <summary>An export zone that is over its limit when the system stops goes on alone.</summary>
    private static ClockClearing WithExportZones(ClockDescent descent, Closure pool)
    {
        var closed = FullExportZones(descent, pool.Stop).Aggregate(descent, (rest, zone) =>
        {
            var area = descent.Book.Inside(zone) with { Defers = false };
            var own = area.Stop() is { } stop
                ? Complete(Closure.At(area, stop), pool.Price, rest.StepsLeft)
                : Closure.WithExcess(area, []);
            return rest.AfterWork(own).SetApart(zone.Id, own);
        });
        return new(descent.Book, pool, closed.Apart);
    }

    private static IEnumerable<ClockZone> FullExportZones(ClockDescent descent, Price clock) =>
        descent.Open(ZoneKind.Export).Where(zone => descent.Book.Inside(zone).OfferedAt(clock) > zone.LimitMw);

    private static Area LessFullExportZones(ClockDescent descent, Price clock) =>
        FullExportZones(descent, clock).Aggregate(descent.Pool, (rest, zone) => rest.Without(zone.Id, zone.LimitMw));

    /// <summary>
    /// Meets what is still needed at the stop price from the lots that have left, none dearer than <paramref name="top"/>, at
    /// the least total payment. A de-list that is taken back is no longer deferred, so it meets only its replaced share.
    /// </summary>
    private static Closure Complete(Closure start, Price top, long steps)
    {
        var (area, need) = (start.Area, start.Area.Required - start.Covered);
        if (need <= Megawatts.Zero)
        {
            return start;
        }

        var rooms = area.Limits.ToDictionary(
            zone => zone.Key,
            zone => Rational.Max(0, (zone.Value - area.Lots.Where(lot => lot.Zone == zone.Key).Total(start.Cover)).Value));
        var candidates =
            from lot in area.Lots
            where start.Won(lot) < lot.Mw && lot.Price <= top
            let share = area.Replaced(lot, start.Stop)
            where share.Sign > 0
            select new Candidate(
                lot.Number, lot.Id, lot.Zone, (lot.Mw - start.Won(lot)).Value,
                lot.Price.Value, share, lot.Bidder.Resource.IsAllOrNothing);
        return start.With(CheapestPurchase.Of([.. candidates], need.Value, area.Lots.Total(start.Won).Value, rooms, steps));
    }
}
