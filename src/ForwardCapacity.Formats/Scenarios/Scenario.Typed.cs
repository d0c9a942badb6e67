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
    internal abstract Samples<TMarket> Samples { get; }

    /// <inheritdoc/>
    public sealed override Report Run(bool verify = false) => RunUnder(Design, verify);

    /// <summary>Runs and judges its market under another design, such as one of your own.</summary>
    /// <param name="design">The design.</param>
    /// <param name="verify">Whether to judge the claims that need a second clearing too.</param>
    public Report RunUnder(Design<TMarket, TOutcome> design, bool verify = false)
    {
        var outcome = design.Run(Market);
        var findings = design.Judge(Market, outcome, verify);
        return findings.Exists(finding => finding is { Id: "well-formed", IsClause: true, Verdict: Verdict.Broken })
            ? Reports.Malformed(Title, design.Name, findings)
            : Reported(design.Name, outcome, findings);
    }

    /// <summary>Hunts a design in markets of its kind, and writes the counterexamples under its rules.</summary>
    /// <param name="design">Its own <see cref="Design"/>, or one of yours.</param>
    /// <param name="options">How hard to look, and where to save what is found.</param>
    public Report Check(Design<TMarket, TOutcome> design, CheckOptions options) =>
        new Inquiry<TMarket, TOutcome>(this, design, options).Report();

    /// <summary>Another market under the same rules, such as a counterexample. It has no title, years or warnings.</summary>
    public Scenario<TMarket, TOutcome> For(TMarket market) =>
        WithoutYears() with { Market = market, Title = "", FoundUnder = "",
            Warnings = Arr<string>.Empty, Files = Arr<string>.Empty };

    /// <inheritdoc/>
    public sealed override TResult Accept<TResult>(IScenarioVisitor<TResult> visitor) => visitor.Visit(this);

    private protected abstract Report Reported(string design, TOutcome outcome, Arr<Finding> findings);

    private protected virtual Scenario<TMarket, TOutcome> WithoutYears() => this;
}
