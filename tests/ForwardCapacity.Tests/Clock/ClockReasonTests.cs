using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

/// <summary>The rule and the sentence behind each price and award, which no clause judges.</summary>
[Trait("Category", "Example")]
public class ClockReasonTests
{
    private const string Reviewed = "reviewed: Its price needs the market monitor's review, and stands.";

    [Fact]
    public void Each_offer_is_told_how_it_cleared_or_left()
    {
        // 900 MW are in at $9, so the close takes 100.
        var outcome = Draft(1000,
            Fleet(700) with { CommittedMw = new(200) },
            New("Free", 50, 0),
            New("Cheap", 150, 8) with { CommitmentYears = 5 },
            New("Marginal", 200, 9) with { Rationable = true },
            New("Dear", 400, 20) with { CommitmentYears = 5 },
            New("Beyond", 100, 21),
            New("Nothing", 0, 9)).Run();
        outcome.Of("Fleet ROP").Says(
            "committed: A commitment binds its 200 MW, so it cleared whatever the price.",
            "price-taker: Its 500 MW cleared as a price taker.");
        outcome.Of("Free").Says(Reviewed, "cleared: Its 50 MW was still in when the clock stopped at $9.");
        outcome.Of("Cheap").Says(
            "cleared: Its offer of 150 MW at $8 was still in when the clock stopped at $9.",
            "commitment: It keeps its price, indexed for inflation, for 5 years.");
        outcome.Of("Marginal").Says("taken-at-close: Its offer of 200 MW left at $9, and the close took 100 MW back.");
        outcome.Of("Dear").Says("left: Its offer of 400 MW left at $20 and was not needed when the clock stopped at $9.");
        outcome.Of("Beyond").Says("above-starting-price: Its offer of $21 was above the starting price of $20.");
        outcome.Of("Nothing").Says("nothing-offered: It offered no capacity.");
    }

    [Fact]
    public void Each_judgement_at_qualification_is_told()
    {
        var draft = Draft(1000, Fleet(700), Bid<DeList.Static>("Struck", 100, 15), Bid<DeList.Static>("Needed", 100, 16),
            New("Oom", 50, 2), New("N", 300, 9), New("M", 300, 12));
        ClockTerms[] terms =
        [
            new("Struck") { MonitorRejects = true }, new("Needed") { NeededForReliability = true },
            new("Oom") { MonitorRejects = true },
        ];
        var outcome = (draft with { Terms = terms }).Run();
        const string Stays = "price-taker: Its 100 MW cleared as a price taker.";
        outcome.Of("Struck").Says("rejected-by-monitor: The market monitor rejected its de-list bid of $15.", Stays);
        outcome.Of("Needed").Says(
            Reviewed, "needed-for-reliability: The ISO refused its de-list bid of $16 for reliability.", Stays);
        Assert.Equal(["out-of-market", "cleared"], outcome.Of("Oom").Rules());
    }

    [Fact]
    public void A_dynamic_bid_above_its_limit_enters_there()
    {
        var market = Draft(1000, Fleet(900), Bid<DeList.Dynamic>("Over", 100, 9), Bid<DeList.Dynamic>("At", 100, 8)).Market();
        var outcome = ClockAuction.Run(market, Rules);
        const string Half = "taken-at-close: Its de-list bid of 100 MW left at $8, and the close took 50 MW back.";
        outcome.Of("Over").Says("dynamic-limit: Its dynamic bid of $9 could not enter above $8.", Half);
        outcome.Of("At").Says(Half);
    }

    // The static bid is not replaced above $12. A lump of 200 MW leaves all its 100 lacking, and one of 260 only 40.
    [Theory]
    [InlineData(200, "at $15 the quantity rule defers 100 MW.")]
    [InlineData(260, "at $13 the quantity rule defers at most 40 MW.")]
    public void A_de_list_is_told_what_is_deferred(int lump, string end) =>
        Draft(1000, Fleet(700), Bid<DeList.Static>("Static", 100, 19), New("N", lump, 13), New("N2", 400, 15)).Run()
            .Of("Static").Says(Reviewed, $"deferred: Its de-list bid of 100 MW left at $19; {end}");

    [Fact]
    public void An_offer_that_just_fits_its_zone_is_passed_over_for_its_cost_alone()
    {
        // Wind costs 1,050 MW x $8, and Small 1,000 MW x $8.10.
        var outcome = Exporting(1000, 300,
            Fleet(750), New("Small", 150, 8.1m), New("Dear", 400, 15), Fleet(100, Me), New("Wind", 200, 8, Me)).Run();
        outcome.Of("Wind").Says("passed-over: Its offer of 200 MW left at $8, and a dearer one closed at no more cost.");
        Assert.Equal(["new-offer", "system-price"], outcome.PriceRules());
    }

    [Fact]
    public void With_inadequate_supply_each_is_told_whether_it_fits()
    {
        var outcome = Exporting(1200, 300, Fleet(700), Fleet(250, Me), New("Wind", 1000, 20, Me)).Run();
        outcome.Of("Wind").Says(
            "export-limit: Supply was inadequate, but only 0 MW of its 1,000 MW fits within its zone's limit.");
        outcome.Of("Fleet ROP").Says(
            "inadequate-supply: Supply was inadequate, so its 700 MW was taken without an auction.",
            "inadequate-supply: As existing capacity it is paid $11, not $20.");
    }

    [Fact]
    public void A_clock_that_never_starts_or_never_stops_says_so()
    {
        Assert.Equal("starting-price: There was no excess even at the starting price of $20.",
            Draft(1000, Fleet(1000)).Run().Closes[0].PriceReason.Said());

        var glut = Draft(1000, Fleet(1200)).Run();
        Assert.Equal(["excess-at-zero"], glut.PriceRules());
        glut.Of("Fleet ROP").Says("pro-rata: Price takers shared the requirement, so 1,000 MW of its 1,200 MW cleared.");
    }

    [Fact]
    public void Proration_at_the_floor_is_told_to_all_but_self_supply()
    {
        var draft = Draft(1000, Fleet(1100), new ExistingResource("Own", 100)) with { Basis = History() };
        var outcome = (draft with { Terms = [new("Own") { SelfSupply = true }] }).Run();
        outcome.Of("Fleet ROP").EndsWith("floor: Proration for the surplus cuts its $4.50 to $3.75.");
        outcome.Of("Own").EndsWith("self-supply: It covers its owner's load, so it is paid nothing.");
    }

    [Fact]
    public void Existing_capacity_is_told_the_last_cap_that_held_it()
    {
        var draft = Draft(1000, Fleet(900), New("A", 100, 12), New("B", 150, 13)) with { Basis = History() };
        var outcome = ClockAuction.Run(draft.Market(), Rules with { InsufficientCompetitionCap = 1.5m });
        Assert.Equal(["insufficient-competition", "ceiling"], outcome.Closes[0].Safeguards.Map(reason => reason.Rule).ToArray());
        outcome.Of("Fleet ROP").EndsWith("ceiling: As existing capacity it is paid $10.50, not $13.");
    }
}
