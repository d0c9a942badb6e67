using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using ForwardCapacity.Formats;
using Json.Schema;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace ForwardCapacity.Tests;

public class SchemaTests
{
    private static readonly Lazy<JsonSchema> Built = new(() => JsonSchema.FromText(Scenario.JsonSchema()));

    public static TheoryData<string> Examples => [.. Directory
        .EnumerateFiles(Repository.Example(""), "*.yaml", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.Root, path))
        .Append("src/ForwardCapacity.Cli/Starter/scenario.yaml")];

    [Fact]
    public void The_manuals_copy_is_current()
    {
        var path = Path.Combine(Repository.Root, "docs", "scenario.schema.json");
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, Fcm.Output("schema"));
        }

        Assert.True(Fcm.Output("schema") == File.ReadAllText(path), "The keys have changed. Run the tests with UPDATE_DOCS=1.");
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_fits(string example) => Assert.True(Fits(File.ReadAllText(Path.Combine(Repository.Root, example))));

    [Theory]
    [InlineData("demand: [[1, 2]]\nresources: { table: a.xlsx, sheet: B }", true)]
    [InlineData("demand: [[1/3, 2]]", true)]
    [InlineData("design: caspr", false)]
    [InlineData("design: casper\ndemand: [[1, 2]]", false)]
    [InlineData("format: 2\ndemand: [[1, 2]]", false)]
    [InlineData("demand: [[1, 2, 3]]", false)]
    [InlineData("demand: [[1, 2]]\nrules: { lumpy-pricing: fair }", false)]
    [InlineData("demand: [[1, 2]]\nresources: [{ id: A, kind: new, mw: 1, prise: 2 }]", false)]
    [InlineData("demand: [[1, 2]]\nresources: [{ id: A, kind: new, mw: many }]", false)]
    [InlineData("settlement: load\ndemand: [[1, 2]]", false)]
    public void It_tells_right_from_wrong(string yaml, bool fits) => Assert.Equal(fits, Fits(yaml));

    private static bool Fits(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return Built.Value.Evaluate(JsonSerializer.SerializeToElement(AsJson(stream.Documents[0].RootNode))).IsValid;
    }

    // As an editor sees it, by YAML 1.2's core schema.
    private static JsonNode AsJson(YamlNode node) => node switch
    {
        YamlMappingNode map =>
            new JsonObject(map.Select(entry => KeyValuePair.Create(entry.Key.ToString(), AsJson(entry.Value)))),
        YamlSequenceNode list => new JsonArray([.. list.Select(AsJson)]),
        YamlScalarNode { Style: ScalarStyle.Plain, Value: "true" or "false" } flag => flag.Value == "true",
        YamlScalarNode { Style: ScalarStyle.Plain } plain
            when decimal.TryParse(plain.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => number,
        _ => node.ToString(),
    };
}
