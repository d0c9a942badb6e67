using ForwardCapacity.Checking;
using FsCheck;
using FsCheck.Fluent;
using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

public class ClockProperties
{
    private static readonly Arbitrary<ClockMarket> Markets = Generators.ClockMarkets(Rules);

    [Seeded(MaxTest = 800)]
    public Property The_stop_and_the_close_agree_with_brute_force() => Prop.ForAll(Markets, generated =>
    {
        var imports = generated.Zones.Where(zone => zone.Kind == ZoneKind.Import).Select(zone => zone.Id).ToArray();
        var draft = generated.Draft with
        {
            Terms = [],
            Zones = [.. generated.Zones.Where(zone => zone.Kind == ZoneKind.Export)],
            Resources = [.. generated.Resources.Select(each => imports.Contains(each.Zone)
                ? each with { Zone = Zone.RestOfPool }
                : each)],
        };
        var outcome = draft.Run();
        var (close, reference) = (outcome.Closes[0], new ReferenceClose(draft, outcome.Cone.Value));
        var (stop, stopped) = (close.StopPrice.Value, close.PriceReason.Rule is not ("floor" or "excess-at-zero"));
        Assert.Equal(stopped, reference.Excess(stop) <= 0);
        Assert.True(stop == outcome.Cone.Value * 2 || reference.Excess(stop + Rational.Of(1, 1_000_000_000_000)) > 0);
        if (stopped && !close.InadequateSupply && !reference.AnExportZoneIsOver(stop))
        {
            var price = outcome.Zones[0].PrimaryPrice.Value;
            Assert.Equal(reference.Cheapest(stop), (outcome.FinalMw.Value * price, price));
        }
    });

    [Seeded]
    public Property Round_by_round_gives_the_sealed_result_and_the_same_table() => Prop.ForAll(Markets, market =>
    {
        var (sealedBids, live) = (ClockAuction.Run(market, Rules), (ClockOutcome)ClockInvariants.Live(market, Rules));
        Assert.Equal(sealedBids.Rounds.ToArray(), live.Rounds.ToArray());
        Assert.Equal(sealedBids.Zones.Select(zone => zone.PrimaryPrice).ToArray(),
            live.Zones.Select(zone => zone.PrimaryPrice).ToArray());
        Assert.Equal(sealedBids.PriceRules(), live.PriceRules());
        Assert.Equal(sealedBids.Awards.Select(Row).ToArray(), live.Awards.Select(Row).ToArray());
    });

    [Seeded]
    public Property A_close_cut_short_is_feasible_and_within_its_stated_gap() => Prop.ForAll(Markets, generated =>
    {
        var resources = generated.Resources.Select(resource => resource with { Zone = Zone.RestOfPool });
        var draft = generated.Draft with { Zones = [], Terms = [], Resources = [.. resources] };
        var (best, hurried) = (draft.Run(), (draft with { SearchLimit = 1 }).Run());
        Assert.InRange(hurried.PrimaryCost - best.PrimaryCost, Money.Zero, hurried.CostGap.IfNone(Money.Zero),
            Comparer<Money>.Default);
        Assert.IsNotType<Verdict.Broken>(ClockInvariants.RequirementMet(Rules).Judge(draft.Market(), hurried, null));
    });

    [Seeded]
    public Property Every_resource_has_a_reason_and_every_generated_market_qualifies() => Prop.ForAll(Markets, market =>
        Assert.All(market.Draft.Run().Awards, award => Assert.NotEmpty(award.Reasons)));

    [Seeded(MaxTest = 150)]
    public Property Over_the_years_MW_leave_only_by_a_bid_to_leave_for_good() => Prop.ForAll(Markets, market =>
    {
        var years = ClockYears.Simulate(Designs.Fcm2007(Rules), market, [new(), new() { GrowthMw = new(20) }, new()]).Valid();
        foreach (var (last, next) in years.AsEnumerable().Zip(years.Skip(1)))
        {
            var sizes = next.Market.Resources.ToDictionary(resource => resource.Id, resource => resource.Mw);
            Assert.All(last.Outcome.Awards, award => Assert.InRange(sizes.GetValueOrDefault(award.Resource.Id),
                award.Resource is ExistingResource { DeList: DeList.ForGood } ? award.FinalMw : award.Resource.Mw,
                    award.Resource.Mw,
                Comparer<Megawatts>.Default));
            Assert.Equal(last.Outcome.NextCone, next.Outcome.Cone);
            Assert.DoesNotContain(next.Retired, sizes.ContainsKey);
            Assert.DoesNotContain(next.Findings, finding => finding is { Guaranteed: true, Verdict: Verdict.Broken });
            next.Market.Draft.Market();
        }
    });

    private static (Megawatts, Money) Row(Award award) => (award.FinalMw, award.Payment);
}
