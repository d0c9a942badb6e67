using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

/// <summary>
/// Brute force checks the plain search on small markets, which end before a pool is bounded. This joins the two.
/// </summary>
public class PoolProperties
{
    private static readonly Gen<Zone[]> Zones =
        from import in Gen.Elements(
            new Curve((0, 0)), new((30, 2), (60, 0)), new((40, 2), (40, 0)), new((50, 2), (90, 0), (120, 0)))
        from export in Gen.Elements(new Curve((0, 0)), new((60, 0), (120, -3)), new((50, 0), (50, -2)))
        from inner in Gen.Elements(new Curve((0, 0)), new((25, 0), (70, -3)), new((20, 0), (20, -2)))
        select new Zone[] { new("I", ZoneKind.Import, import), new("X", ZoneKind.Export, export),
            new("Y", ZoneKind.Export, inner) { Parent = "X" } };

    private static readonly Gen<Market> AtOneFloor =
        from zones in Zones
        from unit in Gen.Elements(1, 1, 5, 20, 40)
        from offers in (
            from sizes in Gen.Choose(1, 40 / unit).ArrayOf(2)
            from count in Gen.Elements(1, 1, 1, 2)
            from price in unit < 20
                ? Gen.Elements(5, 5, 5, 5, 5, 5, 3, 4.9m, 5.1m, 7)
                : Gen.Elements(5, 4.8m, 4.9m, 5.1m, 5.2m, 6)
            from rationable in Gen.Elements(false, false, false, price != 5)
            from zone in Gen.Elements("ROP", "I", "X", "Y")
            select new ExistingResource("", Paper.Blocks([.. sizes.Take(count).Select(size => ((decimal)size * unit, price))]))
            {
                Zone = zone,
                Rationable = rationable,
            }).ArrayOf(11)
        from need in Gen.Choose(400, 2000).Select(tenths => tenths / 10m)
        from demand in Gen.Elements(
            new Curve((need, 9), (need + 33, 0)), new((need, 9), (need, 0)), new((need, 6), (need + 70, 4)), new((need, 5)))
        select Paper.Of(
            new()
            {
                Demand = demand,
                Zones = zones,
                Resources = [.. offers.Select((offer, at) =>
                offer with { Id = $"U{at}" })]
            });

    [Seeded(MaxTest = 1000)]
    public Property Bounding_pools_and_settling_twins_changes_no_award() => Prop.ForAll(AtOneFloor.ToArbitrary(), market =>
    {
        var (plain, pooled) = (Solve(market, int.MaxValue), Solve(market, 0));
        Assert.Equal((plain.Surplus, null, null), (pooled.Surplus, plain.Gap, pooled.Gap));
        Assert.Equal(plain.Cleared.ToArray(), pooled.Cleared.ToArray());
    });

    [Fact]
    public void Many_offers_at_one_floor_in_zones_of_one_price_are_proven_best_on_a_sloped_curve()
    {
        // The curve is at $5 at 3,000.0004 MW, between two totals that kW-sized offers can make. The nearer is best.
        var random = new System.Random(7);
        var market = Paper.Of(new()
        {
            Demand = new((2000.0004m, 10), (4000.0004m, 0)),
            Zones = [new("A", ZoneKind.Import, new((0, 0))), new("B", ZoneKind.Export, new((0, 0)))],
            Resources = [.. Enumerable.Range(0, 120).Select(at =>
                new NewResource($"N{at}", random.Next(1000, 100_000) / 1000m, 5) { Zone = new[] { "ROP", "A", "B" }[at % 3] })],
        });
        var result = PrimaryAuction.Clear(market, Mopr.Apply(market.Resources));
        Assert.True(result.SurplusGap.IsNone);
        result.Awards.Total(award => award.Mw).Is(3000);
    }

    [Fact]
    public void Identical_plants_that_cannot_fit_the_need_are_proven_best()
    {
        // The last 50 MW are worth $500. The 126th plant costs 100 x $5.25, so the 125 cheapest are best.
        var plants = Enumerable.Range(0, 250).Select(at => new NewResource($"N{at}", 100, 4 + (at / 100m)));
        var result = Designs.Mopr.Run(Paper.On(Paper.Needing(12_550), [.. plants]));
        Assert.True(result.Primary.SurplusGap.IsNone);
        result.Column(award => award.FinalMw, [.. Enumerable.Range(0, 250).Select(at => at < 125 ? 100 : (Rational)0)]);
    }

    private static Clearing Solve(Market market, int plainSplits) =>
        BranchAndBound.Solve(
            Problems.Of(market), new(WorkLimit.Default), plainSplits);
}
