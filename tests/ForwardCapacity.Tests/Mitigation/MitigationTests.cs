using static ForwardCapacity.Tests.Paper;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class MitigationTests
{
    private static readonly Curve Flat = new((2000, 5));

    [Fact]
    public void Each_block_enters_at_its_price_its_floor_or_0()
    {
        var blocks = Blocks((10, 7), (20, -2), (30, 3));
        var offers =
            Mopr.Apply([new SponsoredResource("S", blocks) { Floor = new Price(5) }, new SponsoredResource("T", blocks)]);
        Assert.Equal([5, 5, 7, 0, 3, 7], offers.AsEnumerable()
            .SelectMany(offer => offer.Blocks.Select(block => offer.PriceOf(block).Value)));
        offers[0].Mw.Is(60);
    }

    [Fact]
    public void An_offer_keeps_its_blocks_cheapest_first() =>
        Assert.Equal(Blocks((2, 1), (1, 9)), (new Offer(E1) with { Blocks = Blocks((1, 9), (2, 1)) }).Blocks);

    [Fact]
    public void Only_those_let_off_lose_their_floor() =>
        Assert.Equal([0, 9, 0], Mopr.Apply([E1, S1, S2], entrant => entrant.Id == "S2").AsEnumerable()
            .Select(offer => offer.Floor.Value));

    [Fact]
    public void MW_that_won_earlier_are_rationable_price_takers()
    {
        var outcome = Designs.Mopr.Run(On(Needing(20), Sponsored("S", 50, 1, 12) with { ExistingMw = new(30) }));
        outcome.Column(award => award.FinalMw, 20);
        Assert.Equal([OfferPart.Existing, OfferPart.Ordinary], outcome.Primary.Awards.AsEnumerable()
            .Select(award => award.Offer.Part));
    }

    [Theory]
    [InlineData(0, 200)]
    [InlineData(150, 350)]
    [InlineData(500, 600)]
    public void The_room_is_200_MW_and_what_was_carried_up_to_600(int carried, int room) =>
        RenewableExemption.Room(Of(new() { Demand = Flat, CarriedExemptionMw = new(carried) }), new()).Is(room);

    [Fact]
    public void Claims_within_the_room_are_wholly_exempt()
    {
        var outcome = Designs.MoprRtr(new()).Run(On(Flat, Renewable("A", 120), Sponsored("B", 50, 1, 9)));
        outcome.Column(award => award.FinalMw, 120, 0);
        outcome.UnusedExemptionMw.Is(80);
        Assert.Equal(2, outcome.Primary.Awards.Count);
        outcome.Row("A").EndsWith("exempt: The renewable exemption let it offer at its own $1, and 120 MW cleared at $5.");
    }

    [Fact]
    public void Excess_claims_share_the_room_and_the_rest_keeps_its_floor()
    {
        var outcome = Designs.MoprRtr(new()).Run(On(Flat, Renewable("A", 600), Renewable("B", 200)));
        outcome.Column(award => award.FinalMw, 150, 50);
        Assert.Equal([150, 450, 50, 150], outcome.Primary.Awards.AsEnumerable().Select(award => award.Offer.Mw.Value));
        Assert.Equal(["exempt", "raised-by-mopr"], outcome.Row("A").Rules());
        outcome.UnusedExemptionMw.Is(0);
    }

    [Fact]
    public void No_room_exempts_nobody() =>
        Assert.Equal(OfferPart.Ordinary, RenewableExemption.Apply(Mopr.Apply([Renewable("A", 10)]), Megawatts.Zero)
            .Single().Part);

    [Fact]
    public void CASPR_has_no_exemption() => Caspr(On(Flat, Renewable("A", 120))).Column(award => award.FinalMw, 0);

    private static SponsoredResource Renewable(string id, decimal mw) => Sponsored(id, mw, 1, 9) with { Renewable = true };
}
