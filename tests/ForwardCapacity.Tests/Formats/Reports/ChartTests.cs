using System.Text.RegularExpressions;
using ForwardCapacity.Formats;
using static ForwardCapacity.Tests.ReportSamples;

namespace ForwardCapacity.Tests;

public partial class ChartTests
{
    [Fact]
    public void Figure_1_stacks_the_offers_after_the_mopr()
    {
        var chart = Charts(Table1)[0];
        Assert.Equal(
            ["E1 0-300 $4", "E2 300-475 $5", "R1 475-525 $6", "R2 525-625 $7",
                "S1 625-675 $9", "S2 675-750 $10", "S3 750-800 $11"],
            Steps(chart));
        Assert.Equal(new ChartPoint(625, 8, "625 MW at $8"), Assert.Single(chart.Marks));
    }

    [Fact]
    public void Figure_2_sets_rising_offers_against_falling_bids()
    {
        var chart = Charts(Table1)[1];
        Assert.Equal(["S1 0-50 $0", "S2 50-125 $2", "S3 125-175 $4", "R2 0-100 $7", "R1 100-150 $6"], Steps(chart));
        Assert.Equal(new ChartPoint(150, 4, "150 MW at $4"), Assert.Single(chart.Marks));
    }

    [Fact]
    public void Zones_cross_at_the_prices_of_table_a2_and_the_reliability_of_table_a3() => Assert.Equal(
        ["625 MW at $8", "275 MW at $10", "175 MW at $3.20"], Charts(Zoned).Select(chart => chart.Marks[0].Label));

    [Fact]
    public void A_block_that_is_passed_over_follows_those_that_clear()
    {
        // N1 would cost $1 x 1,000 MW for 100 MW worth $5 each.
        var chart = Charts(new()
        {
            Demand = new((100, 5)),
            Resources = [new NewResource("N1", 1000, 1), new ExistingResource("E1", 100, 3)]
        })[0];
        Assert.Equal(["E1 0-100 $3", "N1 100-1100 $1"], Steps(chart));
        Assert.Contains("passed over", chart.Title);
    }

    [Fact]
    public void A_crowded_stack_gets_a_labelled_close_up_of_its_clearing_point()
    {
        var charts = Charts(Large(200));
        var ((from, to), cleared) = (charts[1].XRange.Value, charts[0].Marks[0].X);
        Assert.True(from < cleared && cleared < to && to - from < cleared / 5);
        Assert.Contains(charts[1].Series, series => series.Points[0].Label.Length > 0);
    }

    [Fact]
    public void A_huge_stack_keeps_only_the_steps_that_can_be_seen()
    {
        var kind = new StackKind("New", ChartColour.Amber);
        var blocks = Enumerable.Range(0, 20_000).Select(at => new StackBlock($"N{at}", kind, at == 7777 ? 5000 : 1, at, 0));
        var points = new Formats.OfferStack(blocks).Series(null).Single().Points;
        Assert.InRange(points.Count, 2000, 3010);
        Assert.Equal((new ChartPoint(0, 0), new ChartPoint(24_999, 19_999)), (points[0], points[^1]));
        Assert.Equal([7777, 12_777], points.Where(point => point.Y == 7777).Select(point => point.X));
    }

    [Fact]
    public void Small_blocks_beside_a_giant_one_get_a_close_up_too()
    {
        var charts = Charts(new()
        {
            Demand = new((30_000, 10), (30_400, 0)),
            Resources = [new ExistingResource("Fleet", 30_000), new NewResource("A", 100, 2), new NewResource("B", 100, 9)],
        });
        var (from, to) = charts[1].XRange.Value;
        Assert.True(from > 29_000 && from < 30_000 && to >= 30_200 && to < 31_000);
    }

    [Fact]
    public void Each_block_is_labelled_once_and_bids_that_all_clear_fall_to_the_price()
    {
        var series = Charts(Table1)[1].Series;
        Assert.Equal(
            ["R1", "R2", "S1", "S2", "S3"],
            series.SelectMany(each => each.Points).Select(point => point.Label).Where(label => label.Length > 0).Order());
        Assert.Contains(series, each => each.Points.TakeLast(2).SequenceEqual([new(150, 6), new(150, 4)]));
    }

    [Fact]
    public void A_page_fetches_nothing_and_its_charts_share_no_id()
    {
        var page = Zoned.Reported().ToHtml();
        Assert.DoesNotMatch(@"<script|<link|src=|href=|@import|url\((?!#)", page);
        var ids = Id().Matches(page).Select(match => match.Value).ToArray();
        Assert.NotEmpty(ids);
        Assert.Distinct(ids);
    }

    [Fact]
    public void The_manuals_picture_is_the_chart_of_figure_2()
    {
        var (path, svg) = (Path.Combine(Repository.Root, "docs", "images", "substitution.svg"),
            SvgChart.Write(Charts(Table1)[1], 720, "chart"));
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, svg + "\n");
        }

        Assert.Equal(svg + "\n", File.ReadAllText(path));
    }

    private static LineChart[] Charts(MarketDraft draft) => [.. draft.Reported().Parts(all: true).OfType<LineChart>()];

    private static IEnumerable<string> Steps(LineChart chart) =>
        chart.Series.Where(series => series.Steps).Select(series => series.Points)
            .Select(ends => $"{ends[0].Label} {ends[0].X}-{ends[1].X} ${ends[0].Y}");

    [GeneratedRegex(" id=\"[^\"]*\"")]
    private static partial Regex Id();
}
