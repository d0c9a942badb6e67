using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

/// <summary>Self-supply holds an obligation like any other, and comes off its owner's share once.</summary>
[Trait("Category", "Example")]
public class SelfSupplyTests
{
    private static readonly Supplier Own = Plant("Own", 200) with { SelfSupplyFor = "Town" };
    private static readonly Lse City = new("City") { PeakShare = (Rational)0.75m };
    private static readonly Lse Town = new("Town") { PeakShare = (Rational)0.25m };

    /// <summary>1,000 MW at $4.50, of which 200 are Town's own.</summary>
    private static readonly PeriodDraft Month = new()
    {
        Start = June,
        Months = 1,
        Suppliers = [Plant("G", 800), Own],
        Lses = [City, Town],
        Rate = new Money(1000),
        AvailableMw = new Megawatts(800),
    };

    /// <summary>The ratio is 0.8, and each entity uses its share of the peak.</summary>
    private static readonly ScarcityEvent Hour = new()
    {
        Start = At("2010-06-18T16:00-04:00"),
        Hours = 1,
        Load = Mw(("City", 600), ("Town", 200)),
        Provided = Mw(("G", 700)),
    };

    [Theory]
    [InlineData(ReductionRule.AsPublished)]
    [InlineData(ReductionRule.Balanced)]
    public void It_comes_off_once_whether_or_not_it_is_a_supplier(ReductionRule rule) => Assert.All(
        [Month, Month with { Suppliers = [Plant("G", 800)], Lses = [City, Town with { SelfSupplyMw = new(200) }] }],
        draft => Assert.Equal([750 * 4500m, 50 * 4500m], Charges(draft.Settle(new() { Reductions = rule }))));

    [Theory]
    [InlineData(ReductionRule.AsPublished, 650, 50)]
    [InlineData(ReductionRule.Balanced, 725, 75)]
    public void Only_a_reduction_leaves_a_gap(ReductionRule rule, decimal city, decimal town) => Assert.Equal(
        [city * 4500, town * 4500],
        Charges((Month with { Lses = [City with { ReductionMw = new(100) }, Town] }).Settle(new() { Reductions = rule })));

    [Fact]
    public void It_pays_penalties_and_rent_and_posts_assurance_as_if_it_were_paid()
    {
        var result = (Month with
        {
            Suppliers = [Plant("G", 800), Own with { Retiring = true }],
            Shortages = [new() { Date = June, Unavailable = Mw(("Own", 200)) }],
            Prices = Hours("2010-06-01T00:00-04:00", 24, 254),
            Cone = new Price(7.5m),
        }).Settle();

        // It would be paid $900,000 a month. Rent is $100 a MW, and the shortage costs 5% of a year.
        Assert.Equal([0m, -20_000, -540_000], result.Suppliers[1].Lines.Map(line => line.Amount.Exact()).ToArray());
        Assert.Equal(2_250_000, result.Assurance.Single(posting => posting.Party == "Own").Amount.Exact());
        Assert.Equal(Money.Zero, ((LoadTotals)result.Load).BaseGap);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void It_is_scored_once_as_a_supplier_under_either_reading(bool asSupplier, bool asOwner)
    {
        var result = (Month with
        {
            Events = [Hour with
            {
                Provided = asSupplier ? Mw(("G", 700), ("Own", 100)) : Hour.Provided,
                SelfSupply = asOwner ? Mw(("Town", 100)) : Mw(),
            }],
        }).Settle();
        Assert.Equal([60_000m, -60_000], result.Performance());
        Assert.All(result.Lses, lse => Assert.Equal(Money.Zero, lse.TotalOf(LineItem.PerformanceCharge)));
    }

    [Fact]
    public void An_owners_reading_is_shared_by_MW_among_its_self_supply_that_has_none()
    {
        var scarcity = CommitmentPeriod.Create(Month with
        {
            Suppliers = [Plant("G", 800), Own, Own with { Id = "Metered" }],
            Lses = [City, Town with { SelfSupplyMw = new(100) }],
            Events = [Hour with { Reserves = Mw(("Metered", 10)), SelfSupply = Mw(("Town", 150)) }],
        }).Valid().Draft.Events[0];
        Assert.Equal(Mw(("G", 700), ("Own", 100)), scarcity.Provided);
        Assert.Equal(Mw(("Town", 50)), scarcity.SelfSupply);
    }

    [Fact]
    public void It_needs_a_reading_only_where_load_is_settled()
    {
        var whole = Hour with { Load = Mw(), SystemLoadMw = new Megawatts(800) };
        var lines = (Month with { Lses = [], Events = [whole] }).Settle().Suppliers[1].Lines;

        // G's 60 MWh beyond its 640 MW are carried by obligation.
        Assert.Equal([0m, 0, -12_000], lines.Map(line => line.Amount.Exact()).ToArray());
        Assert.Equal(["self-supply", "no-reading", "share-of-shortfall"], lines.Map(line => line.Reason.Rule).ToArray());
        Assert.Equal("events/0/provided", (Month with { Events = [Hour] }).OnlyFault().Path);
    }

    [Fact]
    public void A_negative_reading_is_a_fault_where_it_was_given() => Assert.Equal(
        "events/0/self-supply/Town",
        (Month with { Events = [Hour with { Reserves = Mw(("Own", 0)), SelfSupply = Mw(("Town", -1)) }] }).OnlyFault().Path);

    [Fact]
    public void Load_has_no_price_if_every_obligation_is_self_supply() =>
        Assert.Equal("lses", (Month with { Suppliers = [Own], AvailableMw = None }).OnlyFault().Path);

    private static decimal[] Charges(PeriodResult result) => [.. result.Lses.Map(lse => lse.Total.Exact())];
}
