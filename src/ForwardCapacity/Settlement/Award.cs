namespace ForwardCapacity;

/// <summary>
/// One resource's obligation and money: a row of the CASPR paper's Table 7. Money is one period's.
/// </summary>
[RecordJson]
public sealed record Award
{
    /// <summary>The resource, as the market gave it.</summary>
    public required Resource Resource { get; init; }

    /// <summary>The MW that cleared the primary auction.</summary>
    public Megawatts PrimaryMw { get; init; }

    /// <summary>What those MW earn there.</summary>
    public Money PrimaryCredit { get; init; }

    /// <summary>The MW that the second stage added, or took away if negative.</summary>
    public Megawatts SecondMw { get; init; }

    /// <summary>What that change earns, or costs if negative.</summary>
    public Money SecondCredit { get; init; }

    /// <summary>
    /// Any other money, each item with its reason: a side payment, a forfeit, proration, a locked
    /// price, or in the 2007 market a cap on existing capacity or self-supply.
    /// </summary>
    public IReadOnlyList<AdjustmentItem> Adjustments
    {
        get;
        init => field = value.Count == 0 ? AdjustmentItem.None : new Arr<AdjustmentItem>(value);
    } = AdjustmentItem.None;

    /// <summary>
    /// The sum of the <see cref="Adjustments"/>: from load, or to it if negative. Setting it adds
    /// an item for the difference, with no reason of its own.
    /// </summary>
    public Money Adjustment
    {
        get => Adjustments.Count == 0 ? Money.Zero : Adjustments.Total(item => item.Amount);
        init => Adjustments = AdjustmentItem.Summing(Adjustments, value);
    }

    /// <summary>
    /// Its capacity supply obligation: the primary and second MW, less any proration.
    /// </summary>
    public Megawatts FinalMw { get; init; }

    /// <summary>
    /// In the 2007 market, MW that stayed in to the end but hold no obligation, because price
    /// takers shared the requirement.
    /// </summary>
    public Megawatts IdleMw { get; init; }

    /// <summary>
    /// What it won and did not shed, before any proration: the MW that it must keep open.
    /// </summary>
    internal Megawatts OpenMw => PrimaryMw + SecondMw;

    /// <summary>
    /// The MW that stay in the market. Neither proration nor sharing a surplus closes a plant.
    /// </summary>
    internal Megawatts KeptMw => OpenMw + IdleMw;

    /// <summary>Why it won or lost, stage by stage.</summary>
    public Arr<Reason> Reasons { get; init; }

    /// <summary>The two credits and the adjustment together.</summary>
    public Money Payment => PrimaryCredit + SecondCredit + Adjustment;

    /// <summary>
    /// The same row with one more adjustment, whose reason joins its <see cref="Reasons"/>.
    /// </summary>
    public Award Adjusted(Money amount, Reason reason) =>
        this with
        {
            Adjustments =
                amount == Money.Zero ? Adjustments : [.. Adjustments, new(amount, reason)],
            Reasons = Reasons.AddRange([reason]),
        };

    /// <summary>
    /// The payment less the true cost of the MW that it must keep open, cheapest block first.
    /// Proration closes no MW.
    /// </summary>
    /// <param name="truth">
    /// The resource with its true costs as its offer. That is <see cref="Resource"/> if it was
    /// honest.
    /// </param>
    /// <param name="unit">The unit of the prices.</param>
    public Money Profit(Resource truth, PriceUnit unit)
    {
        // An entrant's existing MW cost 0. Those that won the primary auction are surely open, and
        // the others count only after its cheaper blocks, which ask less than 0.
        var belowZero = truth.Blocks.Total(block =>
            block.Price < Price.Zero ? block.Mw : Megawatts.Zero
        );
        var openBelowZero = Megawatts.Min(
            belowZero,
            OpenMw - Megawatts.Min(truth.WonBefore, PrimaryMw)
        );
        return Payment
            - truth
                .Blocks.Within(Megawatts.Max(OpenMw - truth.WonBefore, openBelowZero))
                .Total(block => unit.Cost(block.Mw, block.Price));
    }
}

/// <summary>A zone's prices in the two stages.</summary>
[RecordJson]
public sealed record ZoneOutcome
{
    /// <summary>The zone's id.</summary>
    public required string Id { get; init; }

    /// <summary>The primary auction's price.</summary>
    public required Price PrimaryPrice { get; init; }

    /// <summary>
    /// The substitution price or the second step's. None if there was no second stage, or no trade
    /// in it.
    /// </summary>
    public Option<Price> SecondPrice { get; init; }
}
