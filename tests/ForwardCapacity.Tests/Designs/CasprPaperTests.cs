using static ForwardCapacity.Tests.Paper;

namespace ForwardCapacity.Tests;

/// <summary>The figures printed in "Competitive Auctions with Subsidized Policy Resources".</summary>
[Trait("Category", "Example")]
public class CasprPaperTests
{
    private static readonly Market WithEntrant = On(Demand, E1, E2, R1, new NewResource("N1", 100, 7), S1, S2, S3);

    [Fact]
    public void Table_1_floors_raise_only_the_sponsored_offers() =>
        Assert.Equal<Rational>([4, 5, 6, 7, 9, 10, 11], Mopr.Apply(Table1.Resources)
            .Map(offer => offer.PriceOf(offer.Blocks[0]).Value));

    [Fact]
    public void Table_2_the_primary_auction_clears_625_MW_at_8()
    {
        var outcome = Caspr(Table1);
        outcome.PrimaryPrices(8);
        outcome.Column(award => award.PrimaryMw, 300, 175, 50, 100, 0, 0, 0);
        outcome.Column(award => award.PrimaryCredit, 2_400_000, 1_400_000, 400_000, 800_000, 0, 0, 0);
        outcome.PrimaryMw.Is(625);
        outcome.PrimaryCost.Is(5_000_000);
    }

    [Fact]
    public void Tables_3_to_6_the_substitution_auction_trades_150_MW_at_4()
    {
        var auction = (SubstitutionResult)Caspr(Table1).Substitution;
        Assert.Equal(["S1 $0 50 MW 50 MW", "S2 $2 75 MW 75 MW", "S3 $4 50 MW 25 MW"], Orders(auction.Offers));
        Assert.Equal(["R1 $6 50 MW 50 MW", "R2 $7 100 MW 100 MW"], Orders(auction.Bids));
        auction.Prices.Single().Price.Is(4);
        auction.Surplus.Is((300 + 700 - 150 - 100) * 1000);
    }

    [Fact]
    public void Table_7_retirees_keep_a_severance_payment_and_load_pays_no_more()
    {
        var outcome = Caspr(Table1);
        outcome.Column(award => award.SecondMw, 0, 0, -50, -100, 50, 75, 25);
        outcome.Column(award => award.SecondCredit, 0, 0, -200_000, -400_000, 200_000, 300_000, 100_000);
        outcome.Column(award => award.FinalMw, 300, 175, 0, 0, 50, 75, 25);
        outcome.Column(award => award.Payment, 2_400_000, 1_400_000, 200_000, 400_000, 200_000, 300_000, 100_000);
        outcome.LoadCost.Is(5_000_000);
    }

    [Fact]
    public void Figure_A2_a_retirement_is_not_bought_out_in_part()
    {
        var outcome = Caspr(On(Demand, E1, E2, R1, R2, S1, S2));
        outcome.SecondPrices(2);
        outcome.Column(award => award.FinalMw, 300, 175, 50, 0, 50, 50);
    }

    [Fact]
    public void Tables_A2_to_A5_weights_hold_reliability_while_15_more_MW_enter()
    {
        var outcome = Caspr(TableA1);
        outcome.PrimaryPrices(8, 10);
        outcome.SecondPrices(3.2m, 4);
        outcome.Column(award => award.PrimaryCredit, 2_400_000, 1_750_000, 400_000, 1_000_000, 0, 0, 0);
        outcome.Column(award => award.SecondCredit, 0, 0, -160_000, -400_000, 160_000, 240_000, 160_000);
        outcome.Column(award => award.Payment, 2_400_000, 1_750_000, 240_000, 600_000, 160_000, 240_000, 160_000);
        outcome.FinalMw.Is(640);
        outcome.LoadCost.Is(5_550_000);
        var auction = (SubstitutionResult)outcome.Substitution;
        Assert.Equal<Rational>([50, 75, 50, 50, 125], auction.Offers.AddRange(auction.Bids)
            .Map(order => order.ClearedMw.Value * order.Weight));
    }

    // Buying out R1 adds 50 x $6 and takes 25 MW more of S2 at $2 and 25 MW of S3, so it pays while S3 asks under $10.
    [Theory]
    [InlineData("9.99", 0)]
    [InlineData("10", 0)]
    [InlineData("10.01", 50)]
    public void Footnote_23_a_dear_offer_clears_if_surplus_does_not_fall(string price, int keptByR1) =>
        Caspr(On(Demand, E1, E2, R1, R2, S1, S2,
            Sponsored("S3", 50, decimal.Parse(price, System.Globalization.CultureInfo.InvariantCulture), 11)))
            .Row("R1").FinalMw.Is(keptByR1);

    [Fact]
    public void Footnote_23_at_one_price_retirees_are_charged_above_their_bids()
    {
        var outcome = Caspr(Footnote23);
        outcome.SecondPrices(9);
        outcome.Column(award => award.Payment, 2_400_000, 1_400_000, -50_000, -100_000, 450_000, 675_000, 225_000);
        outcome.LoadCost.Is(5_000_000);
    }

    [Fact]
    public void Footnote_23_with_side_payments_load_covers_the_excess()
    {
        var outcome = Caspr(Footnote23, LumpyPricing.SidePayment);
        outcome.Column(award => award.Adjustment, 0, 0, 50 * (9 - 6) * 1000, 100 * (9 - 7) * 1000, 0, 0, 0);
        outcome.LoadCost.Is(5_350_000);
    }

    [Fact]
    public void Footnote_23_with_no_loss_the_trade_is_forgone()
    {
        var outcome = Caspr(Footnote23, LumpyPricing.NoLoss);
        outcome.SecondPrices(2);
        outcome.Column(award => award.FinalMw, 300, 175, 50, 0, 50, 50, 0);
    }

    [Theory]
    [InlineData(NewEntry.Excluded, 100, 800_000, 5_000_000)]
    [InlineData(NewEntry.Forfeit, 0, 0, 4_600_000)]
    [InlineData(NewEntry.Paid, 0, 400_000, 5_000_000)]
    public void Section_5_an_entrant_profits_from_being_bought_out_only_if_paid(NewEntry rule, int mw, int payment, int loadCost)
    {
        var outcome = Caspr(WithEntrant, entry: rule);
        outcome.Row("N1").FinalMw.Is(mw);
        outcome.Row("N1").Payment.Is(payment);
        outcome.LoadCost.Is(loadCost);
    }

    private static string[] Orders(Arr<SubstitutionOrder> orders) =>
        [.. orders.Map(order => $"{order.Resource.Id} {order.Price} {order.Mw} {order.ClearedMw}")];
}
