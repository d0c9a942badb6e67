using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>
/// The whole 2007 auction as the clauses work it out. Where the rules leave a tie, there is one replay for each close, and the
/// clauses take the one that agrees with the outcome.
/// </summary>
/// <param name="Pool">The system, less the zones that are apart.</param>
/// <param name="Apart">The zones that closed by themselves.</param>
/// <param name="First">The import zones that met their own need at the system's stop, and then joined its close.</param>
internal sealed record Replay(Sale Pool, ImmutableDictionary<string, Sale> Apart, ImmutableDictionary<string, Sale> First)
{
    /// <summary>Equal closes beyond this many are not followed.</summary>
    private const int MostReplays = 2000;

    public Sheet Sheet => Pool.Sheet;

    /// <summary>
    /// The replay that bought what the outcome did, or else any. Null if the market is too large to try every close.
    /// </summary>
    public static Replay? Of(ClockMarket market, ClockOutcome outcome, ClockRules rules)
    {
        var sheet = Sheet.Of(market, rules);
        var none = ImmutableDictionary<string, Sale>.Empty;
        var start = sheet.Zones(ZoneKind.Import).Where(zone => Own(sheet, zone).IsInadequate).Aggregate(
            new Replay(new(sheet, sheet.Stakes, market.Draft.Icr), none, none),
            (replay, zone) => replay.SetApart(zone.Id, Own(sheet, zone).AllBought()));
        var all = (start.Pool.IsInadequate ? start.Inadequate() : start.Descend()).Take(MostReplays).ToArray();
        var agreeing = all.Where(replay => replay.Agrees(outcome)).ToArray();
        return agreeing.FirstOrDefault(replay => ReplayPrices.Agree(replay, outcome))
            ?? agreeing.FirstOrDefault()
            ?? (all.Length < MostReplays ? all.FirstOrDefault() : null);
    }

    public static Sale Own(Sheet sheet, ClockZone zone) =>
        new(sheet, sheet.In(zone.Id), zone.LimitMw, Defers: zone.Kind == ZoneKind.Import);

    public Sale In(string zone) => Apart.GetValueOrDefault(zone, Pool);

    public Sale? OwnClose(string zone) => Apart.GetValueOrDefault(zone) ?? First.GetValueOrDefault(zone);

    public Megawatts Won(Stake stake) => In(stake.Zone).Won(stake);

    /// <summary>One figure of each resource's stakes, added up.</summary>
    public Func<Award, Megawatts> ByResource(Func<Stake, Megawatts> mw)
    {
        var stakes = Sheet.Stakes.ToLookup(stake => stake.Resource.Id);
        return award => stakes[award.Resource.Id].Total(mw);
    }

    /// <summary>Whether it stops where the outcome does, and buys the same.</summary>
    public bool Agrees(ClockOutcome outcome)
    {
        var won = ByResource(Won);
        return outcome.Closes.ForAll(close => close.StopPrice == In(close.Id).Stop)
            && outcome.Awards.ForAll(award => award.PrimaryMw == won(award));
    }

    private ClockZone[] Open(ZoneKind kind) => [.. Sheet.Zones(kind).Where(zone => !Apart.ContainsKey(zone.Id))];

    private Replay SetApart(string zone, Sale sale) =>
        new(Pool.Without(zone, sale.Covered), Apart.Add(zone, sale), First.Clear());

    private ClockZone[] Full(Price clock) =>
        [.. Open(ZoneKind.Export).Where(zone =>
            Sheet.In(zone.Id).Total(stake => stake.IsIn(clock) ? stake.Mw : default) > zone.LimitMw)];

    private Sale LessFull(Price clock) => Full(clock).Aggregate(Pool, (rest, zone) => rest.Without(zone.Id, zone.LimitMw));

    private IEnumerable<Replay> Descend()
    {
        var stop = Pool.Stops();
        var stops = Open(ZoneKind.Import).Select(zone => (Zone: zone, Stop: Own(Sheet, zone).Stops())).ToArray();
        var (first, firstStop) = stops.OrderByDescending(zone => zone.Stop).FirstOrDefault();
        if (firstStop is { } own && !(own <= stop))
        {
            return Own(Sheet, first).At(own).Closes(Sheet.Start).SelectMany(sale => SetApart(first.Id, sale).Descend());
        }

        return stop is { } price
            ? Close(LessFull(price).At(price), [.. stops.Where(zone => zone.Stop == price).Select(zone => zone.Zone)])
            : [this with { Pool = Pool.WithExcess(Open(ZoneKind.Import)) }];
    }

    /// <summary>An import zone that stops with the system closes first only if the system's close would leave it short.</summary>
    private IEnumerable<Replay> Close(Sale start, ClockZone[] tied)
    {
        if (start.Covered > start.Required)
        {
            return First.Aggregate(this, (rest, zone) => rest.SetApart(zone.Key, zone.Value)).Descend();
        }

        IEnumerable<Replay> ClosingFirst(ClockZone zone) => Own(Sheet, zone).At(start.Stop).Closes(Sheet.Start)
            .SelectMany(own => (this with { First = First.Add(zone.Id, own) }).Close(start.With(own.Stakes, own.Won), tied));

        var closes = WithExportZones(start)
            .ToLookup(closed => tied.FirstOrDefault(zone => Sheet.In(zone.Id).Total(closed.Pool.Cover) < zone.LimitMw));
        return closes.SelectMany(leftShort => leftShort.Key is null ? leftShort : ClosingFirst(leftShort.Key));
    }

    /// <summary>
    /// Full export zones take back what fits, up to some price, and the pool makes up the rest. The cheapest ways.
    /// </summary>
    private IEnumerable<Replay> WithExportZones(Sale start)
    {
        var full = Full(start.Stop);
        var tops = full.SelectMany(zone => Sheet.In(zone.Id), (_, stake) => stake.Price)
            .Where(price => start.Stop < price && price <= Sheet.Start).Append(start.Stop).Distinct();
        var ways =
            from top in tops
            from zones in Choices.Every(full.Select(zone => Alone(zone, top)))
            let needing = start with
            {
                Required = start.Required + zones.Total(zone => zone.Lacking),
                Price = zones.Select(zone => zone.Price).Append(start.Price).Max(),
            }
            from pool in needing.Closes(Sheet.Start)
            group this with
            {
                Pool = pool,
                Apart = Apart.AddRange(full.Zip(zones, (zone, sale) =>
                KeyValuePair.Create(zone.Id, sale)))
            }
                by (pool.Lacking, Payment: pool.Payment + zones.Total(zone => zone.Payment));
        return ways.MinBy(same => same.Key) ?? Enumerable.Empty<Replay>();
    }

    private Sale[] Alone(ClockZone zone, Price top) =>
        Own(Sheet, zone) is var own && own.Stops() is { } stop ? own.At(stop).Closes(top) : [own.WithExcess([])];

    /// <summary>Only a full export zone holds an auction. Everything else is bought, as far as it fits.</summary>
    private IEnumerable<Replay> Inadequate()
    {
        var (full, dearest) = (Full(Sheet.Start), Sheet.Stakes.Select(stake => stake.Price).Append(Sheet.Start).Max());
        return
            from zones in Choices.Every(full.Select(zone => Alone(zone, Sheet.Start)))
            from fitted in Choices.Every(
                Open(ZoneKind.Export).Except(full).Select(zone => Own(Sheet, zone).At(Sheet.Start).Closes(dearest)))
            select this with
            {
                Pool = fitted.Aggregate(LessFull(Sheet.Start).AllBought(), (pool, zone) => pool.With(zone.Stakes, zone.Won)),
                Apart = Apart.AddRange(full.Zip(zones, (zone, sale) => KeyValuePair.Create(zone.Id, sale))),
            };
    }
}
