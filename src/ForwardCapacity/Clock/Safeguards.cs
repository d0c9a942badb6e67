namespace ForwardCapacity;

/// <summary>
/// The tests that guard the 2007 auction against market power. Each gives its reason where it
/// applies. Prices are $/kW-month.
/// </summary>
public static class Safeguards
{
    /// <summary>
    /// Where the clock ends, while the collar applies. The 2007 slides, "First Three Successful
    /// Auctions".
    /// </summary>
    public static Option<Price> Floor(ConeBasis basis, ClockRules rules) =>
        basis.HasCollar(rules) ? basis.Cone(rules) * rules.Floor : None;

    /// <summary>The most that existing capacity is paid, while the collar applies.</summary>
    public static Option<Price> Ceiling(ConeBasis basis, ClockRules rules) =>
        basis.HasCollar(rules) ? basis.Cone(rules) * rules.Ceiling : None;

    /// <summary>
    /// What is paid with no auction. The 2007 slides, "Auction Failure Protection: Inadequate
    /// Supply".
    /// </summary>
    public static (Price New, Price Existing) InadequateSupplyPrices(
        Price cone,
        ClockRules rules
    ) => (cone * rules.StartingMultiple, cone * rules.InadequateSupplyPrice);

    /// <summary>The 2007 slides, "Auction Failure Protection: Insufficient Competition".</summary>
    /// <param name="needed">
    /// The full requirement less existing capacity, de-list bids included.
    /// </param>
    /// <param name="offered">
    /// The new capacity on offer at the starting price, within export limits and imports aside.
    /// </param>
    /// <param name="pivotal">
    /// A supplier without whose new capacity the requirement cannot be met, if there is one.
    /// </param>
    /// <param name="rules">The thresholds.</param>
    public static Option<Reason> InsufficientCompetition(
        Megawatts needed,
        Megawatts offered,
        Option<string> pivotal,
        ClockRules rules
    )
    {
        static Reason Because(FormattableString sentence) =>
            new("insufficient-competition", sentence);
        var multiple = rules.CompetitiveMultiple;
        return needed <= Megawatts.Zero ? None
            : offered < rules.CompetitiveMw
                ? Because(
                    $"Competition was insufficient: {offered} of new capacity was offered, under {rules.CompetitiveMw}."
                )
            : needed < offered && offered < needed * multiple
                ? Because(
                    $"Competition was insufficient: {offered} was offered, under {multiple} times the {needed} needed."
                )
            : pivotal.Map(owner =>
                Because(
                    $"Competition was insufficient: the {needed} needed could not be met without {owner}."
                )
            );
    }

    /// <summary>
    /// The price that the 2007 slides' "Alternative Price Rule" sets, where it applies.
    /// </summary>
    /// <param name="needed">
    /// The new capacity needed, with carried-forward MW not counted as existing.
    /// </param>
    /// <param name="outOfMarket">
    /// Every MW of each rejected or new self-supplied block from which any are bought, and
    /// carried-forward MW.
    /// </param>
    /// <param name="lastExit">
    /// The price at which the last new capacity left the area's own auction, if any did.
    /// </param>
    /// <param name="cone">The cost of new entry.</param>
    /// <param name="rules">The thresholds.</param>
    public static Option<Price> AlternativePrice(
        Megawatts needed,
        Megawatts outOfMarket,
        Option<Price> lastExit,
        Price cone,
        ClockRules rules
    ) =>
        needed > Megawatts.Zero && outOfMarket > needed
            ? lastExit.Fold(cone * rules.AlternativePriceCap, (cap, exit) =>
                Price.Min(cap, exit - rules.Tick)
            )
            : None;

    /// <summary>
    /// The most that an import zone's price may be under the 2007 slides' "Carry-Forward Rule",
    /// where it applies.
    /// </summary>
    /// <param name="zone">The zone.</param>
    /// <param name="existing">
    /// Its existing capacity, carried-forward MW and de-list bids included.
    /// </param>
    public static Option<Price> CarryForwardCap(ClockZone zone, Megawatts existing) =>
        zone
            .Carried.Filter(carried => carried.Mw > Megawatts.Zero && existing >= zone.LimitMw)
            .Map(carried => carried.Price);

    internal static Megawatts Existing(Area area) =>
        area.ZonesWithinLimits(zone => zone.ExistingMw);

    internal static Option<Reason> InsufficientCompetition(Area area)
    {
        var needed = area.Required - Existing(area);
        if (needed <= Megawatts.Zero)
        {
            return None;
        }

        var offered =
            area.TotalWithinLimits(lot =>
                lot.IsNew && lot.Bidder.Terms.Import ? Megawatts.Zero : lot.Mw
            ) - Existing(area);
        return InsufficientCompetition(needed, offered, Pivotal(area), area.Thresholds.Rules);
    }

    private static Option<string> Pivotal(Area area)
    {
        var spare = area.ZonesWithinLimits(zone => zone.Mw) - area.Required;
        var owners = area
            .Lots.Where(lot => lot.IsNew)
            .GroupBy(lot =>
                (
                    lot.Bidder.Resource.Owner.IsSome,
                    Name: lot.Bidder.Resource.Owner.IfNone(lot.Bidder.Resource.Id)
                )
            );
        bool IsNeeded(IEnumerable<Lot> own)
        {
            var numbers = own.Select(lot => lot.Number).ToHashSet();
            return area.TotalWithinLimits(lot =>
                    numbers.Contains(lot.Number) ? Megawatts.Zero : lot.Mw
                ) < area.Required;
        }

        return Optional(
                owners.FirstOrDefault(own => own.Total(lot => lot.Mw) > spare && IsNeeded(own))
            )
            .Map(owner => owner.Key.Name);
    }
}
