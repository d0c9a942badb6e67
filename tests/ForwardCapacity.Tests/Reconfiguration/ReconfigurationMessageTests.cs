using static ForwardCapacity.Tests.Clocks;
using static ForwardCapacity.Tests.Orders;

namespace ForwardCapacity.Tests;

/// <summary>What each fault of a reconfiguration says, and that the values just short of it are accepted.</summary>
[Trait("Category", "Example")]
public class ReconfigurationMessageTests
{
    private static readonly ReconfigurationDraft Season =
        new() { Period = ReconfigurationPeriod.Seasonal, SeasonMonths = 2, Start = Periods.June };

    [Fact]
    public Task Of_an_auction() => Verify(Refusals.Page(
        Auction("a short season", Season with { SeasonMonths = 1, Start = new DateOnly(1986, 12, 1) }),
        Auction("a long season", Season with { SeasonMonths = 12, Start = new DateOnly(2202, 1, 1) }),
        Auction("a year with months", new() { SeasonMonths = 2, Start = Periods.June.AddDays(1) }),
        Auction("the ISO's prices", new() { IsoBid = new Price(-1), IsoOffer = new(-1) }),
        Auction("zones", Season with
        {
            Zones = [new(" "), new("A") { DeferredMw = new(-1) }, new("A") { RequirementChangeMw = new(1) }],
        }),
        Auction("orders", new()
        {
            Zones = [new("A")],
            Offers = [Order(" ", 1, 1), Order("G", -1, -1), Order("G", 1, 1, "A"), Order("H", 1, 1), Order("Far", 1, 1, "Z")],
            Bids = [Order("H", 1, 1), Order("Old", 1, 1)],
            BoughtOut = ["Old"],
        }),
        Auction("positions", new()
        {
            Positions = [new(" ", new(1)), new("G", new(-1)), new("G", new(2)) { MostMw = new Megawatts(1) }],
        }),
        Refusals.Of("a year after a season", Draft(100, Fleet(100)).Ledger().Then(Season).Open(new())),
        Refusals.Of("a season with no start", Draft(100, Fleet(100)).Ledger().Then(Season).Open(Season with { Start = None }))));

    [Theory]
    [InlineData(2, 1987)]
    [InlineData(11, 2201)]
    public void The_edges_are_accepted(int months, int year) => Assert.Equal(months, Reconfiguration.Create(Season with
    {
        SeasonMonths = months,
        Start = new DateOnly(year, 1, 1),
        Zones = [new("A")],
        Offers = [Order("Old", 0, 0)],
        BoughtOut = ["Old"],
        Positions = [new("G", new(1)) { MostMw = new Megawatts(1) }],
    }).Valid().Months);

    private static string Auction(string what, ReconfigurationDraft draft) => Refusals.Of(what, Reconfiguration.Create(draft));
}
