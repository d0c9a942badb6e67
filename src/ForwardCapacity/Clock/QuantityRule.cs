namespace ForwardCapacity;

/// <summary>A bend in the quantity rule's ramps: see <see cref="ClockRules.RampShape"/>.</summary>
/// <param name="Fallen">
/// How far the price has come, from 0 at a ramp's top to 1 at its bottom.
/// </param>
/// <param name="Replaced">The share that is replaced there, from 0 to 1.</param>
[RecordJson]
public sealed record RampCorner(Rational Fallen, Rational Replaced);

/// <summary>
/// How much de-listed capacity the auction replaces, and how much it leaves to reconfiguration
/// auctions. The 2007 slides, "Quantity Rule". Prices are $/kW-month.
/// </summary>
public static class QuantityRule
{
    private static readonly RampCorner[] Straight = [new(0, 0), new(1, 1)];

    /// <summary>
    /// The share, from 0 to 1, of a de-list that has left that the auction replaces at a price.
    /// </summary>
    public static Rational ReplacedShare(
        DeList deList,
        Price price,
        Price cone,
        ClockRules rules
    ) =>
        deList switch
        {
            DeList.ForGood => Ramp(
                price,
                cone * rules.PermanentRampTop,
                cone * rules.PermanentRampBottom,
                rules
            ),
            DeList.Static or DeList.Export => Ramp(
                price,
                cone * rules.StaticRampTop,
                cone * rules.StaticRampBottom,
                rules
            ),
            _ => 1,
        };

    /// <summary>
    /// The MW of these resources' de-list bids that have left at a price and that the auction
    /// replaces.
    /// </summary>
    public static Megawatts ReplacedMw(
        IEnumerable<Resource> resources,
        Price price,
        Price cone,
        ClockRules rules
    ) =>
        resources
            .OfType<ExistingResource>()
            .Total(resource =>
                resource
                    .Blocks.Where(block => block.Price >= price && block.Price > Price.Zero)
                    .Total(block => block.Mw) * ReplacedShare(resource.DeList, price, cone, rules)
            );

    /// <summary>Whether any price leaves some of a de-list unreplaced.</summary>
    internal static bool MayDefer(DeList deList) =>
        deList is DeList.ForGood or DeList.Static or DeList.Export;

    /// <summary>The prices between which every share is a straight line.</summary>
    internal static IEnumerable<Price> Corners(Price cone, ClockRules rules)
    {
        IEnumerable<Price> Along(Rational top, Rational bottom) =>
            Shape(rules).Select(corner => cone * (top - ((top - bottom) * corner.Fallen)));

        return Along(rules.PermanentRampTop, rules.PermanentRampBottom)
            .Concat(Along(rules.StaticRampTop, rules.StaticRampBottom));
    }

    private static Rational Ramp(Price price, Price top, Price bottom, ClockRules rules) =>
        price <= bottom ? 1
        : price > top ? 0
        : ShareAt((top - price) / (top - bottom), Shape(rules));

    private static RampCorner[] Shape(ClockRules rules) =>
        rules.RampShape.Count == 0 ? Straight : [Straight[0], .. rules.RampShape, Straight[1]];

    private static Rational ShareAt(Rational fallen, RampCorner[] shape)
    {
        var passed = shape.Count(corner => corner.Fallen <= fallen);
        var (last, next) = (shape[passed - 1], shape[passed]);
        return last.Replaced
            + (
                (next.Replaced - last.Replaced)
                * (fallen - last.Fallen)
                / (next.Fallen - last.Fallen)
            );
    }
}
