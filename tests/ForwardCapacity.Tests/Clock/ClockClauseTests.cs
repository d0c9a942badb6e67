using ForwardCapacity.Checking;
using Xunit.Abstractions;
using static ForwardCapacity.Tests.Clocks;

namespace ForwardCapacity.Tests;

/// <summary>No wrong 2007 auction passes, and the published one does.</summary>
public class ClockClauseTests(ITestOutputHelper output)
{
    private static readonly Design<ClockMarket, ClockOutcome> Clock = Designs.Fcm2007(Rules);

    private static readonly Lazy<ClockMarket[]> Markets = new(() => [.. Generators.ClockMarkets(Rules).Sample(4000)]);

    public static TheoryData<string> Variants => [.. Others.Keys];

    private static Dictionary<string, ClockRules> Others => new()
    {
        ["published"] = Rules,
        ["bent ramps"] = new() { RampShape = [new(0.25m, 0), new(0.25m, 0.5m), new(0.75m, 0.6m)] },
        ["designated zones"] = new() { DesignateZones = true },
        ["ramps at the floor"] = new()
        {
            Floor = 1,
            StaticRampBottom = 0,
            CollarAuctions = 9,
            InadequateSupplyPrice = 3,
            CompetitiveMw = new(20)
        },
    };

    [Theory]
    [MemberData(nameof(Variants))]
    public void The_auction_follows_its_clauses_and_keeps_its_guarantees(string name)
    {
        var design = Designs.Fcm2007(Others[name]) with { Aims = [] };
        var report = Hunt.Run(
            design, Generators.ClockMarkets(Others[name]), new() { Cases = (name == "published" ? 1000 : 300) * Subjects.Seeds });
        Assert.All(report.Findings, finding => Assert.True(finding.Verdict is Verdict.Holds, $"{finding.Id}: {finding.Verdict}\n"
            + finding.Counterexample.Map(found => new Formats.ClockScenario(found.Market) { Rules = Others[name] }.ToYaml())));
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("published")]
    [InlineData("designated zones")]
    public void Every_change_to_an_outcome_is_caught(string name)
    {
        var (count, kinds) = Subjects.CatchesEveryChange(Designs.Fcm2007(Others[name]), Generators.SmallClockMarkets(Rules), 20);
        output.WriteLine($"fcm-2007: {count} changes of {kinds.Length} kinds");
        Assert.Contains(".Closes[].DeferredMw.Value", kinds);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void Every_changed_parameter_is_caught()
    {
        // Sealed offers have no pairs to count: DescendingClockTests hold that limit. Generated sizes are multiples of 0.1 MW.
        var changes = Subjects.EachParameter(Rules)
            .Where(change => change.Path is not (".PairsPerRound" or ".CompetitiveMw.Value"))
            .Append((".CompetitiveMw", Rules with { CompetitiveMw = new(330) }))
            .Append((".RampShape", OwnRules.LateRamp));
        Assert.All(changes, change => Subjects.Departs(Clock, Designs.Fcm2007(change.Item2).Run, Markets.Value, change.Item1));
        output.WriteLine($"fcm-2007: {changes.Count()} changed parameters");
    }

    [Fact]
    public void An_auction_that_pays_nobody_is_caught() => Subjects.Departs(
        Clock,
        market => Clock.Run(market) is var outcome
            ? outcome with { Awards = outcome.Awards.Map(award => award with { Adjustment = -award.PrimaryCredit }) }
            : null,
        Markets.Value, "no payment");

    [Fact]
    public void Another_ramp_breaks_no_guarantee()
    {
        var late = Clock with { Run = market => ClockAuction.Run(market, OwnRules.LateRamp), Aims = [] };
        var broken = Markets.Value.Take(400 * Subjects.Seeds)
            .SelectMany(market => late.Judge(market, late.Run(market), verify: true))
            .Where(finding => finding.Verdict is Verdict.Broken).ToArray();
        Assert.Contains(broken, finding => finding.Id == "clock-stops");
        Assert.Empty(broken.Select(finding => finding.Id).Except(["clock-stops", "close-as-stated", "deferral", "rounds"]));
    }

    [Fact]
    public void A_close_that_is_too_large_to_try_breaks_no_clause()
    {
        // Four offers tie at $10. N6 is first by id, which leaves Z short. Z's own close then restores the excess,
        // and the clock falls to $0, where every block has left and there are 8,192 choices.
        static NewResource Three(string id, decimal last) => new(id, [new(new(10), new(0)), new(new(10), new(0)), new(new(10), new(last))]);
        var market = Importing(
            200, 10, new ExistingResource("E1", 10, 10), Three("N1", 0), Three("N2", 10), Three("N3", 10), Three("N4", 10), Three("N5", 10),
            New("N6", 100, 10), New("N7", 100, 10, "Z"), New("N8", 100, 10), New("N9", 100, 10)).Market();
        var outcome = Clock.Run(market);

        outcome.Zones[0].PrimaryPrice.Is(0);
        Assert.DoesNotContain(Clock.Judge(market, outcome, verify: true), finding => finding is { IsClause: true, Verdict: Verdict.Broken });
    }

    [Fact]
    public void An_honest_gap_breaks_no_clause() => Assert.All(Markets.Value.Take(300 * Subjects.Seeds), generated =>
    {
        var market = (generated.Draft with { SearchLimit = 1 }).Market();
        Assert.DoesNotContain(Clock.Judge(market, Clock.Run(market), verify: true),
            finding => finding is { IsClause: true, Verdict: Verdict.Broken });
    });
}
