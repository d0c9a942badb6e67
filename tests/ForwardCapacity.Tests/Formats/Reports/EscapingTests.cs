using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsvHelper;
using ForwardCapacity.Formats;
using Markdig;
using static ForwardCapacity.Tests.ReportSamples;

namespace ForwardCapacity.Tests;

/// <summary>An id is text, whatever it looks like. Each format is read back by a parser that did not write it.</summary>
public partial class EscapingTests
{
    public static TheoryData<string, string> Ids { get; } = new()
    {
        { "<b>E1", "<b>E1" },
        { "=1+1", "=1+1" },
        { "[red]", "[red]" },
        { "a|b", "a|b" },
        { "a\\|b", "a\\|b" },
        { "*a* `b` $c$", "*a* `b` $c$" },
        { "&amp; \"x\",y", "&amp; \"x\",y" },
        { "x_{1}^{2}", "x_{1}^{2}" },
        { "Québec 東", "Québec 東" },
        { "a\nb", "a\\u000Ab" },
        { "\u001b[2J", "\\u001B[2J" },
        { "a\u202Eb", "a\\u202Eb" },
    };

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_id_stays_text_in_every_format(string id, string shown)
    {
        var report = Renamed(id);
        Assert.Equal(id, (string)report.Parsed()["resources"][0]["id"]);
        Assert.Contains($"\n{shown} ", report.ToText());
        Assert.Equal(shown, Fields(report.ToCsv())[1][0].TrimStart('\''));

        var markdown =
            Markdown.ToHtml(report.ToMarkdown(), new MarkdownPipelineBuilder().UsePipeTables().UseMathematics().Build());
        Assert.All([markdown, Body().Match(report.ToHtml()).Value], html =>
        {
            var page = XElement.Parse($"<page>{html}</page>");
            Assert.Equal(shown, page.Descendants("h1").Single().Value);
            Assert.Equal(shown, page.Descendants("td").First().Value);
        });
        Assert.Contains(
            XElement.Parse(Body().Match(report.ToHtml()).Value).Descendants(),
            element => element.Name.LocalName == "text" && element.Value == shown);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+1")]
    [InlineData("-1")]
    [InlineData("@SUM(A1)")]
    public void Csv_disarms_a_formula_and_leaves_a_negative_number_alone(string id)
    {
        var rows = Fields(Renamed(id).ToCsv());
        Assert.Equal("'" + id, rows[1][0]);
        Assert.Equal("-200000", rows[3][System.Array.IndexOf(rows[0], "secondCredit")]);
    }

    [Theory]
    [InlineData("- R1 loses")]
    [InlineData("1. R1 loses")]
    [InlineData("# R1 loses $4 and $5 at https://example.org")]
    public void A_sentence_stays_a_paragraph_in_markdown(string sentence)
    {
        var markdown = MarkdownReport.Write("Title", [new ReportText(sentence)]);
        Assert.Contains($"<p>{sentence}</p>",
            Markdown.ToHtml(markdown, new MarkdownPipelineBuilder().UseAutoLinks().UseMathematics().Build()));
    }

    private static Report Renamed(string id) =>
        Table1.Change(resource => resource.Id == "E1" ? resource with { Id = id } : resource).Reported(title: id);

    private static List<string[]> Fields(string csv)
    {
        using var parser = new CsvParser(new StringReader(csv), CultureInfo.InvariantCulture);
        var rows = new List<string[]>();
        while (parser.Read())
        {
            rows.Add(parser.Record);
        }

        return rows;
    }

    [GeneratedRegex("<main>.*</main>", RegexOptions.Singleline)]
    private static partial Regex Body();
}
