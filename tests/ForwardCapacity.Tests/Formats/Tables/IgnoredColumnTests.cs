namespace ForwardCapacity.Tests;

/// <summary>No column is dropped in silence while a key that would change the result has none.</summary>
public sealed class IgnoredColumnTests : TableTest
{
    private const string Zones = "zones: [{ id: North, kind: export, curve: [[0, 0], [9, -1]] }]";

    [Theory]
    [InlineData("id,kind,mw,Sell Offer\nA,existing,5,4", "The column 'Sell Offer' is ignored. Did you mean 'price'?")]
    [InlineData("id,kind,mw,Ask,Town\nA,existing,5,$4,Lee", "No column gives price, and 'Ask' is ignored.")]
    [InlineData("id,kind,mw,price,Mitigated\nA,sponsored,5,0,9", "No column gives floor or existing-mw, and 'Mitigated' is")]
    [InlineData("id,kind,mw,price,Exit\nA,existing,5,4,Retire", "No column gives delist, and 'Exit' is ignored.")]
    [InlineData("id,kind,mw,price,Divisible\nA,new,5,4,yes", "No column gives rationable, and 'Divisible' is ignored.")]
    [InlineData("id,kind,mw,State,County\nA,existing,5,ME,York", "No column gives zone, and 'State', 'County' are", Zones)]
    public void It_is_named(string table, string warning, string more = "") =>
        Assert.StartsWith("t.csv:1: " + warning, Resources(table, more: more).Warning);

    [Fact]
    public void So_it_is_in_any_table() => Assert.Contains(
        "reduction-mw or self-supply-mw, and 'DR' is ignored.",
        Load($"{Period}lses: {Named("id,peak-share,DR\nA,1,5")}").Warning);

    [Theory]
    [InlineData("id,kind,mw,Town\nA,existing,5,Lee", "")]
    [InlineData("id,kind,mw,price,Built\nA,existing,5,4,1970", "")]
    [InlineData("id,kind,mw,Notes,Empty\nA,existing,5,4,", "")]
    [InlineData("id,kind,mw,Built\nA,existing,5,1970", "columns: { price: [] }")]
    [InlineData("id,kind,mw,Built\nA,existing,5,1970", "defaults: { price: 0 }")]
    public void A_column_that_could_change_nothing_is_not(string table, string longForm) =>
        Assert.Single(Resources(table, longForm).Quiet.Rows);

    [Fact]
    public void A_de_list_with_no_price_is_warned_of()
    {
        var loaded = Load(Offers.Head + "resources: [{ id: A, kind: existing, delist: static, mw: 5 }]");
        Assert.StartsWith("s.yaml:3: Resource A has a de-list but no price", loaded.Warning);
        Assert.EndsWith("price: 0", Load(loaded.Scenario.ToYaml()).Quiet.Rows[0]);
        Assert.Equal(6, Resources("id,kind,delist,mw\n" + Day("R{0},existing,static,5")).Warnings.Length);
    }
}
