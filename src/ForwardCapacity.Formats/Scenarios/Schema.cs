using System.Text;
using System.Text.Json.Nodes;

namespace ForwardCapacity.Formats;

/// <summary>
/// The JSON Schema of scenarios, made from the very keys that the reader declares. It describes the plain spelling of each
/// value, which is what an editor should suggest; the reader takes others too.
/// </summary>
internal sealed class Schema
{
    private readonly JsonObject _definitions = [];

    public static string Json()
    {
        var schema = new Schema();
        var root = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "A ForwardCapacity scenario, format 1",
            ["type"] = "object",
            ["properties"] = new JsonObject(ScenarioKind.All.GroupBy(kind => kind.Key).Select(kinds =>
                Property(kinds.Key, Words(kinds.SelectMany(kind => kind.Names))))),
            ["allOf"] = new JsonArray(
                [.. ScenarioKind.All.Select(kind => new JsonObject { ["if"] = Telling(kind), ["then"] = schema.Of(kind) })]),
        };
        root["definitions"] = schema._definitions;
        using var stream = new MemoryStream();
        using (var json = ReportJson.Writer(stream))
        {
            root.WriteTo(json);
        }

        return Encoding.UTF8.GetString(stream.ToArray()) + "\n";
    }

    private static JsonObject Telling(ScenarioKind kind)
    {
        var test = new JsonObject { ["properties"] = new JsonObject { [kind.Key] = Words(kind.Names) } };
        test[kind == MarketScenario.Kind ? "not" : "required"] =
            kind == MarketScenario.Kind ? new JsonObject { ["required"] = Texts(["settlement"]) } : Texts([kind.Key]);
        return test;
    }

    private static KeyValuePair<string, JsonNode?> Property(string name, JsonNode value) => new(name, value);

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    private static JsonObject Words(IEnumerable<string> words) => new() { ["enum"] = Texts(words) };

    private static JsonObject Type(params string[] types) => new() { ["type"] = types is [var only] ? only : Texts(types) };

    private static JsonObject AnyOf(params JsonNode[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    private static JsonObject With(JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    private JsonObject Of(ScenarioKind kind)
    {
        var scenario = Mapping(kind.Form);
        scenario["properties"]!["format"]!["const"] = 1;
        scenario["properties"]!["$schema"] = Type("string");
        return Defined(kind == MarketScenario.Kind ? "auction" : kind.Names[0] + "-scenario", scenario);
    }

    private JsonObject Of(Form form) => form switch
    {
        Form.Text or Form.Time => Type("string", "number"),
        Form.Cell => Type("string", "number", "boolean", "null"),
        Form.Flag => Type("boolean"),
        Form.Number { Whole: true } => Type("integer"),
        Form.Number => Defined("number", With(Type("number", "string"), "pattern", "^-?[0-9.]+(/[0-9]+|%)$")),
        Form.Keyword keyword => Words(keyword.Words),
        Form.List { Item.AsRecord: not null } list => AnyOf(With(Type("array"), "items", Of(list.Item)), Table()),
        Form.List list => With(Type("array"), "items", Of(list.Item)),
        Form.Map map => With(Type("object"), "additionalProperties", Of(map.Value)),
        Form.Either either => AnyOf(Of(either.Single), Of(either.Other)),
        Form.Record { InOrder: true } record => Defined(record.Noun, AnyOf(Tuple(record), Mapping(record))),
        Form.Record record => Defined(record.Noun, Mapping(record)),
        _ => AnyOf(Type("string"), new JsonObject { ["$ref"] = "#" }),
    };

    private JsonObject Table() => Defined("table", AnyOf(Type("string"), Mapping(TableKeys.Shape.Form.AsRecord!)));

    private JsonObject Tuple(Form.Record record) => new()
    {
        ["type"] = "array",
        ["items"] = new JsonArray([.. record.Keys.Select(Described)]),
        ["minItems"] = record.Keys.Length,
        ["maxItems"] = record.Keys.Length,
    };

    private JsonObject Mapping(Form.Record record)
    {
        var mapping = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(record.Keys.Select(key => Property(key.Name, Described(key)))),
            ["additionalProperties"] = false,
        };
        return record.Keys.Where(key => key.Required).Select(key => key.Name).ToArray() is [_, ..] required
            ? With(mapping, "required", Texts(required))
            : mapping;
    }

    private JsonObject Described(Key key) => With(Of(key.Form), "description", key.Help);

    // Kinds of scenario use one noun for records with different keys, so a second such definition gets a number.
    private JsonObject Defined(string noun, JsonObject definition)
    {
        var name = Enumerable.Range(1, int.MaxValue - 1).Select(copy => noun.Replace(' ', '-') + (copy == 1 ? "" : $"-{copy}"))
            .First(name => _definitions[name] is not { } known || JsonNode.DeepEquals(known, definition));
        _definitions[name] = definition;
        return new() { ["$ref"] = "#/definitions/" + name };
    }
}
