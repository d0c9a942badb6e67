namespace ForwardCapacity;

/// <summary>
/// Who is bought, zone by zone. The 2007 slides, "Clearing In The FCA -- Zones" and "Inadequate Supply".
/// </summary>
internal sealed class ClockClearing
{
    private readonly WorkLimit _limit;
    private readonly Dictionary<string, Closure> _apart = new(StringComparer.Ordinal);
    private readonly ClockZone[] _zones;

    public ClockClearing(ClockMarket market, ClockRules rules)
    {
        Scale = new(market.Draft.Basis, rules);
        Bidders = market.WithTerms().Select(item => Qualification.Admit(item.Resource, item.Terms, Scale)).ToArray();
        _limit = new(market.Draft.SearchLimit);
        _zones = [.. market.Zones.OrderBy(zone => zone.Id, StringComparer.Ordinal)];
        var lots = Bidders.OrderBy(bidder => bidder.Resource.Id, StringComparer.Ordinal).SelectMany(bidder => bidder.Lots);
        System = new(Scale, [.. lots], market.Draft.Icr)
        {
            Limits = Open(ZoneKind.Export).ToDictionary(zone => zone.Id, zone => zone.LimitMw, StringComparer.Ordinal),
        };

        var pool = System;
        foreach (var zone in Open(ZoneKind.Import).Where(zone => Inside(zone).IsInadequate))
        {
            pool = SetApart(pool, zone, Closure.Inadequate(Inside(zone)));
        }

        Pool = pool.IsInadequate ? Closure.Inadequate(LessFullExportZones(pool, Scale.Start)) : Descend(pool);

        // An export zone over its limit goes on alone, unless the whole clock has reached its end.
        var goesOn = Pool.Ending is Ending.Stopped or Ending.Inadequate;
        foreach (var zone in Open(ZoneKind.Export).Where(zone => goesOn && IsFull(zone, Pool.Stop)))
        {
            var area = Inside(zone) with { Defers = false };
            _apart[zone.Id] = area.Stop() is { } stop
                ? Closing.Complete(Closure.At(area, stop), Pool.Price, _limit)
                : Closure.WithExcess(area, []);
        }
    }

    public ClockScale Scale { get; }

    /// <summary>In the market's order.</summary>
    public Bidder[] Bidders { get; }

    /// <summary>Every lot against the whole requirement.</summary>
    public Area System { get; }

    /// <summary>The rest of the pool, with every zone whose limit did not bind.</summary>
    public Closure Pool { get; }

    /// <summary>The zones whose limits bound.</summary>
    public IReadOnlyDictionary<string, Closure> Apart => _apart;

    /// <summary>
    /// Import zones that met their own need at the system's stop price and then took part in the system's close.
    /// </summary>
    public Dictionary<string, Closure> ClosedFirst { get; } = new(StringComparer.Ordinal);

    public Closure Of(string zone) => _apart.GetValueOrDefault(zone, Pool);

    public Area Inside(ClockZone zone) => System.Within(zone.Id, zone.LimitMw);

    private ClockZone[] Open(ZoneKind kind) => _zones.Where(zone => zone.Kind == kind && !_apart.ContainsKey(zone.Id)).ToArray();

    private bool IsFull(ClockZone zone, Price clock) => Inside(zone).OfferedAt(clock) > zone.LimitMw;

    private Area LessFullExportZones(Area pool, Price clock) =>
        Open(ZoneKind.Export).Where(zone => IsFull(zone, clock))
            .Aggregate(pool, (rest, zone) => rest.Without(zone.Id, zone.LimitMw));

    private Area SetApart(Area pool, ClockZone zone, Closure closure)
    {
        _apart[zone.Id] = closure;
        return pool.Without(zone.Id, closure.Covered);
    }

    private Closure CloseAlone(ClockZone zone, Price stop) =>
        Closing.Complete(Closure.At(Inside(zone), stop), Scale.Start, _limit);

    /// <summary>Runs the clock down. Import zones close on the way, each when its own excess runs out.</summary>
    private Closure Descend(Area pool)
    {
        var waiting = Open(ZoneKind.Import).Select(zone => (Zone: zone, Stop: Inside(zone).Stop()))
            .Where(next => next.Stop is not null).OrderByDescending(next => next.Stop).ToList();
        while (true)
        {
            var stop = pool.Stop();
            waiting.RemoveAll(next => _apart.ContainsKey(next.Zone.Id));
            if (waiting is [(var first, { } its), ..] && !(its <= stop))
            {
                pool = SetApart(pool, first, CloseAlone(first, its));
                continue;
            }

            if (stop is not { } price)
            {
                return Closure.WithExcess(pool, Open(ZoneKind.Import));
            }

            var tied = waiting.Where(next => next.Stop == price).Select(next => next.Zone).ToList();
            if (CloseTogether(LessFullExportZones(pool, price), price, tied) is { } closed)
            {
                return closed;
            }

            pool = tied.Where(zone => ClosedFirst.ContainsKey(zone.Id))
                .Aggregate(pool, (rest, zone) => SetApart(rest, zone, ClosedFirst[zone.Id]));
            ClosedFirst.Clear();
        }
    }

    /// <summary>
    /// Closes the system, where some import zones stop at the same price. A zone's limit binds only if the system's close
    /// would leave it short, and it then closes first. Null if that gives the system excess again, so that the clock goes on.
    /// </summary>
    private Closure? CloseTogether(Area pool, Price stop, List<ClockZone> tied)
    {
        var start = Closure.At(pool, stop);
        while (start.Covered <= pool.Required)
        {
            var closed = Closing.Complete(start, Scale.Start, _limit);
            if (tied.Find(zone => Inside(zone).Lots.Total(closed.Cover) < zone.LimitMw) is not { } lacking)
            {
                return closed;
            }

            var own = ClosedFirst[lacking.Id] = CloseAlone(lacking, stop);
            var elsewhere = start.Bought.Where(lot => lot.Key.Zone != lacking.Id);
            start = start with { Bought = elsewhere.Concat(own.Bought).ToDictionary() };
        }

        return null;
    }
}
