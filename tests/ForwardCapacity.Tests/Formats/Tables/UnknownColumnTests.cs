namespace ForwardCapacity.Tests;

/// <summary>Columns under a publisher's names get one fault, whose last words can be pasted into the scenario.</summary>
public sealed class UnknownColumnTests : TableTest
{
    [Theory]
    [InlineData("Resource Name,Status,Capacity Zone,Qualified MW,Offer Price\nA,Existing,ROP,300,4\nB,New,ROP,400,9",
        "columns: { id: Resource Name, kind: Status, zone: Capacity Zone, mw: Qualified MW, price: Offer Price }")]
    [InlineData("Price\nUnit;Type;Size (MW)\nA;existing;3,5\nB;existing;4",
        "columns: { id: Unit, kind: Type, mw: \"Size (MW)\" }")]
    [InlineData("kind,mw,Plant Code,Generator ID\nexisting,1,7,1\nexisting,1,7,2\nexisting,1,8,1",
        "columns: { id: [Plant Code, Generator ID] }")]
    [InlineData("id,kind,Qualified MW,Sell Offer\nA,new,300,4\nB,new,400,9", "columns: { mw: Qualified MW, price: Sell Offer }")]
    public void The_line_to_paste_reads_the_resources(string table, string line)
    {
        Assert.EndsWith(line, Resources(table).Fault);
        Assert.Equal(table.Split('\n').Count(row => row.Any(char.IsDigit)), Resources(table, line).Quiet.Rows.Length);
    }

    [Theory]
    [InlineData("Date,Hr_End,energy-price", "2024-06-18,{0},30", 1, "columns: { hour-ending: Hr_End }")]
    [InlineData("Date,Hr_End,DA_LMP,RT_LMP", "2024-06-18,{0},9,30", 1, "columns: { hour-ending: Hr_End, energy-price: RT_LMP }")]
    [InlineData("Time Stamp,LBMP", "2024-06-18 {0}:00,30", 0, "columns: { start: Time Stamp, energy-price: LBMP }")]
    public void The_line_to_paste_reads_the_prices(string header, string row, int first, string line)
    {
        var table = $"{header}\n{Day(row, first)}";
        Assert.EndsWith(line, Prices(table).Faults[0]);
        Assert.Equal(24, Prices(table, line).Quiet.Rows.Length);
    }

    [Fact]
    public void What_cannot_be_guessed_is_left_to_fill_in() => Assert.Equal(
        "t.csv:1: The table has no id or kind column. Its columns are 'Nom', 'Taille'. Name the file as table: FILE, and beside "
        + "that put defaults: { kind: existing } if that suits every row, and this line, once you have checked it: "
        + "columns: { id: COLUMN }",
        Resources("Nom,Taille\nA,5").Fault);

    [Fact]
    public void The_likeliest_sheet_speaks_for_a_workbook() => Assert.StartsWith(
        "t.xlsx#Offers:1: The table has no column 'Size'. Its columns are 'ID', 'Kind'",
        Resources(WorkbookTests.Saved("Offers"), "columns: { mw: Size }").Fault);

    [Theory]
    [InlineData("R{0},OP,5,ROP", "", 3, "which is not known. The same goes for 497 more.")]
    [InlineData("R{0},existing,5,ME", "", 3, "does not exist. The same goes for 497 more.")]
    [InlineData("R{0},existing,{0} kW,ROP", "", 20, "is not in MW. The same goes for 480 more.")]
    [InlineData("R{0},,5,ROP", "defaults: { kind: old }", 3, "The same goes for 497 more.")]
    public void One_mistake_on_every_row_is_counted_and_hides_no_other(string row, string longForm, int shown, string count)
    {
        var faults = Resources($"id,kind,mw,zone\n{Day(row, count: 500)}Z,existing,-1,ROP", longForm).Faults;
        Assert.Equal(shown + 1, faults.Length);
        Assert.Contains(count, faults[shown - 1]);
        Assert.Contains("Resource Z offers -1 MW.", faults[^1]);
    }
}
