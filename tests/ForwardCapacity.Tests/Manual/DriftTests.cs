using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace ForwardCapacity.Tests;

/// <summary>
/// Keeps the manual true. Every fenced block but a shell command follows a line <c>&lt;!-- from: PATH --&gt;</c>, or
/// <c>PATH#REGION</c> for a C# region, or <c>PATH#4-20</c> for lines, and must equal it. With UPDATE_DOCS=1 the test
/// rewrites the blocks.
/// </summary>
public class DriftTests
{
    private const string Marker = "<!-- from: ";

    private static readonly MarkdownPipeline Anchors = new MarkdownPipelineBuilder()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public static TheoryData<string> Pages => [.. Directory
        .EnumerateFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
        .Where(path =>
            !path.Contains(".received.", StringComparison.Ordinal) && !path.Contains(".verified.", StringComparison.Ordinal))
        .Select(path => Path.GetRelativePath(Repository.Root, path))
        .Concat(["README.md", Path.Combine("src", "README.md")])];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Code_and_output_match_their_source(string page)
    {
        var path = Path.Combine(Repository.Root, page);
        var text = File.ReadAllText(path);
        var lines = text.Split('\n').ToList();
        foreach (var block in Markdown.Parse(text).Descendants<FencedCodeBlock>().Where(block => block.Info != "sh").Reverse())
        {
            var marker = lines[block.Line - 1];
            Assert.True(
                marker.StartsWith(Marker, StringComparison.Ordinal), $"{page}:{block.Line + 1}: the block names no source.");
            lines.RemoveRange(block.Line + 1, block.Lines.Count);
            lines.InsertRange(block.Line + 1, Source(marker[Marker.Length..^" -->".Length]));
        }

        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, string.Join('\n', lines));
        }

        Assert.Equal(string.Join('\n', lines), File.ReadAllText(path));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page)
    {
        var path = Path.Combine(Repository.Root, page);
        Assert.All(Markdown.Parse(File.ReadAllText(path)).Descendants<LinkInline>().Select(link => link.Url.Split('#')), link =>
        {
            var target = link[0] == "" ? path : Path.Combine(Path.GetDirectoryName(path), link[0]);
            Assert.True(Path.Exists(target)
                || link[0].StartsWith("https:", StringComparison.Ordinal), $"{link[0]} does not exist.");
            Assert.All(link.Skip(1), anchor => Assert.Contains(
                anchor, Markdown.Parse(File.ReadAllText(target), Anchors).Descendants<HeadingBlock>()
                    .Select(heading => heading.GetAttributes().Id)));
        });
    }

    private static IEnumerable<string> Source(string name)
    {
        var parts = name.Split('#');
        var lines = File.ReadAllText(Path.Combine(Repository.Root, parts[0])).TrimEnd().Split('\n');
        if (parts.Length == 1)
        {
            return lines;
        }

        if (parts[1].Split('-') is [var first, var last] && int.TryParse(first, out var from) && int.TryParse(last, out var to))
        {
            return lines[(from - 1)..to];
        }

        var region = lines.SkipWhile(line => line.Trim() != $"#region {parts[1]}").Skip(1)
            .TakeWhile(line => line.Trim() != "#endregion").ToArray();
        Assert.True(region.Length > 0, $"{name} does not exist.");
        var indent = region.Where(line => line.Length > 0).Min(line => line.Length - line.TrimStart().Length);
        return region.Select(line => line.Length > 0 ? line[indent..] : line);
    }
}
