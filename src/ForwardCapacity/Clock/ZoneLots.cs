namespace ForwardCapacity;

/// <summary>
/// One zone's lots as a supply curve, so that what is still in at a price is found without adding
/// it up again.
/// </summary>
internal sealed class ZoneLots
{
    /// <summary>
    /// The MW of the price takers, and then with each other lot added, cheapest first.
    /// </summary>
    private readonly Megawatts[] _offered;

    /// <summary>The de-list bids that the quantity rule may defer.</summary>
    private readonly Lot[] _deferrable;

    public ZoneLots(string id, Lot[] lots)
    {
        var leaving = System.Array.FindAll(lots, lot => !lot.IsPriceTaker);
        _deferrable = System.Array.FindAll(leaving, lot => QuantityRule.MayDefer(lot.DeList));
        Exits = System.Array.ConvertAll(leaving, lot => lot.Price.Value);
        System.Array.Sort(Exits, leaving);
        _offered = new Megawatts[leaving.Length + 1];
        _offered[0] = lots.Total(lot => lot.IsPriceTaker ? lot.Mw : Megawatts.Zero);
        for (var at = 0; at < leaving.Length; at++)
        {
            _offered[at + 1] = _offered[at] + leaving[at].Mw;
        }

        (Id, Lots, ExistingMw) = (id, lots, lots.Total(lot => lot.IsNew ? Megawatts.Zero : lot.Mw));
    }

    public string Id { get; }

    /// <summary>In the order of their numbers.</summary>
    public Lot[] Lots { get; }

    public Megawatts Mw => _offered[^1];

    public Megawatts ExistingMw { get; }

    /// <summary>The prices at which lots leave, lowest first.</summary>
    public Rational[] Exits { get; }

    public Megawatts OfferedAt(Price clock) => _offered[Sorted.CountBelow(Exits, clock.Value)];

    /// <summary>
    /// The MW that have left at a price and that the quantity rule does not replace.
    /// </summary>
    public Megawatts DeferredAt(Price clock, ClockThresholds thresholds)
    {
        var deferred = Megawatts.Zero;
        foreach (var lot in _deferrable)
        {
            if (!lot.IsInAt(clock))
            {
                deferred += lot.Mw * (1 - thresholds.ReplacedShare(lot, clock));
            }
        }

        return deferred;
    }
}
