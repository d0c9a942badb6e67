namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class SettlementWarningTests
{
    private const string Load = "settlement: load\nprice: 8\ntotal-cso-mw: 33000\navailable-mw: 30000\nrate: 2000\n";
    private const string Year = "settlement: period\nstart: 2010-06\n";
    private const string Plants = Year + "suppliers: [{ id: G, mw: 100, price: 4.50 }, { id: H, mw: 100, price: 4.50 }]\n";
    private const string Table = Plants + "shortages: table.csv";
    private const string Shortage = Plants + "shortages: [{ date: 2010-08-02, unavailable: { G: 5 } }]\n";
    private const string Short = "lses: [{ id: A, peak-share: 0.1 }, { id: B, peak-share: 0.8991 }]";
    private const string Overdrawn = "lses: [{ id: A, peak-share: 0.1, reduction-mw: 3301 }, { id: B, peak-share: 0.9 }]";
    private const string Events = Load + "lses: [{ id: A, peak-share: 1 }]\nevents: table.csv";
    private const string Auction = Year + "auction: { design: mopr, demand: [[100, 12], [100, 0]],\n"
        + "  resources: [{ id: N, kind: new, mw: 200, price: 8, rationable: true }],\n"
        + "  load-reductions: [{ lse: A, mw: 10, price: 5 }] }\n";
    private const string Zoned = Plants + "zones: [{ id: ROP, price: 4 }, { id: CT, price: 5 }]\n";
    private const string Owned = Year + "auction: { design: fcm-2007, icr: 100, cone: 10,\n"
        + "  resources: [{ id: G, kind: existing, mw: 60 }, { id: A, kind: existing, mw: 40, self-supply: true }] }\n";

    [Theory]
    [InlineData(Zoned + "lses: [{ id: A, peak-mw: 1 }, { id: B, zone: CT, peak-mw: 1 }]", "", "no zone is given for A,")]
    [InlineData(Plants + "lses: table.csv", "id,peak-mw,zone\nA,1,NEMA", "No price is known for the zone NEMA")]
    [InlineData(Owned + "suppliers: [{ id: A, mw: 0 }]", "", "price of A, so those given are set aside")]
    [InlineData(Owned + "lses: [{ id: A, peak-share: 1, self-supply-mw: 40 }]", "", "of A is added to what the auction awarded")]
    [InlineData(Owned + "rate: 1\nevents: table.csv",
        "start,hours,system-load-mw,reserve-requirement-mw,provided.G\n2010-07-01 00:00,1,50,0,30", "the self-supply A,")]
    [InlineData(Load + Short, "", "sum to 0.9991, so they are scaled")]
    [InlineData(Plants + Short, "", "sum to 0.9991, so they are scaled")]
    [InlineData(Load + Overdrawn, "", "more than the whole share of A,")]
    [InlineData(Plants + Overdrawn, "", "more than the whole share of A,")]
    [InlineData(Events, "start,hours,A\n2010-07-31 23:00,1,5\n2010-08-01 00:00,1,5", "fall in 2 months")]
    [InlineData(Table, "date,G,H\n2010-08-02,n/a,5\n2010-08-03,5,0", "no MW for G.")]
    [InlineData(Table, "date,G\n2010-08-02,5", "no MW for H.")]
    [InlineData(Plants + "shortages: [{ date: 2010-08-02 }]", "", "No shortage names a supplier")]
    [InlineData(Shortage + "rules: { annual-stop-loss: 1 }", "", "A stop-loss limits only")]
    [InlineData(Plants + "fuel-price: 7", "", "no peak energy rent")]
    [InlineData(Year + "suppliers: [{ id: G, mw: 1, price: 4, new-mw: 1 }]", "", "no cone")]
    [InlineData(Auction + "suppliers: [{ id: N, retiring: true }]", "", "no cone")]
    [InlineData(Auction + "lses: [{ id: A, peak-share: 1, reduction-mw: 10 }]", "", "of A is added to what the auction awarded")]
    public void A_likely_slip_is_settled_with_one_warning_that_the_report_repeats(string yaml, string table, string warning)
    {
        var (output, error) = Settle(yaml, table);
        Assert.Equal(2, error.Split("warning:").Length);
        Assert.All([output, error], text => Assert.Contains(warning, text.ReplaceLineEndings(" ")));
    }

    [Theory]
    [InlineData(Load + "lses: [{ id: A, peak-share: 0.3333333333333333 }, { id: B, peak-share: 0.6666666666666666 }]", "")]
    [InlineData(Load + "lses: [{ id: A, peak-share: 0.1, reduction-mw: 3300 }, { id: B, peak-share: 0.9 }]", "")]
    [InlineData(Load + "lses: [{ id: A, peak-mw: 0.5 }]", "")]
    [InlineData(Events, "start,hours,A\n2010-07-01 00:00,1,5\n2010-08-01T03:00Z,1,5")]
    [InlineData(Table, "date,G,H\n2010-08-02,0,5")]
    [InlineData(Shortage, "")]
    [InlineData(Zoned + "lses: table.csv", "id,peak-mw,zone\nA,1,CT\nB,1,ROP")]
    [InlineData(Auction + "lses: [{ id: A, peak-share: 1 }]", "")]
    public void An_ordinary_file_gets_none(string yaml, string table) => Assert.Empty(Settle(yaml, table).Error);

    [Fact]
    public void Load_priced_by_the_day_says_that_its_base_charges_are_a_days() =>
        Assert.Contains("one day's", Settle(Load + "price-unit: mw-day\nlses: [{ id: A, peak-share: 1 }]", "").Output);

    private static (string Output, string Error) Settle(string yaml, string table)
    {
        using var scratch = new Scratch();
        scratch.Write("table.csv", table);
        var run = Fcm.Run("settle", scratch.Write("s.yaml", yaml));
        Assert.Equal(0, run.ExitCode);
        return (run.Out, run.Error);
    }
}
