using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>The 2007 slides, "Closing the Auction: Minimizing Total Cost" and "Clearing In The FCA -- Zones".</summary>
internal static class Closing
{
    public static ClockClearing Of(ClockDescent descent)
    {
        if (descent.IsInadequate)
        {
            return ExportZones.WhenInadequate(descent);
        }

        return descent.StopPrice.Case is Price stop
            ? Together(
                descent, Closure.At(ExportZones.CountedFull(descent, stop), stop), ImmutableDictionary<string, Closure>.Empty)
            : new(descent.Book, Excess.Close(descent.Pool, descent.Open(ZoneKind.Import)), descent.Apart);
    }

    /// <summary>An import zone meets its own requirement.</summary>
    public static Closure Alone(ClockDescent descent, ZoneStop stop) =>
        Closure.At(descent.Book.Inside(stop.Zone), stop.Price).Completed(descent.Book.Scale.Start, descent.StepsLeft);

    /// <summary>
    /// Closes the system, with any import zones that stop at the same price. Such a zone's limit binds only if the system's close
    /// would leave it short, and it then closes first. If that gives the system excess again, the clock goes on.
    /// </summary>
    private static ClockClearing Together(ClockDescent descent, Closure start, ImmutableDictionary<string, Closure> closedFirst)
    {
        if (start.Covered > start.Area.Required)
        {
            return Of(Descending.GoOn(closedFirst.Aggregate(descent, (rest, zone) => rest.SetApart(zone.Key, zone.Value))));
        }

        var (closed, after) = ExportZones.WithPool(descent, start);
        bool IsLeftShort(ZoneStop zone) =>
            zone.Price == start.Stop && descent.Book.Inside(zone.Zone).Lots.Total(closed.Pool.Cover) < zone.Zone.LimitMw;

        if (descent.Waiting.FirstOrDefault(IsLeftShort) is not { } lacking)
        {
            return closed with { ClosedFirst = closedFirst };
        }

        var own = Alone(after, lacking);
        return Together(after.AfterWork(own), start.Replacing(own), closedFirst.Add(lacking.Zone.Id, own));
    }
}
