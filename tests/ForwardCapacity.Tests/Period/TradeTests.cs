using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

/// <summary>Each month is settled on the obligations and the money that stand in it.</summary>
[Trait("Category", "Example")]
public class TradeTests
{
    private static readonly DateOnly July = June.AddMonths(1);
    private static readonly ObligationTrade Shed = new(new(-60), new(2)) { Start = July };

    /// <summary>G holds 100 MW at $4.50, and hands 60 of them to H for July at $2.</summary>
    private static readonly PeriodDraft Summer = new()
    {
        Start = June,
        Months = 3,
        Suppliers = [Plant("G", 100) with { Trades = [Shed] }, Plant("H", 0) with { Trades = [Shed with { Mw = new(60) }] }],
    };

    [Fact]
    public void A_trade_is_paid_in_its_own_months()
    {
        var parties = Summer.Settle().Suppliers;
        Assert.Equal(
            [450_000m, 330_000, 450_000], Enumerable.Range(0, 3).Select(at => parties[0].TotalIn(June.AddMonths(at)).Exact()));
        Assert.Equal("shed: It shed 60 MW for the month, at $2/kW-month.", parties[0].Lines[2].Reason.Said());
        Assert.Equal("taken-on: It took on 60 MW for the month, at $2/kW-month.", parties[1].Lines[2].Reason.Said());
        Assert.Equal("no-obligation: It had no obligation from the forward auction.", parties[1].Lines[0].Reason.Said());
    }

    // In July G's money is $330,000 and H's $120,000. H's year comes to no more than that.
    [Fact]
    public void Penalties_follow_the_months_obligation_and_money() => Assert.Equal([-99_000m, -120_000], Totals(
        Summer with { Shortages = [Out(July, ("G", 20), ("H", 60)), Out(July, ("H", 60))] }, LineItem.AvailabilityPenalty));

    [Fact]
    public void Rent_follows_the_months_obligation() => Assert.Equal(
        [-4000m, -6000], Totals(Summer with { Prices = Hours("2010-07-01T00:00-04:00", 24, 254) }, LineItem.PeakEnergyRent));

    [Fact]
    public void A_retiring_resource_posts_on_its_average_month() => Assert.Equal(2.5m * 440_000, (Summer with
    {
        Cone = new Price(1),
        Suppliers = [Summer.Suppliers[0] with { Retiring = true }],
    }).Settle().Assurance[0].Amount.Exact());

    // G owes 40 MWh and H is owed them. A monthly limit is on G's 40 MW in July, and an annual one on its 100 MW.
    [Theory]
    [InlineData(null, null, 80_000)]
    [InlineData(1, null, 40_000)]
    [InlineData(null, 0.5, 50_000)]
    public void Performance_follows_the_months_obligation(int? monthly, double? annual, decimal lost)
    {
        var result = InJuly(("G", 0), ("H", 100)).Settle(new()
        {
            MonthlyStopLoss = Optional(monthly).Map(limit => new Money(limit)),
            AnnualStopLoss = Optional(annual).Map(limit => new Money((decimal)limit)),
        });
        Assert.Equal([330_000 - lost, 120_000 + lost], result.Suppliers.Map(party => party.TotalIn(July).Exact()).ToArray());
    }

    // At $120,000 a month, a year's trade leaves G an average month of $330,000, and a season's one of $420,000.
    [Theory]
    [InlineData(false, "the year", 330_000)]
    [InlineData(true, "3 months from 2010-06-01", 420_000)]
    public void A_longer_trade_counts_for_all_its_months(bool isSeason, string span, int average)
    {
        var trade = isSeason ? Shed with { Start = June, Months = 3 } : Shed with { Start = None };
        var plant = Plant("G", 100) with { Trades = [trade], Retiring = true };
        var result = (OnePlant with { Cone = new Price(1), Suppliers = [plant] }).Settle();
        Assert.Equal($"It shed 60 MW for {span}, at $2/kW-month.", result.Suppliers[0].Lines[1].Reason.Text);
        Assert.Equal(2.5m * average, result.Assurance[0].Amount.Exact());
    }

    // H owes 60 MWh at $2,000, and its annual limit is on the 60 MW that it holds in July alone.
    [Fact]
    public void An_annual_limit_counts_MW_that_were_taken_on() => Assert.Equal(
        120_000 - 30_000,
        InJuly(("G", 100), ("H", 0)).Settle(new() { AnnualStopLoss = new Money(0.5m) }).Suppliers[1].TotalIn(July).Exact());

    [Fact]
    public void Whoever_holds_an_obligation_on_the_day_needs_a_reading() =>
        Assert.Equal("events/0/provided", InJuly(("G", 100)).OnlyFault().Path);

    [Fact]
    public void Load_shares_what_is_held_in_each_month()
    {
        var draft = Summer with
        {
            Suppliers = [Summer.Suppliers[0]],
            Lses = [new("A") { PeakShare = (Rational)1, ReductionMw = new(10) }],
        };
        Assert.Equal([405_000m, 247_500, 405_000], draft.Settle().Lses[0].Lines.Map(line => line.Amount.Exact()).ToArray());
    }

    [Theory]
    [InlineData(-60, -1, 1, "suppliers/0/trades/0/start")]
    [InlineData(-60, 9, 4, "suppliers/0/trades/0/start")]
    [InlineData(-60, 1, 0, "suppliers/0/trades/0/months")]
    [InlineData(-60, null, 2, "suppliers/0/trades/0/months")]
    [InlineData(-101, 11, 1, "suppliers/0/trades")]
    [InlineData(-100, 9, 3, null)]
    public void A_trade_lies_within_the_year_and_the_obligation(int mw, int? start, int months, string? path)
    {
        var trade = new ObligationTrade(new(mw), new(2)) { Start = Optional(start).Map(June.AddMonths), Months = months };
        var made = CommitmentPeriod.Create(OnePlant with { Suppliers = [Plant("G", 100) with { Trades = [trade] }] });
        Assert.Equal(path, made.FailAsEnumerable().SingleOrDefault()?.Path);
    }

    [Fact]
    public void Nobody_is_unavailable_beyond_what_it_holds_that_month() => Assert.Equal(
        ["shortages/0/unavailable/H", "shortages/1/unavailable/G"],
        CommitmentPeriod.Create(Summer with { Shortages = [Out(June, ("G", 100), ("H", 1)), Out(July, ("G", 41), ("H", 60))] })
            .Invalid().Select(fault => fault.Path));

    private static PeriodDraft InJuly(params (string, decimal)[] provided) => Summer with
    {
        Rate = new Money(2000),
        Events =
        [
            new() { Start = At("2010-07-18T16:00-04:00"), Hours = 1, SystemLoadMw = new Megawatts(100), Provided = Mw(provided) },
        ],
    };

    private static ShortageEvent Out(DateOnly day, params (string, decimal)[] mw) => new() { Date = day, Unavailable = Mw(mw) };

    private static decimal[] Totals(PeriodDraft draft, LineItem item) =>
        [.. draft.Settle().Suppliers.Map(party => party.TotalOf(item).Exact())];
}
