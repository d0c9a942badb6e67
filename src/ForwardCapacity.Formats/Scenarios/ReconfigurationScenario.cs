using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>An annual, seasonal or monthly reconfiguration auction.</summary>
internal sealed class ReconfigurationScenario : Scenario
{
    public ReconfigurationScenario(ScenarioFile file, Reconfiguration auction, EarlierAuction earlier) : base(file)
    {
        Auction = auction;
        foreach (var warning in earlier.Warnings.Concat(earlier.Doubts(auction.Draft)).Take(Limits.Faults))
        {
            file.Inputs.Warn(file.Root.Source.Name, warning);
        }
    }

    public Reconfiguration Auction { get; }

    protected override string Commands => "fcm run, sweep or check";

    public override Validation<Fault, Report> Run(Request request) => Run(Title, Auction, request.Verify);

    /// <summary>A resource's orders are swept as if they were the blocks of one offer.</summary>
    public override Validation<Fault, Report> Sweep(Request request)
    {
        var draft = Auction.Draft;
        var resources = draft.Offers.Concat(draft.Bids).GroupBy(order => order.Id, StringComparer.Ordinal)
            .Select(own => new ExistingResource(own.Key, [.. own.Select(order => new Block(order.Mw, order.Price))]));
        return Sweeps.Run(this, request, [.. resources], varied =>
        {
            var blocks = varied.ToDictionary(resource => resource.Id, resource => resource.Blocks, StringComparer.Ordinal);
            ReconfigurationOrder[] Changed(IEnumerable<ReconfigurationOrder> orders) =>
            [
                .. orders.DistinctBy(order => order.Id)
                    .SelectMany(order => blocks[order.Id].Select(block => order with { Mw = block.Mw, Price = block.Price })),
            ];
            return Reconfiguration.Create(draft with { Offers = Changed(draft.Offers), Bids = Changed(draft.Bids) })
                .Map(each => Run(Title, each, request.Verify));
        });
    }

    public override Validation<Fault, Report> Check(Request request) => new CheckSubject<Reconfiguration, ReconfigurationOutcome>
    {
        Design = Designs.Reconfiguration,
        Generated = Generators.Reconfigurations(),
        Near = Generators.Near,
        Grid = Generators.ReconfigurationGrid,
        Size = Auction.Draft.Offers.Count + Auction.Draft.Bids.Count,
        Write = (title, found) => ReconfigurationKeys.Write(title, found.Draft),
        Show = (title, found) => Run(title, found, verify: true),
    }.Run(this, Auction, request);

    public override Option<string> Write() => ReconfigurationKeys.Write(Title, Auction.Draft);

    private static Report Run(string title, Reconfiguration auction, bool verify)
    {
        var outcome = Designs.Reconfiguration.Run(auction);
        return Reports.Run(title, auction, outcome, Designs.Reconfiguration.Judge(auction, outcome, verify));
    }
}
