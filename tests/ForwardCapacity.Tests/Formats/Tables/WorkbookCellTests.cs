using static ForwardCapacity.Tests.WorkbookTests;

namespace ForwardCapacity.Tests;

/// <summary>A cell is read as the spreadsheet shows it, or else something is said.</summary>
public sealed class WorkbookCellTests : TableTest
{
    private const string Five = "<c><v>5</v></c>";

    [Theory]
    [InlineData("<c t='inlineStr'><v>6</v><is><t>6</t></is></c>")]
    [InlineData("<c t='inlineStr'><v>9</v><is><t>6</t></is></c>")]
    [InlineData("<c><is><t>9</t></is><v>6</v></c>")]
    public void A_cell_with_text_and_a_value_has_one(string cell) =>
        Assert.EndsWith("price: 6", Resources(Built(Row("A", Five + cell))).Quiet.Rows[0]);

    [Theory]
    [InlineData("Unit_x0020_1", "Unit 1")]
    [InlineData("Unit_x005F_x0041_1", "Unit_x0041_1")]
    [InlineData("Unit_x000d__x000A_1", "Unit 1")]
    [InlineData("Unit_X0041_x41_", "Unit_X0041_x41_")]
    public void An_escape_is_its_letter(string stored, string id) =>
        Assert.StartsWith($"id: {id},", Resources(Built(Row(stored, Five))).Rows[0]);

    [Fact]
    public void A_merged_price_is_shared_but_a_merged_size_is_refused()
    {
        Assert.Equal(
            "id: B, kind: existing, mw: 5, price: 5",
            Resources(Built(Row("A", Five + Five) + Row("B", Five), Merged("D2:D3"))).Quiet.Rows[1]);
        Assert.StartsWith(
            "t.xlsx#S:3: The cell under 'mw' is merged with the one above, so its 5 would be counted twice.",
            Resources(Built(Row("A", Five) + Row("B", ""), Merged("C2:C3"))).Fault);
    }

    [Fact]
    public void A_cell_merged_over_another_column_is_warned_of() => Assert.Equal(
        "t.xlsx#S:2: The cell under 'mw' is merged over 'price', which is read as empty.",
        Resources(Built(Row("A", Five), Merged("C2:D2"))).Warning);

    [Theory]
    [InlineData("id,kind,zone,mw,price", "MW", "$/kW-month")]
    [InlineData("id,kind,zone,mw,price", "summer", "")]
    [InlineData("id,kind,zone,Offer", "MW", "Price")]
    public void A_header_may_be_merged_over_a_second_row(string header, string mw, string price) => Assert.Equal(
        ["id: A, kind: existing, mw: 5, price: 5"],
        Resources(Built(
            $"<row><c/><c/><c/>{Text(mw, price)}</row>{Row("A", "<c/>" + Five + Five)}",
            Merged("A1:A2", "B1:B2", "C1:C2"),
            header: header)).Quiet.Rows);

    [Fact]
    public void The_units_under_a_merged_header_count() => Assert.Contains(
        "'price ($/MW-day)' is not in",
        Resources(Built($"<row><c/><c/><c/>{Text("$/MW-day")}</row>{Row("A", Five + Five)}", Merged("A1:A2"))).Fault);

    [Fact]
    public void An_address_may_be_in_lower_case() =>
        Assert.EndsWith("mw: 5", Resources(Built(Row("A", "<c r='c2'><v>5</v></c>"))).Rows[0]);

    [Theory]
    [InlineData("hidden='1'")]
    [InlineData("ht='0'")]
    public void A_hidden_row_is_read_and_said_to_be(string hidden)
    {
        var book = Built(Row("A", Five) + Row("B", Five, hidden) + Row("C", Five, hidden));
        Assert.Equal(3, Resources(book).Rows.Length);
        Assert.StartsWith("t.xlsx#S:3: Rows that are hidden are read like the rest: 3, 4.", Resources(book).Warning);
        Assert.Single(Resources(book, "where: { id: A }").Quiet.Rows);
    }

    [Fact]
    public void So_is_a_hidden_column() => Assert.EndsWith(
        "hidden are read like the rest: 'price'.",
        Resources(Built(Row("A", Five + Five), "<cols><col min='4' max='9' hidden='true'/></cols>")).Warning);

    [Theory]
    [InlineData("<c t='e'><v>#CALC!</v></c>")]
    [InlineData("<c t='e'><v>#Whatever comes next</v></c>")]
    [InlineData("<c t='e'/>")]
    [InlineData("<c t='str'><v>#BEZUG!</v></c>")]
    public void No_error_is_an_id_or_part_of_one(string cell)
    {
        var book = Built($"<row>{cell}{Text("existing", "5", "Mill")}</row>", header: "id,kind,mw,Plant");
        Assert.Contains("which is not a value.", Resources(book).Fault);
        Assert.Contains("which is not a value.", Resources(book, "columns: { id: [Plant, id] }").Fault);
    }

    [Fact]
    public void A_row_that_where_cannot_judge_is_warned_of() => Assert.Equal(
        "t.csv:3: This row has '#N/A' under 'State', so where leaves it out.",
        Resources("id,kind,mw,State\n#1,existing,5,ME\n#2,existing,5,#N/A", "where: { State: ME }").Warning);

    private static string Row(string id, string cells, string attributes = "") =>
        $"<row {attributes}>{Text(id, "existing")}{cells}</row>";

    private static string Merged(params string[] ranges) =>
        $"<mergeCells>{string.Concat(ranges.Select(range => $"<mergeCell ref='{range}'/>"))}</mergeCells>";
}
