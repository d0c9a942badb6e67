using System.Text.Json;

namespace ForwardCapacity.Tests;

/// <summary><c>--rule</c>: a design in a C# file, in every command, and what is said when the file is at fault.</summary>
public sealed class RuleFileTests : IDisposable
{
    /// <summary>In Table 7 the last offer cleared is $4 and the cheapest bid $6, so the second price is 4 + 2 × share.</summary>
    private const string Split = """
        using ForwardCapacity;

        public enum Toward { TheBid, Nothing }

        public static class Split
        {
            /// <param name="share">How far toward the bid.</param>
            public static Design<Market, Outcome> Design(
                decimal share = 0.5m, int times = 1, bool isOn = true, Toward toward = Toward.TheBid) =>
                Designs.Caspr(new CasprRules()) with
                {
                    Name = "split",
                    Run = market =>
                    {
                        var primary = PrimaryAuction.Clear(market, Mopr.Apply(market.Resources));
                        var book = SubstitutionBook.Open(primary, new CasprRules());
                        var trades = SubstitutionAuction.Trade(book);
                        var bids = trades.Bids.Filter(bid => bid.ClearedMw > Megawatts.Zero).Map(bid => bid.BasePrice);
                        var part = isOn && toward == Toward.TheBid ? share * times : 0;
                        var price = SubstitutionAuction.BasePrice(trades).Map(own => own + (bids.Min() - own) * part);
                        return TwoSettlement.Settle(primary, trades with { Prices = book.PricesAt(price) });
                    },
                };
        }
        """;

    private static readonly string Table7 = Repository.Example("caspr/table-7.yaml");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("share=0.5", 5)]
    [InlineData("share=0.75", 5.5)]
    [InlineData("times=2", 6)]
    [InlineData("is-on=false", 4)]
    [InlineData("toward=nothing", 4)]
    public void A_parameter_is_a_rule(string setting, decimal price) => Assert.Equal(
        price, SecondPrice(Fcm.Run("run", Table7, "--json", "--rule", Rule(Split), "--design", "split", "--set", setting).Json));

    [Fact]
    public void A_file_names_the_design_and_has_variants_of_it()
    {
        var text = File.ReadAllText(Table7).Replace("design: caspr", "design: split", StringComparison.Ordinal)
            + "rules: { share: 0.25 }\nvariants: { all: { design: split, rules: { share: 1 } } }\n";
        var file = _scratch.Write("a.yaml", text);
        var results = Fcm.Run("compare", file, "--json", "--rule", Rule(Split), "--designs", "caspr,split,all").Json;
        Assert.Equal([4, 4.5m, 6], results.GetProperty("results").EnumerateArray().Select(SecondPrice));
        Assert.Contains("add --rule FILE.cs", Fcm.Refusal("run", file), StringComparison.Ordinal);
    }

    [Fact]
    public void A_parameter_can_be_swept() => Assert.Equal(
        [4, 5, 6],
        Fcm.Run("sweep", Table7, "--json", "--rule", Rule(Split), "--design", "split", "--vary", "share=0:1:0.5").Json
            .GetProperty("points").EnumerateArray().Select(point => SecondPrice(point.GetProperty("result"))));

    [Fact]
    public void It_runs_over_years()
    {
        var file = _scratch.Write("a.yaml", File.ReadAllText(Table7) + "years: [{}, {}]\n");
        var years = Fcm.Run("simulate", file, "--json", "--rule", Rule(Split), "--design", "split").Json.GetProperty("years");
        Assert.Equal(5, SecondPrice(years[0]));
    }

    [Fact]
    public void Under_pay_as_bid_a_winner_gains_by_asking_more()
    {
        // Demand pays $10 for all of E's 100 MW, which cost it $1. The tie at $10 clears.
        var file = _scratch.Write("a.yaml", """
            demand: [[100, 10]]
            resources: [{ id: E, kind: existing, delist: static, mw: 100, price: 1 }]
            """);
        var owners = Fcm.Run("incentives", file, "--json", "--rule", Example("pay-as-bid"), "--design", "pay-as-bid", "--tick", "1");
        Assert.Equal(900_000, owners.Json.GetProperty("owners")[0].GetProperty("gain").GetDecimal());
    }

    [Fact]
    public void A_settlement_can_be_proposed()
    {
        // A has $2,250,000 for its obligation, 100 MWh at $5,455, and a third of the 50 MWh that are left over.
        var text = Fcm.Output("compare", Repository.Example("settlement/performance.yaml"), "--rule", Example("equal-shares"), "--csv");
        Assert.Contains("equal-shares,2886416.67", text, StringComparison.Ordinal);
    }

    [Fact]
    public void So_can_a_2007_market()
    {
        // As in A_late_ramp_replaces_less.
        var file = _scratch.Write("a.yaml", """
            design: late-ramp
            icr: 1000
            cone: 10
            resources:
              - { id: Fleet, kind: existing, mw: 600 }
              - { id: D, kind: existing, delist: static, mw: 400, price: 13 }
              - { id: N, kind: new, mw: 100, price: 5 }
            """);
        var points = Fcm.Run("sweep", file, "--json", "--rule", Example("late-ramp"), "--vary", "delay=0.5,0.75").Json;
        Assert.Equal([9.5m, 8.75m], points.GetProperty("points").EnumerateArray()
            .Select(point => point.GetProperty("result").GetProperty("zones")[0].GetProperty("primaryPrice").GetDecimal()));
    }

    [Fact]
    public Task The_starter_departs_in_one_clause_and_keeps_every_promise()
    {
        Fcm.Output("init", _scratch.Folder, "--rule");
        var text = Fcm.Output("check", "--rule", _scratch.PathOf("proposal.cs"), "--cases", "300", "--out", _scratch.PathOf("counterexamples"));
        var verdict = text[text.IndexOf("It departs", StringComparison.Ordinal)..text.IndexOf("Invariant ", StringComparison.Ordinal)];
        return Repository.VerifyExample("own-rule/starter", _scratch.Relative(verdict).TrimEnd());
    }

    [Fact]
    public void A_counterexamples_command_shows_the_same_break()
    {
        var check = Fcm.Run("check", "--json", "--rule", Rule(Split), "--cases", "300", "--out", _scratch.PathOf("found"));
        var broken = check.Json.GetProperty("invariants").EnumerateArray()
            .Where(claim => claim.GetProperty("command").ValueKind == JsonValueKind.String)
            .ToDictionary(claim => claim.GetProperty("id").GetString(), claim => claim.GetProperty("command").GetString());
        Assert.Equal(1, check.ExitCode);
        Assert.All(["second-price", "paid-at-least-offer"], id => Assert.Contains(
            Fcm.Run([.. broken[id].Split(' ')[1..].Select(word => word.Trim('\'')), "--json"]).Json.GetProperty("invariants").EnumerateArray(),
            claim => claim.GetProperty("id").GetString() == id && !claim.GetProperty("holds").GetBoolean()));
    }

    [Fact]
    public void The_starter_follows_the_scenarios_rules_and_its_check_names_inherited_breaks()
    {
        using var scratch = new Scratch();
        var starter = Path.Combine(Repository.Root, "src/ForwardCapacity.Cli/Starter/proposal.cs");
        var results = Fcm.Run(
            "compare", Repository.Example("caspr/table-7.yaml"), "--rule", starter, "--designs", "caspr,proposal", "--json",
            "--set", "S3.price=9", "--set", "lumpy-pricing=no-loss", "--set", "floor-share=1").Json.GetProperty("results");
        Assert.Equal(results[0].GetProperty("totals").GetRawText(), results[1].GetProperty("totals").GetRawText());
        Assert.Contains("caspr itself also breaks", Fcm.Output("check", "--rule", starter, "--cases", "30", "--out", scratch.Folder));
    }

    [Fact]
    public void A_check_over_years_tells_a_proposals_own_breaks_from_inherited_ones()
    {
        // The starter lowers the floors, and with them the price.
        var starter = Path.Combine(Repository.Root, "src/ForwardCapacity.Cli/Starter/proposal.cs");
        var output = Fcm.Output("check", "--rule", starter, "--years", "2", "--cases", "100", "--out", _scratch.PathOf("found"));
        var sentences = string.Join(' ', output.Split('\n')).Split("In the markets found");
        Assert.Contains("price-not-below-mopr", sentences.Single(sentence => sentence.Contains("caspr itself does not break")));
        Assert.Contains("merit-order", sentences.Single(sentence => sentence.Contains("caspr itself also breaks")).Split('.')[0]);
    }

    [Fact]
    public void A_changed_clause_fails_only_if_it_is_required()
    {
        string[] check = ["check", "--rule", Example("pay-as-bid"), "--cases", "50", "--out", _scratch.PathOf("found")];
        Assert.Equal((0, 1), (Fcm.Run(check).ExitCode, Fcm.Run([.. check, "--require", "primary-credit"]).ExitCode));
    }

    [Fact]
    public void An_outcome_that_does_not_fit_its_market_fails()
    {
        var rule = Rule(Running("Designs.Mopr.Run(market) with { Awards = [] }"));
        Assert.Equal(1, Fcm.Run("run", Table7, "--rule", rule, "--design", "mine").ExitCode);
        Assert.Equal(1, Fcm.Run("check", "--rule", rule, "--cases", "5", "--out", _scratch.PathOf("found")).ExitCode);
    }

    [Theory]
    [InlineData("Designs.Mopre.Run(market)", "rule.cs:5: 'Designs' does not contain a definition for 'Mopre'")]
    [InlineData("Designs.Mopr.Run(market) with { Awards = [.. Designs.Mopr.Run(market).Awards] }", "(FCM001)")]
    [InlineData("throw new FormatException(\"No.\")", "rule.cs:5: The rule threw FormatException: No.\nIt failed on this market:")]
    [InlineData("throw new FormatException()", "id: S3")]
    [InlineData("null", "mine gave null in place of an outcome")]
    public void A_mistake_in_a_rule_is_bad_input(string outcome, string words)
    {
        var said = Fcm.Refusal("run", Table7, "--rule", Rule(Running(outcome)), "--design", "mine");
        Assert.Contains(words, said, StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", said, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hunt_saves_the_market_in_which_a_rule_throws()
    {
        var rule = Rule(Running("market.Resources.Count < 2 ? Designs.Mopr.Run(market) : throw new FormatException()"));
        var said = _scratch.Relative(Fcm.Refusal("check", "--rule", rule, "--out", _scratch.Folder));
        Assert.StartsWith("rule.cs:5: The rule threw FormatException", said, StringComparison.Ordinal);
        Assert.Contains("saved as throws.yaml", said, StringComparison.Ordinal);
        Assert.Contains("rule.cs:5", Fcm.Refusal("run", _scratch.PathOf("throws.yaml"), "--rule", rule), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("public static int Count => 1;", "rule.cs: The file has no design.")]
    [InlineData("public static Design<Market, Outcome> A => Designs.Mopr;", "rule.cs:3: The name mopr is taken.")]
    [InlineData("public static Design<Market, Outcome> A(string word) => null;", "rule.cs:3: The parameter word cannot be a rule.")]
    [InlineData("public static Design<int, int> A => null;", "rule.cs:3: It gives no design for a market that a file can hold.")]
    [InlineData(
        "public static Design<Market, Outcome> A(bool newEntry = true) => Designs.Mopr with { Name = \"a\" };",
        "rule.cs:3: Another design has the rule new-entry")]
    public void A_design_that_is_declared_wrongly_is_refused_at_its_line(string member, string start) => Assert.StartsWith(
        start,
        _scratch.Relative(Fcm.Refusal("run", Table7, "--rule", Rule($"using ForwardCapacity;\npublic static class A1 {{\n{member} }}"))),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("design: RULE")]
    [InlineData("rule: RULE")]
    [InlineData("variants: { a: { design: RULE } }")]
    [InlineData("resources: RULE")]
    public void A_scenario_cannot_have_a_file_run(string line)
    {
        var mark = _scratch.PathOf("ran");
        Rule($$"""
            using ForwardCapacity;
            public static class A
            {
                public static Design<Market, Outcome> Mine()
                {
                    File.WriteAllText(@"{{mark}}", "");
                    return Designs.Mopr with { Name = "mine" };
                }
            }
            """);
        Fcm.Refusal("run", _scratch.Write("a.yaml", "demand: [[1, 1]]\n" + line.Replace("RULE", "rule.cs", StringComparison.Ordinal)));
        Assert.False(File.Exists(mark));
        Fcm.Output("run", Table7, "--rule", _scratch.PathOf("rule.cs"));
        Assert.True(File.Exists(mark));
    }

    [Fact]
    public void The_schema_and_a_pages_ending_know_of_the_file()
    {
        var rule = Rule(Split);
        Assert.Contains("How far toward the bid.", Fcm.Output("schema", "--rule", rule), StringComparison.Ordinal);
        Assert.Contains(
            "rule.cs (SHA-256", Fcm.Output("run", Table7, "--markdown", "--rule", rule, "--design", "split"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_design_that_is_loaded_and_not_used_is_warned_of() => Assert.Contains(
        "split is not the design in force", Fcm.Run("run", Table7, "--rule", Rule(Split)).Error, StringComparison.Ordinal);

    private static decimal SecondPrice(JsonElement result) => result.GetProperty("zones")[0].GetProperty("secondPrice").GetDecimal();

    private static string Example(string name) => Repository.Example($"own-rule/{name}.cs");

    /// <summary>A rule file whose fifth line gives the outcome.</summary>
    private static string Running(string outcome) => $$"""
        using ForwardCapacity;
        public static class Mine
        {
            public static Design<Market, Outcome> Design => Designs.Mopr with { Name = "mine", Run = market =>
                {{outcome}} };
        }
        """;

    private string Rule(string code) => _scratch.Write("rule.cs", code);
}
