using static ForwardCapacity.Tests.Paper;
using static ForwardCapacity.Tests.SubstitutionTests;

namespace ForwardCapacity.Tests;

/// <summary>Small markets worked out on paper.</summary>
[Trait("Category", "Example")]
public class SettlementTests
{
    private static readonly Curve Flat = new((1000, 8));

    /// <summary>
    /// With S at its floor, E and 50 MW of B clear at $5. Without it, E and S clear 200 MW at $2, which leaves B in between.
    /// Big is too dear either way.
    /// </summary>
    private static readonly Market Rivals = On(
        new((100, 8), (200, 2), (250, 0)),
        new ExistingResource("E", 100), new ExistingResource("B", 80, 5), Sponsored("S", 100, 1, 9), Sponsored("Big", 10, 7, 9));

    [Fact]
    public void The_second_tier_drops_only_the_floors_that_kept_sponsored_MW_out() =>
        // Out enters at $0, so 150 MW meet the curve at $5, below the other two floors.
        Designs.TwoTier.Run(On(new((100, 10), (200, 0)), new ExistingResource("E", 100), Sponsored("In", 20, 0, 6),
            Sponsored("Out", 50, 0, 12), new NewResource("N", 30, 0) { Floor = new Price(12) })).SecondPrices(5);

    [Fact]
    public void MW_that_won_in_an_earlier_year_cost_an_entrant_nothing()
    {
        // 30 existing and 50 new MW clear at the floor of $3, and the new ones cost $2.
        var entrant = Sponsored("S", 100, 2, 3) with { ExistingMw = new(30), Rationable = true };
        Designs.Mopr.Run(On(Needing(80), entrant)).Row("S").Profit(entrant, PriceUnit.KwMonth).Is((80 * 3000) - (50 * 2000));
    }

    [Fact]
    public void Existing_MW_that_lost_do_not_stand_in_for_cheaper_new_ones()
    {
        // R's whole 10 MW leave no room for S's existing 1 MW. S's 10 new MW then replace R at their own -$1.
        var entrant = Sponsored("S", 10, -1, 10) with { ExistingMw = new(1) };
        var market = On(Needing(10), new ExistingResource("R", 10, 1) { DeList = new DeList.Retirement() }, entrant);
        var row = Designs.Caspr(new()).Run(market).Row("S");

        row.Payment.Is(-10_000);
        row.Profit(entrant, PriceUnit.KwMonth).Is(0);
    }

    [Fact]
    public void A_side_payment_refunds_each_block_down_to_its_own_bid()
    {
        // All 60 MW go at $6. The 20 MW that bid $5 are refunded $1, and the 40 that bid $7 nothing.
        var market = On(
            Flat, new ExistingResource("R", Blocks((20, 5), (40, 7))) { DeList = new DeList.Retirement() }, Offering("A", 55, 0),
            Offering("B", 5, 6));
        var outcome = Caspr(market, LumpyPricing.SidePayment);
        outcome.Column(award => award.Adjustment, 20_000, 0, 0);
        outcome.Row("R").EndsWith(
            "bought-out-above-bid: In the substitution auction it shed 60 MW at $6, above its bid of $5: a dear offer was needed to replace a whole unit.",
            "side-payment: Load refunds the $20,000 charged above its bid.");
        Assert.Equal(["cleared", "bought-out"], Caspr(Table1, LumpyPricing.SidePayment).Row("R1").Rules());
    }

    [Fact]
    public void An_entrant_bids_its_floor_and_forfeits_only_on_the_MW_that_it_sheds()
    {
        var entrant = new NewResource("N", 50, 1) { Floor = new Price(5), Rationable = true, ExistingMw = new(10) };
        var outcome = Caspr(On(Flat, entrant, new NewResource("M", 9, 1), Offering("S", 20, 2)), entry: NewEntry.Forfeit);
        outcome.SecondPrices(5);
        outcome.Column(award => award.Payment, 40 * 8000, 9 * 8000, 20 * 5000);
        outcome.Row("N")
            .EndsWith("forfeit: A new resource earns nothing net on MW that it sheds, so its payment is adjusted by -$60,000.");
        Assert.DoesNotContain("forfeit", outcome.Row("M").Rules());
    }

    [Fact]
    public void A_retiree_never_forfeits() =>
        Caspr(Table1, entry: NewEntry.Forfeit).Column(award => award.Adjustment, 0, 0, 0, 0, 0, 0, 0);

    [Fact]
    public void Two_tier_pays_two_prices_and_scales_everyone_to_the_first_cost()
    {
        // $750,000 over $750,000 + $200,000 is 15/19.
        var outcome = Designs.TwoTier.Run(Rivals);
        var scale = Rational.Of(15, 19);
        outcome.PrimaryPrices(5);
        outcome.SecondPrices(2);
        outcome.Column(award => award.FinalMw, 100 * scale, 50 * scale, 100 * scale, 0);
        outcome.Column(award => award.Payment, 500_000 * scale, 250_000 * scale, 200_000 * scale, 0);
        outcome.Row("B").EndsWith(
            "in-between: It is in between: 50 MW would not clear at the second step's $2, but keep their award and the first price.",
            "prorated: Like every obligation, its 50 MW are scaled to 39.474 MW to hold the cost to $750,000.");
        Assert.Equal("second-tier: With sponsored floors dropped, 100 MW cleared in the second step and are paid its $2.",
            Paper.Said(outcome.Row("S").Reasons[1]));
        outcome.Row("Big")
            .EndsWith("second-step-lost: With sponsored floors dropped it cleared no more in the second step, at $2.");
        Assert.Equal(["price-taker", "prorated"], outcome.Row("E").Rules());
    }

    [Fact]
    public void Two_tier_scales_nothing_when_nothing_enters_or_nothing_is_paid()
    {
        Assert.Equal(["cleared-at-floor"], Designs.TwoTier.Run(On(Flat, Sponsored("S", 10, 1, 3))).Row("S").Rules());
        Designs.TwoTier.Run(On(new((100, 0)), new ExistingResource("E", 50), Sponsored("S", 50, 0, 3)))
            .Column(award => award.FinalMw, 50, 50);
    }

    [Fact]
    public void Two_tier_pays_the_first_price_on_blocks_that_won_the_first_step()
    {
        // The 10 MW at $1 fit at the floor of $5. The other 100 MW fit only at their own $2: 300 MW on the curve are worth $3.
        var market =
            On(new((100, 9), (400, 0)), new ExistingResource("E", 190),
                new SponsoredResource("S", Blocks((10, 1), (100, 2))) { Floor = new Price(5) });
        var row = Designs.TwoTier.Run(market).Row("S");
        Assert.Equal((60_000, 100, 300_000), (row.PrimaryCredit.Value, row.SecondMw.Value, row.SecondCredit.Value));
        Assert.Equal([100, 3], row.Reasons.Single(reason => reason.Rule == "second-tier").Figures.AsEnumerable()
            .Select(figure => figure.Value));
    }

    [Fact]
    public void Repricing_pays_the_second_awards_the_first_price()
    {
        var outcome = Designs.Repricing.Run(Rivals);
        outcome.Column(award => award.FinalMw, 100, 0, 100, 0);
        outcome.Column(award => award.Payment, 500_000, 0, 500_000, 0);
        outcome.Row("B")
            .EndsWith("in-between: It is in between: with sponsored floors dropped the price is $2, and it loses 50 MW.");
        outcome.Row("S")
            .EndsWith("repriced: With sponsored floors dropped it cleared 100 MW at $2, and is paid the first step's $5.");
        Assert.Equal(["price-taker"], outcome.Row("E").Rules());
    }

    [Fact]
    public void Repricing_takes_its_load_reductions_from_the_step_that_makes_its_awards()
    {
        var market = Of(Rivals.Draft with { LoadReductions = [new("L", new(10), new(4))] });
        Designs.TwoTier.Run(market).Reductions[0].Mw.Is(10);
        Designs.Repricing.Run(market).Reductions[0].Mw.Is(0);
    }
}
