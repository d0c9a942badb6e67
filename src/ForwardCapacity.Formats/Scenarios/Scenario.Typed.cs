using ForwardCapacity.Checking;
using FsCheck;

namespace ForwardCapacity.Formats;

/// <summary>What every kind of scenario has, so that code to run, hunt or save one is written once.</summary>
/// <typeparam name="TMarket">What its rules take.</typeparam>
/// <typeparam name="TOutcome">What they give.</typeparam>
public abstract record Scenario<TMarket, TOutcome> : Scenario
{
    private protected Scenario(TMarket market) => Market = market;

    /// <summary>Its market, with what any table or earlier auction gave.</summary>
    public TMarket Market { get; init; }

    /// <summary>Its design, under its rules.</summary>
    public abstract Design<TMarket, TOutcome> Design { get; }

    /// <inheritdoc/>
    public sealed override string Name => Design.Name;

    /// <summary>Made only when asked for, so that a plain run never loads the checker.</summary>
    private protected abstract Samples<TMarket> Samples { get; }

    /// <inheritdoc/>
    public sealed override Report Run(bool verify = false) => RunUnder(Design, verify);

    /// <summary>Runs and judges its market under another design, such as one of your own.</summary>
    /// <param name="design">The design.</param>
    /// <param name="verify">Whether to judge the claims that need a second clearing too.</param>
    public Report RunUnder(Design<TMarket, TOutcome> design, bool verify = false)
    {
        var outcome = design.Run(Market);
        return Reported(design.Name, outcome, design.Judge(Market, outcome, verify));
    }

    /// <summary>Another market under the same rules, such as a counterexample. It has no title, years or warnings.</summary>
    public Scenario<TMarket, TOutcome> For(TMarket market) =>
        WithoutYears() with { Market = market, Title = "", Warnings = Arr<string>.Empty, Files = Arr<string>.Empty };

    /// <summary>The generator of markets that suit its rules, and their shrinker, for <see cref="Hunt"/>.</summary>
    public Arbitrary<TMarket> Generated() => Samples.Generated;

    /// <summary>
    /// As <see cref="Generated"/>, with up to a third being small variations of its own market: fewer, the larger that is.
    /// </summary>
    public Arbitrary<TMarket> GeneratedAround() => Samples.Around(Market);

    /// <summary>Every market on a small grid that suits its rules.</summary>
    public Grid<TMarket> Grid() => Samples.Grid;

    /// <inheritdoc/>
    public sealed override TResult Accept<TResult>(IScenarioVisitor<TResult> visitor) => visitor.Visit(this);

    private protected abstract Report Reported(string design, TOutcome outcome, Arr<Finding> findings);

    private protected virtual Scenario<TMarket, TOutcome> WithoutYears() => this;
}
