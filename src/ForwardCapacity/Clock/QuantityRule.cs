namespace ForwardCapacity;

/// <summary>
/// How much de-listed capacity the auction replaces, and how much it leaves to reconfiguration auctions. The 2007 slides,
/// "Quantity Rule". Prices are $/kW-month.
/// </summary>
public static class QuantityRule
{
    /// <summary>The share, from 0 to 1, of a de-list that has left that the auction replaces at a price.</summary>
    public static Rational ReplacedShare(DeList deList, Price price, Price cone, ClockRules rules) => deList switch
    {
        DeList.ForGood => Ramp(price, cone * rules.PermanentRampTop, cone * rules.PermanentRampBottom),
        DeList.Static or DeList.Export => Ramp(price, cone * rules.StaticRampTop, cone * rules.StaticRampBottom),
        _ => 1,
    };

    /// <summary>The MW of these resources' de-list bids that have left at a price and that the auction replaces.</summary>
    public static Megawatts ReplacedMw(IEnumerable<Resource> resources, Price price, Price cone, ClockRules rules) =>
        resources.OfType<ExistingResource>().Total(resource =>
            resource.Blocks.Where(block => block.Price >= price && block.Price > Price.Zero).Total(block => block.Mw)
            * ReplacedShare(resource.DeList, price, cone, rules));

    private static Rational Ramp(Price price, Price top, Price bottom) =>
        price <= bottom ? 1 : price >= top ? 0 : (top - price) / (top - bottom);
}
