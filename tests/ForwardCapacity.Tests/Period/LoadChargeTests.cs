using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

/// <summary>The figures of the 2015 contingency plan's Appendix B.</summary>
[Trait("Category", "Example")]
public class LoadChargeTests
{
    [Theory]
    [InlineData(0, 30_000, 1.0, 3300, 3000)]
    [InlineData(0, 21_000, 0.7, 3300, 2100)]
    [InlineData(300, 30_000, 1.0, 3000, 2700)]
    [InlineData(300, 21_000, 0.7, 3000, 1890)]
    public void A_tenth_of_the_peak_has_the_papers_share_and_allowance(int reduction,
        int system, decimal ratio, int share, int allowance)
    {
        var a = Settle(Month(reduction, 2000, system - 2000)).Lses[0];
        Assert.Equal(new DemandScore(ratio, new(2000), new(allowance), 2000 - allowance), a.Scores[0]);
        Assert.Equal(share, a.ShareMw.Exact());
        Assert.Equal((share * 8000m) + ((2000 - allowance) * 2000m), a.Charge.Exact());
    }

    [Fact]
    public void Footnote_42s_peak_loads_give_its_shares_and_A_pays_the_others()
    {
        var result = Settle(Month(0, 0, 0) with
        {
            Lses = [.. Mw(("A", 12_000), ("B", 12_000), ("C", 6000)).Select(peak => new Lse(peak.Key) { PeakMw = peak.Value })],
            Events = [new() { Hours = 1, Load = Mw(("A", 12_000), ("B", 10_000), ("C", 5000)) }],
        });
        Assert.Equal<Rational>([0.4m, 0.4m, 0.2m], result.Lses.Map(lse => lse.PeakShare).ToArray());
        Assert.Equal<Rational>([1200, -800, -400], result.Lses.Map(lse => lse.ScoreMwh).ToArray());
        Assert.Equal("44.444", (result.Lses[0].Scores[0].LoadMw / new Megawatts(270)).ToString(3));
        Assert.Equal("55.556", (result.Lses.Skip(1).Total(lse => lse.Scores[0].LoadMw) / new Megawatts(270)).ToString(3));
    }

    [Fact]
    public void As_published_a_reduction_leaves_two_gaps()
    {
        var totals = Settle(Month(300, 1890, 19_110)).Totals;
        Assert.Equal((8000m * 300, 2000 * 0.7m * 300), (totals.BaseGap.Exact(), totals.PerformanceCharge.Exact()));
    }

    [Fact]
    public void Balanced_closes_both()
    {
        var result = Settle(Month(300, 1890, 19_110), ReductionRule.Balanced);
        Assert.Equal((3030m, (Rational)(-21)), (result.Lses[0].ShareMw.Exact(), result.Lses[0].ScoreMwh));
        Assert.Equal(new LoadTotals(new(264_000_000), Money.Zero, new(264_000_000)), result.Totals);
    }

    [Fact]
    public void A_months_score_sums_its_events_each_for_its_hours()
    {
        var month = Month(300, 2000, 19_000);
        Assert.Equal(110 * 2.25m, Settle(month with
        {
            Events = [month.Events[0] with { Hours = 0.25m },
            month.Events[0] with { Hours = 2 }]
        }).Lses[0].ScoreMwh);
    }

    [Fact]
    public void Self_supply_is_a_reduction_whose_output_is_netted()
    {
        var month = Month(0, 2190, 19_110);
        var own = month with
        {
            Lses = [month.Lses[0] with { SelfSupplyMw = new(300) }, month.Lses[1]],
            Events = [month.Events[0] with { SelfSupply = Mw(("A", 300)) }],
        };

        // It holds an obligation, so even as published it is among the 33,300 MW that are shared.
        var reduced = LoadShares.Charge(LoadMonth.Create(Month(300, 1890, 19_110)).Valid(), ReductionRule.Balanced);
        Assert.Equal(reduced.Lses.ToArray(), Settle(own).Lses.ToArray());
        Assert.Equal([3030m, 29_970], Settle(own).Lses.Map(lse => lse.ShareMw.Exact()).ToArray());
    }

    [Fact]
    public void Shares_that_miss_1_by_rounding_are_scaled()
    {
        var month = Month(0, 0,
            0) with
        { Events = [], Lses = [.. "ABC".Select(id => new Lse($"{id}") { PeakShare = (Rational)0.333m })] };
        Assert.All(Settle(month).Lses, lse => Assert.Equal(11_000, lse.ShareMw.Exact()));
    }

    [Fact]
    public void Balanced_can_reward_using_more_once_others_cut_more_than_their_whole_share()
    {
        // B's allowance is then 0.9 x 36,000 / 30,000 of the system's load, so it grows faster than B's own.
        Assert.True(Charge(10_000) > Charge(20_000));
        static Money Charge(int load) => Settle(Month(6000, 0, load), ReductionRule.Balanced).Lses[1].Charge;
    }

    [Fact]
    public void In_a_period_load_pays_what_is_left_after_penalties_and_gains_the_reductions_it_won()
    {
        var result = (OnePlant with
        {
            Months = 2,
            Shortages = [new() { Date = June, Unavailable = Mw(("G", 100)) }],
            Lses = [new("A") { PeakShare = (Rational)0.5m, ReductionMw = new(4) }, new("B") { PeakShare = (Rational)0.5m }],
            AwardedReductions = Mw(("A", 6)),
        }).Settle();
        Assert.Equal([72_000m, 180_000m], result.Lses[0].Lines.Map(line => line.Amount.Exact()).ToArray());
    }

    internal static LoadDraft Month(int reduction, int a, int b) => new()
    {
        Price = new(8),
        TotalCsoMw = new(33_000),
        AvailableMw = new(30_000),
        Rate = new(2000),
        Lses = [new("A") { PeakShare = (Rational)0.1m, ReductionMw = new(reduction) }, new("B") { PeakShare = (Rational)0.9m }],
        Events = [new() { Hours = 1, Load = Mw(("A", a), ("B", b)) }],
    };

    private static LoadResult Settle(LoadDraft draft, ReductionRule reductions = ReductionRule.AsPublished) =>
        Designs.Load(reductions).Run(LoadMonth.Create(draft).Valid());
}
