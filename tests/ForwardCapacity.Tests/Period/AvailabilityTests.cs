using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class AvailabilityTests
{
    // A twentieth of 365 days at $450,000.
    [Fact]
    public void A_price_by_the_day_puts_the_years_days_at_risk() => Assert.Equal(
        -8_212_500,
        (OnePlant with { PriceUnit = PriceUnit.MwDay, Shortages = [new() { Date = June, Unavailable = Mw(("G", 100)) }] })
            .Settle().Suppliers[0].TotalOf(LineItem.AvailabilityPenalty).Exact());

    [Fact]
    public void A_hundred_MW_at_4_50_earn_450_000_a_month_and_5_4_million_a_year()
    {
        var statement = OnePlant.Settle().Suppliers[0];
        Assert.Equal((450_000m, 5_400_000m), (statement.TotalIn(June).Exact(), statement.Total.Exact()));
    }

    [Theory]
    [InlineData(100, new[] { 0 }, 270_000, "unavailable")]
    [InlineData(40, new[] { 0 }, 108_000, "unavailable")]
    [InlineData(100, new[] { 0, 0 }, 540_000, "unavailable")]
    [InlineData(100, new[] { 0, 0, 0 }, 540_000, "daily-cap")]
    [InlineData(50, new[] { 0, 0, 0 }, 405_000, "unavailable")]
    [InlineData(100, new[] { 0, 1, 2, 3, 29 }, 1_125_000, "monthly-cap")]
    [InlineData(100, new[] { 0, 1, 2, 3, 30 }, 1_350_000, "unavailable")]
    public void An_event_costs_5_percent_within_the_daily_and_monthly_caps(int mw, int[] days, int lost, string lastRule)
    {
        var statement = (OnePlant with { Shortages = Out(mw, days.Select(June.AddDays)) }).Settle().Suppliers[0];
        Assert.Equal(-lost, statement.TotalOf(LineItem.AvailabilityPenalty).Exact());
        Assert.Equal(lastRule, statement.Lines.Last(line => line.Item == LineItem.AvailabilityPenalty).Reason.Rule);
    }

    [Theory]
    [InlineData(50, 5_400_000)]
    [InlineData(1154, 5_300_000)]
    [InlineData(60_154, 0)]
    public void A_year_costs_at_most_the_payment_less_peak_energy_rent(int spike, int lost)
    {
        var days = Enumerable.Range(0, 365).Select(June.AddDays);
        var draft = OnePlant with { Shortages = Out(100, days), Prices = Hours("2011-05-31T00:00-04:00", 24, spike) };
        Assert.Equal(-lost, draft.Settle().Suppliers[0].TotalOf(LineItem.AvailabilityPenalty).Exact());
    }

    [Fact]
    public void Settling_one_month_keeps_the_whole_years_penalty() =>
        Assert.Equal([-270_000m], (OnePlant with { Months = 1, Shortages = Out(100, [June]) }).Settle().Performance());

    [Fact]
    public void A_payment_by_the_day_follows_the_calendar()
    {
        var draft =
            new PeriodDraft { Start = new(2011, 6, 1), PriceUnit = PriceUnit.MwDay, Suppliers = [new("G", new(10), new(1000))] };
        var statement = draft.Settle().Suppliers[0];
        Assert.Equal((29_000m, 366_000m), (statement.TotalIn(new(2012, 2, 1)).Exact(), statement.Total.Exact()));
    }

    [Fact]
    public void The_strike_is_154_dollars_at_7_dollar_fuel() => Assert.Equal(154, PeakEnergyRent.Strike(new(7), new()).Exact());

    [Fact]
    public void Each_hour_above_the_strike_comes_off_all_but_demand_resources()
    {
        var draft = OnePlant with
        {
            Suppliers = [Plant("G", 100), Plant("D", 100) with { DemandResource = true }],
            Prices = Hours("2010-07-06T00:00-04:00", 24, 154, 155, 354, -30),
        };
        Assert.Equal([-20_100m, 0m], draft.Settle().Performance());
    }

    [Fact]
    public void An_hour_belongs_to_its_month_in_New_England()
    {
        var late = Hours("2010-06-30T04:00Z", 24);
        late[^1] = late[^1] with { EnergyPrice = new(164) };
        Assert.Equal(449_000, (OnePlant with { Prices = late }).Settle().Suppliers[0].TotalIn(June).Exact());
    }

    [Theory]
    [InlineData(2006, 12, 305_000)]
    [InlineData(2007, 6, 305_000)]
    [InlineData(2008, 5, 305_000)]
    [InlineData(2008, 6, 375_000)]
    [InlineData(2009, 5, 375_000)]
    [InlineData(2009, 6, 410_000)]
    [InlineData(2010, 5, 410_000)]
    public void Transition_payments_are_the_dated_rate_times_availability(int year, int month, int paid)
    {
        var draft = new TransitionDraft
        {
            Start = new(year, month, 1),
            Months = 1,
            Suppliers = [new("G", new(100), 1), new("H", new(100), 0.9m)]
        };
        var statements = Designs.Transition.Run(TransitionPeriod.Create(draft).Valid());
        Assert.Equal([paid, paid * 0.9m], statements.Map(statement => statement.Total.Exact()).ToArray());
    }

    [Theory]
    [InlineData(2006, 11, 1, "start")]
    [InlineData(2010, 6, 1, "start")]
    [InlineData(2010, 5, 2, "months")]
    public void A_month_with_no_transition_rate_is_a_fault(int year, int month, int months, string path)
    {
        var draft = new TransitionDraft { Start = new(year, month, 1), Months = months, Suppliers = [new("G", new(100), 1)] };
        var fault = Assert.Single(TransitionPeriod.Create(draft).Invalid());
        Assert.Equal((FaultKind.OutOfRange, path), (fault.Kind, fault.Path));
    }

    private static ShortageEvent[] Out(int mw, IEnumerable<DateOnly> days) =>
        [.. days.Select(day => new ShortageEvent { Date = day, Unavailable = Mw(("G", mw)) })];
}
