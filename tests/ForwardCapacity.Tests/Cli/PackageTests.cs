using System.Text.Json.Nodes;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace ForwardCapacity.Tests;

public class PackageTests
{
    [Fact]
    public void The_notices_name_every_package_that_the_tool_bundles()
    {
        var notices = File.ReadAllLines(Path.Combine(Repository.Root, "src", "ForwardCapacity.Cli", "THIRD-PARTY-NOTICES.txt"));
        var bundled = Built("fcm.deps.json")["libraries"].AsObject().Where(library => (string)library.Value["type"] == "package");
        Assert.NotEmpty(bundled);
        Assert.Empty(bundled.Select(library => library.Key.Split('/')[0]).Except(notices));
    }

    [Fact]
    public void The_tool_runs_on_a_later_runtime() =>
        Assert.Equal("Major", (string)Built("fcm.runtimeconfig.json")["runtimeOptions"]["rollForward"]);

    [Fact]
    public void The_packages_readme_has_no_link_that_a_feed_cannot_follow() => Assert.DoesNotContain(
        Markdown.Parse(File.ReadAllText(Path.Combine(Repository.Root, "src", "README.md"))).Descendants<LinkInline>(),
        link => !link.Url.StartsWith("https://", StringComparison.Ordinal));

    private static JsonNode Built(string name) => JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, name)));
}
