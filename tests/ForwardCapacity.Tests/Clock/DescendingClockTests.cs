using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class DescendingClockTests
{
    private static readonly DescendingClock Opened = DescendingClock.Open(
        Draft(1000, Fleet(800), Bid<DeList.Static>("S", 100, 9), New("N", 600, 0)).Market(), Rules);

    [Fact]
    public void A_program_drives_the_clock_round_by_round()
    {
        #region rounds
        var market = ClockMarket.Create(new ClockMarketDraft
        {
            Icr = new(1000),
            Basis = new ConeBasis.Stated(new(10)),
            Resources = [new ExistingResource("Fleet", 900), new NewResource("N", 600, 0)],
        });
        var stopped =
            from qualified in market
            let clock = DescendingClock.Open(qualified, new ClockRules())
            from first in clock.Round(new Price(12), [new ClockBid("N", new Price(15), new Megawatts(400))])
            from second in first.Round(new Price(8), [new ClockBid("N", new Price(9), new Megawatts(100))])
            select second;
        #endregion

        var last = stopped.Valid();
        Assert.Equal([new Megawatts(300), Megawatts.Zero], last.Rounds.Select(round => round.ExcessMw).ToArray());
        Assert.Equal([9], ((ClockOutcome)last.Outcome).Prices());
        Assert.Equal([900, 100], ((ClockOutcome)last.Outcome).Mws());
        Assert.Equal("end", last.Round(new(7), []).Invalid().Single().Path);
    }

    [Fact]
    public void It_suggests_the_next_tenth_and_has_no_outcome_while_there_is_excess()
    {
        var next = Opened.Round(Opened.SuggestedEnd, []).Valid();
        Assert.Equal((new Price(20), new Price(18), new Price(16)), (Opened.Price, next.Price, next.SuggestedEnd));
        Assert.True(next.Outcome.IsNone);
    }

    [Fact]
    public void A_quantity_may_not_rise_as_the_price_falls()
    {
        Assert.Equal("bids/1/mw", Refused(Opened, 12, Pair("N", 15, 400), Pair("N", 14, 401)));
        Assert.Equal("bids/0/mw", Refused(Opened, 12, Pair("N", 15, 601)));
        Assert.Equal("bids/0/mw", Refused(Opened.Round(new(15), [Pair("N", 15, 400)]).Valid(), 12, Pair("N", 14, 401)));
    }

    [Fact]
    public void Five_pairs_are_taken_and_six_are_not()
    {
        var pairs = Enumerable.Range(1, 6).Select(step => Pair("N", 20 - step, 600 - step)).ToArray();
        Assert.Equal(new Megawatts(495), Opened.Round(new(12), pairs[..5]).Valid().Rounds[0].ExcessMw);
        Assert.Equal("bids/0", Refused(Opened, 12, pairs));
    }

    [Fact]
    public void Bids_stay_within_the_round_and_within_qualification()
    {
        Assert.Equal("bids/0/price", Refused(Opened, 12, Pair("N", 11, 400)));
        Assert.Equal("bids/0/id", Refused(Opened, 12, Pair("Nobody", 15, 1)));
        Assert.Equal("bids/0", Refused(Opened, 12, Pair("S", 15, 0)));
        Assert.Equal("end", Refused(Opened, 20));
    }

    [Fact]
    public void A_dynamic_de_list_waits_for_0_8_CONE()
    {
        Assert.Equal("bids/0/price", Refused(Opened, 5, Pair("Fleet ROP", 8.01m, 300)));
        var outcome = (ClockOutcome)Opened.Round(new(5), [Pair("Fleet ROP", 8, 300)]).Valid().Outcome;
        Assert.Equal([400, 0, 600], outcome.Mws());
        Assert.DoesNotContain(outcome.Of("Fleet ROP").Reasons, reason => reason.Rule == "reviewed");
    }

    [Fact]
    public void An_offer_stays_in_until_it_is_revealed_and_may_stop_the_clock_at_a_rounds_very_end()
    {
        // Only the block above the starting price is out from the start.
        var offer = new NewResource("N", Paper.Blocks((150, 15), (50, 20), (70, 25)));
        var clock = DescendingClock.Open(Draft(1000, Fleet(1000), offer).Market(), Rules);
        Assert.Equal(new Megawatts(200), clock.Round(new(10), []).Valid().Rounds[0].ExcessMw);
        Assert.Equal([10], ((ClockOutcome)clock.Round(new(10), [Pair("N", 10, 0)]).Valid().Outcome).Prices());
    }

    [Theory]
    [InlineData(400, 500)]
    [InlineData(500, 400)]
    public void Of_two_pairs_at_one_price_the_smaller_stands(int first, int second) => Assert.Equal(
        new Megawatts(300), Opened.Round(new(12), [Pair("N", 15, first), Pair("N", 15, second)]).Valid().Rounds[0].ExcessMw);

    [Fact]
    public void Self_supply_makes_no_bid()
    {
        var draft = Draft(1000, Fleet(800), New("Own", 600, 0)) with { Terms = [new("Own") { SelfSupply = true }] };
        Assert.Equal("bids/0", Refused(DescendingClock.Open(draft.Market(), Rules), 12, Pair("Own", 15, 0)));
    }

    private static ClockBid Pair(string id, decimal price, decimal mw) => new(id, new(price), new(mw));

    private static string Refused(DescendingClock clock, decimal end, params ClockBid[] bids) =>
        clock.Round(new(end), bids).Invalid().Single().Path;
}
