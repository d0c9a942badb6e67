using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

public class LargeClockTests
{
    /// <summary>The search has 200 million steps, and there are 2^200 sets of offers.</summary>
    [Theory]
    [InlineData(LargeClockPrices.Spread)]
    [InlineData(LargeClockPrices.OnePrice)]
    [InlineData(LargeClockPrices.OnePriceOnARamp)]
    public void A_full_size_market_closes_proven_within_the_work_limit(LargeClockPrices prices)
    {
        var design = Designs.Fcm2007(Rules);
        foreach (var market in Enumerable.Range(1, 10).Select(seed => LargeClockMarket.Of(seed, prices)))
        {
            var outcome = design.Run(market);
            Assert.True(outcome.CostGap.IsNone);
            Assert.Equal((1200, 200), (market.Resources.Count, market.Resources.Count(resource => resource.IsAllOrNothing)));
            Assert.DoesNotContain(design.Judge(market, outcome),
                finding => finding is { Guaranteed: true, Verdict: Verdict.Broken });
        }
    }

    [Fact]
    public void Past_the_work_limit_the_result_says_how_far_short_it_could_be()
    {
        var market = LargeClockMarket.Of(1, LargeClockPrices.OnePrice);
        var (best, hurried) = (market.Draft.Run(), (market.Draft with { SearchLimit = 1000 }).Run());
        Assert.InRange(hurried.PrimaryCost - best.PrimaryCost, new Money(1), (Money)hurried.CostGap, Comparer<Money>.Default);
    }
}
