using System.Globalization;

namespace ForwardCapacity.Tests;

/// <summary>Writes the manual's ledger of the papers' claims. FCM_SEEDS sets on how many seeds each verdict must stand.</summary>
[Trait("Category", "Long")]
public class LedgerPage
{
    private const string Introduction = """
        # The papers' claims

        Each claim is put in our words and tried by [the checker](checking.md) in generated cases, with seed 1. A test writes this page, and
        fails if a verdict changes. The list of claims and their readings are model-compiled, so check one against its passage before you cite it.

        - **Upheld** gives the number of cases that tested the claim, and is evidence and not proof.
        - **Refuted** leads to the smallest counterexample that was found. It is then tried in kinder markets, and the verdict says if it is true there.
        - *Implied* marks a claim that the authors lead a reader to, but do not make.

        Markets on demand curves are kept to what the papers describe: a curve that slopes to 0, no plant over half its width, sponsored
        prices under their floors, and no buy-out prices, test prices, nested zones or given weights. Where the papers are silent, [our readings](rules.md#our-readings) apply.

        """;

    private static readonly int Seeds = int.Parse(
        Environment.GetEnvironmentVariable("FCM_SEEDS") ?? "1",
        CultureInfo.InvariantCulture);

    private static (string Heading, string Place, Entry[] Entries)[] Papers =>
        [
            ("Competitive Auctions with Subsidized Policy Resources (2017)", "section", CasprClaims.All),
            ("NRG's slides on two-tier pricing", "slide", NrgClaims.All),
            ("The Forward Capacity Market in New England (2007)", "slide", SlidesClaims.All),
            ("The demand resource contingency plan (2015)", "section", PlanClaims.All),
            ("Not from the papers", "rules", PlanClaims.Beyond),
        ];

    [Fact]
    public Task The_page_is_true()
    {
        var papers = Papers;
        var entries = papers.SelectMany(paper => paper.Entries).ToArray();
        var rulings = Enumerable
            .Range(1, Seeds)
            .Select(seed => entries.AsParallel().Select(entry => (entry.Id, Tried(entry, seed))).ToDictionary())
            .ToArray();
        var fallen = rulings
            .SelectMany(all => all.Values)
            .Where(ruling => ruling.Verdict is null)
            .Select(ruling => ruling.Story)
            .ToArray();
        Assert.True(fallen.Length == 0, string.Join('\n', fallen));

        var ruled = rulings[0];
        string Count(Entry[] some, string word) =>
            $"{some.Count(entry => ruled[entry.Id].Verdict.Contains(word, StringComparison.Ordinal))}";

        string[] lines =
        [
            Introduction,
            "| source | upheld | refuted | of those, true in kinder cases | not modelled |\n|---|---|---|---|---|",
            .. papers.Select(paper =>
                Row(
                    paper.Heading,
                    Count(paper.Entries, "upheld"),
                    Count(paper.Entries, "refuted"),
                    Count(paper.Entries, "but true"),
                    Count(paper.Entries, "not modelled"))),
            .. papers.SelectMany(paper =>
                paper
                    .Entries.Select(entry =>
                        Row(
                            entry.Id,
                            entry.Place,
                            (entry.IsImplied ? "*Implied:* " : "") + entry.Sentence,
                            ruled[entry.Id].Verdict))
                    .Prepend($"\n## {paper.Heading}\n\n| | {paper.Place} | claim | verdict |\n|---|---|---|---|")),
            "\n## The counterexamples\n",
            "Each is a scenario for `fcm run`, `fcm simulate` or `fcm settle`. A story of a change or a move starts from that scenario.",
            .. entries
                .Where(entry => ruled[entry.Id].Story is not null)
                .Select(entry =>
                    Escaped($"\n### {entry.Id}\n\n*{entry.Sentence}* {entry.Note}\n\n**Here:** {ruled[entry.Id].Story}\n\n")
                    + $"```yaml\n{ruled[entry.Id].Yaml}```"),
        ];
        return Verify(string.Join('\n', lines), "md").UseDirectory(Path.Combine(Repository.Root, "docs")).UseFileName("claims");
    }

    /// <summary>A verdict that does not stand has none, and its story says why, so that one run names them all.</summary>
    private static Ruling Tried(Entry entry, int seed)
    {
        try
        {
            return entry.Rule(seed);
        }
        catch (Xunit.Sdk.XunitException failure)
        {
            return new(null, $"{entry.Id}, seed {seed}: {failure.Message}");
        }
    }

    private static string Row(params string[] cells) => Escaped($"| {string.Join(" | ", cells)} |");

    private static string Escaped(string text) => text.Replace("$", "\\$", StringComparison.Ordinal);
}
