namespace ForwardCapacity.Formats;

public abstract partial record Scenario
{
    /// <summary>Runs it for each value of one input, on every core; or gives the faults of the first value with any.</summary>
    /// <param name="input">As for <see cref="Vary"/>.</param>
    /// <param name="values">Such as those of <see cref="ForwardCapacity.Sweep.Range"/>.</param>
    /// <param name="options">What to judge, and how to watch or stop it.</param>
    public Validation<Fault, Report> Sweep(string input, IReadOnlyList<Rational> values, SweepOptions options) =>
        Vary(input)
            .Bind(vary => Points(values, value => vary(value).Map(varied => varied.Run(options.Verify)), options))
            .Map(points => Reports.Sweep(Title, input, points));

    private static Validation<Fault, (Rational, Report)[]> Points(
        IReadOnlyList<Rational> values, Func<Rational, Validation<Fault, Report>> run, SweepOptions options)
    {
        var (results, done) = (new Validation<Fault, Report>[values.Count], 0);
        var cores = new ParallelOptions
        {
            MaxDegreeOfParallelism = Environment.ProcessorCount,
            CancellationToken = options.Cancellation,
        };

        // Every point before the first faulty one is still run, so the fault shown does not depend on the threads.
        var loop = Parallel.For(0, values.Count, cores, (at, state) =>
        {
            if ((results[at] = run(values[at])).IsFail)
            {
                state.Break();
            }

            options.Progress?.Invoke(Interlocked.Increment(ref done), values.Count);
        });
        return loop.LowestBreakIteration is { } failed
            ? results[failed].FailToSeq()
            : Enumerable.Zip(values, results, (value, result) => (value, (Report)result)).ToArray();
    }
}

/// <summary>What a sweep judges, and how it is watched or stopped.</summary>
[RecordJson]
public sealed record SweepOptions
{
    /// <summary>Whether to judge the claims that need a second clearing too.</summary>
    public bool Verify { get; init; }

    /// <summary>Is told, on any thread, how many values have been run and how many there are.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>Ends the sweep with an <see cref="OperationCanceledException"/>, once the values in hand are run.</summary>
    public CancellationToken Cancellation { get; init; }
}
