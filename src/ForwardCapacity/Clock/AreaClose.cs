namespace ForwardCapacity;

/// <summary>Why the clock ended in an area.</summary>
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
internal sealed record AreaClose
{
    private AreaClose(Area area, Ending ending, Price stop, Megawatts[] bought) =>
        (Area, Ending, Stop, Price, Bought) = (area, ending, stop, stop, bought);

    public Area Area { get; private init; }

    public Ending Ending { get; init; }

    public Price Stop { get; }

    /// <summary>The dearest offer taken, or the stop price if higher.</summary>
    public Price Price { get; init; }

    /// <summary>
    /// The share of its price that each MW is paid. It is below 1 only at the floor.
    /// </summary>
    public Rational PaidShare { get; init; } = 1;

    /// <summary>
    /// The most by which a cheaper close could undercut this one, if the search ran out of work.
    /// </summary>
    public Money CostGap { get; init; }

    /// <summary>The steps that the search for this close took.</summary>
    public long Steps { get; init; }

    /// <summary>The MW bought and deferred that count toward the requirement.</summary>
    public Megawatts Covered { get; private init; }

    /// <summary>
    /// The lot that set the price: the one whose exit stopped the clock, or the dearest taken back.
    /// In a tie, a new offer goes before a de-list bid.
    /// </summary>
    public Lot? PriceSetter =>
        Area.Lots.Where(lot =>
                lot.Price == Price && !lot.IsPriceTaker && Area.ReplacedShare(lot, Stop).Sign > 0
            )
            .Where(lot => Price == Stop || Awarded(lot) > Megawatts.Zero)
            .OrderByDescending(lot => lot.IsNew)
            .ThenByDescending(Awarded)
            .FirstOrDefault()
        ?? LiftedBy;

    /// <summary>What the requirement still lacks, beyond what is bought and deferred.</summary>
    public Megawatts UnmetNeed => Megawatts.Max(Megawatts.Zero, Area.Required - Covered);

    /// <summary>The MW bought of each lot, by its number.</summary>
    private Megawatts[] Bought
    {
        get;
        init
        {
            field = value;
            Covered = Area.TotalWithinLimits(Contribution);
        }
    }

    /// <summary>The offer in an export zone that has raised this price.</summary>
    private Lot? LiftedBy { get; init; }

    public Megawatts Deferred => Covered - Area.TotalWithinLimits(Awarded);

    public Megawatts DeferredIn(string zone) =>
        Area.WithinLimit(zone, Area.LotsIn(zone).Total(Contribution))
        - Area.WithinLimit(zone, Area.LotsIn(zone).Total(Awarded));

    /// <summary>
    /// Whether a lot could be bought too, whole if it must be, without passing its zone's ceiling.
    /// </summary>
    public bool HasRoomFor(Lot lot) =>
        !lot.Bidder.Resource.IsAllOrNothing
        || !Area.Ceilings.TryGetValue(lot.Zone, out var ceiling)
        || Area.LotsIn(lot.Zone).Where(other => other.IsInAt(Stop)).Total(Awarded) + lot.Mw
            <= ceiling;

    public Megawatts Awarded(Lot lot) => Bought[lot.Number];

    public Megawatts Contribution(Lot lot) => Area.Contribution(lot, Awarded(lot), Stop);

    /// <summary>This close with other awards to some lots.</summary>
    public AreaClose Awarding(IEnumerable<(int Lot, Megawatts Mw)> awards)
    {
        var bought = Bought.ToArray();
        foreach (var (lot, mw) in awards)
        {
            bought[lot] = mw;
        }

        return this with
        {
            Bought = bought,
        };
    }

    /// <summary>
    /// Meets what is still needed at the stop price from the lots that have left, none dearer than
    /// <paramref name="top"/>, at the least total payment and within every ceiling. A de-list that
    /// is taken back is no longer deferred, so it meets only its replaced share.
    /// </summary>
    public AreaClose WithNeedMet(Price top, long steps)
    {
        if (UnmetNeed == Megawatts.Zero)
        {
            return this;
        }

        var candidates = Area
            .Lots.Where(lot => Awarded(lot) < lot.Mw && lot.Price <= top)
            .Select(lot => new CoveringItem(
                lot.Number,
                lot.Id,
                lot.Zone,
                (lot.Mw - Awarded(lot)).Value,
                lot.Price.Value,
                Area.ReplacedShare(lot, Stop),
                lot.Bidder.Resource.IsAllOrNothing
            ))
            .Where(item => item.Share.Sign > 0);
        var purchase = CheapestPurchase.Of(
            [.. candidates],
            UnmetNeed.Value,
            Area.Lots.Total(Awarded).Value,
            Price.Value,
            Rooms(),
            steps
        );
        return Awarding(
            purchase.Taken.Select(pick => (pick.Lot, Bought[pick.Lot] + new Megawatts(pick.Mw)))
        ) with
        {
            Price = purchase
                .Taken.Select(pick => new Price(pick.Price))
                .Aggregate(Price, Price.Max),
            CostGap = PriceUnit.KwMonth.Dollars(purchase.Gap),
            Steps = purchase.Steps,
        };
    }

    /// <summary>
    /// The pool once its export zones have closed. It must also meet what they left unfilled, and
    /// its price is at least theirs.
    /// </summary>
    public AreaClose After(IEnumerable<AreaClose> exportZones)
    {
        var dearest = exportZones
            .OrderBy(zone => zone.PriceSetter?.Number)
            .MaxBy(zone => zone.Price);
        var needing = this with
        {
            Area = Area with
            {
                Required = Area.Required + exportZones.Total(zone => zone.UnmetNeed),
            },
        };
        return dearest?.Price > Price
            ? needing with
            {
                Price = dearest.Price,
                LiftedBy = dearest.PriceSetter,
            }
            : needing;
    }

    /// <summary>
    /// This close, with one zone's awards replaced by those of the zone's own close.
    /// </summary>
    public AreaClose Replacing(AreaClose zone) =>
        Awarding(zone.Area.Lots.Select(lot => (lot.Number, zone.Awarded(lot)))) with
        {
            Steps = Steps + zone.Steps,
            CostGap = CostGap + zone.CostGap,
        };

    /// <summary>
    /// The 2007 slides, "Inadequate Supply": everything is bought, and de-list bids remain as
    /// capacity.
    /// </summary>
    public static AreaClose Inadequate(Area area) =>
        Taking(area, Ending.Inadequate, area.Thresholds.Start, _ => true);

    /// <summary>The lots that are still in at the stop price, before any need is met.</summary>
    public static AreaClose At(Area area, Price stop) =>
        Taking(area, Ending.Stopped, stop, lot => lot.IsInAt(stop));

    private static AreaClose Taking(Area area, Ending ending, Price stop, Func<Lot, bool> isTaken)
    {
        var bought = new Megawatts[area.LotsInSystem];
        foreach (var lot in area.Lots)
        {
            bought[lot.Number] = isTaken(lot) ? lot.Mw : Megawatts.Zero;
        }

        return new(area, ending, stop, bought);
    }

    private Dictionary<string, ExportRoom> Rooms()
    {
        static Rational Left(Megawatts limit, Megawatts used) =>
            Rational.Max(0, (limit - used).Value);

        return Area.Ceilings.ToDictionary(
            zone => zone.Key,
            zone => new ExportRoom(
                Need: Left(zone.Value, Area.LotsIn(zone.Key).Total(Contribution)),
                Mw: Left(zone.Value, Area.LotsIn(zone.Key).Total(Awarded))
            )
        );
    }
}
