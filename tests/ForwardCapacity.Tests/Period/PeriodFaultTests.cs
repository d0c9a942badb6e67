using static ForwardCapacity.FaultKind;
using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class PeriodFaultTests
{
    private static readonly ScarcityEvent Hour = new()
    {
        Start = At("2010-06-10T15:00-04:00"),
        Hours = 1,
        Load = Mw(("A", 80)),
        Provided = Mw(("G", 90)),
    };

    private static readonly Lse A = new("A") { PeakShare = (Rational)1 };
    private static readonly PeriodDraft Sound =
        OnePlant with { Lses = [A], Events = [Hour], Rate = new Money(2000), AvailableMw = new Megawatts(90) };

    private static readonly Dictionary<string, (PeriodDraft Draft, FaultKind Kind, string Path)> Cases = new()
    {
        ["sum to 0.998"] = (Sound with { Lses = [A with { PeakShare = (Rational)0.998m }] }, Inconsistent, "lses"),
        ["no part in the peak"] = (Sound with { Lses = [new("A")] }, Missing, "lses/0/peak-share"),
        ["both a peak-share and"] =
            (Sound with { Lses = [A with { PeakMw = new Megawatts(1) }] }, Inconsistent, "lses/0/peak-mw"),
        ["sum to 0 MW"] = (Sound with { Lses = [new("A") { PeakMw = Megawatts.Zero }] }, OutOfRange, "lses"),
        ["Z is not a known load"] = (With(Hour with { Load = Mw(("A", 1), ("Z", 1)) }), Unknown, "events/0/load/Z"),
        ["Z is not a known supplier"] = (With(Hour with { Reserves = Mw(("Z", 1)) }), Unknown, "events/0/reserves/Z"),
        ["Z holds a demand reduction"] = (Sound with { AwardedReductions = Mw(("Z", 1)) }, Unknown, "lses"),
        ["no load for A"] = (With(Hour with { Load = Mw() }), Missing, "events/0/load"),
        ["no MW provided for G"] = (With(Hour with { Provided = Mw() }), Missing, "events/0/provided"),
        ["no self-supply for A"] = (Sound with { Lses = [A with { SelfSupplyMw = new(5) }] }, Missing, "events/0/self-supply"),
        ["no self-supply-mw"] = (With(Hour with { SelfSupply = Mw(("A", 1)) }), Inconsistent, "events/0/self-supply/A"),
        ["is -1 MW"] = (With(Hour with { Load = Mw(("A", -1)) }), OutOfRange, "events/0/load/A"),
        ["lasts 0 hours"] = (With(Hour with { Hours = 0 }), OutOfRange, "events/0/hours"),
        ["no start"] = (With(Hour with { Start = None }), Missing, "events/0/start"),
        ["2011-06-01 00:00-04:00 is outside"] =
            (With(Hour with { Start = At("2011-06-01T04:00Z") }), OutOfRange, "events/0/start"),
        ["repeats time"] = (With(Hour, Hour with { Start = At("2010-06-10T15:59-04:00") }), Repeated, "events/1/start"),
        ["no performance rate"] = (Sound with { Rate = None }, Missing, "rate"),
        ["need the available"] = (Sound with { AvailableMw = None }, Missing, "available-mw"),
        ["more than all obligations"] = (Sound with { AvailableMw = new Megawatts(101) }, Inconsistent, "available-mw"),
        ["both shortages and events"] = (Sound with { Shortages = [new() { Date = June }] }, Inconsistent, "shortages"),
        ["2010-05-31 is outside"] =
            (OnePlant with { Shortages = [new() { Date = June.AddDays(-1) }] }, OutOfRange, "shortages/0/date"),
        ["101 MW unavailable"] =
            (OnePlant with { Shortages = [new() { Date = June, Unavailable = Mw(("G", 101)) }] },
                OutOfRange, "shortages/0/unavailable/G"),
        ["G is listed twice"] = (OnePlant with { Suppliers = [Plant("G", 1), Plant("G", 2)] }, Repeated, "suppliers/1/id"),
        ["No supplier has an obligation"] =
            (OnePlant with { Suppliers = [Plant("G", 0)], Lses = [A] }, Inconsistent, "suppliers"),
        ["starts on 9999-12-01"] = (Sound with { Start = new(9999, 12, 1) }, OutOfRange, "start"),
        ["13 months"] = (Sound with { Months = 13 }, OutOfRange, "months"),
        ["2010-11-07 23:00-05:00 is missing"] = (Priced(Hours("2010-11-07T00:00-04:00", 24)), Missing, "prices/23/start"),
        ["2010-11-07 01:00-05:00 is missing"] =
            (Priced([.. Hours("2010-11-07T00:00-04:00", 25).Where((_, at) => at != 2)]), Missing, "prices/2/start"),
        ["2 hours from 2010-06-01 00:00-04:00"] = (Priced(Hours("2010-06-01T02:00-04:00", 22)), Missing, "prices/0/start"),
        ["05:00-04:00 is repeated"] =
            (Priced([.. Hours("2010-06-01T00:00-04:00", 24), .. Hours("2010-06-01T09:00Z", 1)]), Repeated, "prices/24/start"),
        ["begins at 2010-06-01 00:30"] =
            (Priced([.. Hours("2010-06-01T00:00-04:00", 24), .. Hours("2010-06-01T00:30-04:00", 1)]),
                OutOfRange, "prices/24/start"),
        ["like 23 more, is outside"] = (Priced(Hours("2010-05-31T00:00-04:00", 48)), OutOfRange, "prices/0/start"),
    };

    public static TheoryData<string> Problems => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Problems))]
    public void One_mistake_gets_one_fault_that_says_where_and_what(string problem)
    {
        var fault = Cases[problem].Draft.OnlyFault();
        Assert.Equal((Cases[problem].Kind, Cases[problem].Path), (fault.Kind, fault.Path));
        Assert.Contains(problem, fault.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public Task Word_for_word() =>
        Verify(Refusals.Page([.. Cases.Select(each => Refusals.Of(each.Key, CommitmentPeriod.Create(each.Value.Draft)))]));

    [Fact]
    public void Every_fault_in_a_month_comes_at_once() => Assert.Equal(["price", "available-mw", "lses/0/reduction-mw"],
        LoadMonth.Create(LoadChargeTests.Month(-1, 1, 1) with { Price = new(-1), AvailableMw = new(0) })
            .Invalid().Select(fault => fault.Path));

    [Theory]
    [InlineData("2010-11-07T00:00-04:00", 25)]
    [InlineData("2011-03-13T00:00-05:00", 23)]
    [InlineData("2010-06-01T00:00-04:00", 8760)]
    public void Days_on_which_clocks_change_are_ordinary(string from, int hours) =>
        Assert.Equal([-100m * hours], Priced(Hours(from, hours, [.. Enumerable.Repeat(155m, hours)])).Settle().Performance());

    [Theory]
    [InlineData("2006-04-02", "2006-10-29")]
    [InlineData("2007-03-11", "2007-11-04")]
    [InlineData("2015-03-08", "2015-11-01")]
    [InlineData("2021-03-14", "2021-11-07")]
    public void Clocks_skip_an_hour_in_spring_and_repeat_one_in_autumn(string spring, string autumn)
    {
        Assert.Equal(["-5", "", "", "-4"], Offsets(spring, 119, 120, 179, 180));
        Assert.Equal(["-4", "-4-5", "-4-5", "-5"], Offsets(autumn, 59, 60, 119, 120));
        static IEnumerable<string> Offsets(string day, params int[] minutes) => minutes.Select(minute =>
            string.Concat(EasternTime.Instants(At(day + "T00:00Z").DateTime.AddMinutes(minute))
                .Map(instant => (Rational)instant.Offset.Hours)));
    }

    private static PeriodDraft With(params ScarcityEvent[] events) => Sound with { Events = events };

    private static PeriodDraft Priced(HourlyPrice[] prices) => OnePlant with { Prices = prices };
}
