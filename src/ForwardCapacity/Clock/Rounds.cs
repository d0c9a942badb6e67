namespace ForwardCapacity;

/// <summary>What the auctioneer announces. The 2007 slides, "Descending Clock Auction Mechanics".</summary>
internal static class Rounds
{
    private const int Steps = 10;

    /// <summary>The rounds down to the one in which the last zone stops.</summary>
    public static IEnumerable<ClockRound> Held(ClockClearing clearing)
    {
        var (scale, lastStop) = (clearing.Book.Scale, LastStop(clearing));
        var ends = Ends(scale, clearing.Book.Market.Draft.Rounds).ToArray();
        var count = lastStop is null ? 0 : ends.Count(end => end > lastStop) + 1;
        Price Start(int round) => round == 0 ? scale.Start : Price.Max(ends[round], ends[round - 1] - scale.Rules.Tick);

        return ends.Take(count)
            .Select((end, round) => At(clearing, round + 1, Start(round), end, round == 0 ? null : ends[round - 1]));
    }

    /// <summary>Where the clock stopped for the last zone, or null if no auction was held.</summary>
    public static Price? LastStop(ClockClearing clearing) => clearing.Apart.Values.Append(clearing.Pool)
        .Where(closure => closure.Ending != Ending.Inadequate).Min(closure => (Price?)closure.Stop);

    /// <summary>
    /// The listed end-of-round prices, and after them the tenths of the starting price, down to the clock's end.
    /// </summary>
    public static IEnumerable<Price> Ends(ClockScale scale, IReadOnlyList<Price> listed)
    {
        var given = listed.Where(end => end < scale.Start).ToArray();
        var tenths = Enumerable.Range(1, Steps).Select(step => scale.Start * Rational.Of(Steps - step, Steps));
        return given.Concat(tenths.Where(end => given.Length == 0 || end < given[^1])).Where(end => end > scale.Lowest)
            .Append(scale.Lowest);
    }

    private static ClockRound At(ClockClearing clearing, int number, Price start, Price end, Price? lastEnd)
    {
        // The pool and an export zone count as open in the round in which they stop, so that it shows the shortfall at its end as
        // the slides' table does.
        Closure? Closed(Lot lot)
        {
            var closure = clearing.Of(lot.Zone);
            var isImportZone = clearing.Apart.ContainsKey(lot.Zone) && closure.Area.ExportZone is null;
            return closure.Ending == Ending.Inadequate || closure.Stop >= (isImportZone ? end : lastEnd) ? closure : null;
        }

        var system = clearing.Book.System;
        Megawatts Offered(Lot lot) => Closed(lot)?.Won(lot) ?? (lot.IsInAt(end) ? lot.Mw : Megawatts.Zero);
        Megawatts Cover(Lot lot) => Closed(lot)?.Cover(lot) ?? system.Cover(lot, end);

        var exportZones =
            from zone in clearing.Book.Market.Zones
            where zone.Kind == ZoneKind.Export && clearing.Apart.ContainsKey(zone.Id)
            select new ZoneExcess(zone.Id, clearing.Of(zone.Id).Area.Lots.Total(Offered) - zone.LimitMw);
        return new(number, start, end, system.Lots.Total(Offered), system.Count(Cover) - system.Required)
        {
            ExportZones = new(exportZones),
        };
    }
}
