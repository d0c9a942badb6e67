using System.Diagnostics;

namespace ForwardCapacity.Benchmarks;

/// <summary>Looks among awkward markets for one that SCIP proves sooner than the library, or to another surplus.</summary>
internal static class HardHunt
{
    private const int SecondsAllowed = 10;

    public static void Print(int first, int count)
    {
        Warm.Up(() => Enumerable.Range(1, 20).ToList().ForEach(seed => Auction.Of(new Awkward().Market(seed), Stage.Primary).Clear()));
        var kinds = Enumerable.Range(first, count).Select(Race).CountBy(kind => kind).ToArray();
        Console.WriteLine(string.Concat(kinds.Select(kind => $"\n{kind.Value} {kind.Key}")));
    }

    private static string Race(int seed)
    {
        var recipe = Awkward.Any(seed);
        var auction = Auction.Of(recipe.Market(seed), recipe.Stage);
        var ((surplus, gap), ours) = Timed(auction.Clear);

        // Once we have a proof, SCIP needs only as long as we took.
        using var scip = auction.Model("SCIP", gap.IsSome ? SecondsAllowed : (int)Math.Ceiling(ours));
        var (best, theirs) = Timed(scip.Solve);
        var excess = best - Mip.Number(surplus);
        var kind = (gap.IsNone, double.IsNaN(best)) switch
        {
            (false, true) => "proven by neither",
            (false, false) => "proven by SCIP alone",
            (true, false) when excess > 0.01 => "with more surplus from SCIP",
            (true, false) when theirs < ours => "proven sooner by SCIP",
            _ => null,
        };
        if (kind is not null)
        {
            Console.WriteLine($"{seed} {kind}: {recipe}. {ours:0.000} s against {theirs:0.000} s, {excess:0.00} short, gap {gap}");
        }

        return kind ?? "proven sooner by us";
    }

    private static (T Result, double Seconds) Timed<T>(Func<T> work)
    {
        var clock = Stopwatch.StartNew();
        return (work(), clock.Elapsed.TotalSeconds);
    }
}
