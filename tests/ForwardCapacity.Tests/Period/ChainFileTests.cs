namespace ForwardCapacity.Tests;

/// <summary>Files that name one another as their <c>auction</c>.</summary>
public sealed class ChainFileTests : IDisposable
{
    private const string Period = "settlement: period\nstart: 2010-06\n";
    private const string Trading = "design: reconfiguration\n";
    private const string Orders = "offers: [{ id: B, mw: 10, price: 1 }]\nbids: [{ id: A, mw: 10, price: 2 }]\n";

    private readonly Scratch _scratch = new();

    public ChainFileTests()
    {
        _scratch.Write("fca.yaml", """
            design: mopr
            demand: [[100, 12], [100, 0]]
            resources:
              - { id: A, kind: existing, mw: 60 }
              - { id: N, kind: new, mw: 200, price: 3, floor: 8, rationable: true, commitment-years: 2 }
            years: [{}, { inflation: 0.25 }, { inflation: -2 }]
            """);
        _scratch.Write("annual.yaml", Trading + "auction: fca.yaml\n" + Orders);
        _scratch.Write("undated.yaml", Trading + "auction: fca.yaml\nperiod: monthly\n" + Orders);
        _scratch.Write("july.yaml", Trading + "auction: fca.yaml\nperiod: monthly\nstart: 2011-07\n" + Orders);
        _scratch.Write("alone.yaml", Trading + Orders);
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_later_year_is_settled_at_its_locked_price() =>
        Assert.Equal(40 * 10_000 * 12, Total("N", Period + "auction: fca.yaml", "--set", "year=2"));

    [Fact]
    public void A_change_to_the_design_reaches_the_forward_auction_through_the_chain() =>
        Assert.Equal(((60 * 3000) - 10_000) * 12, Total("A", Period + "auction: annual.yaml", "--design", "no-mopr"));

    [Fact]
    public void Three_annual_auctions_and_twelve_monthly_ones_make_one_chain()
    {
        for (var at = 1; at <= 15; at++)
        {
            var when = at <= 3 ? "" : $"period: monthly\nstart: {Periods.June.AddMonths(at - 4):yyyy-MM}\n";
            _scratch.Write($"r{at}.yaml", $"{Trading}auction: {(at == 1 ? "fca" : $"r{at - 1}")}.yaml\n{when}{Orders}");
        }

        Assert.Equal(40 * 1000 * 12, Total("B", Period + "auction: r15.yaml"));
    }

    [Fact]
    public void A_reconfiguration_in_a_chain_is_written_so_that_it_stands_alone()
    {
        var path = Repository.Example("fcm-2007/chain-annual.yaml");
        var written = _scratch.Write("again.yaml", Formats.Scenario.Load(path).Valid().ToYaml());
        Assert.Equal(Fcm.Output("run", path, "--json"), Fcm.Output("run", written, "--json"));
    }

    [Theory]
    [InlineData(Period + "auction: fca.yaml\nyear: 4", "s.yaml:4", "Give 1 to 3")]
    [InlineData(Period + "auction: fca.yaml\nyear: 3", "fca.yaml:6", "Inflation is -2")]
    [InlineData(Period + "auction: annual.yaml\nyear: 1", "s.yaml:4", "names no forward auction")]
    [InlineData(Period + "auction: undated.yaml", "undated.yaml", "Give its start")]
    [InlineData(Period + "auction: july.yaml", "s.yaml:3", "not for whole months of the year from 2010-06-01")]
    [InlineData(Period + "auction: alone.yaml", "s.yaml:3", "names its own auction")]
    [InlineData(Period + "auction: fca.yaml\nzones: [{ id: ROP, price: 1 }]", "s.yaml:4", "the auction that prices them")]
    [InlineData(
        Period + "auction: fca.yaml\nlses: [{ id: L, peak-mw: 1, zone: CT }]", "s.yaml:4", "zone CT, which does not exist")]
    [InlineData(Trading + "auction: july.yaml", "s.yaml", "Hold the annual auctions first")]
    [InlineData(Trading + "auction: fca.yaml\npositions: [{ id: A, held-mw: 1 }]", "s.yaml:2", "the auction that decides them")]
    public void A_chain_that_does_not_hold_together_is_refused(string yaml, string place, string words)
    {
        var command = yaml.StartsWith(Period, StringComparison.Ordinal) ? "settle" : "run";
        var error = _scratch.Relative(Fcm.Refusal(command, _scratch.Write("s.yaml", yaml))).ReplaceLineEndings(" ");
        Assert.All([place, words], text => Assert.Contains(text, error));
    }

    private decimal Total(string id, string yaml, params string[] options) =>
        Fcm.Run(["settle", _scratch.Write("s.yaml", yaml), "--json", .. options]).Json.GetProperty("suppliers").EnumerateArray()
            .Single(party => party.GetProperty("id").GetString() == id).GetProperty("total").GetDecimal();
}
