using static ForwardCapacity.Tests.Clocks;
using static ForwardCapacity.Tests.Orders;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class ReconfigurationTests
{
    [Fact]
    public void Supply_meets_demand_at_one_price_and_ties_share()
    {
        var outcome = Run(new()
        {
            Offers = [Order("A", 100, 2), Order("B", 100, 4), Order("C", 300, 4)],
            Bids = [Order("X", 200, 6), Order("Y", 50, 3)]
        });
        Assert.Equal([100, 25, 75, -200, 0], Mws(outcome));
        Assert.Equal(new Price(4), (Price)outcome.Zones[0].Price);
    }

    [Fact]
    public void A_bid_left_unfilled_raises_the_price() =>
        Assert.Equal(new Price(6),
            (Price)Run(new() { Offers = [Order("A", 100, 2)], Bids = [Order("X", 200, 6)] }).Zones[0].Price);

    [Theory]
    [InlineData(175, 25, 150, 50, 1_200_000)]
    [InlineData(175, -100, 75, 0, 375_000)]
    [InlineData(0, -30, -30, 0, -30_000)]
    public void The_ISO_trades_deferred_MW_and_the_change_in_the_requirement(
        decimal deferred, decimal change, decimal bought, decimal unmet, decimal cost)
    {
        var zone = Run(new()
        {
            Zones = [new(Zone.RestOfPool) { DeferredMw = new(deferred), RequirementChangeMw = new(change) }],
            Offers = [Order("A", 150, 5)],
            Bids = [Order("X", 40, 1)],
            IsoBid = new Price(8),
        }).Zones[0];
        Assert.Equal((new Megawatts(bought), new Megawatts(unmet), new Money(cost)), (zone.IsoMw, zone.UnmetMw, zone.LoadCost));
    }

    [Fact]
    public void Zones_do_not_trade_with_one_another() => Assert.Equal([0, 0],
        Mws(Run(new() { Zones = [new("Z")], Offers = [Order("A", 100, 2) with { Zone = "Z" }], Bids = [Order("X", 100, 6)] })));

    [Fact]
    public void A_retiree_that_was_bought_out_is_barred() => Assert.Equal([0, 50, -50],
        Mws(Run(new() { Offers = [Order("R", 50, 1), Order("A", 50, 3)], Bids = [Order("X", 50, 6)], BoughtOut = ["R"] })));

    [Fact]
    public void The_auction_after_the_de_list_example_buys_what_was_deferred()
    {
        var outcome = Draft(30_000, [.. DeListExample, New("N1", 1525, 7.6m), New("N2", 1000, 16)]).Run();
        var zone = Designs.Reconfiguration.Run(Reconfiguration.After(outcome)).Zones.Single();
        Assert.Equal((new Megawatts(175), new Price(13)), (zone.IsoMw, (Price)zone.Price));
    }

    [Fact]
    public void After_a_forward_auction_losers_offer_and_winners_bid_in_the_zones_that_separated()
    {
        // Z closes at $9 with 550 MW. The pool's other 650 take 50 MW of D, at $3.
        var draft = Draft(1200, Fleet(500), Bid<DeList.Dynamic>("D", 400, 3),
            new ExistingResource("Kept", Paper.Blocks((60, 0), (40, 2))) { DeList = new DeList.Dynamic(), Zone = Me },
            Fleet(300, "Z"), New("Lump", 250, 9, "Z"),
            new NewResource("Rival", Paper.Blocks((200, 14), (100, 15))) { Zone = "Z" });
        var outcome = (draft with { Zones = [new("Z", ZoneKind.Import, new(400)), new(Me, ZoneKind.Export, new(500))] }).Run();
        var next = Reconfiguration.After(outcome).Draft;
        Assert.Equal([Zone.RestOfPool, "Z"], next.Zones.Select(zone => zone.Id));
        Assert.Equal([Order("D", 350, 3), Order("Rival", 200, 14, "Z"), Order("Rival", 100, 15, "Z")], next.Offers);
        Assert.Equal([Order("Kept", 40, 2), Order("Lump", 250, 9, "Z")], next.Bids);
    }

    [Fact]
    public void An_order_that_does_not_trade_is_told_whether_any_did() => Assert.Equal(
        ["cleared", "not-cleared", "no-trade", "cleared"],
        Run(new()
        {
            Zones = [new("Z")],
            Offers = [Order("A", 100, 2), Order("B", 100, 7), Order("C", 100, 1, "Z")],
            Bids = [Order("X", 100, 6)],
        }).Trades.Map(trade => trade.Reason.Rule).ToArray());

    [Fact]
    public void The_ISO_says_when_its_surplus_covers_part_of_a_rise() => Assert.Equal(
        "iso-holdings: In ROP the ISO would buy 100 MW. Given what it holds, it seeks to buy 40 MW.",
        Run(new()
        {
            Zones = [new(Zone.RestOfPool) { RequirementChangeMw = new(100), SurplusMw = new Megawatts(60) }],
            IsoBid = new Price(8),
        }).Zones[0].Reasons.Single().Said());

    [Fact]
    public void Every_fault_is_given_at_once() => Assert.Equal(
        ["months", "iso-bid", "zones/0", "offers/0/mw", "bids/0/id", "bids/1/zone", "bids/1/id"],
        Reconfiguration.Create(new()
        {
            Period = ReconfigurationPeriod.Seasonal,
            Zones = [new("Z") { DeferredMw = new(1) }],
            Offers = [Order("A", -1, 1)],
            Bids = [Order("A", 1, 1), Order("R", 1, 1) with { Zone = "Q" }],
            BoughtOut = ["R"],
        }).Invalid().Select(fault => fault.Path));
}
