using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Checking;

/// <summary>FsCheck generators and shrinkers, for <see cref="Hunt"/> or for anyone's own properties.</summary>
public static partial class Generators
{
    /// <summary>Every market on a small grid, fewest resources first.</summary>
    public static Grid<Market> Grid => new(MarketGrid.Markets, MarketGrid.Description);

    /// <summary>
    /// Markets of up to ten resources and four zones, aimed at ties, exact fits, all-or-nothing offers on the margin,
    /// separated zones and second-stage trades.
    /// </summary>
    public static Arbitrary<Market> Markets() =>
        Arb.From(
            AimedMarkets.Drafts.Select(draft => Valid([draft]).Single()),
            market => Shrink(market).Concat(Valid(MarketShrinking.Renumbered(market.Draft))));

    /// <summary>A market and small variations of it: up to three changes to a size, a price, a floor or the curve.</summary>
    public static Arbitrary<Market> Near(Market market) =>
        Arb.From(Variations.Of(market.Draft).Select(draft => Valid([draft]).FirstOrDefault(market)), Shrink);

    /// <summary>
    /// Simpler markets, boldest change first: fewer resources, zones, blocks and options, then rounder numbers.
    /// </summary>
    public static IEnumerable<Market> Shrink(Market market) => Valid(MarketShrinking.Simpler(market.Draft));

    private static IEnumerable<Market> Valid(IEnumerable<MarketDraft> drafts) =>
        drafts.SelectMany(draft => Market.Create(draft).SuccessAsEnumerable());
}
