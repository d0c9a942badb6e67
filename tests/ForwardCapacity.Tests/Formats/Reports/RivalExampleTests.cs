using System.Text.Json.Nodes;
using static ForwardCapacity.Tests.ExampleRuns;

namespace ForwardCapacity.Tests;

/// <summary>
/// docs/examples/rivals, through the program. Most use a curve that passes $8 at 600 MW and falls 2 cents a MW.
/// </summary>
[Trait("Category", "Example")]
public class RivalExampleTests
{
    public static TheoryData<string> Names => In("rivals");

    [Theory]
    [MemberData(nameof(Names))]
    public Task An_example_prints_its_snapshot(string name) => Repository.VerifyExample(name, Text(name));

    [Fact]
    public void Twenty_sponsored_mw_a_year_take_40_cents_off_the_price_with_no_mopr_and_nothing_under_caspr()
    {
        var (open, caspr) = (Result("rivals/ten-years-no-mopr")["years"], Result("rivals/ten-years-caspr")["years"]);
        Assert.Equal([7.6m, 7.2m, 6.8m, 6.4m, 6, 5.6m, 5.2m, 4.8m, 4.4m, 4], open.Each(ExampleRuns.PrimaryPrice));
        Assert.Equal(Enumerable.Repeat(8m, 10), caspr.Each(ExampleRuns.PrimaryPrice));
        Assert.All([open[9], caspr[9]], last => Assert.Equal(
            200, last["resources"].AsArray().Where(row => ((string)row["id"])[0] == 'S').Sum(row => (decimal)row["finalMw"])));
    }

    [Fact]
    public void Fictitious_entrants_pull_the_price_to_that_of_no_mopr_and_profit_only_if_paid()
    {
        Assert.Equal([8, 6], Result("rivals/fictitious-entry-absent")["results"].Each(ExampleRuns.PrimaryPrice));

        // Each sells 50 MW at $6 and buys them back at S1's $1.
        var (paid, forfeit) = (Result("rivals/fictitious-entry-paid"), Result("rivals/fictitious-entry-forfeit"));
        Assert.Equal(6, (decimal)paid.PrimaryPrice());
        Assert.All([paid, forfeit], result => Assert.Equal([600, 100, 0, 0], result.Column("finalMw")));
        Assert.Equal([250_000, 250_000], paid.Column("payment")[2..]);
        Assert.Equal([0, 0], forfeit.Column("payment")[2..]);
    }

    [Fact]
    public void Nrgs_second_price_reaches_0_just_past_384_6_mw() =>
        Assert.Equal([0.03m, 0.004m, 0], NrgSweep("384.5:384.7:0.1").Each(point => point["result"]["zones"][0]["secondPrice"]));

    [Theory]
    [InlineData("192:192.6:0.1")]
    [InlineData("2.3:382.3:10")]
    public void Nrgs_sponsored_revenue_peaks_at_192_3_mw(string range)
    {
        var points = NrgSweep(range).AsArray()
            .Select(point => (Qa: (decimal)point["value"], P2: (decimal)point["result"]["zones"][0]["secondPrice"])).ToArray();
        Assert.All(points, point => Assert.Equal(100 - (0.26m * point.Qa), point.P2));
        Assert.Equal(192.3m, points.MaxBy(point => point.P2 * point.Qa).Qa);
    }

    [Fact]
    public void Pjms_example_moves_from_167_185_mw_at_400_to_152_000_mw_at_175()
    {
        var (before, after) = (Result("rivals/pjm-without-reductions"), Result("rivals/pjm-with-reductions"));
        Assert.Equal((167_185, 400), ((decimal)before["totals"]["finalMw"], (decimal)before.PrimaryPrice()));
        Assert.Equal((152_000, 175), ((decimal)after["totals"]["finalMw"], (decimal)after.PrimaryPrice()));
        Assert.Equal([6500, 8000, 5000, 0], after["loadReductions"].Each(bid => bid["obligationMw"]));
    }

    [Fact]
    public void Option_1_takes_50_mw_times_2_cents_off_the_price() =>
        Assert.Equal(7, (decimal)Result("rivals/option-1").PrimaryPrice());

    [Fact]
    public void Two_tier_keeps_the_resource_in_between_and_repricing_drops_it()
    {
        // Two-tier's 625 MW at $8 and 175 MW at $6 would cost $6.05M, so every obligation is scaled by 5 / 6.05.
        var (twoTier, repricing) = (Result("rivals/two-tier"), Result("rivals/repricing"));
        Assert.All([twoTier, repricing], result => Assert.Equal(
            ["R2"], result["resources"].AsArray().Where(row => row["inBetween"] is not null).Select(row => (string)row["id"])));
        Assert.Equal(
            new[] { 300, 175, 50, 100, 50, 75, 50 }.Select(mw => Math.Round(mw * 5 / 6.05m, 6)), twoTier.Column("finalMw"));
        Assert.Equal([300, 175, 50, 0, 50, 75, 50], repricing.Column("finalMw"));
    }

    [Fact]
    public void The_six_designs_cost_load_three_different_sums()
    {
        // With no floors 700 MW clear at R1's $6. Repricing pays the same 700 MW the MOPR's $8.
        var costs = Result("rivals/compare")["results"].AsArray()
            .ToDictionary(each => (string)each["design"], each => (int)each["totals"]["loadCost"]);
        Assert.Equal((6, 4_200_000, 5_600_000), (costs.Count, costs["no-mopr"], costs["repricing"]));
        Assert.All(["caspr", "mopr", "mopr-rtr", "two-tier"], design => Assert.Equal(5_000_000, costs[design]));
    }

    [Fact]
    public void Exemption_room_grows_by_200_mw_a_year_to_at_most_600()
    {
        var years = Result("rivals/carried-room")["years"];
        Assert.Equal([150, 350, 550, 600, 0, 100], years.Each(year => year["totals"]["unusedExemptionMw"]));
        Assert.Equal([6050, 6050, 6050, 6050, 6650, 6750], years.Each(year => year["totals"]["finalMw"]));
    }

    [Fact]
    public void A_year_counts_only_the_sponsored_mw_that_enter_in_it() =>
        Assert.StartsWith("6,6.5,100,650000,", Text("rivals/carried-room", "--csv").Split('\n')[6]);

    private static JsonNode NrgSweep(string range) =>
        JsonNode.Parse(
            Fcm.Output("sweep", Repository.Example("rivals/nrg-limit.yaml"), "--vary", "S.mw=" + range, "--json"))["points"];
}
