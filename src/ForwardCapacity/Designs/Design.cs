namespace ForwardCapacity;

/// <summary>
/// A set of rules as a value: a pure function from a market to its outcome, and the claims made for
/// it.
/// </summary>
/// <typeparam name="TMarket">What the rules take, such as a <see cref="Market"/>.</typeparam>
/// <typeparam name="TOutcome">What they give, such as an <see cref="Outcome"/>.</typeparam>
[RecordJson]
public sealed record Design<TMarket, TOutcome>
{
    /// <summary>Its name in files and reports.</summary>
    public required string Name { get; init; }

    /// <summary>
    /// Clears and settles a market. It must be pure: the checker calls it many times, on several
    /// threads.
    /// </summary>
    public required Func<TMarket, TOutcome> Run { get; init; }

    /// <summary>The claims that it promises in every market.</summary>
    public IReadOnlyList<Invariant<TMarket, TOutcome>> Guarantees
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>The claims that apply to it but that some markets break.</summary>
    public IReadOnlyList<Invariant<TMarket, TOutcome>> Aims
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>
    /// Statements that together say what its rules are. They are not guarantees: when
    /// <see cref="Run"/> is changed, those that break show where it departs from
    /// <see cref="Origin"/>.
    /// </summary>
    public IReadOnlyList<Invariant<TMarket, TOutcome>> Clauses
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>
    /// The name of the design whose rules the clauses state. It stays when <see cref="Name"/> is
    /// changed.
    /// </summary>
    public string Origin
    {
        get => field ?? Name;
        init;
    }

    /// <summary>The parameters that <see cref="Origin"/> was made with, if it has any.</summary>
    public IRules? Rules { get; private init; }

    /// <summary>
    /// Whether <see cref="Run"/> is still that of one of the library's <see cref="Designs"/>.
    /// </summary>
    public bool IsPublished => ReferenceEquals(Run, PublishedRun);

    private Func<TMarket, TOutcome>? PublishedRun { get; init; }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>Judges an outcome by the guarantees, the aims and then the clauses.</summary>
    /// <param name="market">The market.</param>
    /// <param name="outcome">What <see cref="Run"/> made of it.</param>
    /// <param name="verify">Whether to include the claims that need a second clearing.</param>
    public Arr<Finding> Judge(TMarket market, TOutcome outcome, bool verify = false)
    {
        ArgumentNullException.ThrowIfNull(outcome);

        // Claims share their tests of an outcome's shape, and their preparations.
        var isReadable = new Dictionary<object, bool>(ReferenceEqualityComparer.Instance);
        var prepared = new Dictionary<Delegate, object?>();
        T Once<TKey, T>(Dictionary<TKey, T> known, TKey key, Func<TMarket, TOutcome, T> work)
            where TKey : notnull =>
            known.TryGetValue(key, out var found) ? found : known[key] = work(market, outcome);

        Verdict Judged(Invariant<TMarket, TOutcome> claim) =>
            claim.CanRead is { } test && !Once(isReadable, test, test)
                ? Verdict.Silent
                : claim.Judge(
                    market,
                    outcome,
                    Run,
                    claim.Preparation is { } prepare ? Once(prepared, prepare, prepare) : null
                );

        var findings = new List<Finding>(Guarantees.Count + Aims.Count + Clauses.Count);
        void Add(
            IEnumerable<Invariant<TMarket, TOutcome>> claims,
            bool isGuarantee = false,
            bool isClause = false
        )
        {
            foreach (var claim in claims)
            {
                if (verify || !claim.NeedsSecondClearing)
                {
                    findings.Add(
                        new(claim.Id, claim.Claim, isGuarantee, Judged(claim))
                        {
                            IsClause = isClause,
                            Source = claim.Source,
                        }
                    );
                }
            }
        }

        Add(Guarantees, isGuarantee: true);
        Add(Aims);
        Add(Clauses, isClause: true);
        return new(findings);
    }

    /// <summary>
    /// This design's name and rules on another kind of input, such as a run of years, with no
    /// claims yet.
    /// </summary>
    internal Design<TOther, TResult> Becoming<TOther, TResult>(Func<TOther, TResult> run) =>
        new()
        {
            Name = Name,
            Origin = Origin,
            Rules = Rules,
            Run = run,
            PublishedRun = IsPublished ? run : null,
        };

    internal Design<TMarket, TOutcome> Published(IRules? rules = null) =>
        this with
        {
            Origin = Name,
            Rules = rules?.Sound(),
            PublishedRun = Run,
        };
}
