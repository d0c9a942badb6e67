using System.Text.Json.Nodes;

namespace ForwardCapacity.Tests;

public sealed class FuturesCommandTests : IDisposable
{
    private const string Market = """
        demand: [[100, 12], [200, 0]]
        loads: [{ id: A, peak-share: 0.5 }, { id: "<b>", peak-share: 0.5 }]
        resources:
          - { id: E, kind: existing, mw: 100 }
          - { id: R, kind: existing, delist: retirement, mw: 20, price: 5 }
          - { id: S, kind: sponsored, mw: 20, price: 0, floor: 13, sponsor: A }

        """;

    private const string LongRun = """
        yearly-growth-mw: 5
        entry: { mw: 5, price: 8, count: 2 }
        uncertainty: { growth-mw: 5, demand-mw: 5, offer-share: 0.1 }

        """;

    private readonly Scratch _scratch = new();

    private string File => _scratch.Write("a.yaml", Market + LongRun);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_saved_future_is_the_one_that_was_drawn_and_can_be_verified()
    {
        var rows = Fcm.Output("simulate", File, "--years", "4", "--draws", "3", "--seed", "7", "--csv").Split('\n');
        Assert.Equal(1 + (3 * 4) + 1, rows.Length);

        Fcm.Output("simulate", File, "--years", "4", "--seed", "7", "--save-draw", "3", "--out", _scratch.Folder);
        var saved = JsonNode.Parse(Fcm.Output("simulate", _scratch.PathOf("seed-7-draw-3.yaml"), "--verify", "--json"));
        Assert.Equal(
            rows[9..13].Select(row => decimal.Parse(row.Split(',')[3], System.Globalization.CultureInfo.InvariantCulture)),
            saved["years"].Each(year => year.PrimaryPrice()));
    }

    [Fact]
    public void Designs_meet_the_same_futures_whatever_their_company()
    {
        JsonNode Under(string designs) => JsonNode.Parse(Fcm.Output("simulate", File, "--years", "3", "--draws", "20", "--designs", designs, "--json"))["designs"];

        var (both, alone) = (Under("mopr,caspr"), Under("caspr")[0]);
        Assert.Equal(alone["price"].ToJsonString(), both[1]["price"].ToJsonString());
        Assert.InRange(
            (decimal)both[1]["presentCost"]["mean"] - (decimal)both[0]["presentCost"]["mean"] - (decimal)both[1]["presentCostChange"]["mean"], -0.02m, 0.02m);
    }

    [Fact]
    public void A_later_years_design_holds_from_then_on_under_every_first_design()
    {
        var file = _scratch.Write("b.yaml", Market + "years: [{}, { design: no-mopr }, {}]");
        var designs = JsonNode.Parse(Fcm.Output("simulate", file, "--designs", "mopr,caspr", "--json"))["designs"].AsArray();
        Assert.Equal(
            ["mopr no-mopr no-mopr", "caspr no-mopr no-mopr"],
            designs.Select(design => string.Join(' ', design["years"].AsArray().Select(year => (string)year["design"]))));
        Assert.Contains("From year 2 the design is no-mopr.", Fcm.Output("simulate", file), StringComparison.Ordinal);
    }

    [Fact]
    public void A_settlement_of_a_later_year_follows_the_auctions_entry_and_design()
    {
        _scratch.Write("b.yaml", "demand: [[100, 12], [100, 0]]\nentry: { mw: 100, price: 8 }\nyears: [{}]");
        var period = _scratch.Write("c.yaml", "settlement: period\nstart: 2030-06-01\nauction: b.yaml\nyear: 1");
        Assert.Contains("Entry 1-1", Fcm.Output("settle", period, "--json"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("uncertainty: { growth-mw: -1 }", "10", "b.yaml:7: The standard deviation of growth")]
    [InlineData("entry: { mw: 1, price: 1, zone: Q }", "10", "b.yaml:7: The entry 1")]
    [InlineData("years: [{}, { design: caspar }]", "10", "Did you mean")]
    [InlineData("", "1000000", "Give at most 200,000.")]
    public void Bad_input_gets_a_fault(string keys, string draws, string expected) => Assert.Contains(
        expected, Fcm.Refusal("simulate", _scratch.Write("b.yaml", Market + keys), "--years", "5", "--draws", draws), StringComparison.Ordinal);

    [Fact]
    public void An_assessment_has_the_figures_of_the_studies_that_it_composes()
    {
        JsonNode Run(params string[] words) => JsonNode.Parse(Fcm.Output([words[0], File, .. words[1..], "--json"]));

        var caspr = Run("assess", "--designs", "mopr,caspr", "--years", "3", "--draws", "10", "--cases", "50")["designs"][1];
        Assert.Equal(Run("run", "--verify").ToJsonString(), caspr["result"].ToJsonString());
        Assert.Equal(Run("incentives", "--steps", "100000")["owners"].ToJsonString(), caspr["incentives"]["owners"].ToJsonString());
        Assert.Equal(
            Run("simulate", "--designs", "mopr,caspr", "--years", "3", "--draws", "10")["designs"][1]["presentCostChange"].ToJsonString(),
            caspr["futures"]["presentCostChange"].ToJsonString());
    }

    [Fact]
    public void An_assessment_names_the_keys_that_its_questions_need()
    {
        var text = Fcm.Output("assess", Repository.Example("caspr/table-7.yaml"), "--cases", "20", "--markdown");
        Assert.All(
            ["[needs loads and sponsor](#who-pays)", "[needs hourly-load and outage-rate](#is-reliability-kept)", "[needs years](#is-the-price-competitive)"],
            cell => Assert.Contains(cell, text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("loads: [{ id: A, peak-share: 1 }]", "[needs sponsor](#who-pays)", "Without sponsors' contracts")]
    [InlineData("hourly-load: [1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1]\nyears: [{}]", "[needs outage-rate]", "That load does not grow")]
    [InlineData("years: [{}, { design: no-mopr }]", "From year 2 the design is no-mopr", "[yes, in year 2]")]
    [InlineData("", "in steps of $0.25", "Under mopr, no generated market tested this.")]
    [InlineData("", "[none of the 12 judged]", "their counts are no ranking")]
    [InlineData("uncertainty: { growth-mw: 5 }\nyears: [{}, {}]", "[not on the central path]", "A drawn future may break")]
    public void An_assessment_says_what_its_answers_leave_out(string keys, string first, string second)
    {
        using var scratch = new Scratch();
        var file = scratch.Write("s.yaml", keys + """

            demand: [[100, 10], [200, 0]]
            resources: [{ id: E, kind: existing, mw: 150 }, { id: S, kind: sponsored, mw: 10, price: 0, floor: 12 }]
            """);
        var text = Fcm.Output("assess", file, "--designs", "mopr,caspr", "--cases", "2", "--draws", "2", "--tick", "1", "--markdown");
        Assert.All([first, second], words => Assert.Contains(words, text, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_link_of_an_assessments_page_leads_to_a_section_or_holds_its_file()
    {
        var page = Fcm.Output("assess", File, "--designs", "mopr,caspr", "--years", "2", "--draws", "5", "--cases", "20", "--html", "-");
        var links = page.Split("href=\"").Skip(1).Select(rest => rest[..rest.IndexOf('"')]).Distinct().ToLookup(link => link[0] == '#');
        Assert.Equal(7, links[true].Count(link => page.Contains($"id=\"{link[1..]}\"", StringComparison.Ordinal)));

        var files = links[false].Select(link => System.Text.Encoding.UTF8.GetString(Convert.FromBase64String(link.Split(";base64,")[1]))).ToArray();
        Assert.Contains(files, file => file.StartsWith("\uFEFFQuestion,mopr,\"mopr, exact\"", StringComparison.Ordinal));
        Assert.Contains(files, file => file.StartsWith("<svg", StringComparison.Ordinal) && System.Xml.Linq.XElement.Parse(file).HasElements);
        Assert.DoesNotContain("<b>", page, StringComparison.Ordinal);
    }
}
