using System.Diagnostics;

namespace ForwardCapacity.Benchmarks;

internal static class Warm
{
    private static readonly System.Collections.Generic.HashSet<Type> Done = [];

    /// <summary>Runs some work once, and for long enough to be fully compiled if it is the first of its kind.</summary>
    public static void Up(Action work)
    {
        var (clock, seconds) = (Stopwatch.StartNew(), Done.Add(work.Method.DeclaringType) ? 4 : 0.3);
        do
        {
            work();
        }
        while (clock.Elapsed.TotalSeconds < seconds);
    }

    public static void Proven(Option<Money> gap) =>
        gap.IfSome(money => throw new InvalidOperationException($"Not proven: within {money}."));
}
