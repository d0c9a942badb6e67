using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class QualificationTests
{
    [Fact]
    public void Review_starts_just_past_each_threshold()
    {
        Resource[] free =
            [Bid<DeList.Static>("", 1, 8), Bid<DeList.Export>("", 1, 8), Bid<DeList.Permanent>("", 1, 12.5m), New("", 1, 7.5m),
                Fleet(1)];
        Resource[] reviewed =
            [Bid<DeList.Static>("", 1, 8.01m), Bid<DeList.Export>("", 1, 8.01m), Bid<DeList.Permanent>("", 1, 12.51m),
                New("", 1, 7.49m)];
        Assert.All(free, resource => Assert.False(Qualification.NeedsReview(resource, new(10), Rules)));
        Assert.All(reviewed, resource => Assert.True(Qualification.NeedsReview(resource, new(10), Rules)));
    }

    [Theory]
    [InlineData(false, false, 0)]
    [InlineData(true, false, 100)]
    [InlineData(false, true, 100)]
    public void A_de_list_that_is_refused_stays_as_a_price_taker(bool rejected, bool needed, decimal mw)
    {
        var draft = Draft(1000, Fleet(800), Bid<DeList.Static>("S", 100, 9), Bid<DeList.Dynamic>("D", 300, 4)) with
        {
            Terms = [new("S") { MonitorRejects = rejected, NeededForReliability = needed }],
        };
        Assert.Equal([800, mw, 200 - mw], draft.Run().Mws());
        Assert.Equal(new Price(mw == 0 ? 9 : 0), Qualification.Admitted(draft.Market(), Rules)[1].Blocks[0].Price);
    }

    [Fact]
    public void A_new_offer_above_the_starting_price_takes_no_part() =>
        Assert.Equal([900, 0], Draft(1000, Fleet(900), New("N", 500, 20.01m)).Run().Mws());

    [Fact]
    public void An_offer_above_the_starting_price_is_admitted_with_no_MW() => Assert.Equal(
        Paper.Blocks((500, 20), (0, 0)),
        Qualification.Admitted(Draft(1000, New("At", 500, 20), New("Above", 500, 20.01m)).Market(), Rules)
            .Map(resource => resource.Blocks.Single()).ToArray());

    [Fact]
    public void One_low_block_brings_an_offer_under_review() =>
        Assert.True(Qualification.NeedsReview(new NewResource("N", Paper.Blocks((1, 7), (1, 9))), new(10), Rules));

    [Fact]
    public void Each_stage_is_equal_just_when_its_market_and_rules_are()
    {
        static object[] Stages(decimal icr, ClockRules rules)
        {
            var book = ClockAuction.Qualify(Draft(icr, Fleet(1000)).Market(), rules);
            return [book, ClockAuction.Descend(book), ClockAuction.Close(ClockAuction.Descend(book))];
        }

        Assert.Equal(Stages(900, Rules), Stages(900, Rules));
        Assert.Empty(Stages(900, Rules).Intersect([.. Stages(901, Rules), .. Stages(900, Rules with { StartingMultiple = 3 })]));
    }

    [Fact]
    public void Every_fault_in_a_draft_is_given_at_once()
    {
        var draft = Draft(100, New("A", 50, 5) with { CommitmentYears = 6 }, New("B", 50, 5), New("C", 50, 5),
            New("I", 5, 5) with { CommitmentYears = 2 }, New("S", 5, 5), Fleet(5)) with
        {
            Basis = new ConeBasis.Stated(Price.Zero),
            Rounds = [new(5), new(6)],
            Zones = [new("Z", ZoneKind.Import, new(101)), new("X", ZoneKind.Export, new(-1))],
            Terms =
            [
                new("B") { QualifiedMw = new Megawatts(49) }, new("C") { QualifiedMw = new Megawatts(51) },
                    new("I") { Import = true },
                new("S") { SelfSupply = true }, new("Fleet ROP") { NeededForReliability = true }, new("Nobody"),
            ],
        };
        Assert.Equal(
            [
                "cone", "rounds/1", "zones/0/lsr", "zones/1/mcl", "resources/0/commitment-years", "resources/1/qualified-mw",
                "resources/2/qualified-mw", "resources/3/commitment-years", "resources/4/self-supply",
                "resources/5/needed-for-reliability", "terms/5/id",
            ],
            ClockMarket.Create(draft).Invalid().Select(fault => fault.Path));
    }

    [Fact]
    public void The_thresholds_refuse_a_high_dynamic_bid_a_needless_judgement_and_a_round_above_the_start()
    {
        var draft = Draft(100, Bid<DeList.Dynamic>("D", 50, 8.01m), New("N", 50, 9)) with
        {
            Terms = [new("N") { MonitorRejects = true }],
            Rounds = [new(20)],
        };
        Assert.Equal(["resources/0/price", "resources/1/monitor-rejects", "rounds/0"],
            Qualification.Check(draft, Rules).Invalid().Select(fault => fault.Path));
    }

    [Fact]
    public void Senseless_rules_are_refused() => Assert.Equal(
        ["rules/first-cone", "rules/tick", "rules/floor", "rules/later-cone-weight"],
        Qualification.Check(SixRounds, Rules with { FirstCone = Price.Zero, Tick = new(-1), Floor = 2, LaterConeWeight = 2 })
            .Invalid().Select(fault => fault.Path));
}
