namespace ForwardCapacity;

/// <summary>A set of rules as a value: a pure function from a market to its outcome, and the claims made for it.</summary>
/// <typeparam name="TMarket">What the rules take, such as a <see cref="Market"/>.</typeparam>
/// <typeparam name="TOutcome">What they give, such as an <see cref="Outcome"/>.</typeparam>
public sealed record Design<TMarket, TOutcome>
{
    /// <summary>Its name in files and reports.</summary>
    public required string Name { get; init; }

    /// <summary>Clears and settles a market. It must be pure: the checker calls it many times, on several threads.</summary>
    public required Func<TMarket, TOutcome> Run { get; init; }

    /// <summary>The claims that it promises in every market.</summary>
    public IReadOnlyList<Invariant<TMarket, TOutcome>> Guarantees { get; init => field = [.. value]; } = [];

    /// <summary>The claims that apply to it but that some markets break.</summary>
    public IReadOnlyList<Invariant<TMarket, TOutcome>> Aims { get; init => field = [.. value]; } = [];

    /// <summary>Judges an outcome by the guarantees and then the aims.</summary>
    /// <param name="market">The market.</param>
    /// <param name="outcome">What <see cref="Run"/> made of it.</param>
    /// <param name="verify">Whether to include the claims that need a second clearing.</param>
    public Arr<Finding> Judge(TMarket market, TOutcome outcome, bool verify = false) =>
        new(Guarantees.Concat(Aims)
            .Where(invariant => verify || !invariant.NeedsSecondClearing)
            .Select(invariant => new Finding(
                invariant.Id, invariant.Claim, Guarantees.Contains(invariant), invariant.Judge(market, outcome, Run))));
}
