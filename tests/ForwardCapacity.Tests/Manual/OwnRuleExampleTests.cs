using static ForwardCapacity.Tests.Paper;

namespace ForwardCapacity.Tests;

/// <summary>What each of <see cref="OwnRules"/> gives on a market that was worked by hand.</summary>
public class OwnRuleExampleTests
{
    [Fact]
    public void A_static_de_list_is_bought_out()
    {
        // D wins 50 MW at $8, and sheds them to S at S's $2.
        var market = On(new Curve((1000, 8)),
            new ExistingResource("D", 50, 6) { DeList = new DeList.Static() }, Sponsored("S", 50, 2, 10));
        var outcome = OwnRules.StaticDeListsMayBid(market);
        outcome.Column(award => award.FinalMw, 0, 50);
        outcome.Column(award => award.Payment, 300_000, 100_000);
        Caspr(market).Column(award => award.FinalMw, 50, 0);
    }

    [Fact]
    public void Each_block_is_paid_its_bid()
    {
        // 100 MW at $1 and half of 100 MW at $3; N's floor lifts its $2 to $2.50.
        var market = On(new Curve((200, 8)),
            new ExistingResource("E", [new Block(new(100), new(1)), new Block(new(100), new(3))]),
            new NewResource("N", 50, 2) { Floor = new Price(2.5m) });
        OwnRules.PayAsBid(market).Column(award => award.Payment, 250_000, 125_000);
    }

    [Fact]
    public void A_late_ramp_replaces_less()
    {
        // The static ramp runs from $12 to $8. With N in, the excess is gone once 100 of the 400 MW are replaced: a quarter of
        // the way down the straight ramp, at $11, and five eighths of the way down the late one, at $9.50.
        var market = Clocks.Draft(1000, Clocks.Fleet(600), Clocks.Bid<DeList.Static>("D", 400, 13), Clocks.New("N", 100, 5))
            .Market();
        Assert.Equal([11], ClockAuction.Run(market, new()).Prices());
        Assert.Equal([9.5m], ClockAuction.Run(market, OwnRules.LateRamp).Prices());
    }

    [Fact]
    public void A_ramp_may_be_one_step()
    {
        // At $10 all 400 MW must be replaced at once, and only the de-list itself can do that.
        var rules = new ClockRules { RampShape = [new(0.5m, 0), new(0.5m, 1)] };
        var draft = Clocks.Draft(1000, Clocks.Fleet(600), Clocks.Bid<DeList.Static>("D", 400, 13), Clocks.New("N", 100, 5));
        var outcome = ClockAuction.Run(Qualification.Check(draft, rules).Valid(), rules);
        Assert.Equal((new Price(10), new Price(13)), (outcome.Closes[0].StopPrice, outcome.Zones[0].PrimaryPrice));
        Assert.Equal("rules/ramp-shape", Qualification.Check(
            draft, new() { RampShape = [new(0.5m, 1), new(0.6m, 0)] }).Invalid().Single().Path);
    }

    [Fact]
    public void Leftover_money_is_shared_equally()
    {
        // The ratio is 1. A is 40 MWh short and B is on target, so $80,000 are left over, and each gets half.
        var period = CommitmentPeriod.Create(new()
        {
            Start = new(2018, 6, 1),
            Months = 1,
            Rate = new Money(2000),
            Suppliers = [new("A", new(300), Money.Zero), new("B", new(100), Money.Zero)],
            Events =
            [
                new()
                {
                    Start = new DateTimeOffset(2018, 6, 18, 20, 0, 0, TimeSpan.Zero),
                    Hours = 1,
                    SystemLoadMw = new Megawatts(400),
                    Provided = new Dictionary<string, Megawatts> { ["A"] = new(260), ["B"] = new(100) },
                },
            ],
        }).Valid();
        Assert.Equal(
            [new(-40_000), new Money(40_000)], OwnRules.EqualShares(period).Suppliers.Select(party => party.Total).ToArray());
    }
}
