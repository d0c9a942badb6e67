using static ForwardCapacity.Tests.Paper;

namespace ForwardCapacity.Tests;

/// <summary>What each fault of a market on demand curves says, and that the values just short of it are accepted.</summary>
[Trait("Category", "Example")]
public class MarketMessageTests
{
    private static readonly MarketDraft Empty = new() { Demand = Demand };

    [Fact]
    public Task Of_a_market() => Verify(Refusals.Page(
        Refused("a curve", Empty with { Demand = new((-1, 5), (10, 5), (9, 6), (20, -1)) }),
        Refused("settings", Empty with
        {
            StartingPrice = new Price(-1),
            ForecastReductionMw = new(-1),
            CarriedExemptionMw = new(-1),
            SearchLimit = 0,
        }),
        Refused("a tree of zones", Empty with
        {
            Zones = [Import(" "), Import("ROP"), Import("A", "B"), Import("B", "A"), Import("B"), Import("C", "Far")],
        }),
        Refused("zones' curves", Empty with
        {
            Zones =
            [
                new("A", ZoneKind.Import, new((1, -1))) { Weight = (Rational)(-1) },
                new("B", ZoneKind.Export, new((1, 1))),
                new("C", ZoneKind.Export, new(System.Array.Empty<CurvePoint>())),
            ],
        }),
        Refused("load reductions", Empty with
        {
            LoadReductions = [new(" ", new(1), new(1)), new("L", new(-1), new(-1)) { Zone = "Far" }],
        }),
        Refused("blocks", Empty with
        {
            Resources =
            [
                new ExistingResource(" ", 1), new NewResource("A", -1, -1), new NewResource("A", []) { Zone = "Far" },
                new NewResource("B", Blocks((-1, -1), (1, 2), (1, 3), (1, 4), (1, 5), (1, 6))),
            ],
        }),
        Refused("terms", Empty with
        {
            Resources =
            [
                new NewResource("A", 1, 1) { Floor = new Price(-1), CommitmentYears = 0 },
                new NewResource("B", 1, 1) { ExistingMw = new(-1), CommitmentYears = 8 },
                new ExistingResource("C", 5) { CommittedMw = new(6) },
                new ExistingResource("D", 5) { CommittedMw = new(-1) },
                new ExistingResource("E", 5) { DeList = new DeList.Permanent { TestPrice = new Price(-1) } },
            ],
        })));

    [Fact]
    public void The_limits_themselves_are_accepted() => Assert.True(Market.Create(new()
    {
        Demand = new((0, 5), (0, 5), (10, 0)),
        SearchLimit = 1,
        Zones = [Import("A") with { Weight = (Rational)0 }, Import("B", "A"), new("X", ZoneKind.Export, new((0, 0)))],
        Resources =
        [
            new NewResource("A", Blocks((0, 0), (1, 2), (1, 3), (1, 4), (1, 5))) { CommitmentYears = 7, Floor = Price.Zero },
            new ExistingResource("C", 5) { CommittedMw = new(5), DeList = new DeList.Permanent { TestPrice = Price.Zero } },
            new SponsoredResource("S", 1, -1),
        ],
    }).IsSuccess);

    private static Zone Import(string id, string parent = Zone.RestOfPool) =>
        new(id, ZoneKind.Import, new((1, 1))) { Parent = parent };

    private static string Refused(string what, MarketDraft draft) => Refusals.Of(what, Market.Create(draft));
}
