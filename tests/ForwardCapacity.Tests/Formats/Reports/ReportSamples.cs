using System.Text.Json.Nodes;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Tests;

/// <summary>Markets whose reports the tests read.</summary>
internal static class ReportSamples
{
    public static Design<Market, Outcome> Caspr { get; } = Designs.Caspr(new CasprRules());

    public static MarketDraft Table1 { get; } = Paper.Table1.Draft;

    public static MarketDraft Zoned { get; } = Paper.TableA1.Draft;

    /// <summary>Long names, awkward fractions and billions of dollars.</summary>
    public static MarketDraft Large(int count) => new()
    {
        Demand = new((count * 20_000m, 17), (count * 41_003m, 0)),
        Zones = [new Zone("Southeast New England", ZoneKind.Import, new((0, 3), (count * 23_000m, 0)))],
        Resources =
        [
            .. Enumerable.Range(1, count).Select(at =>
            {
                var (id, mw, price) =
                    ($"Merrimack Valley Combined Cycle Station Unit {at}", 39_000.123m + (at * 7), 1 + (at * 7m / count));
                Resource resource = (at % 5) switch
                {
                    0 => new SponsoredResource(id, mw, 0.5m) { Floor = new Price(15) },
                    1 => new ExistingResource(id, mw, price.Cents()) { DeList = new DeList.Retirement(), Rationable = true },
                    _ => new ExistingResource(id, mw, price.Cents()),
                };
                return at % 3 == 0 ? resource with { Zone = "Southeast New England" } : resource;
            }),
        ],
    };

    public static MarketDraft Change(this MarketDraft draft, Func<Resource, Resource> change) =>
        draft with { Resources = [.. draft.Resources.Select(change)] };

    public static Report Reported(this MarketDraft draft, Design<Market, Outcome> design = null, string title = "A title")
    {
        var (market, rules) = (Market.Create(draft).Valid(), design ?? Caspr);
        var outcome = rules.Run(market);
        return Reports.Run(title, rules.Name, market, outcome, rules.Judge(market, outcome));
    }

    public static Report Compared(this MarketDraft draft, params Design<Market, Outcome>[] designs) =>
        Reports.Compare("", Paper.Of(draft), Comparison.Of(Paper.Of(draft), designs));

    public static JsonNode Parsed(this Report report) => JsonNode.Parse(report.ToJson());

    public static JsonNode Named(this JsonNode list, string id) => list.AsArray().Single(item => (string)item["id"] == id);

    /// <summary>The text with each run of white space as one space, so that a test need not know where lines wrap.</summary>
    public static string Squeezed(this string text) =>
        string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    private static decimal Cents(this decimal price) => Math.Round(price, 2);
}
