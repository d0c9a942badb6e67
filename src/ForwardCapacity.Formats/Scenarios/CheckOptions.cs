namespace ForwardCapacity.Formats;

/// <summary>How hard a check looks, what it demands, and where it saves what it finds.</summary>
[RecordJson]
public sealed record CheckOptions
{
    /// <summary>How many markets to generate.</summary>
    public int Cases { get; init; } = 2000;

    /// <summary>The same seed gives the same report, on any number of cores.</summary>
    public ulong Seed { get; init; } = 1;

    /// <summary>Whether to try every market on a small grid, in place of generated ones.</summary>
    public bool Exhaustive { get; init; }

    /// <summary>
    /// Whether a scenario's own market is tried first, and small variations of it among the rest.
    /// </summary>
    public bool AroundMarket { get; init; }

    /// <summary>
    /// For a forward auction, whether to hunt <c>truthful</c> and <c>price-takers-truthful</c> too.
    /// </summary>
    public bool Incentives { get; init; }

    /// <summary>
    /// For a forward auction, how many years each case runs for. With 0, a case is one auction.
    /// </summary>
    public int Years { get; init; }

    /// <summary>The ids of aims that must hold as guarantees must.</summary>
    public IReadOnlyList<string> Required
    {
        get;
        init => field = new Arr<string>(value);
    } = Arr<string>.Empty;

    /// <summary>
    /// The ids of clauses and guarantees that your rule is meant to break, which
    /// <see cref="Checker.Assert"/> passes over.
    /// </summary>
    public IReadOnlyList<string> Allowed
    {
        get;
        init => field = new Arr<string>(value);
    } = Arr<string>.Empty;

    /// <summary>
    /// Where to save each counterexample, as <c>ID.yaml</c> in place of any file of that name. With
    /// none, nothing is saved.
    /// </summary>
    public string? Folder { get; init; }

    /// <summary>
    /// In place of <see cref="Folder"/>: is given a claim's id and its counterexample's text, and
    /// returns where it put it.
    /// </summary>
    public Func<string, string, string>? Save { get; init; }

    /// <summary>
    /// Is given a claim's id and where its counterexample was saved, and returns the command that
    /// shows the break again, for the report to print.
    /// </summary>
    public Func<string, string, string>? Reproduce { get; init; }

    /// <summary>Is told how many markets have been judged, and how many there are.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>
    /// Ends the hunt with an <see cref="OperationCanceledException"/>, before anything is saved.
    /// </summary>
    public CancellationToken Cancellation { get; init; }
}
