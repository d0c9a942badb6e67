namespace ForwardCapacity.Tests;

public sealed class YamlTests : TableTest
{
    [Theory]
    [InlineData("[{ id: A, kind: existing, mw: !kw 5000 }]", "!kw")]
    [InlineData("!include [{ id: A, kind: existing, mw: 5 }]", "!include")]
    [InlineData("[{ id: !!binary QQ==, kind: existing, mw: 5 }]", "!!binary")]
    public void An_unknown_tag_is_warned_of(string resources, string tag) =>
        Assert.StartsWith($"s.yaml:3: The tag '{tag}' means nothing here", Load($"{Offers.Head}resources: {resources}").Warning);

    [Fact]
    public void YAMLs_own_are_not() => Assert.Equal(
        ["id: \"null\", kind: existing, mw: 5"],
        Load(Offers.Head + "resources: !!seq [{ id: !!str null, kind: existing, mw: !!float 5 }]").Quiet.Rows);

    [Theory]
    [InlineData("resources:\n\t- { id: A }", 4)]
    [InlineData("resources:\n\n# Note\n\t- { id: A }", 6)]
    [InlineData("title: A\n\tformat: 1", 4)]
    [InlineData("rules:\r\n  new-entry: paid\r\n\r\n\tlumpy-pricing: uniform", 6)]
    [InlineData("title: |\n  A\n\tB", 5)]
    public void A_tab_is_reported_on_its_own_line(string yaml, int line) =>
        Assert.StartsWith(
            $"s.yaml:{line}: This is not valid YAML: the line is indented with a tab.", Load(Offers.Head + yaml).Fault);
}
