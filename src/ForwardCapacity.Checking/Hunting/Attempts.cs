using System.Runtime.ExceptionServices;

namespace ForwardCapacity.Checking;

/// <summary>Runs work that may throw, as a designer's own rule may.</summary>
internal static class Attempts
{
    public static Exception? Thrown(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception mistake)
        {
            return mistake;
        }
    }

    /// <summary>
    /// If some items throw, the caller gets what the first of them threw, whichever thread was
    /// quickest.
    /// </summary>
    public static TResult[] OnEveryCore<T, TResult>(
        T[] items,
        Func<T, TResult> work,
        CancellationToken cancellation
    )
    {
        var (results, mistakes) = (new TResult[items.Length], new Exception?[items.Length]);
        var cores = new ParallelOptions
        {
            MaxDegreeOfParallelism = Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        Parallel.For(0, items.Length, cores, (at, loop) =>
        {
            if ((mistakes[at] = Thrown(() => results[at] = work(items[at]))) is not null)
            {
                loop.Break();
            }
        });
        if (mistakes.FirstOrDefault(mistake => mistake is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }

        return results;
    }
}
