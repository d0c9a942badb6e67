using static ForwardCapacity.Tests.Paper;

namespace ForwardCapacity.Tests;

/// <summary>Small markets worked out on paper. Each comment gives the working.</summary>
[Trait("Category", "Example")]
public class PrimaryTests
{
    [Fact]
    public void A_whole_offer_in_an_export_zone_lifts_its_parent_and_an_import_zone_keeps_its_gap() =>
        // 160 MW meet the curve at $4, and the import zone adds $2.
        Designs.Mopr.Run(Of(new()
        {
            Demand = new((100, 10), (200, 0)),
            Zones = [new("X", ZoneKind.Export, new((100, 0), (200, -5))), new("Z", ZoneKind.Import, new((100, 2), (200, 0)))],
            Resources = [new ExistingResource("E", 100), new NewResource("N", 60, 5) { Zone = "X" }],
        })).PrimaryPrices(5, 5, 7);

    [Fact]
    public void A_floor_keeps_a_sponsored_offer_out()
    {
        var outcome = Designs.Mopr.Run(Table1);
        outcome.Row("S3").EndsWith("raised-by-mopr: Its offer was $4 but the MOPR raised it to $11, above the zone's $8.");
        outcome.Row("R2").EndsWith("cleared: Its offer of $7 was within the zone's $8, so 100 MW cleared.");
        Assert.Equal([4, 11, 8], outcome.Row("S3").Reasons[0].Figures.AsEnumerable().Select(figure => figure.Value));
    }

    [Fact]
    public void A_cheap_whole_offer_is_passed_over_when_it_does_not_fit()
    {
        // A and 20 MW of C cost 240; A and B cost 250.
        var outcome =
            Designs.Mopr.Run(
                On(Needing(100), new NewResource("A", 80, 2), new NewResource("B", 30, 3), new ExistingResource("C", 50, 4)));
        outcome.Column(award => award.FinalMw, 80, 0, 20);
        outcome.PrimaryPrices(4);
        outcome.Primary.Surplus.Is(760_000);
        Assert.Equal(["passed-over"], outcome.Row("B").Rules());
        Assert.Equal(["cleared", "marginal"], outcome.Row("C").Rules());
    }

    [Fact]
    public void A_whole_offer_lifts_the_price_and_displaces_cheaper_MW()
    {
        // With N the surplus is 1,000 - 250; without it, 700 - 30.
        var outcome =
            Designs.Mopr.Run(
                On(Needing(100), new ExistingResource("E", 60), new ExistingResource("D", 10, 3), new NewResource("N", 50, 5)));
        outcome.Column(award => award.FinalMw, 50, 0, 50);
        outcome.PrimaryPrices(5);
        Assert.Equal(["displaced"], outcome.Row("D").Rules());
    }

    [Fact]
    public void A_dearer_block_needs_the_cheaper_ones()
    {
        // Skipping the 20 MW would fit exactly. All three give 900 - 280, and the first two 700 - 160.
        var outcome = Designs.Mopr.Run(On(Needing(90), new NewResource("N", Blocks((20, 3), (50, 2), (40, 3)))));
        outcome.Column(award => award.FinalMw, 110);
        outcome.PrimaryPrices(3);
    }

    [Fact]
    public void Among_equal_surpluses_the_total_nearest_the_last_point_wins() =>
        Designs.Mopr.Run(On(new((100, 5)), new NewResource("A", 60, 5), new NewResource("B", 70, 5)))
            .Column(award => award.FinalMw, 0, 70);

    [Fact]
    public void Equal_whole_offers_go_to_the_earlier_id() =>
        Designs.Mopr.Run(On(Needing(50), new NewResource("b", 50, 5), new NewResource("Z", 50, 5)))
            .Column(award => award.FinalMw, 0, 50);

    [Fact]
    public void Tied_rationable_offers_share_pro_rata() =>
        Designs.Mopr.Run(On(Needing(100), new ExistingResource("A", 50, 4), new ExistingResource("B", 150, 4)))
            .Column(award => award.FinalMw, 25, 75);

    [Fact]
    public void A_tied_zone_shares_by_what_it_could_clear()
    {
        // X could clear 0 to 30 MW at $4 and A 0 to 100, so each gets 100/130 of its range.
        var outcome = Designs.Mopr.Run(Of(new()
        {
            Demand = Needing(100),
            Zones = [new("X", ZoneKind.Export, new((30, 0), (30, -9)))],
            Resources = [new ExistingResource("A", 100, 4), new ExistingResource("B", 100, 4) { Zone = "X" }],
        }));
        outcome.Column(award => award.FinalMw, Rational.Of(1000, 13), Rational.Of(300, 13));
        outcome.PrimaryPrices(4, 4);
    }

    [Fact]
    public void Nested_adders_stack()
    {
        // $5 + I's adder + J's $2 meets $9 where I's adder is $2, at 100 MW. X's adder is -$1 at 62.5 MW.
        var outcome = Designs.Mopr.Run(Of(new()
        {
            Demand = new((1000, 5)),
            Zones =
            [
                new("J", ZoneKind.Import, new((0, 2))) { Parent = "I" },
                new("I", ZoneKind.Import, new((0, 4), (200, 0))),
                new("X", ZoneKind.Export, new((50, 0), (150, -8))),
            ],
            Resources = [new ExistingResource("A", 300, 9) { Zone = "J" }, new ExistingResource("B", 200, 4) { Zone = "X" }],
        }));
        outcome.Column(award => award.FinalMw, 100, 62.5m);
        outcome.PrimaryPrices(5, 9, 7, 4);
    }

    [Fact]
    public void The_starting_price_bars_offers_and_caps_the_price()
    {
        var outcome = Designs.Mopr.Run(Of(new()
        {
            Demand = new((200, 20)),
            StartingPrice = new Price(10),
            Resources = [new ExistingResource("A", 50, 12), new ExistingResource("B", 40, 10), Sponsored("S", 30, -1, 11)],
        }));
        outcome.Column(award => award.Payment, 0, 400_000, 0);
        outcome.Row("A").EndsWith("above-starting-price: Its offer of $12 was above the starting price of $10.");
        outcome.Row("S")
            .EndsWith("above-starting-price: Its offer was -$1 but the MOPR raised it to $11, above the starting price of $10.");
    }

    [Fact]
    public void A_load_reduction_clears_like_supply_and_is_paid_nothing()
    {
        var outcome = Designs.Mopr.Run(Of(new()
        {
            Demand = Needing(100),
            PriceUnit = PriceUnit.MwDay,
            Resources = [new ExistingResource("A", 100, 6)],
            LoadReductions = [new("L", new(20), new(5)), new("L", new(20), new(7))],
        }));
        Assert.Equal([20, 0], outcome.Reductions.AsEnumerable().Select(award => award.Mw.Value));
        outcome.LoadCost.Is(80 * 6);
    }

    [Theory]
    [InlineData(0, 8)]
    [InlineData(30, 5)]
    [InlineData(150, 0)]
    public void Option_1_moves_the_curve_left_by_the_forecast(int forecast, int price) =>
        Designs.Mopr.Run(
            Of(new() { Demand = new((100, 10), (200, 0)), ForecastReductionMw = new(forecast), Resources = [new ExistingResource("E", 120)] }))
            .PrimaryPrices(price);

    [Fact]
    public void With_nothing_on_offer_the_price_is_the_top_of_the_curve() => Caspr(On(Demand)).PrimaryPrices(14);
}
