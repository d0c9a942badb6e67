namespace ForwardCapacity;

/// <summary>A clearing price and the rule that set it.</summary>
internal sealed record Priced(Price Price, Reason Reason)
{
    public Priced AtLeast(Option<Priced> other) => other.Filter(it => it.Price > Price).IfNone(this);

    public Priced AtMost(Option<Priced> other) => other.Filter(it => it.Price < Price).IfNone(this);
}

/// <summary>Each zone's clearing price, and what its new and existing capacity are paid.</summary>
internal sealed class Pricing
{
    private readonly ClockClearing _clearing;
    private readonly ClockScale _scale;
    private readonly Option<Reason> _systemCompetition;

    public Pricing(ClockClearing clearing, IReadOnlyList<ClockZone> zones)
    {
        (_clearing, _scale) = (clearing, clearing.Scale);
        var held = clearing.Pool.Ending != Ending.Inadequate;
        var adequate = held && clearing.Apart.Values.All(closure => closure.Ending != Ending.Inadequate);
        _systemCompetition = held ? Safeguards.InsufficientCompetition(clearing.System) : None;
        var pool = FromClock(clearing.Pool).AtLeast(adequate ? Alternative(clearing.System, zones.Total(CarriedMw)) : None);
        Zones = zones.Select(zone => zone.Kind == ZoneKind.Import ? Import(zone, pool, adequate) : Export(zone, pool))
            .Prepend(Settle(Zone.RestOfPool, pool, None)).ToArray();
    }

    /// <summary>The rest of the pool, then the market's zones in order.</summary>
    public (Price Price, ZoneClose Close)[] Zones { get; }

    private static Priced WithPool(Priced pool) =>
        new(pool.Price, new("system-price", $"Its limit did not set it apart, so it has the rest of the pool's {pool.Price}."));

    private static Priced FromClock(Closure closure) => new(closure.Price, ClockReasons.ForPrice(closure));

    /// <summary>Carried MW are part of the zone's existing capacity, so no more than that can be left of them.</summary>
    private Megawatts CarriedMw(ClockZone zone) => zone.Carried
        .Map(carried => Megawatts.Min(carried.Mw, Safeguards.Existing(_clearing.Inside(zone)))).IfNone(Megawatts.Zero);

    private (Price, ZoneClose) Export(ClockZone zone, Priced pool) =>
        Settle(zone.Id, _clearing.Apart.TryGetValue(zone.Id, out var own) ? FromClock(own) : WithPool(pool), None);

    private (Price, ZoneClose) Import(ClockZone zone, Priced pool, bool adequate)
    {
        var (area, closure) = (_clearing.Inside(zone), _clearing.Of(zone.Id));
        var own = _clearing.Apart.GetValueOrDefault(zone.Id) ?? _clearing.ClosedFirst.GetValueOrDefault(zone.Id);
        if (closure.Ending == Ending.Inadequate)
        {
            return Settle(zone.Id, FromClock(closure), None);
        }

        // A zone that met its own requirement with new offers, to replace de-lists, did require new capacity. Their prices
        // cannot decide this, since a live clock never learns those of the offers that stay in.
        var boughtNew = own is not null && area.Lots.Any(lot => lot.IsNew && !lot.IsPriceTaker && own.Won(lot) > Megawatts.Zero);
        var cap = Safeguards.CarryForwardCap(zone, Safeguards.Existing(area))
            .Filter(_ => !boughtNew && CarriedMw(zone) > Megawatts.Zero)
            .Map(price => new Priced(price, new("carry-forward",
                $"It needs no new capacity, so it is held to the {price} at which {CarriedMw(zone)} was carried forward.")));
        var priced = (own is null ? WithPool(pool) : FromClock(own))
            .AtLeast(adequate ? Alternative(area, CarriedMw(zone)) : None).AtMost(cap).AtLeast(WithPool(pool));
        var (price, close) = Settle(zone.Id, priced, Safeguards.InsufficientCompetition(area));

        // Only new MW that the zone's own close took are a lump. What was carried before lasts while it is still surplus.
        var lump = own is not null && own.Covered > zone.LimitMw
            ? area.Lots.Where(lot => lot.IsNew && !lot.IsInAt(own.Stop)).Total(own.Won)
            : Megawatts.Zero;
        var surplus = Megawatts.Min(lump + CarriedMw(zone), area.Lots.Total(closure.Cover) - zone.LimitMw);
        var bought = lump > Megawatts.Zero ? price : zone.Carried.Map(carried => carried.Price).IfNone(price);
        return (price, surplus > Megawatts.Zero ? close with { Carried = new CarriedForward(surplus, bought) } : close);
    }

    private Option<Priced> Alternative(Area area, Megawatts carried)
    {
        var needed = area.Required - Safeguards.Existing(area) + carried;
        var outside = carried + area.Lots.Where(lot => lot.IsNew && lot.Bidder.IsOutOfMarket).Total(lot => lot.Mw);
        var exit = area.Lots.Where(lot => lot.IsNew && !lot.Bidder.IsOutOfMarket && !lot.IsInAt(_clearing.Of(lot.Zone).Stop))
            .Min(lot => (Price?)lot.Price);
        return Safeguards.AlternativePrice(needed, outside, Optional(exit), _scale.Cone, _scale.Rules)
            .Map(price => new Priced(price, new("alternative-price",
                $"{outside} out of market exceeded the {needed} of new capacity needed, so the price is reset to {price}.")));
    }

    private (Price, ZoneClose) Settle(string zone, Priced priced, Option<Reason> localCompetition)
    {
        var (closure, rules) = (_clearing.Of(zone), _scale.Rules);
        var (inadequate, competition) = (closure.Ending == Ending.Inadequate, localCompetition || _systemCompetition);
        var existing = inadequate ? Safeguards.InadequateSupplyPrices(_scale.Cone, rules).Existing : priced.Price;
        var notes = new List<Reason>();
        if (!inadequate)
        {
            notes.AddRange(competition);
            existing = competition.IsSome ? Price.Min(existing, _scale.Cone * rules.InsufficientCompetitionCap) : existing;
            if (_scale.Ceiling.Case is Price ceiling && existing > ceiling)
            {
                notes.Add(new("ceiling", $"The collar holds existing capacity to the ceiling of {ceiling}."));
                existing = ceiling;
            }
        }

        var part = closure.Area.Within(zone, Megawatts.Zero) with { Limits = closure.Area.Limits, Defers = closure.Area.Defers };
        return (priced.Price, new()
        {
            Id = zone,
            StopPrice = closure.Stop,
            PriceReason = priced.Reason,
            Safeguards = new(notes),
            NewPrice = priced.Price * closure.PaidShare,
            ExistingPrice = existing * closure.PaidShare,
            DeferredMw = (closure with { Area = part }).Deferred,
            InadequateSupply = inadequate,
            InsufficientCompetition = !inadequate && competition.IsSome,
        });
    }
}
