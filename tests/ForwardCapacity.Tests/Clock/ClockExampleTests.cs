using static ForwardCapacity.Tests.ExampleRuns;

namespace ForwardCapacity.Tests;

/// <summary>docs/examples/fcm-2007, through the program.</summary>
[Trait("Category", "Example")]
public class ClockExampleTests
{
    public static TheoryData<string> Examples => In("fcm-2007");

    [Theory]
    [MemberData(nameof(Examples))]
    public Task An_example_prints_its_snapshot(string name) => Repository.VerifyExample(name, Text(name));

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_keeps_every_guarantee_and_prints_in_every_format(string name)
    {
        using var scratch = new Scratch();
        Assert.Equal(1, (int)Result(name, "--verify")["format"]);
        Assert.True(Text(name, "--csv").Split('\n').Length > 2);
        Assert.StartsWith("# ", Text(name, "--markdown"), StringComparison.Ordinal);
        Text(name, "--html", scratch.PathOf("page.html"));
        Assert.Contains("<svg", File.ReadAllText(scratch.PathOf("page.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_result_has_the_slides_rounds()
    {
        var result = Result("fcm-2007/six-rounds");
        Assert.Equal([1, 2, 3, 4, 5, 6], result["rounds"].Each(round => round["round"]));
        Assert.Equal([15, 9.49m, 8.99m, 7.99m, 7.49m, 6.99m], result["rounds"].Each(round => round["startPrice"]));
        Assert.Equal([9.5m, 9, 8, 7.5m, 7, 6], result["rounds"].Each(round => round["endPrice"]));
        Assert.Equal([33_000, 32_500, 32_000, 31_000, 30_750, 29_800], result["rounds"].Each(round => round["offeredMw"]));
        Assert.Equal([3000, 2500, 2000, 1000, 750, -200], result["rounds"].Each(round => round["excessMw"]));
    }

    [Fact]
    public void The_result_names_the_rule_that_set_each_price_and_the_safeguards()
    {
        var (ramp, capped) = (Result("fcm-2007/quantity-rule"), Result("fcm-2007/ceiling"));
        Assert.Equal(("quantity-rule", 175), ((string)ramp["zones"][0]["priceRule"], (decimal)ramp["totals"]["deferredMw"]));
        Assert.Equal(("ceiling", 10.5m),
            ((string)capped["zones"][0]["safeguards"][0], (decimal)capped["zones"][0]["existingPrice"]));
        Assert.Equal((7.5m, 10), ((decimal)capped["cone"], (decimal)capped["nextCone"]));
    }

    [Fact]
    public void A_simulation_carries_CONE_and_the_surplus()
    {
        Assert.Equal([7.5m, 6, 4.9175m, 4.9175m], Result("fcm-2007/cone")["years"].Each(year => year["cone"]));
        Assert.Equal([150, 90, 30, 270], Result("fcm-2007/carry-forward")["years"].Each(year => year["zones"][1]["carriedMw"]));
    }

    [Fact]
    public void A_reconfiguration_takes_deferred_MW_and_the_bar_from_its_auction()
    {
        Assert.Equal([100, 150, -50, 0], Result("fcm-2007/reconfiguration")["trades"].Each(trade => trade["mw"]));
        Assert.Equal([0, 30, -30], Result("fcm-2007/reconfiguration-barred")["trades"].Each(trade => trade["mw"]));
    }
}
