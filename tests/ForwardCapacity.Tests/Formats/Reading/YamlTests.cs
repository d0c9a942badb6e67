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
}
