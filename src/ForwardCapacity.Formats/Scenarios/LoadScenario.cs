using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>One month of load's charges.</summary>
[RecordJson]
public sealed record LoadScenario : Scenario<LoadMonth, LoadResult>
{
    /// <summary>A month under the equations as they were published.</summary>
    public LoadScenario(LoadMonth market) : base(market)
    {
    }

    /// <summary>Its one rule, <c>reductions</c>.</summary>
    public ReductionRule Rules { get; init; } = ReductionRule.AsPublished;

    /// <inheritdoc/>
    public override Design<LoadMonth, LoadResult> Design => Designs.Load(Rules);

    internal static ScenarioKind Kind { get; } = ScenarioKind.Of(
        "settlement",
        ["load"],
        LoadKeys.Read,
        (keys, _) => SettlementLimits.In(keys.Draft.Lses.Count, keys.Draft.Events.Count, "events").ToArray() is [_, ..] excess
            ? Refusal.Of<Scenario>(excess)
            : LoadMonth.Create(keys.Draft).Map<Scenario>(month => new LoadScenario(month) { Rules = keys.Reductions }),
        "price: 0\ntotal-cso-mw: 1\nlses: [{ id: A, peak-share: 1 }]");

    internal override Mapping Keys => LoadKeys.Write(Market.Draft, Rules);

    // One claim settles the month again for each load-serving entity.
    internal override Samples<LoadMonth> Samples => new(
        Generators.LoadMonths(),
        Generators.Near,
        Generators.LoadGrid,
        (long)Market.Draft.Lses.Count * Market.Draft.Lses.Count * (Market.Draft.Events.Count + 1));

    private protected override Report Reported(string design, LoadResult outcome, Arr<Finding> findings) =>
        Reports.Settle(Title, Market, outcome, findings);
}
