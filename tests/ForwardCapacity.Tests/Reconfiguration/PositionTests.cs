using static ForwardCapacity.Tests.Clocks;
using static ForwardCapacity.Tests.Orders;

namespace ForwardCapacity.Tests;

/// <summary>A reconfiguration auction starts from what each resource holds, and from what has left for good.</summary>
[Trait("Category", "Example")]
public class PositionTests
{
    /// <summary>At $9, Old keeps its first 100 MW and 200 MW leave.</summary>
    private static readonly ClockMarketDraft PartlyLeaving = Draft(1000, Fleet(800),
        New("M1", 300, 9) with { Rationable = true }, New("M2", 300, 12),
        new ExistingResource("Old", Paper.Blocks((100, 0), (200, 11))) { DeList = new DeList.Permanent() });

    [Fact]
    public void A_position_goes_to_the_cheapest_offers_first_and_ties_share_it()
    {
        var outcome = Run(new()
        {
            Offers = [Order("A", 40, 3), Order("A", 30, 2), Order("A", 10, 2), Order("A", 10, 1), Order("A", 0, 0)],
            Bids = [Order("X", 100, 6)],
            Positions = [new("A", new(70)) { MostMw = new Megawatts(100) }],
        });
        Assert.Equal([0, 15, 5, 10, 0, -30], Mws(outcome));
        Assert.Equal([40m, 15, 5, 0, 0, 0], outcome.Trades.Select(trade => trade.CutMw.Exact()).ToArray());
        Assert.Equal(
            [
                "left-for-good: The 40 MW of its offer have left for good, so it takes no part.",
                "left-for-good: 15 MW of its offer have left for good, and take no part. Its offer of $2 cleared, so it takes "
                    + "on 15 MW at $6.",
            ],
            outcome.Trades.Take(2).Select(trade => trade.Reason.Said()).ToArray());
    }

    [Fact]
    public void An_obligation_is_shed_through_the_highest_bids_first()
    {
        var outcome = Run(new()
        {
            Offers = [Order("A", 100, 1)],
            Bids = [Order("X", 30, 2), Order("X", 30, 6), Order("Y", 10, 6)],
            Positions = [new("X", new(40)), new("Y", default)],
        });
        Assert.Equal([40, -10, -30, 0], Mws(outcome));
        Assert.Equal(
            ["marginal", "not-held", "cleared", "not-held"], outcome.Trades.Select(trade => trade.Reason.Rule).ToArray());
        Assert.Equal("The 10 MW of its bid are beyond what it holds, so it takes no part.", outcome.Trades[3].Reason.Text);
    }

    [Fact]
    public void A_loser_and_a_stranger_have_nothing_to_shed() => Assert.Equal([100, -100, 0, 0], Mws(PartlyLeaving.Ledger().Run(
        new() { Offers = [Order("A", 900, 1)], Bids = [Order("M1", 300, 5), Order("M2", 300, 5), Order("Stranger", 300, 5)] })));

    [Fact]
    public void What_left_a_2007_auction_in_part_takes_on_nothing() =>
        Assert.Equal([0, 50, -50], Mws(PartlyLeaving.Ledger().Run(Replacing("Old", "Fleet ROP"))));

    [Fact]
    public void What_left_in_an_earlier_year_takes_on_nothing()
    {
        var draft = Draft(1000, Fleet(900), Bid<DeList.Permanent>("Gone", 200, 12), New("Won", 100, 8), New("Lost", 600, 9));
        var years = ClockYears.Simulate(Designs.Fcm2007(Rules), draft.Market(), [new(), new()]).Valid();
        var ledger = PositionLedger.After(years[1].Market, years[1].Outcome, years[0].Outcome);
        Assert.DoesNotContain(years[1].Market.Resources, resource => resource.Id == "Gone");
        Assert.Equal([0, 50, -50], Mws(ledger.Run(Replacing("Gone", "Fleet ROP"))));
    }

    [Fact]
    public void MW_that_stayed_in_but_won_nothing_did_not_leave()
    {
        // Price takers share 100 MW, so half of Old's first block is idle. Its second leaves at $11.
        var draft = Draft(100, Fleet(100), PartlyLeaving.Resources[^1]);
        Assert.Equal([50, 0, -50], Mws(draft.Ledger().Run(Replacing("Old", "Fleet ROP"))));
        Assert.Contains(Order("Old", 50, 0), Reconfiguration.After(draft.Run()).Draft.Offers);
        Assert.Single(Reconfiguration.After(draft.Run()).Draft.Offers, offer => offer.Id == "Old");
    }

    [Fact]
    public void A_retirement_that_does_not_clear_on_a_demand_curve_takes_on_nothing()
    {
        var market = Paper.On(Paper.Needing(100), new ExistingResource("E", 100), Paper.Retiring("R", 50, 6));
        Assert.Equal([0, 50, -50], Mws(PositionLedger.After(Designs.Mopr.Run(market)).Run(Replacing("R", "E"))));
    }

    [Fact]
    public void A_retiree_that_is_bought_out_in_part_keeps_the_rest()
    {
        var market = Paper.On(Paper.Needing(100),
            Paper.Retiring("R", 100, 6) with { Rationable = true }, Paper.Sponsored("S", 40, 2, 11));
        var ledger = PositionLedger.After(Paper.Caspr(market));
        Assert.Equal(new Megawatts(60), (Megawatts)ledger.Positions[0].MostMw);
        Assert.Equal([50, -50], Mws(ledger.Run(new() { Offers = [Order("Other", 50, 1)], Bids = [Order("R", 50, 5)] })));
    }

    [Fact]
    public void A_retiree_that_is_wholly_bought_out_is_barred() => Assert.Equal(
        "barred", PositionLedger.After(Paper.Caspr(Paper.Table1)).Run(Replacing("R1", "E1")).Trades[0].Reason.Rule);

    [Fact]
    public void Every_fault_in_the_positions_is_given() => Assert.Equal(
        ["positions/0/held-mw", "positions/1/id", "positions/1/most-mw", "positions/2/id"],
        Reconfiguration.Create(new()
        {
            Positions = [new("A", new(-1)), new("A", new(2)) { MostMw = new Megawatts(1) }, new(" ", default)],
        }).Invalid().Select(fault => fault.Path));

    /// <summary>One resource sheds 50 MW, and another's offer is cheaper than a newcomer's.</summary>
    private static ReconfigurationDraft Replacing(string seller, string shedder) =>
        new() { Offers = [Order(seller, 200, 1), Order("Newcomer", 50, 2)], Bids = [Order(shedder, 50, 5)] };
}
