using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

/// <summary>What a settlement with many faults is told, and that the values just short of them are accepted.</summary>
[Trait("Category", "Example")]
public class PeriodMessageTests
{
    private static readonly Lse A = new("A") { PeakShare = (Rational)1 };

    private static readonly ScarcityEvent Hour =
        new() { Start = At("2010-06-01T00:00-04:00"), Hours = 1, Provided = Mw(("G", 0)) };

    private static readonly PeriodDraft Scarce = OnePlant with { Rate = Money.Zero };

    private static readonly LoadDraft Month =
        new() { Price = Price.Zero, TotalCsoMw = new(100), AvailableMw = new(100), Rate = Money.Zero, Lses = [A] };

    private static readonly TransitionDraft Transition =
        new() { Start = new(2006, 12, 1), Months = 42, Suppliers = [new("G", default, 0), new("H", new(1), 1)] };

    [Fact]
    public Task Of_a_period() => Verify(Refusals.Page(
        Period("nothing", new() { Start = new(1986, 12, 1), Months = 0, Rate = new Money(-1), Cone = new Price(-1), Lses = [A] }),
        Period("the middle of a month", OnePlant with { Start = June.AddDays(1) }),
        Period("suppliers", OnePlant with
        {
            Suppliers =
            [
                Plant(" ", 1), Plant("G", -1) with { ForwardReserve = new(-1), Trades = [Trade(1, None)] },
                Plant("H", 5) with { NewMw = new(-1) }, Plant("I", 5) with { NewMw = new(6), QualifiedNewMw = new(5) },
            ],
        }),
        Period("trades", OnePlant with
        {
            Suppliers =
            [
                Plant("G", 0) with
                {
                    Trades =
                    [
                        Trade(1, June, 0), Trade(1, None, 2), Trade(1, June.AddDays(1)), Trade(1, June.AddMonths(-1)),
                        Trade(1, June.AddMonths(11), 2), Trade(-2, June.AddMonths(3), 2),
                    ],
                },
            ],
        }),
        Period("one empty month", OnePlant with { Suppliers = [Plant("G", 1) with { Trades = [Trade(-1, June)] }], Lses = [A] }),
        Period("only self-supply in one month", OnePlant with
        {
            Suppliers = [Plant("G", 1) with { SelfSupplyFor = "A" }, Plant("H", 0) with { Trades = [Trade(1, June)] }],
            Lses = [A],
        }),
        Period("no prices", OnePlant with { Lses = [A with { Zone = "CT" }] }),
        Period("zones", OnePlant with { Lses = [A with { Zone = "CT" }], Zones = [new("ME", new(1)), new("ME", new(2))] }),
        Period("awards", OnePlant with
        {
            Suppliers = [Plant("G", 100), Plant("Own", 1) with { SelfSupplyFor = "X" }],
            Lses = [A],
            AwardedReductions = Mw(("A", -1)),
            AwardedSelfSupply = Mw(("Z", 1), ("Y", 1)),
        }),
        Period("an event with no entities", Scarce with
        {
            Events = [Hour with { Hours = 746, ReserveRequirementMw = new(-1), Provided = Mw(("Z", 1), ("G", -1), ("Y", 1)) }],
        }),
        Period("load with no entities", Scarce with { Events = [Hour with { Load = Mw(("A", 1)) }] }),
        Period("eight with no reading", Scarce with { Suppliers = Plants(8), Events = [Hour with { Provided = Mw() }] }),
        Period("nine with no reading", Scarce with { Suppliers = Plants(9), Events = [Hour with { Provided = Mw() }] }),
        Period("shortages", OnePlant with { Shortages = [new() { Date = June.AddYears(1), Unavailable = Mw(("Z", 1)) }] }),
        Period("prices", OnePlant with { Prices = [new(At("2011-06-01T00:00-04:00"), new(1), new(-1))] })));

    [Fact]
    public Task Of_a_month_of_load() => Verify(Refusals.Page(
        Load("nothing", Month with { Price = new(-1), TotalCsoMw = new(-1), Rate = new(-1), AvailableMw = default, Lses = [] }),
        Load("entities", Month with
        {
            Lses =
            [
                A with { PeakShare = (Rational)1.5m, Zone = "CT", ReductionMw = new(-1), SelfSupplyMw = new(-1) },
                A with { PeakShare = (Rational)(-0.5m) }, new("B") { PeakMw = new Megawatts(-1) },
            ],
        }),
        Load("a system's load", Month with
        {
            Events = [new() { Hours = 1, Load = Mw(("A", 1)), SystemLoadMw = new Megawatts(1), SelfSupply = Mw(("Z", 1)) }],
        }),
        Load("more output than load", Month with
        {
            Lses = [A with { SelfSupplyMw = new(5) }],
            Events = [new() { Hours = 1, Load = Mw(("A", 1)), SelfSupply = Mw(("A", 2)) }],
        })));

    [Fact]
    public Task Of_a_transition() => Verify(Refusals.Page(
        Payments("too early", Transition with { Start = new(2006, 11, 30), Months = 0, Suppliers = [] }),
        Payments("too late", Transition with { Start = new(2010, 6, 1) }),
        Payments("the last day", Transition with { Start = new(2010, 5, 31), Months = 2 }),
        Payments("too long", Transition with { Months = 43, Suppliers = [new("G", new(-1), -0.1m), new("G", new(1), 1.1m)] })));

    [Theory]
    [InlineData(1987)]
    [InlineData(2200)]
    public void The_first_and_last_years_are_accepted(int year) =>
        Assert.Equal(450_000, (OnePlant with { Start = new(year, 1, 1), Months = 1 }).Settle().Suppliers[0].Total.Exact());

    [Fact]
    public void So_are_the_other_edges()
    {
        var hour = Hour with { Load = Mw(("A", 0), ("B", 0)), SelfSupply = Mw(("A", 0)) };
        LoadMonth.Create(Month with
        {
            Lses = [A with { PeakShare = (Rational)0.999m }, new("B") { PeakShare = (Rational)0 }],
            Events = [hour with { Start = At("2010-06-01T01:00-04:00"), Hours = 745 }, hour],
        }).Valid();
        CommitmentPeriod.Create(OnePlant with
        {
            Suppliers = [Plant("G", 1) with { Trades = [Trade(-1, June.AddMonths(11)), Trade(1, June, 12)] }],
            Prices = [.. Hours("2010-06-01T00:00-04:00", 24).Select(price => price with { FuelPrice = Money.Zero })],
        }).Valid();
        Assert.Equal(42, TransitionPeriod.Create(Transition).Valid().Months.Count);
    }

    private static ObligationTrade Trade(decimal mw, Option<DateOnly> start, int months = 1) =>
        new(new(mw), new(1)) { Start = start, Months = months };

    private static Supplier[] Plants(int count) => [.. "IHGFEDCBA".Take(count).Select(id => Plant(id.ToString(), 1))];

    private static string Period(string what, PeriodDraft draft) => Refusals.Of(what, CommitmentPeriod.Create(draft));

    private static string Load(string what, LoadDraft draft) => Refusals.Of(what, LoadMonth.Create(draft));

    private static string Payments(string what, TransitionDraft draft) => Refusals.Of(what, TransitionPeriod.Create(draft));
}
