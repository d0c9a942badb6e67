using MiniExcelLibs;

namespace ForwardCapacity.Tests;

/// <summary>Headers of two rows, and workbooks of several sheets, under a publisher's names.</summary>
public sealed class HeaderGroupTests : TableTest
{
    [Fact]
    public void A_repeated_name_takes_its_groups()
    {
        const string Table = ",,Block 1,,Block 2,\nid,kind,MW,Price,MW,Price\nA,existing,5,1,6,2";
        const string Line = "columns: { mw: Block 1 MW, price: Block 1 Price, mw-2: Block 2 MW, price-2: Block 2 Price }";
        Assert.EndsWith(Line, Resources(Table).Fault);
        Assert.EndsWith("blocks: [[5, 1], [6, 2]]", Resources(Table, Line).Quiet.Rows[0]);
    }

    [Fact]
    public void A_groups_unit_counts_for_the_columns_under_it()
    {
        Assert.EndsWith("columns: { mw: Summer }", Resources(Seasons("Capacity (MW)")).Fault);
        Assert.Contains("is not in MW", Resources(Seasons("Capacity (kW)"), "columns: { mw: Winter }").Fault);
    }

    [Fact]
    public void A_heading_merged_over_two_columns_names_the_first()
    {
        var book = WorkbookTests.Built(Row("A", "existing", "5", "6", "1"), Merged("C1:D1"), header: "id,kind,mw,,price");
        Assert.Contains("The heading 'mw' is merged over it", Resources(book).Warning);
    }

    [Fact]
    public void A_sheet_of_notes_does_not_speak_for_those_that_fit()
    {
        var hours = new[] { new { Date = "2024-06-18", Hr_End = 1, RT_LMP = 30 } };
        using var book = new MemoryStream();
        book.SaveAs(new Dictionary<string, object>
        {
            ["Notes"] = new[] { new { Field = "Date", Meaning = "The day" }, new { Field = "RT_LMP", Meaning = "The price" } },
            ["Hub"] = hours,
            ["North"] = hours,
        });
        var fault = Load($"{Period}fuel-price: 3\nprices: {Named(book.ToArray())}").Fault;
        Assert.StartsWith("t.xlsx#Hub:1:", fault);
        Assert.Contains("as in sheet: Hub, from 'Hub', 'North'.", fault);
    }

    private static byte[] Seasons(string group) => WorkbookTests.Built(
        Row("id", "kind", "Summer", "Winter") + Row("A", "existing", "5", "6"), Merged("C1:D1"), header: $",,{group}");

    private static string Row(params string[] cells) =>
        $"<row>{string.Concat(cells.Select(cell => $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>"))}</row>";

    private static string Merged(string range) => $"""<mergeCells><mergeCell ref="{range}"/></mergeCells>""";
}
