using System.Text.Json.Nodes;

namespace ForwardCapacity.Tests;

/// <summary>Runs the manual's examples. Each names its own command in a comment, so that a reviewer can repeat it.</summary>
internal static class ExampleRuns
{
    public static TheoryData<string> In(string folder) =>
        [.. Directory.GetFiles(Repository.Example(folder), "*.yaml")
            .Select(path => $"{folder}/{Path.GetFileNameWithoutExtension(path)}")];

    public static string Text(string name, params string[] more)
    {
        var path = Repository.Example(name + ".yaml");
        var words = File.ReadLines(path).Single(line => line.StartsWith("# fcm ", StringComparison.Ordinal)).Split(' ');
        Assert.Equal(Path.GetFileName(path), words[3]);
        return Fcm.Output([words[2], path, .. words[4..], .. more]);
    }

    public static JsonNode Result(string name, params string[] more) => JsonNode.Parse(Text(name, [.. more, "--json"]));

    /// <summary>One figure of each item in a list.</summary>
    public static decimal[] Each(this JsonNode list, Func<JsonNode, JsonNode> figure) =>
        [.. list.AsArray().Select(item => (decimal)figure(item))];

    public static decimal[] Column(this JsonNode result, string name) => result["resources"].Each(row => row[name]);

    public static JsonNode PrimaryPrice(this JsonNode result) => result["zones"][0]["primaryPrice"];

    public static string[] Breaks(this JsonNode result) =>
        [.. result["invariants"].AsArray().Where(claim => !(bool)claim["holds"]).Select(claim => (string)claim["id"])];
}
