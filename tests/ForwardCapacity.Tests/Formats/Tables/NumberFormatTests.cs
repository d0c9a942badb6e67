using static ForwardCapacity.Tests.WorkbookTests;

namespace ForwardCapacity.Tests;

/// <summary>A number's format is part of what it means.</summary>
public sealed class NumberFormatTests : TableTest
{
    [Theory]
    [InlineData("\"$\"0.00\"/kW-month\"")]
    [InlineData("_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\);_(\"$\"* \"-\"??_);_(@_)")]
    [InlineData("[$$-409]#,##0;[Red]-0")]
    [InlineData("0.0\" (estimated)\"")]
    public void One_that_agrees_keeps_the_exact_number(string format) =>
        Assert.EndsWith("price: 4.125", Priced(format).Quiet.Rows[0]);

    [Theory]
    [InlineData("\"$\"0.00\"/MW-day\"", "$/MW-day")]
    [InlineData("$0.00\\/\\k\\W\\-\\y\\r", "$/kW-yr")]
    [InlineData("0\" MW\"", "MW")]
    public void Another_unit_gets_one_fault(string format, string unit) =>
        Assert.StartsWith($"t.xlsx#S:2: Cells under 'price' are shown in '{unit}', not in $/kW-month.", Priced(format).Fault);

    [Theory]
    [InlineData("0.00\\ [$€-407]", "shown in '€', but are read as $/kW-month.")]
    [InlineData("0.0,\"k\"", "in thousands or millions, but are read as stored: here 4.125 $/kW-month.")]
    public void Another_currency_or_scale_gets_a_warning(string format, string warning) =>
        Assert.EndsWith(warning, Priced(format).Warning);

    [Theory]
    [InlineData("[h]", "0.125", "3")]
    [InlineData("[h]:mm", "2.5", "60")]
    [InlineData("[mm]", "1.0416666666666666E-2", "0.25")]
    [InlineData("h:mm:ss", "0.0628125", "1.5075")]
    [InlineData("0.0\" h\"", "3", "3")]
    public void A_span_of_time_is_its_hours(string format, string stored, string hours) => Assert.StartsWith(
        $"hours: {hours},",
        Load("settlement: load\nprice: 1\ntotal-cso-mw: 9\navailable-mw: 9\nrate: 1\nlses: [{ id: A, peak-share: 1 }]\nevents: "
            + Named(Built($"<row><c s='3'><v>{stored}</v></c><c><v>5</v></c></row>", header: "hours,A", format: format)))
            .Rows[0]);

    [Fact]
    public void A_percent_sign_in_quotes_is_still_one() => Assert.EndsWith(
        "availability: 0.009",
        Load("settlement: transition\nstart: 2007-01\nsuppliers: " + Named(Built(
            $"<row>{Text("G", "5")}<c s='3'><v>0.9</v></c></row>", header: "id,mw,availability", format: "0.0\"%\""))).Rows[0]);

    private Loaded Priced(string format) =>
        Resources(Built(Day($"<row>{Text("R{0}", "existing", "5")}<c s='3'><v>4.125</v></c></row>", count: 2), format: format));
}
