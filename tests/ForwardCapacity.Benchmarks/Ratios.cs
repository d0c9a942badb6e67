using BenchmarkDotNet.Reports;

namespace ForwardCapacity.Benchmarks;

/// <summary>Boils one run down to the tables of the manual's page on speed.</summary>
internal static class Ratios
{
    public static void Print(IEnumerable<Summary> summaries)
    {
        var timings = summaries.SelectMany(summary => summary.Reports).Where(report => report.ResultStatistics is not null)
            .Select(report => (
            Case: report.BenchmarkCase.Parameters.Items.Select(item => item.Value).SingleOrDefault()
                ?? report.BenchmarkCase.Descriptor.Type.Name,
            Ms: report.ResultStatistics.Median / 1e6,
            Kb: report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) / 1e3 ?? 0)).ToArray();
        var rivals = timings.Where(timing => timing.Case is Attempt).Select(timing => (Attempt: (Attempt)timing.Case, timing.Ms))
            .ToArray();

        Console.WriteLine("\n| market | median ms | slowest ms | median KB | SCIP | CBC | HiGHS | median ratio | least ratio |");
        foreach (var kind in timings.Where(timing => timing.Case is Sample).GroupBy(timing => ((Sample)timing.Case).Kind))
        {
            var solved = rivals.Where(rival => rival.Attempt.Sample.Kind == kind.Key).ToArray();
            var solvers =
                Rivals.Solvers.Select(solver =>
                    solved.Where(rival => rival.Attempt.Solver == solver).Select(rival => rival.Ms).ToArray());
            var ratios = (
                from ours in kind
                let right = solved.Where(rival => rival.Attempt.Sample.Equals(ours.Case))
                where right.Any()
                select right.Min(rival => rival.Ms) / ours.Ms).DefaultIfEmpty(double.NaN).ToArray();
            Console.WriteLine(
                $"| {kind.Key} | {Median(kind.Select(ours => ours.Ms)):0.00} | {kind.Max(ours => ours.Ms):0.00} | "
                + $"{Median(kind.Select(ours => ours.Kb)):0} | "
                + string.Concat(solvers.Select(times => $"{Median(times):0} ({times.Length} right) | "))
                + $"{Median(ratios):0} | {ratios.Min():0} |");
        }

        double MedianOf(string kind) =>
            Median(timings.Where(timing => (timing.Case as Sample)?.Kind == kind).Select(timing => timing.Ms));

        if (MedianOf(Sample.Zones200) / MedianOf(Sample.Zones100) is var growth and > 0)
        {
            Console.WriteLine($"\n200 zones take {growth:0.0} times as long as 100.");
        }

        foreach (var tiny in timings.Where(timing => timing.Case is nameof(Tiny)))
        {
            Console.WriteLine($"\nA market of at most ten resources takes {1000 * tiny.Ms:0.0} µs and {tiny.Kb:0.0} KB.");
        }

        foreach (var checker in timings.Where(timing => timing.Case is nameof(Checker)))
        {
            Console.WriteLine($"\nThe checker judges {1000 / checker.Ms:0} cases a second.");
        }
    }

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToArray() is { Length: > 0 } sorted
            ? (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2
            : double.NaN;
}
