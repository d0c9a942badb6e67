using ForwardCapacity.Benchmarks;

namespace ForwardCapacity.SolverTests;

/// <summary>Markets too large for brute force, against an independent solver.</summary>
public class ScipTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 200)];

    public static TheoryData<int> FewSeeds => [.. Enumerable.Range(1, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_surplus_is_proven_and_equals_SCIPs_to_the_cent(int seed)
    {
        var count = 60 + (seed % 5 * 30);
        var market = (seed % 4 == 0 ? FullSize.AtOneFloor(seed, count) : FullSize.Sloped(seed, count)).Stepped().Valid();
        var result = PrimaryAuction.Clear(market, Mopr.Apply(market.Resources));
        using var scip = new Mip("SCIP", market, seconds: 120);
        Assert.True(result.SurplusGap.IsNone);
        Assert.Equal(scip.Solve(), Mip.Number(result.Surplus), 0.01);
    }

    /// <summary>Sizes are round and curves stepped, since SCIP's own tolerances blur the rest by more than a cent.</summary>
    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void So_it_is_in_both_auctions_when_nearly_every_offer_is_whole(int seed)
    {
        var any = Awkward.Any(seed);
        var curves = seed % 2 == 0 ? Curves.Vertical : Curves.Stairs;
        var recipe = any with { Offers = 60, Zones = Math.Min(any.Zones, 6), Sizes = Sizes.Round, Curves = curves };
        var auction = Auction.Of(recipe.Market(seed), recipe.Stage);
        var (surplus, gap) = auction.Clear();
        using var scip = auction.Model("SCIP", 120);
        Assert.True(gap.IsNone);
        Assert.Equal(scip.Solve(), Mip.Number(surplus), 0.01);
    }
}
