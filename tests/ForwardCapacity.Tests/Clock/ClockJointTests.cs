using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

/// <summary>Where zones, safeguards and years meet. Each figure is worked by hand from the rule book.</summary>
[Trait("Category", "Example")]
public class ClockJointTests
{
    private static readonly ClockMarketDraft Committing =
        Draft(1000, Fleet(800), New("N", 200, 8) with { CommitmentYears = 5 }, New("M1", 300, 9), New("M2", 300, 12));

    [Fact]
    public void A_lump_that_does_not_fit_an_export_zone_is_passed_over_and_the_pool_makes_it_up()
    {
        var outcome =
            Exporting(1000, 300, Fleet(600), Bid<DeList.Dynamic>("Leaver", 200, 7), Fleet(290, Me), New("Wind", 1000, 6.9m, Me)).Run();
        Assert.Equal([600, 110, 290, 0], outcome.Mws());
        Assert.Equal([7, 6.9m], outcome.Prices());
        Assert.Equal("export-limit", outcome.Of("Wind").Reasons[^1].Rule);
    }

    [Fact]
    public void A_dearer_offer_fills_an_export_zone_when_the_pool_cannot()
    {
        // The pool stops at $7, where Big leaves. Taking it back costs 1,690 MW x $7; Small costs 1,000 MW x $8.
        var outcome = Exporting(1000, 300,
            Fleet(700), New("Big", 700, 7), Fleet(290, Me), New("Wind", 1000, 6, Me), New("Small", 10, 8, Me)).Run();
        Assert.Equal([700, 0, 290, 0, 10], outcome.Mws());
        Assert.Equal([8, 8], outcome.Prices());
    }

    [Fact]
    public void A_need_that_nothing_can_meet_within_the_limit_is_deferred()
    {
        var outcome = Exporting(1000, 300, Fleet(700), Fleet(290, Me), New("Wind", 1000, 6, Me)).Run();
        Assert.Equal([700, 290, 0], outcome.Mws());
        outcome.DeferredMw.Is(10);
    }

    [Fact]
    public void The_limit_holds_when_supply_is_inadequate()
    {
        var outcome = Exporting(1200, 300,
            Fleet(700), Fleet(250, Me), New("Wind", 1000, 20, Me), Bid<DeList.Static>("Old", 40, 25, Me)).Run();
        Assert.Equal([700, 250, 0, 40], outcome.Mws());
        Assert.Equal([7_700_000, 2_750_000, 0, 440_000], outcome.Paid());
    }

    [Fact]
    public void An_offer_behind_a_full_limit_is_no_competitor()
    {
        // 300 MW count against a need of 200, which is under twice.
        var outcome = Exporting(1000, 200,
            Fleet(600), New("N1", 100, 13), New("N2", 100, 14), New("N3", 100, 15), Fleet(200, Me), New("Wind", 200, 16, Me))
                .Run();
        Assert.False(outcome.IsSuccessful);
        outcome.LoadCost.Is(11_800_000);
    }

    [Fact]
    public void An_out_of_market_offer_that_wins_nothing_resets_no_price()
    {
        var draft = Draft(
            1000, Fleet(700), Bid<DeList.Dynamic>("Leaver", 200, 5), New("Cheap", 200, 4), New("N", 300, 9), New("Oom", 300, 7));
        Assert.Equal([5], (draft with { Terms = [new("Oom") { MonitorRejects = true }] }).Run().Prices());
    }

    [Fact]
    public void An_exit_after_the_pool_has_closed_leaves_its_alternative_price_and_shows_in_the_rounds()
    {
        var draft = Exporting(1100, 100, Fleet(600), Bid<DeList.Dynamic>("Leaver", 300, 4), New("Oom", 300, 1),
            New("N1", 200, 8.5m), Fleet(100, Me), New("Wind", 1, 1.5m, Me));
        var outcome = (draft with { Terms = [new("Oom") { MonitorRejects = true }], Rounds = [new(3), new(2), new(1)] }).Run();
        Assert.Equal([8.49m, 1.5m], outcome.Prices());

        // The pool stops in round 1, at $4, and then holds its 1,000 MW while Wind keeps the clock going.
        Assert.Equal([(-100, 1), (0, 1), (0, 0)],
            outcome.Rounds.Select(round => (round.ExcessMw.Value.ToDecimal(), round.ExportZones.Single().ExcessMw.Value.ToDecimal()))
                .ToArray());
    }

    [Fact]
    public void A_zone_that_is_lifted_to_its_carried_price_is_said_to_be_lifted()
    {
        var outcome = (Draft(1000, Fleet(700), Fleet(550, "CT")) with
        {
            Basis = History(4.5m),
            Zones = [new("CT", ZoneKind.Import, new(450)) { Carried = new CarriedForward(new(150), new(5)) }],
        }).Run();
        Assert.Equal([3.6m, 5], outcome.Prices());
        Assert.Equal(["floor", "alternative-price"], outcome.PriceRules());
    }

    [Theory]
    [InlineData(400, 0)]
    [InlineData(260, 40)]
    public void No_more_is_deferred_than_a_lump_leaves_lacking(int lump, int deferred) =>
        Draft(1000, Fleet(700), Bid<DeList.Static>("Static", 100, 19), New("N", lump, 13), New("N2", 400, 15))
            .Run().DeferredMw.Is(deferred);

    // At $11 the ramp steps to a half. Nothing can replace those 550 MW, so the pool defers the 450 that are lacking.
    [Theory]
    [InlineData(ZoneKind.Import, 0)]
    [InlineData(ZoneKind.Export, 1100)]
    public void What_a_stepped_ramp_cannot_replace_in_a_zone_still_meets_the_requirement(ZoneKind kind, int limit)
    {
        var rules = Rules with { RampShape = [new(0.25m, 0), new(0.25m, 0.5m)] };
        var market =
            (Draft(1000, Bid<DeList.Static>("S", 1100, 100, "Z")) with { Zones = [new("Z", kind, new(limit))] }).Market();
        var design = Designs.Fcm2007(rules);
        design.Run(market).DeferredMw.Is(1000);
        Assert.IsType<Verdict.Holds>(ClockInvariants.RequirementMet(rules).Judge(market, design.Run(market), design.Run));
    }

    [Fact]
    public void A_commitment_is_kept_whole_in_a_year_of_excess()
    {
        var outcome = Second(new() { GrowthMw = new(-200) }).Outcome;
        Assert.Equal([600, 200, 0, 0], outcome.Mws());
        outcome.Of("N").Payment.Is(1_800_000);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(50)]
    public void A_de_list_of_committed_MW_is_set_aside(int listed)
    {
        var year = Second(new() { Resources = [Bid<DeList.Permanent>("N", listed, 11)] });
        Assert.Equal(["N"], year.SetAside.ToArray());
        Assert.Equal((new Megawatts(200), new Money(1_800_000)), (year.Outcome.Of("N").FinalMw, year.Outcome.Of("N").Payment));
    }

    [Fact]
    public void A_live_bid_cannot_go_below_a_commitment()
    {
        var market = Draft(100, Fleet(300) with { CommittedMw = new(200) }).Market();
        var faults = DescendingClock.Open(market, Rules).Round(new(4), [new("Fleet ROP", new(5), new(150))]).Invalid();
        Assert.Equal("Offer at least 200 MW.", faults.Single().Remedy);
    }

    [Fact]
    public void MW_that_left_for_good_in_part_stay_out()
    {
        var old = new ExistingResource("Old", Paper.Blocks((100, 0), (200, 11))) { DeList = new DeList.Permanent() };
        var market = Draft(1000, Fleet(800), New("M1", 300, 9) with { Rationable = true }, New("M2", 300, 12), old).Market();
        var last = ClockYears.Simulate(
            Designs.Fcm2007(Rules), market, [new(), new(), new() { Resources = [new ExistingResource("Old", 300)] }]).Valid()[2];
        Assert.Equal(["Old"], last.Barred.ToArray());
        last.Outcome.Of("Old").FinalMw.Is(100);
    }

    [Fact]
    public void On_demand_curves_a_commitment_clears_in_a_glut_and_escapes_two_tier_proration()
    {
        var committed = new ExistingResource("C", 100) { CommittedMw = new(100) };
        Designs.Mopr.Run(Paper.On(Paper.Needing(200), committed, new ExistingResource("E", 300)))
            .Column(award => award.FinalMw, 100, 100);

        // Step 1 buys 200 MW at $8, and step 2 adds 100 MW at $7. The other $1.5M are scaled to the $0.8M that are left.
        var market = Paper.On(
            new((0, 10), (1000, 0)), committed, new ExistingResource("E", 100), Paper.Sponsored("S", 100, 0, 12));
        Designs.TwoTier.Run(market).Column(award => award.FinalMw, 100, Rational.Of(160, 3), Rational.Of(160, 3));
        Designs.TwoTier.Run(market)
            .Column(award => award.Payment, 800_000, Rational.Of(1_280_000, 3), Rational.Of(1_120_000, 3));
    }

    private static ClockYearResult Second(ClockYearChange change) =>
        ClockYears.Simulate(Designs.Fcm2007(Rules), Committing.Market(), [new(), change]).Valid()[1];
}
