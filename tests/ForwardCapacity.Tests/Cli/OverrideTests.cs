namespace ForwardCapacity.Tests;

/// <summary>An option takes effect, or the user is told that it has none.</summary>
public sealed class OverrideTests : IDisposable
{
    private const string Demand = "demand: [[100, 10], [200, 0]]";
    private const string Period = "settlement: period\nstart: 2021-06\n";
    private const string Offers = "id,kind,mw,price,floor\nE,existing,120,,\nS,sponsored,50,0,9\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("exemption-mw: This has no effect under caspr. Only mopr-rtr uses it.", "sweep --vary exemption-mw=0:9:9")]
    [InlineData("new-entry: This has no effect under mopr. Only caspr uses it.", "run --design mopr --set new-entry=paid")]
    [InlineData("new-entry: This has no effect under mopr. Only caspr uses it.", "compare --designs mopr --set new-entry=paid")]
    [InlineData("", "compare --set exemption-mw=5")]
    [InlineData("", "sweep --design mopr-rtr --vary exemption-mw=0:9:9")]
    [InlineData("", "run --design mopr --set starting-price=9")]
    public void A_rule_that_the_design_ignores_is_warned_of(string warning, string command)
    {
        var run = Fcm.Run([.. command.Split(' '), Repository.Example("caspr/table-7.yaml")]);
        Assert.Equal((0, warning == "" ? "" : $"warning: {warning}\n"), (run.ExitCode, run.Error));
    }

    [Fact]
    public void So_is_one_given_to_a_check_or_to_a_settlements_auction()
    {
        string[] options = ["--design", "mopr", "--set", "new-entry=paid"];
        Assert.All(
            [Fcm.Run(["check", "--cases", "1", "--out", _scratch.Folder, .. options]), Fcm.Run(["settle", Year(), .. options])],
            run => Assert.StartsWith("warning: new-entry: This has no effect", run.Error, StringComparison.Ordinal));
    }

    // The curve is at $8 at E's 120 MW, and at $3 once S's 50 MW clear too.
    [Theory]
    [InlineData("120 MW at $8/")]
    [InlineData("120 MW at $3/", "--design", "no-mopr")]
    [InlineData("120 MW at $6/", "--set", "starting-price=6", "--set", "months=1")]
    public void Options_reach_a_settlements_auction(string payment, params string[] options) =>
        Assert.Contains(payment, Fcm.Output(["settle", Year(), "--csv", .. options]), StringComparison.Ordinal);

    [Fact]
    public void A_table_reaches_a_settlements_auction() => Assert.Contains(
        "150 MW at $5/",
        Fcm.Output("settle", Year(), "--csv", "--resources", _scratch.Write("other.csv", "id,kind,mw\nE,existing,150")),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("mnths=1", "Did you mean 'months'?")]
    [InlineData("new-entri=paid", "Did you mean 'new-entry'?")]
    public void A_slip_may_be_for_either_files_rule(string setting, string remedy) =>
        Assert.Contains(remedy, Fcm.Refusal("settle", Year(), "--set", setting), StringComparison.Ordinal);

    [Fact]
    public void A_settlement_with_no_auction_has_no_design() => Assert.StartsWith(
        "--design: This option changes a settlement's auction",
        Fcm.Refusal("settle", Repository.Example("settlement/availability.yaml"), "--design", "mopr"),
        StringComparison.Ordinal);

    [Fact]
    public void A_retiree_listed_again_is_warned_of_once()
    {
        const string Retiree = "resources: [{ id: R, kind: existing, delist: retirement, mw: 5, price: 20 }]";
        var run = Fcm.Run("simulate", _scratch.Write("years.yaml", $"{Demand}\n{Retiree}\nyears: [{{}}, {{ {Retiree} }}]"));
        Assert.StartsWith("warning: Year 2: R left for good", Assert.Single(run.Error.TrimEnd().Split('\n')));
    }

    [Theory]
    [InlineData("run")]
    [InlineData("check")]
    [InlineData("compare")]
    [InlineData("simulate")]
    [InlineData("sweep")]
    [InlineData("settle")]
    public void Help_names_the_designs_and_gives_an_example(string command)
    {
        var help = Fcm.Output(command, "--help");
        Assert.All(
            [.. ForwardCapacity.Formats.MarketRules.DesignNames, $"Example:\n  fcm {command} "],
            (string text) => Assert.Contains(text, help, StringComparison.Ordinal));
    }

    private string Year()
    {
        _scratch.Write("offers.csv", Offers);
        return _scratch.Write("year.yaml", $"{Period}auction: {{ design: mopr, {Demand}, resources: offers.csv }}");
    }
}
