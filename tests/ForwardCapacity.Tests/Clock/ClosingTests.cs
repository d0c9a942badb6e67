using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class ClosingTests
{
    [Fact]
    public void The_slides_six_rounds_end_at_6_50()
    {
        var outcome = SixRounds.Run();
        Assert.Equal(
            [
                (15m, 9.5m, 33_000m, 3000m), (9.49m, 9, 32_500, 2500), (8.99m, 8, 32_000, 2000), (7.99m, 7.5m, 31_000, 1000),
                (7.49m, 7, 30_750, 750), (6.99m, 6, 29_800, -200),
            ],
            outcome.Rounds.Select(round => (round.StartPrice.Value.ToDecimal(), round.EndPrice.Value.ToDecimal(),
                round.OfferedMw.Value.ToDecimal(), round.ExcessMw.Value.ToDecimal())).ToArray());
        Assert.Equal([6.5m], outcome.Prices());
        Assert.Equal(new Megawatts(30_000), outcome.FinalMw);
    }

    [Theory]
    [InlineData(19.5, 800)]
    [InlineData(15, 800)]
    [InlineData(13.75, 900)]
    [InlineData(12.5, 1000)]
    [InlineData(12, 1000)]
    [InlineData(11, 1125)]
    [InlineData(10.000008, 1249.999)]
    [InlineData(10, 1350)]
    [InlineData(9, 1525)]
    [InlineData(8, 1700)]
    [InlineData(3, 1700)]
    public void The_de_list_example_needs_new_capacity(decimal price, decimal needed)
    {
        Assert.Equal(new Megawatts(needed - 800), QuantityRule.ReplacedMw(DeListExample, new(price), new(10), Rules));
        var outcome = Draft(30_000, [.. DeListExample, New("N", 5000, price) with { Rationable = true }]).Run();
        Assert.Equal(new Megawatts(needed), outcome.Of("N").FinalMw);
        Assert.Equal(new Megawatts(30_000), outcome.FinalMw + outcome.DeferredMw);
    }

    // The static ramp runs from $12 to $8, so these corners lie at $12, $11 and $9.
    [Theory]
    [InlineData(12.01, 0)]
    [InlineData(12, 0.1)]
    [InlineData(11.5, 0.3)]
    [InlineData(11, 0.5)]
    [InlineData(10, 0.6)]
    [InlineData(8.5, 0.85)]
    [InlineData(8, 1)]
    public void A_bent_ramp_runs_straight_between_its_corners(decimal price, decimal share) => Assert.Equal(
        share,
        QuantityRule.ReplacedShare(
            new DeList.Static(), new(price), new(10),
            Rules with { RampShape = [new(0, 0.1m), new(0.25m, 0.5m), new(0.75m, 0.7m)] }));

    [Fact]
    public void A_price_taker_is_never_replaced() =>
        QuantityRule.ReplacedMw([Fleet(900), Bid<DeList.Dynamic>("D", 100, 4)], Price.Zero, new(10), Rules).Is(100);

    [Fact]
    public void The_clock_stops_exactly_on_a_ramp()
    {
        // 300 MW x (12 - p) / 4 = 100 MW at p = 32/3.
        var outcome = Draft(1000, Fleet(700), Bid<DeList.Static>("S", 300, 13), New("N", 100, 5)).Run();
        Assert.Equal(new Price(Rational.Of(32, 3)), outcome.Zones[0].PrimaryPrice);
        Assert.Equal(new Megawatts(200), outcome.DeferredMw);
        Assert.Equal(["quantity-rule"], outcome.PriceRules());
    }

    [Theory]
    [InlineData(9, 0, 100, 9)]
    [InlineData(11, 400, 0, 8)]
    [InlineData(10.4, 400, 0, 8)]
    public void The_close_pays_the_least_in_total_and_the_lower_price_wins_a_tie(decimal small, decimal big, decimal taken,
        decimal price)
    {
        // The lump costs 1,300 MW x $8 = 10,400, and the small offer 1,000 MW x its price.
        var outcome = Draft(1000, Fleet(900), New("Big", 400, 8), New("Small", 100, small)).Run();
        Assert.Equal([900, big, taken], outcome.Mws());
        Assert.Equal([price], outcome.Prices());
    }

    [Fact]
    public void A_de_list_that_is_taken_back_is_no_longer_deferred()
    {
        // At $10 half of its 200 MW is deferred, so 50 MW is still needed, and only all of it will do.
        var outcome = Draft(1000, Fleet(850), Bid<DeList.Static>("S", 200, 10)).Run();
        Assert.Equal([850, 200], outcome.Mws());
        Assert.Equal(Megawatts.Zero, outcome.DeferredMw);
    }

    [Fact]
    public void Tied_dynamic_de_lists_share_pro_rata() =>
        Assert.Equal([900, 25, 75],
            Draft(1000, Fleet(900), Bid<DeList.Dynamic>("A", 100, 5), Bid<DeList.Dynamic>("B", 300, 5)).Run().Mws());

    [Fact]
    public void With_excess_to_the_end_price_takers_share_the_requirement_for_nothing()
    {
        var outcome = Draft(1000, Fleet(1500), new ExistingResource("E", 500), New("N", 100, 0)).Run();
        Assert.Equal([750, 250, 0], outcome.Mws());
        Assert.Equal([0], outcome.Prices());
    }

    [Fact]
    public void A_dearer_block_needs_the_cheaper_one()
    {
        var blocks = new NewResource("N", [new Block(new(300), new(8)), new Block(new(100), new(9))]);
        Assert.Equal([900, 300], Draft(1000, Fleet(900), blocks).Run().Mws());
    }

    [Fact]
    public void An_import_zone_closes_first_at_a_higher_price()
    {
        var outcome = Zoned(ZoneKind.Import, 400, Fleet(600), Bid<DeList.Dynamic>("D", 200, 5), Fleet(300, "Z"),
            New("C1", 100, 9, "Z"), New("C2", 400, 9.5m, "Z"), New("C3", 400, 12, "Z"));
        Assert.Equal([5, 9.5m], outcome.Prices());
        Assert.Equal([600, 0, 300, 100, 0, 0], outcome.Mws());
    }

    [Theory]
    [InlineData(100, 12, 12)]
    [InlineData(400, 5, 12)]
    public void An_import_zone_shares_the_pools_price_only_if_the_system_ran_short_with_it(decimal mw, decimal pool, decimal zone)
    {
        // When N leaves at $12 the zone is short. So is the system with 900 MW, but not with 1,200.
        var outcome = Zoned(ZoneKind.Import, 400, Fleet(500), Bid<DeList.Dynamic>("D", mw, 5), Fleet(300, "Z"),
            New("N", 200, 12, "Z"));
        Assert.Equal([pool, zone], outcome.Prices());
        Assert.Equal([500, pool == zone ? mw : 0, 300, 200], outcome.Mws());
    }

    [Fact]
    public void An_import_zone_that_just_meets_its_requirement_closes_at_the_starting_price() =>
        Assert.Equal([5, 20],
            Zoned(ZoneKind.Import, 400, Fleet(500), Bid<DeList.Dynamic>("D", 200, 5), Fleet(400, "Z")).Prices());

    [Theory]
    [InlineData(ZoneKind.Import, 200)]
    [InlineData(ZoneKind.Export, 400)]
    public void A_limit_that_does_not_bind_leaves_one_price(ZoneKind kind, decimal limit) =>
        Assert.Equal([5, 5], Zoned(kind, limit, Fleet(600), Bid<DeList.Dynamic>("D", 200, 5), Fleet(300, "Z")).Prices());

    [Fact]
    public void An_export_zone_closes_last_at_a_lower_price()
    {
        var outcome = Zoned(ZoneKind.Export, 300, Fleet(600), Bid<DeList.Dynamic>("D", 200, 7), Fleet(250, "Z"),
            Bid<DeList.Dynamic>("X", 200, 3, "Z"));
        Assert.Equal([7, 3], outcome.Prices());
        Assert.Equal([600, 100, 250, 50], outcome.Mws());
    }

    [Fact]
    public void The_close_gets_nothing_from_a_full_export_zone() =>
        Assert.Equal([600, 0, 100, 300],
            Zoned(ZoneKind.Export, 300, Fleet(600), New("X", 100, 7, "Z"), New("N", 100, 7), Fleet(300, "Z")).Mws());

    [Fact]
    public void A_ramp_of_no_width_is_refused_but_still_meets_the_requirement()
    {
        var rules = Rules with { StaticRampTop = 0.8m };
        var market = Draft(1000, Fleet(900), Bid<DeList.Static>("A", 50, 9), Bid<DeList.Static>("B", 50, 10), New("N", 10, 1))
            .Market();
        Assert.Equal("rules/static-ramp-top", Qualification.Check(market.Draft, rules).Invalid().Single().Path);
        Assert.Equal([900, 50, 50, 10], ClockAuction.Run(market, rules).Mws());
    }

    private static ClockOutcome Zoned(ZoneKind kind, decimal limit, params Resource[] resources) =>
        (Draft(1000, resources) with { Zones = [new("Z", kind, new(limit))] }).Run();
}
