using System.Globalization;
using System.Text;
using static ForwardCapacity.Tests.Offers;

namespace ForwardCapacity.Tests;

/// <summary>Each ordinary way to save a table gives the clean file's result.</summary>
public sealed class SavedTableTests : IDisposable
{
    private static readonly string Semicolons = With((",", ";"), ("Salem;", "Salem,"), (".", ","));

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["clean"] = Csv,
        ["CRLF"] = With(("\n", "\r\n")),
        ["CR"] = With(("\n", "\r")),
        ["CRCRLF"] = With(("\n", "\r\r\n")),
        ["no last line end"] = Csv.TrimEnd(),
        ["tabs"] = With((",", "\t"), ("\"Salem\t Unit 4\"", "Salem, Unit 4")),
        ["semicolons and decimal commas"] = Semicolons,
        ["semicolons and thousands points"] = Semicolons.Replace("1250,5", "1.250,5", StringComparison.Ordinal),
        ["semicolons and decimal points"] = With((",", ";"), ("Salem;", "Salem,")),
        ["Excel's delimiter line"] = "sep=;\n" + Semicolons,
        ["spaces around cells"] = With((",", " , "), ("Salem ,  ", "Salem, ")),
        ["a title"] = "\"Offers; FCA 13, draft\",,,\nAs of 2019-02-04\n\n" + Csv,
        ["a title that is a column's name"] = "Price\n" + Csv,
        ["empty rows"] = With(("\n007", "\n\n,,,,,,,\n007")) + ",,,,,,,\n\n",
        ["trailing columns"] = With(("\n", ",,,\n")),
        ["an empty first column"] = "," + With(("\n", "\n,")),
        ["pandas' index"] = With(
            ("id,", ",id,"), ("\nH", "\n0,H"), ("\n007", "\n1,007"), ("\n\"", "\n2,\""), ("\nNO", "\n3,NO"), ("\nS1", "\n4,S1")),
        ["an extra column"] = With(
            ("\n", ",\"two\nlines, \"\"quoted\"\"\"\n"), ("buyout-price,\"two\nlines, \"\"quoted\"\"\"", "buyout-price,Town")),
        ["a stray quote in an extra column"] = With(("buyout-price", "buyout-price,Pipe"), ("7,,,", "7,,,,12\" main")),
        ["short rows"] = With((",,,,\n", "\n"), ("7,,,\n", "7\n")),
        ["totals"] = Csv + "Total,,,1650.5,,,,\n",
        ["totals with a longer label"] = Csv + "Total capacity:,,,\"1,650.5\",,,,\n",
        ["totals with no label"] = Csv + ",,,1650.5,,,,\n",
        ["totals with the kind filled down"] = Csv + "TOTAL,sponsored,,1650.5,0,,,\n",
        ["totals with a longer label and a kind"] = Csv + "Total capacity,sponsored,,1650.5,0,,,\n",
        ["rounded totals with a kind"] = Csv + "Total (MW),sponsored,,1651,0,,,\n",
        ["a footnote with a comma"] = Csv + "Source: ISO New England, 2019\n",
        ["a title with the unit"] = "Offers in $/kW-month (not $/MW-day)\n" + Csv,
        ["a title that the header corrects"] = "From $/MW-day\n" + With((",price,", ",Price ($/kW-month),")),
        ["subtotals"] = With(("\nS1", "\nSubtotal,,,1575.5,,,,\nS1")) + "Grand Total,,,1650.5,,,,\n",
        ["a footnote"] = Csv + "\nSource: ISO New England\n",
        ["headers in other spellings"] = With(("id,kind,delist", "ID,Kind,De-list"), ("buyout-price", "Buy-out Price")),
        ["headers in snake and camel case"] = With(("delist", "DE_LIST"), ("buyout-price", "buyoutPrice")),
        ["headers with units"] = With(("mw,price,floor", "MW,Price ($/kW-month),Floor [$/kW-mo]")),
        ["a row of units"] = With(("buyout-price\n", "buyout-price\n,,,MW,$/kW-month,$,-,\n")),
        ["a row of units with an unknown one"] = With(("buyout-price\n", "buyout-price,Heat\n,,,MW,$/kW-month,,,,deg F\n")),
        ["keywords in any case"] = With(("existing", "Existing"), ("retirement", "RETIREMENT"), ("sponsored", " Sponsored ")),
        ["dollars and thousands"] = With(("6.25", "$6.25"), ("1250.5", "\"1,250.5\""), (",-3,", ",-$3.00,")),
        ["brackets for a negative"] = With((",-2", ",(2.00)"), (",-3,", ",($3.00),")),
        ["a typographic minus"] = With((",-2", ",\u22122")),
        ["dashes for empty cells"] = With(("1250.5,,,,", "1250.5,-,–,—,-"), ("existing,,", "existing,-,")),
        ["yes and no"] = With(("true", "Yes"), ("false", "no")),
        ["TRUE and FALSE"] = With(("true", "TRUE"), ("false", "FALSE")),
        ["floats of 17 digits"] = With(("5.1", "5.0999999999999996"), ("175", "175.00000000000003"), (",10,", ",10.0,")),
        ["exponents"] = With(("1250.5", "1.2505E+03")),
        ["an id kept as text by a formula"] = With(("007", "=\"007\"")),
    };

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Names => [.. Forms.Keys];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void A_form_gives_the_clean_result(string form) => AssertSame(Encoding.UTF8.GetBytes(Forms[form]));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void An_encoding_gives_the_clean_result(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        AssertSame([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Csv)]);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_culture_changes_nothing(string culture)
    {
        _scratch.Write(
            "offers.csv", With(("id,kind,delist", "ID,KIND,DELIST"), ("existing", "EXISTING"), ("1250.5", "\"1,250.5\"")));
        var (scenario, before) = (_scratch.Naming("offers.csv"), CultureInfo.CurrentCulture);
        var expected = Fcm.Output("run", scenario, "--all");
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal(expected, Fcm.Output("run", scenario, "--all"));
            _scratch.AssertSame(scenario);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_command_line_can_give_the_table()
    {
        var (scenario, table) = (_scratch.Naming("[]"), _scratch.Write("offers.tsv", Forms["tabs"]));
        var ids = Fcm.Run("run", scenario, "--resources", table, "--json").Json.GetProperty("resources").EnumerateArray();
        Assert.Equal(
            ["Hydro-Québec", "007", "Salem, Unit 4", "NO", "S1"], ids.Select(resource => resource.GetProperty("id").GetString()));
    }

    [Fact]
    public void A_plant_called_Total_is_a_resource()
    {
        _scratch.Write("offers.csv", Csv + "Total Energy,existing,,30,15.35,,,\nTotal,existing,,40,,,,\n");
        var run = Fcm.Run("run", _scratch.Naming("offers.csv"), "--json");
        Assert.Equal(7, run.Json.GetProperty("resources").GetArrayLength());
        Assert.StartsWith("warning: offers.csv:8: This row is kept as a resource", _scratch.Relative(run.Error));
    }

    [Theory]
    [InlineData("id,kind,mw\nA,existing,1\nB,existing,2\nC,existing,4\nAll,existing,7", ":5: This row is kept as a")]
    [InlineData("id,kind,mw\nA,existing,1\nTotal capacity,existing,7", ":3: This row is kept as a resource: it does not")]
    [InlineData("id,kind,mw,Offer\nA,existing,1,4", ":1: The column 'Offer' is ignored. Did you mean 'price'?")]
    [InlineData("id,kind,mw,Bid\nA,existing,1,4", ":1: The column 'Bid' is ignored. Did you mean 'price'?")]
    [InlineData("id,kind,mw,$/kW-month\nA,existing,1,4", ":1: The column '$/kW-month' is ignored. Did you mean 'price'?")]
    [InlineData("id,kind,mw,price, $/kW-yr\nA,existing,1,4", ":1: The column '$/kW-yr' is ignored. If it is the unit")]
    public void What_may_be_misread_is_warned_of(string table, string warning)
    {
        _scratch.Write("offers.csv", table);
        var run = Fcm.Run("run", _scratch.Naming("offers.csv"), "--json");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("offers.csv" + warning, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_left_out_is_warned_of()
    {
        _scratch.Write("offers.csv", With(("floor", "flor")) + "Total,,,1650.5\n");
        var run = Fcm.Run("run", _scratch.Naming("offers.csv"), "--json");
        Assert.Equal(
            (0, "warning: offers.csv:1: The column 'flor' is ignored. Did you mean 'floor'?\n"
                + "warning: offers.csv:7: This row is taken as totals and left out.\n"),
            (run.ExitCode, _scratch.Relative(run.Error)));
    }

    private void AssertSame(byte[] table)
    {
        _scratch.Write("offers.csv", table);
        _scratch.AssertSame(_scratch.Naming("offers.csv"));
    }
}
