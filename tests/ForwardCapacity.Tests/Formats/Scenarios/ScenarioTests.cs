using ForwardCapacity.Formats;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

/// <summary>Scenarios as an outside program meets them. These use the public API alone.</summary>
public sealed class ScenarioTests : IDisposable
{
    // The curve is at $8 at E's 120 MW, and at $3 once S's 50 MW clear too.
    private const string Auction = """
        design: mopr
        demand: [[100, 10], [200, 0]]
        resources: [{ id: E, kind: existing, mw: 120 }, { id: S, kind: sponsored, mw: 50, price: 0, floor: 9 }]

        """;

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Names =>
        [.. MarketRules.DesignNames, "fcm-2007", "reconfiguration", "load", "period", "transition"];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("caspr/table-7", "run", typeof(MarketScenario), "caspr")]
    [InlineData("rivals/two-tier", "run", typeof(MarketScenario), "two-tier")]
    [InlineData("fcm-2007/qualification", "run", typeof(ClockScenario), "fcm-2007")]
    [InlineData("fcm-2007/reconfiguration", "run", typeof(ReconfigurationScenario), "reconfiguration")]
    [InlineData("settlement/load-balanced", "settle", typeof(LoadScenario), "load")]
    [InlineData("settlement/after-reductions", "settle", typeof(PeriodScenario), "period")]
    [InlineData("settlement/transition", "settle", typeof(TransitionScenario), "transition")]
    public void Every_kind_loads_and_is_written_to_stand_alone(string example, string command, Type kind, string name)
    {
        var path = Repository.Example(example + ".yaml");
        var scenario = Scenario.Load(path).Valid();
        var printed = Fcm.Output(command, path, "--json", "--verify");
        Assert.Equal((kind, name), (scenario.GetType(), scenario.Name));
        Assert.Equal(printed, scenario.Run(verify: true).ToJson());
        Assert.Equal(printed, Scenario.Parse(scenario.ToYaml()).Valid().Run(verify: true).ToJson());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void One_visitor_serves_every_kind(string name) =>
        Assert.All(Scenario.Blank([Override.Design(name)]).Valid().Accept(new Sampling()), made =>
        {
            var read = Scenario.Parse(made.ToYaml()).Valid();
            Assert.Equal((name, made.Run().ToJson()), (read.Name, read.Run().ToJson()));
        });

    [Fact]
    public void A_design_a_setting_and_a_table_are_overridden()
    {
        var table = _scratch.Write("offers.csv", "id,kind,mw\nE,existing,150");
        Assert.Equal(8, PriceOf(Scenario.Parse(Auction)));
        Assert.Equal(3, PriceOf(Scenario.Parse(Auction, [Override.Design("No MOPR")])));
        Assert.Equal(6, PriceOf(Scenario.Parse(Auction, [Override.Setting("starting-price", "6")])));
        Assert.Equal(5, PriceOf(Scenario.Parse(Auction, [Override.Resources(table)])));
    }

    [Fact]
    public void A_fault_in_an_override_has_the_place_that_was_given() => Assert.Equal(
        ["the second box", "starting-price"],
        Scenario.Parse(Auction, [Override.Setting("starting-price", "x"), Override.Setting("nope", "1", "the second box")])
            .Invalid().Select(fault => fault.Path));

    [Theory]
    [InlineData("a.csv", "id,mw", "Give a scenario, and the table with --resources. fcm init writes both.")]
    [InlineData("a.yaml", "- 1", "Give keys such as design, demand and resources. fcm init writes an example.")]
    [InlineData("a.yaml", "format: 2", "This version of fcm reads format 1.")]
    [InlineData("a.yaml", null, "fcm: The file")]
    [InlineData("a.yaml", Auction, "--sheet: The resources are not in a workbook. Give one with --resources.", "--sheet", "A")]
    [InlineData("a.yaml", Auction, "--set x: A setting needs a name and a value. Write it as --set RULE=VALUE.", "--set", "x")]
    public void Only_the_program_names_its_commands_and_options(string name, string? text, string advice, params string[] options)
    {
        var path = text is null ? _scratch.PathOf(name) : _scratch.Write(name, text);
        Override[] overrides = options is [] ? [] : [options[0] == "--set" ? Override.Setting("x", "") : Override.Sheet("A")];
        Assert.DoesNotMatch("fcm|--", _scratch.Relative(Assert.Single(Scenario.Load(path, overrides).Invalid()).ToString()));
        Assert.Contains(advice, Fcm.Refusal(["run", path, .. options]), StringComparison.Ordinal);
    }

    [Fact]
    public void Warnings_and_files_are_kept_and_a_refused_file_still_warns()
    {
        var table = _scratch.Write("offers.csv", "id,kind,mw,ownr\nE,existing,150,A");
        var (path, told) = (_scratch.Naming("offers.csv"), new List<string>());
        var scenario = Scenario.Load(path, [Override.Setting("Exemption MW", "5")]).Valid();
        Scenario.Load(path, [Override.Setting("starting-price", "-1")], told.Add).Invalid();
        Assert.Equal([path, table], scenario.Files.ToArray());
        Assert.Contains("The column 'ownr' is ignored.", Assert.Single(told), StringComparison.Ordinal);
        Assert.Equal(
            [told[0], "exemption-mw: This has no effect under caspr. Only mopr-rtr uses it."], scenario.Warnings.ToArray());
    }

    [Theory]
    [InlineData("E.mw", 130, 7)]
    [InlineData("S.floor", 1, 3)]
    [InlineData("starting-price", 6, 6)]
    public void An_input_varies_whether_or_not_there_was_a_file(string input, int value, int price)
    {
        var read = (MarketScenario)Scenario.Parse(Auction).Valid();
        Assert.All([read, read.For(read.Market)], each => Assert.Equal(price, PriceOf(each.Vary(input).Valid()(value))));
    }

    [Fact]
    public void A_change_made_in_code_outlasts_a_variation()
    {
        var read = (MarketScenario)Scenario.Parse(Auction).Valid();
        var vary = (read with { Rules = new() { DesignName = "no-mopr" } }).Vary("starting-price").Valid();
        Assert.Equal(3, PriceOf(vary(6)));
        Assert.Equal("starting-price", Assert.Single(vary(-1).Invalid()).Path);
        Assert.Equal("Did you mean 'S.floor'?", Assert.Single(read.Vary("S.flor").Invalid()).Remedy);
    }

    [Fact]
    public void A_fault_in_a_year_is_given_its_line()
    {
        const string Year = "years: [{ resources: [{ id: X, kind: existing, mw: -1 }] }]";
        var read = (MarketScenario)Scenario.Parse(Auction + Year).Valid();
        Assert.Equal("text:4", Assert.Single(read.Locate(Years.Simulate(read.Design, read.Market, read.Years)).Invalid()).Path);
    }

    [Fact]
    public void Another_market_keeps_the_rules_alone()
    {
        var read = (MarketScenario)Scenario.Parse(Auction + "title: T\nyears: [{}]").Valid();
        Assert.Equal(new MarketScenario(Paper.Table1) { Rules = new() { DesignName = "mopr" } }, read.For(Paper.Table1));
        Assert.NotEqual<Scenario>(read, read with { Title = "U" });
        Assert.Equal("mopr: T", read.ToString());
    }

    // A month accepts the events of a whole period, and takes no notice of what they say of suppliers.
    [Fact]
    public void A_month_with_a_periods_events_is_written_without_the_suppliers_part()
    {
        var month = ((LoadScenario)Scenario.Load(Repository.Example("settlement/load-balanced.yaml")).Valid()).Market;
        var output = new Dictionary<string, Megawatts> { ["G"] = new(5) };
        var events = month.Draft.Events.Select(scarcity =>
            scarcity with { Provided = output, Reserves = output, EnergyPrice = new Money(9), ReserveRequirementMw = new(1) });
        var made = new LoadScenario(LoadMonth.Create(month.Draft with { Events = [.. events] }).Valid());
        Assert.Equal(made.Run().ToJson(), Scenario.Parse(made.ToYaml()).Valid().Run().ToJson());
    }

    [Fact]
    public void A_report_names_the_design_that_it_ran_under() => Assert.Contains(
        "An auction under mine",
        new MarketScenario(Paper.Table1).RunUnder(Designs.Mopr with { Name = "mine" }).ToText(),
        StringComparison.Ordinal);

    [Fact]
    public void Rules_cannot_name_an_unknown_design() =>
        Assert.Throws<ArgumentException>(() => new MarketRules { DesignName = "fcm-2007" });

    private static decimal PriceOf(Validation<Fault, Scenario> loaded)
    {
        var scenario = (MarketScenario)loaded.Valid();
        return scenario.Design.Run(scenario.Market).Zones[0].PrimaryPrice.Value.ToDecimal();
    }

    private sealed class Sampling : IScenarioVisitor<Scenario[]>
    {
        public Scenario[] Visit<TMarket, TOutcome>(Scenario<TMarket, TOutcome> scenario)
        {
            var generated = scenario.Samples.Generated.Generator.Sample(5, new Rnd(1), 50);
            var around = scenario.Samples.Around(generated[0]).Generator.Sample(10, new Rnd(2), 50);
            return [.. generated.Concat(around).Concat(scenario.Samples.Grid.Markets.Take(5)).Select(scenario.For)];
        }
    }
}
