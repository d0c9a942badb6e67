namespace ForwardCapacity;

/// <summary>How far the clock falls. The 2007 slides, "Clearing In The FCA -- Zones" and "Inadequate Supply".</summary>
internal static class Descending
{
    public static ClockDescent From(ClockBook book)
    {
        var stops =
            from zone in book.Zones(ZoneKind.Import)
            let stop = book.Inside(zone).Stop()
            where stop is not null
            orderby stop descending
            select new ZoneStop(zone, stop.Value);

        // An import zone with inadequate supply holds no auction, and the rest go on without it.
        var start = book.Zones(ZoneKind.Import).Where(zone => book.Inside(zone).IsInadequate).Aggregate(
            new ClockDescent(book) { Waiting = new(stops) },
            (descent, zone) => descent.SetApart(zone.Id, Closure.Inadequate(book.Inside(zone))));
        return start.Pool.IsInadequate ? start with { IsInadequate = true } : GoOn(start);
    }

    /// <summary>An import zone closes by itself if its own excess runs out before the system's.</summary>
    public static ClockDescent GoOn(ClockDescent descent)
    {
        var systemStop = descent.Pool.Stop();
        bool StopsFirst(ZoneStop zone) => systemStop is null || zone.Price > systemStop;

        if (descent.Waiting.FirstOrDefault(StopsFirst) is not { } next)
        {
            return descent with { StopPrice = Optional(systemStop) };
        }

        var closed = Closing.Alone(descent, next);
        return GoOn(descent.AfterWork(closed).SetApart(next.Zone.Id, closed));
    }
}
