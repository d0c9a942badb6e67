using static ForwardCapacity.Tests.Clocks;
using static ForwardCapacity.Tests.Orders;

namespace ForwardCapacity.Tests;

/// <summary>The ISO starts from what it holds.</summary>
[Trait("Category", "Example")]
public class IsoOrderTests
{
    [Theory]
    [InlineData(100, 0, 100, 0)]
    [InlineData(100, 0, -40, 40)]
    [InlineData(0, 150, 100, 50)]
    [InlineData(100, 25, -100, 125)]
    [InlineData(0, 25, -100, 25)]
    [InlineData(0, -50, -200, 0)]
    [InlineData(0, -50, -20, -30)]
    [InlineData(0, -50, 100, -50)]
    [InlineData(100, -150, -100, -50)]
    public void It_trades_toward_the_new_requirement_and_never_past_it(int deferred, int change, int surplus, decimal order) =>
        Assert.Equal([order], Ordered(Holding(Zone.RestOfPool, change, surplus) with { DeferredMw = new(deferred) }));

    // The system's surplus and the pool's change, a zone's surplus and change, and the orders in the pool and the zone.
    [Theory]
    [InlineData(0, 25, 0, 50, 25, 50)]
    [InlineData(500, 25, 0, 50, 0, 50)]
    [InlineData(0, 0, 30, 50, 30, 20)]
    [InlineData(40, 0, 30, 50, 0, 20)]
    [InlineData(0, 0, 0, -50, 0, -50)]
    [InlineData(0, 0, -30, -50, -30, -20)]
    [InlineData(-100, 0, 0, -50, 0, 0)]
    [InlineData(0, 100, 0, -50, 50, 0)]
    [InlineData(-40, -30, 0, -50, -15, -25)]
    [InlineData(-40, 30, null, 50, 30, 50)]
    [InlineData(40, 30, null, 50, 15, 25)]
    [InlineData(null, 30, 20, 50, 30, 30)]
    public void A_zone_meets_its_own_requirement_and_all_else_answers_to_the_system(
        int? system, int pool, int? surplus, int change, decimal inPool, decimal inZone) =>
        Assert.Equal([inPool, inZone], Ordered(Holding("Z", change, surplus), Holding(Zone.RestOfPool, pool, system)));

    [Theory]
    [InlineData(150, 100, "In ROP the ISO would buy 150 MW. Given what it holds, it seeks to buy 50 MW.")]
    [InlineData(-50, -200, "In ROP the ISO would release 50 MW. Given what it holds, it seeks to trade nothing.")]
    [InlineData(50, 0, "")]
    public void An_order_that_its_holdings_change_has_a_reason(int change, int surplus, string reason) => Assert.Equal(
        reason,
        string.Concat(Run(new() { Zones = [Holding(Zone.RestOfPool, change, surplus)], IsoBid = Price.Zero }).Zones[0].Reasons));

    [Fact]
    public void A_lump_that_overshot_the_requirement_absorbs_growth() => Assert.Equal([50m], Ordered(
        Draft(1000, Fleet(700), New("N", 400, 13), New("N2", 400, 15), New("N3", 400, 16)).Ledger(),
            Holding(Zone.RestOfPool, 150)));

    [Fact]
    public void After_inadequate_supply_it_releases_nothing_while_it_is_short() =>
        Assert.Equal([0m], Ordered(Draft(1000, Fleet(800)).Ledger(), Holding(Zone.RestOfPool, -150)));

    [Fact]
    public void An_import_zone_starts_from_its_own_surplus()
    {
        // CT holds 550 MW for an LSR of 500, and the system holds just its 1,000.
        var draft = Draft(1000, Fleet(300), Bid<DeList.Dynamic>("Leaver", 400, 3),
            Fleet(300, "CT"), New("Lump", 250, 9, "CT"), New("Rival", 300, 14, "CT"));
        var ledger = (draft with { Zones = [new("CT", ZoneKind.Import, new(500))] }).Ledger();
        Assert.Equal([50m, 30], Ordered(ledger, Holding("CT", 80)));
    }

    [Fact]
    public void MW_above_an_export_limit_do_not_count_until_the_limit_rises()
    {
        // At the floor all 1,200 MW clear, of which 1,100 count toward 1,000.
        var draft = Draft(1000, Fleet(900), Fleet(300, "ME")) with { Basis = History() };
        var ledger = (draft with { Zones = [new("ME", ZoneKind.Export, new(200))] }).Ledger();
        Assert.Equal([50m], Ordered(ledger, Holding(Zone.RestOfPool, 150)));
        Assert.Equal(30, Ordered(ledger, Holding(Zone.RestOfPool, 130), Holding("ME", 70)).Sum());
    }

    [Fact]
    public void What_it_bought_as_the_pools_counts_though_the_seller_is_in_an_export_zone()
    {
        // As above, and it buys its 50 MW in ME. It then holds the 1,150 that it needs, so a fall of 20 is all surplus.
        var draft = Draft(1000, Fleet(900), Fleet(300, "ME")) with { Basis = History() };
        var ledger = (draft with { Zones = [new("ME", ZoneKind.Export, new(200))] }).Ledger().Then(
            new() { Zones = [Holding(Zone.RestOfPool, 150)], Offers = [Order("Mill", 50, 1, "ME")], IsoBid = new Price(9) });
        Assert.Equal([-20m], Ordered(ledger, Holding(Zone.RestOfPool, -20)));
    }

    [Fact]
    public void After_a_demand_curve_what_was_bought_stands_for_the_requirement()
    {
        var ledger = PositionLedger.After(Paper.Caspr(Paper.TableA1));
        Assert.Equal([0m, 20], Ordered(ledger, Holding(Zone.RestOfPool, -20), Holding("ICZ", 20)));
        Assert.Equal(35, Ordered(ledger, Holding(Zone.RestOfPool, 5) with { DeferredMw = new(30) })[0]);
    }

    private static ReconfigurationZone Holding(string id, int change, int? surplus = null) =>
        new(id) { RequirementChangeMw = new(change), SurplusMw = Optional(surplus).Map(mw => new Megawatts(mw)) };

    private static decimal[] Ordered(params ReconfigurationZone[] zones) =>
        Unmet(Run(new() { Zones = zones, IsoBid = Price.Zero }));

    private static decimal[] Ordered(PositionLedger ledger, params ReconfigurationZone[] zones) =>
        Unmet(ledger.Run(new() { Zones = zones, IsoBid = Price.Zero }));

    private static decimal[] Unmet(ReconfigurationOutcome outcome) =>
        [.. outcome.Zones.Select(zone => Math.Round(zone.UnmetMw.Exact(), 9))];
}
