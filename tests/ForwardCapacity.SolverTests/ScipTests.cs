using ForwardCapacity.Benchmarks;

namespace ForwardCapacity.SolverTests;

/// <summary>Markets too large for brute force, against an independent solver.</summary>
public class ScipTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 200)];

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
}
