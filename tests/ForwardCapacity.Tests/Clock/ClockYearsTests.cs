using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

public class ClockYearsTests
{
    [Fact]
    public void CONE_and_the_floor_follow_the_first_three_auctions()
    {
        var years = Simulate(Draft(1000, Fleet(1200)) with { Basis = History() }, new(), new(), new(), new());
        Assert.Equal([7.5m, 6, 4.9175m, 4.9175m], years.Select(year => year.Cone.Value.ToDecimal()));
        Assert.Equal([4.5m, 3.6m, 2.9505m, 0], years.Select(year => year.Prices()[0]));
    }

    [Fact]
    public void A_lump_is_carried_forward_until_growth_uses_it_up()
    {
        // The 250 MW offer overshoots the LSR by 150. Each later year's 60 MW of growth would have needed new capacity.
        var draft = Draft(1200, Fleet(500), Bid<DeList.Dynamic>("D", 400, 3), Fleet(300, "Z"), New("Lump", 250, 9, "Z"),
            New("Rival", 300, 14, "Z")) with
        { Zones = [new("Z", ZoneKind.Import, new(400))] };
        var growth = new ClockYearChange { ZoneGrowthMw = [("Z", new(60))] };
        var years = Simulate(draft, new(), growth, growth, growth);
        Assert.Equal([150m, 90, 30], years[..3].Select(year => ((CarriedForward)year.Closes[1].Carried).Mw.Value.ToDecimal()));
        Assert.Equal([9, 9, 9, 14], years.Select(year => year.Prices()[1]));
        // The zone's own clock never stops, so the carried MW lift it to their price.
        Assert.Equal("alternative-price", years[1].PriceRules()[1]);
    }

    [Fact]
    public void A_commitment_keeps_its_indexed_price_and_then_ends()
    {
        var draft = Draft(1000, Fleet(900), New("N", 100, 9) with { CommitmentYears = 2 }, New("Rival", 300, 10));
        var years = Simulate(draft, new(), new() { Inflation = 0.02m, GrowthMw = new(-10) }, new());
        Assert.Equal([1_000_000m, 100 * 10_200, 0], years.Select(year => year.Of("N").Payment.Value.ToDecimal()));
    }

    [Fact]
    public void A_new_import_offers_afresh_and_a_permanent_de_list_never_returns()
    {
        var leaver = Bid<DeList.Permanent>("P", 100, 11);
        var draft = Draft(1000, Fleet(900), leaver, New("I", 100, 8)) with { Terms = [new("I") { Import = true }] };
        var second = ClockYears.Simulate(Designs.Fcm2007(Rules), draft.Market(), [new(), new() { Resources = [leaver] }])
            .Valid()[1];
        Assert.Equal(["Fleet ROP", "I"], second.Market.Resources.Select(resource => resource.Id));
        Assert.IsType<NewResource>(second.Market.Resources[1]);
        Assert.Equal(["P"], second.Barred.ToArray());
    }

    [Fact]
    public void Sharing_a_surplus_at_0_retires_nothing()
    {
        var partial = new ExistingResource("P",
            [new Block(new(200), Price.Zero), new Block(new(50), new(5))])
        { DeList = new DeList.Permanent() };
        Assert.Equal(new Megawatts(200), Simulate(Draft(100, partial), new(), new())[1].Of("P").Resource.Mw);
    }

    [Fact]
    public void Faults_name_their_year() => Assert.Equal(
        ["years/1/resources/0/zone", "years/1/zone-growth-mw", "years/1/growth-mw", "years/1/inflation"],
        ClockYears.Simulate(Designs.Fcm2007(Rules), Draft(10, Fleet(10)).Market(),
            [new(), new() { GrowthMw = new(-11), ZoneGrowthMw = [("Z", new(1))], Resources = [Fleet(1, "Z")], Inflation = -1 },
                new()])
            .Invalid().Select(fault => fault.Path));

    private static ClockOutcome[] Simulate(ClockMarketDraft draft, params ClockYearChange[] changes) =>
        [.. ClockYears.Simulate(Designs.Fcm2007(Rules), draft.Market(), changes).Valid().Select(year => year.Outcome)];
}
