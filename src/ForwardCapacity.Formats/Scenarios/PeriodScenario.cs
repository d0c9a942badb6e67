using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>A commitment period's money.</summary>
[RecordJson]
public sealed record PeriodScenario : Scenario<CommitmentPeriod, PeriodResult>
{
    /// <summary>A period under the default rules.</summary>
    public PeriodScenario(CommitmentPeriod market) : base(market)
    {
    }

    /// <summary>Its thresholds.</summary>
    public PeriodRules Rules { get; init; } = new();

    /// <inheritdoc/>
    public override Design<CommitmentPeriod, PeriodResult> Design => Designs.Period(Rules);

    internal static ScenarioKind Kind { get; } = ScenarioKind.Of(
        "settlement",
        ["period"],
        keys => PeriodKeys.Read(keys, LinkedAuctions.Read),
        (keys, file) => keys.Create().Map<Scenario>(period => new PeriodScenario(period)
        {
            Rules = keys.Rules,
            Doubts = (period, [.. keys.Warnings, .. PeriodWarnings.In(file.Root, keys.Draft, keys.Rules)]),
        }),
        "start: 2010-06\nsuppliers: [{ id: G, mw: 0 }]");

    internal override Mapping Keys => PeriodKeys.Write(Market, Rules);

    // One claim settles the period again for each load-serving entity.
    internal override Samples<CommitmentPeriod> Samples => new(
        Generators.CommitmentPeriods(),
        Generators.Near,
        Generators.PeriodGrid,
        (Market.Lses.Count + 1L) * (Market.Draft.Suppliers.Count + Market.Lses.Count + (Market.Draft.Prices.Count / 50)));

    /// <summary>What the report says of the file and of its auction, for as long as the period is the file's own.</summary>
    private (CommitmentPeriod Of, string[] Warnings) Doubts { get; init; }

    /// <inheritdoc/>
    public bool Equals(PeriodScenario? other) => base.Equals(other) && other.Rules == Rules;

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    private protected override Report Reported(string design, PeriodResult outcome, Arr<Finding> findings) =>
        Reports.Settle(Title, Market, outcome, findings, ReferenceEquals(Market, Doubts.Of) ? Doubts.Warnings : []);
}
