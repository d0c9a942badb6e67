using static ForwardCapacity.FaultKind;
using static ForwardCapacity.Tests.Paper;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class MarketTests
{
    [Fact]
    public void Every_fault_in_the_resources_is_found_at_once() =>
        Assert.Equal(
        [
            (Missing, "resources/0/id"), (OutOfRange, "resources/1/mw"), (OutOfRange, "resources/1/price"),
            (Repeated, "resources/2/id"),
            (Unknown, "resources/2/zone"), (Missing, "resources/3/blocks"), (OutOfRange, "resources/4/blocks"),
            (OutOfRange, "resources/5/floor"),
            (OutOfRange, "resources/5/existing-mw"), (OutOfRange, "resources/5/commitment-years"),
            (OutOfRange, "resources/6/test-price"),
        ],
        Faults(new()
        {
            Demand = Demand,
            Resources =
            [
                new ExistingResource(" ", 1),
                new NewResource("A", -1, -1),
                new SponsoredResource("A", 1, -1) { Zone = "rop" },
                new NewResource("B", []),
                new NewResource("C", Blocks((1, 1), (1, 2), (1, 3), (1, 4), (1, 5), (1, 6))),
                new NewResource("D", 1, 1) { Floor = new Price(-1), ExistingMw = new(-1), CommitmentYears = 8 },
                new ExistingResource(
                    "E", 1) { DeList = new DeList.Permanent { TestPrice = new Price(-1), BuyoutPrice = new Price(-1) } },
            ],
        }));

    [Fact]
    public void Every_fault_in_the_curves_zones_and_settings_is_found_at_once() =>
        Assert.Equal(
        [
            (Inconsistent, "demand/1"), (Inconsistent, "demand/2"), (Repeated, "zones/2/id"), (Unknown, "zones/3/parent"),
            (Inconsistent, "zones/0/parent"), (Inconsistent, "zones/1/parent"), (OutOfRange, "zones/0/curve/0"),
            (OutOfRange, "zones/1/curve/0"),
            (Missing, "zones/2/curve"), (OutOfRange, "zones/3/weight"), (Missing, "load-reductions/0/lse"),
            (OutOfRange, "load-reductions/0/mw"),
            (OutOfRange, "starting-price"), (OutOfRange, "search-limit"),
        ],
        Faults(new()
        {
            Demand = new((10, 5), (9, 5), (20, 6)),
            Zones =
            [
                new("A", ZoneKind.Import, new((1, -1))) { Parent = "B" },
                new("B", ZoneKind.Export, new((1, 1))) { Parent = "A" },
                new("ROP", ZoneKind.Import, new(System.Array.Empty<CurvePoint>())),
                new("C", ZoneKind.Import, new((1, 1))) { Parent = "Z", Weight = (Rational)(-1) },
            ],
            LoadReductions = [new("", new(-1), new(1))],
            StartingPrice = new Price(-1),
            SearchLimit = 0,
        }));

    [Fact]
    public void A_market_does_not_change_with_the_list_that_it_was_made_from()
    {
        Resource[] resources = [E1];
        var market = On(Demand, resources);
        resources[0] = E2;
        Assert.Equal("E1", market.Resources[0].Id);
    }

    [Fact]
    public void Markets_with_the_same_content_are_equal()
    {
        Assert.Equal(On(new((1, 2)), Retiring("R", 1, 2)), On(new((1, 2)), Retiring("R", 1, 2)));
        Assert.NotEqual(On(new((1, 2)), Retiring("R", 1, 2)), On(new((1, 2)), Retiring("R", 1, 3)));
    }

    [Fact]
    public void A_curve_that_moves_left_is_cut_off_at_0_MW()
    {
        Curve curve = new((100, 10), (200, 0));
        Assert.Equal(new((0, 10), (100, 0)), curve.Shift(new(-100)));
        Assert.Equal(new((0, 6), (60, 0)), curve.Shift(new(-140)));
    }

    private static (FaultKind, string)[] Faults(MarketDraft draft) =>
        [.. Market.Create(draft).Invalid().Select(fault => (fault.Kind, fault.Path))];
}
