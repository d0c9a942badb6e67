using ForwardCapacity.Checking;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Tests;

/// <summary>A design of one's own gets all that a published one gets.</summary>
public class CheckerTests
{
    private static readonly CheckOptions Few = new() { Cases = 150 };

    private static readonly Design<Market, Outcome> AsBid = Designs.Mopr with { Name = "as-bid", Run = OwnRules.PayAsBid };

    [Fact]
    public void A_saved_counterexample_says_whose_it_is_and_breaks_under_that_design()
    {
        using var scratch = new Scratch();
        var report = Checker.Check(AsBid, Few with { Folder = scratch.PathOf("out") });
        Assert.True(report is { BreaksClause: true, BreaksGuarantee: false });

        var path = scratch.PathOf(Path.Combine("out", "primary-credit.yaml"));
        Assert.True(((MarketScenario)Scenario.Load(path).Valid()).RunUnder(AsBid).BreaksClause);
        var run = Fcm.Run("run", path);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("a counterexample to 'as-bid', a design that exists only in code", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_changed_design_that_keeps_its_name_is_not_taken_for_the_published_one()
    {
        var rules = new CasprRules { NewEntry = NewEntry.Paid };
        var failure = Assert.Throws<CheckFailedException>(
            () => Checker.Assert(Designs.Caspr(rules) with { Run = Designs.Mopr.Run }, Few));
        Assert.StartsWith("a changed caspr departs from the clause stages-held", failure.Message, StringComparison.Ordinal);
        Assert.Contains("new-entry: paid", failure.Message, StringComparison.Ordinal);
        Assert.Contains("None of 150 cases tested zero-sum", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_kind_of_published_design_passes()
    {
        Checker.Assert(Designs.TwoTier, Few);
        Checker.Assert(Designs.Fcm2007(new() { StartingMultiple = 3 }), Few);
        Checker.Assert(Designs.Reconfiguration, Few);
        Checker.Assert(Designs.Load(ReductionRule.Balanced), Few);
        Checker.Assert(Designs.Period(new()), Few);
        Checker.Assert(Designs.Transition, Few);
    }

    [Fact]
    public void A_wrong_design_of_each_later_kind_is_reported_with_a_file_that_shows_it()
    {
        static void Departs<TMarket, TOutcome>(string clause, Design<TMarket, TOutcome> design, Func<TOutcome, TOutcome> change)
        {
            using var scratch = new Scratch();
            var wrong = design with { Run = market => change(design.Run(market)), Guarantees = [], Aims = [] };
            var report = Checker.Check(wrong, new() { Cases = 40, Folder = scratch.Folder });
            Assert.Contains("Departure from " + clause, report.ToHtml(), StringComparison.Ordinal);

            var saved = (Scenario<TMarket, TOutcome>)Scenario.Load(scratch.PathOf(clause + ".yaml")).Valid();
            Assert.Equal((true, false), (saved.RunUnder(wrong).BreaksClause, saved.Run().BreaksClause));
        }

        static Arr<Statement> Reversed(Arr<Statement> parties, LineItem item) => parties.Map(party =>
            party with { Lines = party.Lines.Map(line => line.Item == item ? line with { Amount = -line.Amount } : line) });

        Departs("well-formed", Designs.Reconfiguration, outcome => outcome with { Zones = default });
        Departs("supplier-payment", Designs.Load(default), result => result with { SupplierPayment = default });
        Departs("transition-payment", Designs.Transition, parties => Reversed(parties, LineItem.TransitionPayment));
        Departs("performance-payment", Designs.Period(new()),
            result => result with { Suppliers = Reversed(result.Suppliers, LineItem.PerformancePayment) });
    }

    [Fact]
    public void A_required_aim_must_hold_and_an_unknown_id_is_refused()
    {
        var failure = Assert.Throws<CheckFailedException>(
            () => Checker.Assert(Designs.Mopr, Few with { Required = ["merit-order"] }));
        Assert.StartsWith("mopr breaks merit-order", failure.Message, StringComparison.Ordinal);
        Assert.Contains("'merit-order'",
            Assert.Throws<ArgumentException>(() => Checker.Assert(AsBid, Few with { Allowed = ["merit-ordr"] })).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_guarantee_that_nothing_tested_is_no_pass()
    {
        var report = Checker.Check(Designs.Mopr with { Guarantees = [Invariants.ZeroSum], Aims = [] }, new() { Cases = 20 });
        Assert.Contains("\"passed\": false", report.ToJson(), StringComparison.Ordinal);
        Assert.Equal("zero-sum is guaranteed, but no case exercised it, so it is untested.", report.Warnings.Single());
    }

    [Fact]
    public void A_check_says_when_a_result_is_not_proven_best()
    {
        using var scratch = new Scratch();
        var offers = string.Join(", ", Enumerable.Range(1, 6).Select(at =>
            $"{{ id: N{at}, kind: new, mw: {10 + at}, price: {at} }}"));
        var path = scratch.Write("a.yaml", $"design: mopr\nsearch-limit: 1\ndemand: [[40, 10], [40, 0]]\nresources: [{offers}]");
        var run = Fcm.Run("check", path, "--cases", "1", "--out", scratch.Folder, "--json");
        Assert.Equal((0, 1), (run.ExitCode, run.Json.GetProperty("unproven").GetInt32()));
        Assert.Contains("not proven best", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_report_shows_any_wrong_outcome_without_throwing()
    {
        var (design, scenario) = (Designs.Caspr(new()), new MarketScenario(Paper.TableA1));
        foreach (var step in (Rational[])[-1000, 1])
        {
            var changes = new Tampering(step).Of(design.Run(Paper.TableA1)).DistinctBy(change => Tampering.Kind(change.Path));
            Assert.All(changes.Where(change => !change.Path.Contains(".Market.", StringComparison.Ordinal)), change =>
                Assert.Contains(
                    "departs from its rules", scenario.RunUnder(design with { Run = _ => change.Changed }, verify: true).ToHtml(),
                    StringComparison.Ordinal));
        }
    }
}
