using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>An annual, seasonal or monthly reconfiguration auction.</summary>
public sealed record ReconfigurationScenario : Scenario<Reconfiguration, ReconfigurationOutcome>
{
    /// <summary>An auction. Its design has no rules to choose.</summary>
    public ReconfigurationScenario(Reconfiguration market) : base(market)
    {
    }

    /// <inheritdoc/>
    public override Design<Reconfiguration, ReconfigurationOutcome> Design => Designs.Reconfiguration;

    internal static ScenarioKind Kind { get; } = ScenarioKind.Of(
        "design",
        [ReconfigurationKeys.Design],
        keys =>
        {
            var draft = ReconfigurationKeys.Read(keys);
            return (Draft: draft, Earlier: LinkedAuctions.BeforeReconfiguration(keys, draft));
        },
        (keys, file) => (keys.Earlier.Ledger?.Open(keys.Draft) ?? Reconfiguration.Create(keys.Draft)).Map(auction =>
            file.Warned(new ReconfigurationScenario(auction),
            [
                .. keys.Earlier.Warnings,
                .. ReconfigurationWarnings.In(auction.Draft),
                .. keys.Earlier.Ledger is { } ledger ? ReconfigurationWarnings.In(keys.Draft, ledger) : [],
            ])),
        "");

    internal override Mapping Keys => ReconfigurationKeys.Write(Market.Draft);

    /// <summary>A resource's orders are varied as if they were the blocks of one offer.</summary>
    internal override IReadOnlyList<Resource> Offered =>
    [
        .. Market.Draft.Offers.Concat(Market.Draft.Bids).GroupBy(order => order.Id, StringComparer.Ordinal)
            .Select(own => new ExistingResource(own.Key, [.. own.Select(order => new Block(order.Mw, order.Price))])),
    ];

    internal override Samples<Reconfiguration> Samples => new(
        Generators.Reconfigurations(),
        Generators.Near,
        Generators.ReconfigurationGrid,
        Market.Draft.Offers.Count + Market.Draft.Bids.Count);

    internal override Validation<Fault, Scenario> Offering(Arr<Resource> resources)
    {
        var blocks = resources.ToDictionary(resource => resource.Id, resource => resource.Blocks, StringComparer.Ordinal);
        ReconfigurationOrder[] Changed(IEnumerable<ReconfigurationOrder> orders) =>
        [
            .. orders.DistinctBy(order => order.Id)
                .SelectMany(order => blocks[order.Id].Select(block => order with { Mw = block.Mw, Price = block.Price })),
        ];

        var draft = Market.Draft with { Offers = Changed(Market.Draft.Offers), Bids = Changed(Market.Draft.Bids) };
        return Reconfiguration.Create(draft).Map<Scenario>(auction => this with { Market = auction });
    }

    private protected override Report Reported(string design, ReconfigurationOutcome outcome, Arr<Finding> findings) =>
        Reports.Run(Title, Market, outcome, findings);
}
