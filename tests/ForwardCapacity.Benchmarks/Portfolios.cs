using System.Text.Json;
using ForwardCapacity.Formats;
using ForwardCapacity.Tests;

namespace ForwardCapacity.Benchmarks;

/// <summary>Times <c>fcm incentives</c> for every owner against <c>fcm run</c> of the same file.</summary>
internal static class Portfolios
{
    /// <param name="fcm">The program.</param>
    /// <param name="others">More scenarios to time.</param>
    public static void Print(string fcm, string[] others)
    {
        var folder = Directory.CreateTempSubdirectory("fcm-speed-").FullName;
        string Saved(string name, Scenario scenario)
        {
            File.WriteAllText(Path.Combine(folder, name), scenario.ToYaml());
            return Path.Combine(folder, name);
        }

        Scenario OnCurves(MarketDraft draft, int owners) => new MarketScenario((draft with { Resources = Dealt(draft.Resources, owners) }).Valid());
        Scenario OnAClock(ClockMarket market) =>
            new ClockScenario((ClockMarket)ClockMarket.Create(market.Draft with { Resources = Dealt(market.Resources, 40) }));
        string[] files =
        [
            Saved("40-owners.yaml", OnCurves(FullSize.Sloped(1), 40)),
            Saved("120-owners.yaml", OnCurves(FullSize.Sloped(1), 120)),
            Saved("120-owners-of-like-sizes.yaml", OnCurves(FullSize.Sloped(1, spread: 0.5), 120)),
            Saved("2007.yaml", OnAClock(LargeClockMarket.Of(1, LargeClockPrices.Spread, 150, every: 8))),
            Saved("2007-all-new.yaml", OnAClock(LargeClockMarket.Of(1, LargeClockPrices.Spread, 150))),
            .. others,
        ];
        Console.WriteLine("| scenario | incentives, s | over its run | owners | proven | portfolio gains over one-block gains |");
        foreach (var file in files)
        {
            var run = Ratios.Median(Enumerable.Range(0, 5).Select(_ => Processes.Run([fcm, "run", file, "--json"]).Ms));
            using var output = new MemoryStream();
            var study = Processes.Run([fcm, "incentives", file, "--json"], output: output).Ms;
            using var json = JsonDocument.Parse(output.ToArray());
            var owners = json.RootElement.GetProperty("owners").EnumerateArray().ToArray();
            double Sum(string name) => owners.Sum(owner => owner.GetProperty(name).GetDouble());
            var proven = owners.Count(owner => owner.GetProperty("portfolioProven").GetBoolean());
            Console.WriteLine($"| {file} | {study / 1000:0.0} | {study / run:0} | {owners.Length} | {proven} | {Sum("portfolioGain") / Sum("gain"):0.0} |");
        }

        Directory.Delete(folder, recursive: true);
    }

    private static Resource[] Dealt(IReadOnlyList<Resource> resources, int owners) =>
        [.. resources.Select((resource, at) => resource with { Owner = $"O{at % owners}" })];
}
