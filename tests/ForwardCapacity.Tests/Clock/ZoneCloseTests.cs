using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

/// <summary>What the close buys and defers in each zone. Each figure is worked by hand from docs/market-2007.md.</summary>
[Trait("Category", "Example")]
public class ZoneCloseTests
{
    private static readonly Resource[] TenShortOfItsLimit = [Fleet(290, Me), New("Wind", 1000, 6, Me)];

    [Fact]
    public void A_dearer_offer_stays_out_of_an_export_zone_if_the_pool_needs_its_lump_anyway()
    {
        var outcome =
            Exporting(1000, 300, [Fleet(650), New("Big", 400, 7), .. TenShortOfItsLimit, New("Small", 10, 8, Me)]).Run();
        Assert.Equal([650, 400, 290, 0, 0], outcome.Mws());
        Assert.Equal([7, 6], outcome.Prices());
    }

    [Theory]
    [InlineData(20, 0, 10, 0)]
    [InlineData(25, 5, 0, 5)]
    public void A_bid_up_to_the_starting_price_fills_a_zone_that_the_pool_cannot_make_up(int bid, int tiny, int taken, int unmet)
    {
        var outcome = Exporting(1000, 300,
            [Fleet(700), New("Tiny", 5, 7), .. TenShortOfItsLimit, new ExistingResource("Old", 10, bid) { Zone = Me }]).Run();
        Assert.Equal([700, tiny, 290, 0, taken], outcome.Mws());
        Assert.Equal([unmet, 0], Deferred(outcome));
    }

    [Fact]
    public void The_dearest_export_zone_lifts_the_pool()
    {
        var draft = Draft(1000,
        [
            Fleet(600), New("Big", 700, 7), .. TenShortOfItsLimit, New("Small", 10, 8, Me),
            Fleet(100, "NH"), New("Hydro", 50, 3, "NH"),
        ]);
        var outcome = (draft with { Zones = [new(Me, ZoneKind.Export, new(300)), new("NH", ZoneKind.Export, new(100))] }).Run();
        Assert.Equal([8, 8, 3], outcome.Prices());
        Assert.Equal("new-offer: The clock stopped at $7, and the cheapest close took Small's offer of $8.",
            outcome.Closes[0].PriceReason.Said());
    }

    [Fact]
    public void The_systems_close_takes_no_more_from_an_export_zone_than_it_has_room_for()
    {
        // Both offers leave at $8 with 200 MW still needed. Pro rata the zone would give 150.
        var outcome =
            Exporting(1000, 300, Fleet(600), Rationable("P", 400, 8), Fleet(200, Me), Rationable("Wind", 1200, 8, Me)).Run();
        Assert.Equal([600, 100, 200, 100], outcome.Mws());
    }

    [Fact]
    public void An_import_zone_that_closes_first_offers_what_it_has_left_to_the_system()
    {
        // The zone takes 50 MW of R. The system's last 90 are shared between R's other 50 and P's 400.
        var outcome =
            Importing(990, 300, Fleet(600), Rationable("P", 400, 8), Fleet(250, "Z"), Rationable("R", 100, 8, "Z")).Run();
        Assert.Equal([600, 80, 250, 60], outcome.Mws());
        Assert.Equal(["new-offer", "new-offer"], outcome.PriceRules());
    }

    [Fact]
    public void An_import_zone_defers_what_it_lacks_itself_and_the_rest_shrink_alike()
    {
        // 930 MW are bought, so 185 are lacking. Of the 300 not replaced the zone lacks 70, and the other 230 are halved.
        var outcome = Importing(1115, 400,
            Fleet(400), Bid<DeList.Static>("P", 200, 19), New("N", 200, 13), New("N2", 400, 13.5m),
            Fleet(200, "Z"), Bid<DeList.Static>("L", 100, 19, "Z"), New("NZ", 130, 14, "Z"), New("NZ2", 400, 16, "Z")).Run();
        Assert.Equal([400, 0, 200, 0, 200, 0, 130, 0], outcome.Mws());
        Assert.Equal([100, 85], Deferred(outcome));
    }

    [Fact]
    public void In_a_glut_committed_MW_count_toward_their_own_zones_requirement()
    {
        // The zone needs 200 MW beyond its commitment, so the pool keeps 700 and not its pro rata 750.
        var outcome = Importing(1000, 300, Fleet(1500), Fleet(400, "Z") with { CommittedMw = new(100) }).Run();
        Assert.Equal([700, 300], outcome.Mws());
    }

    private static NewResource Rationable(string id, decimal mw, decimal price, string zone = Zone.RestOfPool) =>
        New(id, mw, price, zone) with { Rationable = true };

    private static decimal[] Deferred(ClockOutcome outcome) =>
        [.. outcome.Closes.Select(close => close.DeferredMw.Value.ToDecimal())];
}
