namespace ForwardCapacity.Tests;

/// <summary>A table that could be misread is refused, with the line and the cause.</summary>
public sealed class DoubtfulTableTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("id,kind,mw,Price ($/MW-day)\nA,existing,5,200", ":1: The column 'Price ($/MW-day)' is not in $/kW-month.")]
    [InlineData("id,kind,mw,Price ($/kW-yr)\nA,existing,5,60", ":1: The column 'Price ($/kW-yr)' is not in $/kW-month.")]
    [InlineData("Prices in $ per MW-day\nid,kind,mw,price\nA,existing,5,200", ":1: The title speaks of $/MW-day, but")]
    [InlineData("id,kind,MW (kW)\nA,existing,5", ":1: The column 'MW (kW)' is not in MW.")]
    [InlineData("id,kind,mw\nA,existing,500 kW", ":2: The mw of resource A is '500 kW', which is not in MW.")]
    [InlineData("id,kind,mw,price\nA,existing,5,€4", ":2: The price of resource A is '€4', which is not a number.")]
    [InlineData("id,kind,mw,price,Price\nA,existing,5,1,2", ":1: The columns 'price' and 'Price' both give price.")]
    [InlineData("id\tkind\tmw\nA\texisting\t1,250", ":2: The mw of resource A is '1,250', which could have a decimal mark")]
    [InlineData("id;kind;mw\nA;existing;1.250", ":2: The mw of resource A is '1.250', which could have a decimal mark")]
    [InlineData("id;kind;mw\nA;existing;2,5\nB;existing;2.5", ":3: The mw of resource B is '2.5', which has a decimal point")]
    [InlineData("id,kind,mw,price\nA,existing,1,250,4", ":2: The row that starts 'A' has 5 cells, but the header has 4.")]
    [InlineData("id,kind,mw,price\nB,existing,3,4\nA,existing,1,250,", ":3: The row that starts 'A' has 5 cells")]
    [InlineData("id,kind,mw\n\"A,existing,1\nB,existing,2\n", ":2: A quote opens here and is not closed.")]
    [InlineData("id,kind,mw\n\"A,existing,1\n\"B\",existing,2\n", ":2: A quote opens here and is not closed.")]
    [InlineData("id,kind,mw\nA,existing,1\n\"B,existing,2", ":3: A quote opens here and is not closed.")]
    [InlineData("id,kind,mw,price\nA,existing,5,#N/A", ":2: The price of resource A is '#N/A', which is not a value.")]
    [InlineData("id,kind,mw\n#REF!,existing,5", ":2: The id of resource #REF! is '#REF!', which is not a value.")]
    [InlineData("id,kind,mw,price\nA,existing,5,1/2", ":2: The price of resource A is '1/2', which is not a number.")]
    [InlineData("id,kind,mw,price\nA,existing,5,4-6", ":2: The price of resource A is '4-6', which is not a number.")]
    [InlineData("id,kind,mw,rationable\nA,existing,5,maybe", ":2: The rationable of resource A is 'maybe', which is neither")]
    [InlineData("id,kind,mw,note\r\nA,existing,5,\"x\r\ny\"\r\n\r\nB,existing,-1,", ":5: Resource B offers -1 MW.")]
    [InlineData("id,kind,mw,price\nA,new,5,-", ":2: Resource A has no price.")]
    [InlineData("id,kind,mw\n,existing,5", ":2: This resource has no id.")]
    [InlineData("name,kind,mw\nA,existing,5", ":1: The table has no id column.")]
    [InlineData("A,existing,5", ": The table has no header.")]
    [InlineData("", ": The table is empty.")]
    public void It_is_refused(string table, string message)
    {
        _scratch.Write("offers.csv", table);
        Assert.Contains("offers.csv" + message, Fcm.Refusal("run", _scratch.Naming("offers.csv")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1252, "id,kind,mw\nHydro-Québec,existing,5", "")]
    [InlineData(1251, "id,kind,mw\nВолга,existing,5", "warning: offers.csv:2: The file is not UTF-8")]
    [InlineData(1252, "id,kind,mw\nQuébec,existing,5\nQuÃ©bec,existing,5", "warning: offers.csv:3: The file is not UTF-8")]
    [InlineData(1252, "id,kind,mw\n", "warning: offers.csv:1: The table has no rows under its header.\n")]
    public void What_may_be_a_mistake_is_warned_of(int codePage, string table, string warning)
    {
        _scratch.Write("offers.csv", System.Text.CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes(table));
        var run = Fcm.Run("run", _scratch.Naming("offers.csv"));
        Assert.Equal((0, warning), (run.ExitCode, _scratch.Relative(run.Error).Split(',')[0]));
    }

    [Theory]
    [InlineData("point", 1250)]
    [InlineData("comma", 1.25)]
    public void The_scenario_can_settle_the_decimal_mark(string mark, decimal mw)
    {
        _scratch.Write("offers.tsv", "id\tkind\tmw\nA\texisting\t1,250");
        var run = Fcm.Run("run", _scratch.Naming($"{{ table: offers.tsv, decimal-mark: {mark} }}"), "--json");
        Assert.Equal(mw, run.Json.GetProperty("totals").GetProperty("finalMw").GetDecimal());
    }

    [Fact]
    public void A_unit_is_held_against_the_scenarios_own()
    {
        _scratch.Write("offers.csv", "id,kind,mw,Price ($/MW-day)\nA,existing,5,2");
        var run = Fcm.Run("run", _scratch.Naming("offers.csv"), "--set", "price-unit=mw-day", "--json");
        Assert.Equal(5 * 14, run.Json.GetProperty("totals").GetProperty("loadCost").GetDecimal());
    }
}
