using ForwardCapacity.Checking;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Tests;

/// <summary>
/// Writes the manual's page on what holds under which rules, from the hunts that <see cref="PromisesTests"/> checks.
/// </summary>
[Trait("Category", "Long")]
public class PromisesPage
{
    private const string Introduction = """
        # What holds under which rules

        This page is a snapshot of the checker's findings on 2,000 markets a column, with seed 1. **Holds** is a guarantee:
        a break would be a defect, except of `costs-covered`, which is always an aim. **Breaks** has a counterexample. A blank claim does not apply. The first three
        columns are `caspr` under each `lumpy-pricing` rule, the fourth is `caspr` with `zone-trades: within-zone`, and `forfeit` and `paid` are its `new-entry` rules. To repeat a
        column:

        ```sh
        fcm check --design caspr --set lumpy-pricing=side-payment --cases 2000 --seed 1
        ```

        """;

    private static readonly string[] Columns =
        ["caspr", "side-payment", "no-loss", "within-zone", "mopr", "no-mopr", "mopr-rtr", "two-tier", "repricing"];

    private static readonly (string Column, string Id, string Why)[] Walks =
    [
        ("side-payment", "load-cost-not-raised", "Refunding a retiree what it is charged above its bid keeps it whole, and load pays."),
        ("no-loss", "best-surplus", "Refusing such a trade protects both the retiree and load, and gives up its gain."),
        ("no-loss", "second-price-not-higher",
            "With no loss allowed, the price stays within the bids. But a buy-out price or a zone's weight can put a bid above the primary price."),
        ("caspr forfeit", "load-cost-not-raised",
            "An entrant that is bought out nets nothing, so load pays the substitution price in place of the primary one, and that can be the higher."),
        ("caspr paid", "no-fictitious-profit",
            "An entrant that is settled like a retiree keeps the gap between the two prices, and builds nothing."),
        ("caspr", "reliability-kept", "The weights are fixed before the trade, and a demand curve is not flat."),
        ("mopr", "no-cost-shift",
            "Under any design, every load pays its share for the MW that another's plant adds to what clears. For the next four, the hunt kept to markets in which `mopr` shifts no cost."),
        ("caspr", "no-cost-shift",
            "Without S2, S1 would take over R1's obligation and earn its sponsor the substitution price. S2 takes the price to zero, and leaves nothing to take over."),
        ("no-mopr", "no-cost-shift", "A plant that its floor would keep out now clears, and every load pays for the added MW."),
        ("two-tier", "no-cost-shift",
            "The second step's MW are paid nothing. But charges follow zone prices, so the load in the dearer zone pays for its share, and the sponsor is credited."),
        ("repricing", "no-cost-shift", "The MW that clear only without floors are paid the price with floors, and every load shares that."),
        ("no-mopr", "subsidy-blind-price", "With no floor, a deeper subsidy brings in more supply, which lowers the price."),
        ("mopr-rtr", "subsidy-blind-price", "Exempt MW do the same, up to the year's room."),
        ("repricing", "load-cost-not-raised",
            "The MW that clear without floors are paid the price with floors, and there can be more of them."),
        ("repricing", "paid-at-least-offer",
            "The second step can take an offer that is above the first step's price, which is all that it is paid. That breaks `costs-covered` too."),
    ];

    [Fact]
    public Task The_page_is_true()
    {
        var claims = PromisesTests.Report("caspr").Findings.Where(finding => !finding.IsClause);
        string[] lines =
        [
            Introduction,
            Row(Columns.Select(column => column == "caspr" ? "uniform" : column).Prepend("claim")),
            Row(Enumerable.Repeat("---", Columns.Length + 1)),
            .. claims.Select(claim => Row(Columns.Select(column => Cell(column, claim.Id)).Prepend($"`{claim.Id}`"))),
            "\n## The claims\n",
            .. claims.Select(claim => $"- `{claim.Id}`: {claim.Claim}"),
            "\n## The counterexamples\n",
            "Those of `no-worse-off` and `merit-order` are beside [the papers' claims](claims.verified.md).\n",
            "Each of these is the smallest that the checker found. Save one as a file, and `fcm run FILE --verify` shows its break.",
            .. Walks.SelectMany(Walk),
        ];
        return Verify(string.Join('\n', lines), "md").UseDirectory(Path.Combine(Repository.Root, "docs")).UseFileName("promises");
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static HuntFinding<Market> Finding(string column, string id) =>
        PromisesTests.Report(column).Findings.SingleOrDefault(finding => finding.Id == id);

    private static Counterexample<Market> Smallest(string column, string id)
    {
        if (id != Invariants.NoCostShift.Id || column == "mopr")
        {
            return (Counterexample<Market>)Finding(column, id).Counterexample;
        }

        var claim = Invariants.NoCostShift;
        var beyondMopr = new Invariant<Market, Outcome>(id, claim.Claim, (market, outcome, run) =>
            claim.Judge(market, Designs.Mopr.Run(market), Designs.Mopr.Run) is Verdict.Broken ? Verdict.Silent : claim.Judge(market, outcome, run));
        var design = IncentiveTests.OnCurves[column] with { Guarantees = [], Clauses = [], Aims = [beyondMopr] };
        return (Counterexample<Market>)Hunt.Run(design, new()).Findings.Single().Counterexample;
    }

    private static string Cell(string column, string id) => Finding(column, id)?.Verdict switch
    {
        null => "",
        Verdict.Broken => "**breaks**",
        Verdict.Untested => "untested",
        _ => string.Concat(
            from entry in Columns.Take(3).Contains(column) ? ["forfeit", "paid"] : (string[])[]
            where Finding($"{column} {entry}", id).Counterexample.IsSome
            select $"; **breaks** with `{entry}`").Insert(0, "holds"),
    };

    private static IEnumerable<string> Walk((string Column, string Id, string Why) walk)
    {
        var (found, words) = (Smallest(walk.Column, walk.Id), walk.Column.Split(' '));
        var (design, isCaspr) = (PromisesTests.Report(walk.Column).Design, Columns.Take(3).Contains(words[0]));
        var rules = !isCaspr || walk.Column == "caspr"
            ? "" : words.Length > 1 ? $"new-entry: {words[1]}" : $"lumpy-pricing: {words[0]}";
        var blank =
            (MarketScenario)Scenario.Parse(
                $"{{ design: {design}, rules: {{ {rules} }}, demand: [[1, 1]], resources: [] }}").Valid();
        var outcome = blank.Design.Run(found.Market);
        return
        [
            $"\n### `{walk.Id}` under `{design}`{(rules == "" ? "" : $" with `{rules}`")}\n",
            walk.Why + "\n",
            $"```yaml\n{blank.For(found.Market).ToYaml().TrimEnd()}\n```\n",
            .. outcome.Awards.Map(award =>
                $"- **{award.Resource.Id}** ends with {Formats.Sentences.Say($"{award.FinalMw}")} and {award.Payment}. {string.Join(' ', award.Reasons)}".Replace("$", "\\$")),
            $"\n**The break:** {found.Reason.Text.Replace("$", "\\$")}",
        ];
    }
}
