namespace ForwardCapacity.Tests;

/// <summary>ISO New England's report layout, with invented figures.</summary>
public sealed class IsoReportTests : TableTest
{
    private const string Lmp = "columns: { energy-price: LMP }";

    [Fact]
    public void Its_dates_have_the_month_first() =>
        Assert.Equal("start: \"2024-06-05 00:00-04:00\", energy-price: 30, fuel-price: 3", Prices(Report(), Lmp).Quiet.Rows[0]);

    [Fact]
    public void Reports_one_after_another_are_one_table() =>
        Assert.Equal(48, Prices(Report() + Report(day: "06/06/2024"), Lmp).Quiet.Rows.Length);

    [Theory]
    [InlineData("$/MWh")]
    [InlineData("$/MWHr")]
    [InlineData("$/MW-hr")]
    [InlineData("USD per megawatt hour")]
    public void A_type_may_be_the_unit(string unit) => Assert.Equal(24, Prices(Report(unit), Lmp).Quiet.Rows.Length);

    [Theory]
    [InlineData("$/kWh")]
    [InlineData("$/kWHr")]
    public void Another_unit_is_refused(string unit) =>
        Assert.StartsWith($"t.csv:3: The column 'LMP ({unit})' is not in $/MWh.", Prices(Report(unit), Lmp).Faults[0]);

    [Theory]
    [InlineData("T,25 lines", "t.csv:29: The report counts 25 rows, but has 24.")]
    [InlineData("", "t.csv:28: The report ends with no T row.")]
    [InlineData("H,Zone,Total\nD,ME,5\nT,25 lines", "t.csv:29: This part of the report has other columns")]
    [InlineData("X,1,2\nT,24 lines", "t.csv:29: This row begins with none of")]
    public void What_may_be_lost_is_warned_of(string end, string warning) =>
        Assert.StartsWith(warning, Prices(Report(end: end), Lmp).Warning);

    [Fact]
    public void Any_table_may_be_a_report() => Assert.Equal(
        ["id: T, kind: existing, mw: 5"],
        Resources("H,,,Summer\nH,ID,Kind,Size\nH,String,String,MW\nD,T,Existing,5\nT,1 line", "columns: { mw: Size }")
            .Quiet.Rows);

    [Fact]
    public void An_hours_MWh_are_its_MW() => Assert.Contains("system-load-mw: 90", Load(Period + "rate: 1\nevents: " + Named(
        "H,Date,Hour Ending,Total Load\nH,Date,HE,MWh\nD,06/05/2024,18,90\nT,1 line",
        "columns: { system-load-mw: Total Load }, defaults: { reserve-requirement-mw: 0, provided.G: 80 }")).Rows[0]);

    [Fact]
    public void Ids_that_are_its_letters_are_ids() =>
        Assert.Equal(3, Resources("id,kind,mw\nH,existing,1\nD,existing,2\nT,existing,4").Quiet.Rows.Length);

    // The strike is 22 x $3 = $66. The hub passes it by $24 and $100, which on 100 MW comes off $450,000.
    [Fact]
    public void The_manuals_example_is_read_unedited() => Assert.Equal(
        450_000 - 12_400,
        Fcm.Run("settle", Repository.Example("files/iso-report.yaml"), "--json").Json
            .GetProperty("totals").GetProperty("supplierPayment").GetDecimal());

    private static string Report(string type = "Number", string day = "06/05/2024", string end = "T,24 lines") =>
        $"C,Hourly prices\nC,Report generated: 06/07/2024 13:07:54 EDT\nH,Date,Hour Ending,LMP\nH,Date,HE,{type}\n"
        + $"{Day($"D,{day},{{0}},30")}{end}\n";
}
