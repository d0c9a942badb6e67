using static ForwardCapacity.Tests.Paper;

namespace ForwardCapacity.Tests;

/// <summary>Whole offers of even sizes that can never fit an odd need, so that rounding one only unsettles the next.</summary>
public class WorkLimitTests
{
    [Fact]
    public void Work_past_the_limit_grows_no_faster_than_the_market()
    {
        static long Work(int count)
        {
            var (market, limit) = (Hurried(count), new WorkLimit(1));
            ExactSearch.Solve(Problems.Of(market), limit);
            return limit.Used;
        }

        Assert.InRange(Work(4000), 1, 5 * Work(1000));
    }

    [Fact]
    public void A_rounded_clearing_is_feasible_and_no_reason_calls_it_the_best()
    {
        var market = Hurried(400);
        var outcome = Designs.Mopr.Run(market);
        var best = Designs.Mopr.Run(Of(market.Draft with { SearchLimit = WorkLimit.Default })).Primary.Surplus;
        Assert.IsType<Verdict.Holds>(Invariants.WholeOrNothing.Judge(market, outcome, null));
        Assert.True(outcome.Primary.Surplus + (Money)outcome.Primary.SurplusGap >= best);
        Assert.DoesNotContain(outcome.Awards, award => award.Reasons[^1].Text.Contains("no better", StringComparison.Ordinal));
        Assert.Contains(outcome.Awards, award => award.Reasons[^1].Text.Contains("the search stopped", StringComparison.Ordinal));
    }

    [Fact]
    public void A_rounded_substitution_auction_still_balances()
    {
        var market = Of(new()
        {
            Demand = new((100_000, 8)),
            SearchLimit = 1,
            Resources =
                [.. Enumerable.Range(0, 400).Select(at => Retiring($"R{at}", 10, 5 + (at / 1000m))), Sponsored("S", 2001, 1, 12)],
        });
        var outcome = Caspr(market);
        Assert.IsType<Verdict.Holds>(Invariants.ConstantReliability.Judge(market, outcome, null));
        Assert.IsType<Verdict.Holds>(Invariants.WholeOrNothing.Judge(market, outcome, null));
        outcome.Row("S").FinalMw.Is(2000);
    }

    private static Market Hurried(int count) => Of(new()
    {
        Demand = Needing((5 * count) + 1),
        SearchLimit = 1,
        Resources =
            [.. Enumerable.Range(0, count).Select(at => new NewResource($"N{at}", 10 + (at % 7 * 6), 5 + (at / 10_000m)))],
    });
}
