using ForwardCapacity.Formats;
using static ForwardCapacity.Tests.ReportSamples;

namespace ForwardCapacity.Tests;

/// <summary>Sweeps and simulations. S3's price of $4 gives Table 7, and $9 footnote 23's case.</summary>
public class SeriesReportTests
{
    private static readonly (Rational Value, Report Report)[] Points = [(4, WithS3At(4)), (9, WithS3At(9))];

    [Fact]
    public void A_sweeps_json_holds_each_value_and_its_whole_result()
    {
        var points = Reports.Sweep("", "S3.price", Points).Parsed()["points"].AsArray();
        Assert.Equal([4, 9], points.Select(point => (int)point["value"]));
        Assert.Equal(
            Points.Select(point => point.Report.Parsed().ToJsonString()), points.Select(point => point["result"].ToJsonString()));
    }

    [Fact]
    public void A_sweep_has_a_row_for_each_value_and_says_where_invariants_break()
    {
        var report = Reports.Sweep("", "S3.price", Points);
        var rows = report.ToCsv().Split('\n');
        Assert.Equal(
            "S3.price,Price,Second price,Sponsored MW,Paid to sponsored,Retired MW,Final MW,Load's cost,Breaks", rows[0]);
        Assert.Equal("4,8,4,150,600000,150,625,5000000,", rows[1]);
        Assert.StartsWith("9,8,9,150,1350000,150,625,5000000,", rows[2]);
        Assert.Contains("no-worse-off no 9", report.ToText().Squeezed());
        Assert.False(report.BreaksGuarantee);
    }

    [Fact]
    public void A_sweep_charts_the_prices_and_only_the_other_figures_that_move() => Assert.Equal(
        ["Prices", "Paid to sponsored"],
        Reports.Sweep("", "S3.price", Points).Parts(all: true).OfType<LineChart>().Select(chart => chart.Title));

    [Fact]
    public void A_simulation_numbers_its_years_and_shows_each_in_full_with_all()
    {
        var report = Reports.Simulate("", [.. Points.Select(point => point.Report)]);
        Assert.Equal([(1, 4), (2, 9)], report.Parsed()["years"].AsArray()
            .Select(year => ((int)year["year"], (int)year["zones"][0]["secondPrice"])));
        Assert.DoesNotContain("Settlement", report.ToText());
        Assert.Equal(2, report.ToText(all: true).Split('\n').Count(line => line == "Settlement"));
        Assert.Equal(report.ToHtml().Split("<details").Length, report.ToHtml().Split("</details>").Length);
    }

    [Fact]
    public void One_years_broken_guarantee_or_warning_is_the_simulations()
    {
        var bad = new Report("", () => [], _ => { }) { BreaksGuarantee = true, Warnings = Array("Beware.") };
        var report = Reports.Simulate("", [Points[0].Report, bad]);
        Assert.True(report.BreaksGuarantee);
        Assert.Equal("Year 2: Beware.", Assert.Single(report.Warnings));
    }

    [Fact]
    public void A_retiree_that_is_listed_again_draws_a_warning()
    {
        var years = Years.Simulate(Caspr, Paper.Table1, [new(), new() { Resources = [Paper.R1] }]).Valid();
        var report = Reports.Simulate("", "caspr", years);
        Assert.StartsWith("Year 2: R1 left for good in an earlier year", Assert.Single(report.Warnings));
        Assert.Contains("R1 left for good", report.ToText());
    }

    private static Report WithS3At(int price) =>
        Table1.Change(resource => resource.Id == "S3" ? resource with { Blocks = [new(new(50), new(price))] } : resource)
            .Reported();
}
