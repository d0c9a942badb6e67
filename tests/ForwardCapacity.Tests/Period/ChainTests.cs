using ForwardCapacity.Checking;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class ChainTests
{
    [Fact]
    public void A_bought_out_retiree_is_paid_all_year_with_no_obligation()
    {
        var market = Market.Create(new()
        {
            Demand = new((100, 8), (100, 0)),
            Resources =
            [
                new ExistingResource("R", 100, 6) { DeList = new DeList.Retirement() },
                new SponsoredResource("S", 100, 2) { Floor = new Price(10) },
            ],
        }).Valid();

        #region chain
        var auction = Designs.Caspr(new()).Run(market);
        var draft = PeriodDraft.After(auction, start: new(2021, 6, 1)) with
        {
            Lses = [new("Town") { PeakShare = (Rational)1 }],
        };
        var year = CommitmentPeriod.Create(draft).Map(Designs.Period(new()).Run);
        #endregion

        // The auctions clear at $6 and $2, so R keeps $4 on its 100 MW.
        Assert.Equal([4_800_000m, 2_400_000m], year.Valid().Suppliers.Map(party => party.Total.Exact()).ToArray());
        Assert.Equal("bought-out", year.Valid().Suppliers[0].Lines[0].Reason.Rule);
        Assert.Equal(7_200_000, year.Valid().Lses[0].Total.Exact());
    }

    [Fact]
    public void A_2007_auction_passes_on_its_CONE_and_its_self_supply()
    {
        var market = (Clocks.Draft(1000, Clocks.Fleet(700), new ExistingResource("Own", 200) { Owner = "Town" },
            Clocks.New("N", 400, 9) with { Rationable = true }, Clocks.New("Dear", 400, 12))
            with
        { Terms = [new("Own") { SelfSupply = true }] }).Market();
        var draft = PeriodDraft.After(market, ClockAuction.Run(market, Clocks.Rules), Periods.June) with
        {
            Months = 1,
            Lses = [new("City") { PeakMw = new Megawatts(3) }, new("Town") { PeakMw = new Megawatts(1) }],
        };

        // At $9, City needs 750 MW and Town 250 MW, of which it has 200 already. N posts three months at $10 on 100 MW.
        var month = draft.Settle();
        Assert.Equal([6_750_000m, 450_000m], month.Lses.Map(lse => lse.Total.Exact()).ToArray());
        Assert.Equal(3_000_000, month.Assurance.Filter(step => step.Party == "N").Total(step => step.Amount).Exact());
        Assert.Contains("Town holds self-supply", (draft with { Lses = [draft.Lses[0]] }).OnlyFault().Problem);
    }

    [Seeded(MaxTest = 100)]
    public Property Suppliers_get_a_year_of_what_any_2007_auction_cost() =>
        Prop.ForAll(Generators.ClockMarkets(Clocks.Rules), market =>
        {
            var auction = ClockAuction.Run(market, Clocks.Rules);
            var draft = PeriodDraft.After(market, auction, Periods.June);
            return Prop.When(draft.Suppliers.Count > 0, () => draft.Settle().SupplierPayment == auction.LoadCost * 12);
        });

    [Seeded(MaxTest = 100)]
    public Property Load_pays_a_year_of_what_any_auction_cost() => Prop.ForAll(Generators.Markets(), market =>
    {
        var auction = Designs.Caspr(new()).Run(market);
        var names = market.Draft.LoadReductions.Select(bid => bid.Lse).Append("Town").Distinct();
        var draft = PeriodDraft.After(auction, Periods.June) with
        {
            Lses = [.. names.Select(name => new Lse(name) { PeakMw = new Megawatts(1) })],
        };
        var cost = auction.LoadCost * (market.PriceUnit == PriceUnit.KwMonth ? 12 : 365);
        return Prop.When(auction.FinalMw > Megawatts.Zero,
            () => draft.Settle(new() { Reductions = ReductionRule.Balanced }).Lses.Total(lse => lse.Total) == cost);
    });
}
