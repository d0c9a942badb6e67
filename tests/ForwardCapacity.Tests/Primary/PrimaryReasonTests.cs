using static ForwardCapacity.Tests.Paper;

namespace ForwardCapacity.Tests;

/// <summary>The rule and the sentence behind each primary award, which no clause judges.</summary>
[Trait("Category", "Example")]
public class PrimaryReasonTests
{
    [Fact]
    public void Blocks_are_told_by_the_dearest_that_cleared_and_the_cheapest_that_did_not() =>
        Designs.Mopr.Run(On(Sloped, new ExistingResource("E", Blocks((100, 0), (50, 4), (30, 12), (30, 13))))).Row("E").Says(
            "cleared: Its offer of $4 was within the zone's $5, so 150 MW cleared.",
            "above-price: Its next offer of $12 was above the zone's $5.");

    [Fact]
    public void An_offer_within_the_price_that_does_not_clear_is_told_why()
    {
        var outcome = Designs.Mopr.Run(On(Sloped, new ExistingResource("E", 150), new NewResource("Whole", 80, 4),
            new NewResource("Tied", 50, 5) { Rationable = true },
            Sponsored("Floored", 50, 0, 5) with { Rationable = true }, new ExistingResource("Empty", 0)));
        outcome.Row("Whole").Says("passed-over: Its offer entered at $4, within the zone's $5, but was passed over: " +
            "its 80 MW are all-or-nothing, and no better clearing includes them.");
        outcome.Row("Tied").Says("marginal: At $5 it was on the margin, but its 50 MW were not needed.");
        outcome.Row("Floored").Says("marginal: At $5 it was on the margin, but its 50 MW were not needed.");
        outcome.Row("Empty").Says("nothing-offered: It offered no MW.");
    }

    [Fact]
    public void A_floor_below_the_offer_goes_unmentioned() =>
        Designs.Mopr.Run(On(Sloped, new ExistingResource("E", 120), Sponsored("S", 100, 5, 3) with { Rationable = true }))
            .Row("S").Says(
            "cleared: Its offer of $5 was within the zone's $5, so 30 MW cleared.",
            "marginal: At $5 it was on the margin, where equal rationable offers share what is needed, so 70 MW did not clear.");

    [Fact]
    public void MW_from_earlier_years_are_told_apart()
    {
        var entrant = Sponsored("S", 20, 0, 9) with { ExistingMw = new(30), CommittedMw = new(10) };
        Designs.Mopr.Run(On(Sloped, new ExistingResource("E", 120), entrant)).Row("S").Says(
            "committed: A commitment binds 10 MW, so they cleared whatever the price, which was $5.",
            "now-existing: 20 MW that won in an earlier year cleared as a price taker at $5.",
            "raised-by-mopr: Its offer was $0 but the MOPR raised it to $9, above the zone's $5.");
    }

    [Fact]
    public void An_exempt_offer_can_still_be_too_dear() =>
        Designs.MoprRtr(new())
            .Run(On(Sloped, new ExistingResource("E", 150), Sponsored("S", 100, 7, 9) with { Renewable = true }))
            .Row("S").Says("above-price: Its exempt offer of $7 was above the zone's $5.");
}
