using System.Diagnostics;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Benchmarks;

/// <summary>
/// What the search for best responses saves, and what hunting with it costs. Each pair is timed in turn, on every core.
/// </summary>
internal static class Gaming
{
    private const int Owners = 24;

    public static void Print()
    {
        Console.WriteLine("| market | clearings an owner, quick | every tick | every tick's time over the quick search's |");
        foreach (var sample in (Sample[])[new(Sample.Stepped, 1), new("sloped", 1)])
        {
            var market = sample.Market();
            var owners = market.Resources.Where((_, at) => at % (market.Resources.Count / Owners) == 0).Select(each => each.Id).ToArray();
            (IncentiveResult Result, double Seconds) Search(bool everyTick) => Timed(() => (IncentiveResult)Incentives
                .Under(Designs.Caspr(new()), new() { Owners = owners, EveryTick = everyTick }).BestResponses(market));

            Search(everyTick: false);
            var (slow, quick) = (Search(everyTick: true), Search(everyTick: false));
            if (!Gains(slow.Result).SequenceEqual(Gains(quick.Result)))
            {
                throw new InvalidOperationException($"The searches differ on {sample}.");
            }

            Console.WriteLine(
                $"| {sample} | {quick.Result.Clearings / owners.Length} | {slow.Result.Clearings / owners.Length} | {slow.Seconds / quick.Seconds:0} |");
        }

        Console.WriteLine("\n| design | a check's time with incentives over that without |");
        Compare(Designs.Caspr(new()));
        Compare(Designs.Mopr);
        Compare(Designs.TwoTier);
        Compare(Designs.Fcm2007(new()));
    }

    private static void Compare<TMarket, TOutcome>(Design<TMarket, TOutcome> design)
    {
        double Check(bool incentives, int cases) =>
            Timed(() => Formats.Checker.Check(design, new CheckOptions { Incentives = incentives, Cases = cases })).Seconds;

        Check(incentives: true, cases: 200);
        Console.WriteLine($"| {design.Name} | {Check(incentives: true, cases: 2000) / Check(incentives: false, cases: 2000):0.0} |");
    }

    private static IEnumerable<(string, Money, Money)> Gains(IncentiveResult result) =>
        result.Responses.Map(response => (response.Owner, response.Gain, response.PriceTakerGain));

    private static (T Result, double Seconds) Timed<T>(Func<T> work)
    {
        var start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
