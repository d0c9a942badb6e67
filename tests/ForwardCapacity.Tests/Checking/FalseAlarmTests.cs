namespace ForwardCapacity.Tests;

/// <summary>A break's sentence is true of the design that it accuses.</summary>
public class FalseAlarmTests
{
    // E's 100 MW are worth $10 each and cost nothing, so a floor loses surplus only if it keeps them out.
    [Theory]
    [InlineData(2, null)]
    [InlineData(11, "The primary auction has a surplus of $0, but another clearing has $1,000,000.")]
    public void A_floor_on_existing_offers_breaks_best_surplus_only_where_surplus_is_lost(int floor, string? sentence)
    {
        Outcome Run(Market market) => SingleSettlement.Settle(
            PrimaryAuction.Clear(market, Mopr.Apply(market.Resources).Map(offer => offer with { Floor = new(floor) })));

        var market = Paper.On(Paper.Needing(100), new ExistingResource("E", 100));
        var broken = Invariants.BestSurplus.Judge(market, Run(market), Run) as Verdict.Broken;
        Assert.Equal(sentence, broken?.Reason.Text.Split(" Gains")[0]);
    }

    [Fact]
    public void A_lower_starting_price_is_told_which_one_the_guarantee_means()
    {
        var market = Clocks.Draft(10, Clocks.New("N", 10, 20)).Market();
        var run = Designs.Fcm2007(new() { StartingMultiple = 1.5m }).Run;
        Assert.EndsWith(
            "Its supply is called inadequate, though 10 MW was offered at $20 or less.",
            Assert.IsType<Verdict.Broken>(ClockInvariants.RequirementMet(new()).Judge(market, run(market), run)).Reason.Text,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Using_less_is_not_judged_where_the_others_self_supply_is_beyond_their_share()
    {
        var month = LoadMonth.Create(new()
        {
            Price = new(1),
            TotalCsoMw = new(1000),
            AvailableMw = new(1000),
            Rate = new(2000),
            Lses =
            [
                new("A") { PeakShare = (Rational)0, SelfSupplyMw = new(100) },
                new("B") { PeakShare = (Rational)1, ReductionMw = new(100) },
            ],
            Events = [new() { Hours = 1, Load = Periods.Mw(("A", 0), ("B", 500)), SelfSupply = Periods.Mw(("A", 0)) }],
        }).Valid();
        var run = Designs.Load(ReductionRule.Balanced).Run;
        Assert.IsType<Verdict.Untested>(
            LoadInvariants.UsingLessNeverCosts(ReductionRule.AsPublished).Judge(month, run(month), run));
    }
}
