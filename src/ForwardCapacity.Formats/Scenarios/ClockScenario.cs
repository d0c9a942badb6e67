using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>A descending clock auction under the 2007 rules.</summary>
internal sealed class ClockScenario : Scenario
{
    public ClockScenario(ScenarioFile file, ClockRules rules, ClockMarket market, IReadOnlyList<ClockYearChange> years)
        : base(file)
    {
        (Rules, Market, Years, Design) = (rules, market, years, Designs.Fcm2007(rules));
        if (market.Resources.FirstOrDefault(resource => resource is Entrant { Floor.IsSome: true }) is { } floored)
        {
            file.Inputs.Warn(file.Root.Source.Name,
                $"The 2007 market has no MOPR, so floors such as {floored.Id}'s have no effect.");
        }
    }

    public ClockRules Rules { get; }

    public ClockMarket Market { get; }

    public IReadOnlyList<ClockYearChange> Years { get; }

    public Design<ClockMarket, ClockOutcome> Design { get; }

    protected override string Commands => "fcm run, simulate, sweep or check";

    public override Validation<Fault, Report> Run(Request request) => Run(Title, Market, request.Verify);

    public override Validation<Fault, Report> Simulate(Request request) => OverYears(
        Years.Count,
        Market.Resources.Count + Years.Sum(year => year.Resources.Count),
        () => ClockYears.Simulate(Design, Market, Years, request.Verify),
        Simulated);

    // Qualified MW follow a swept size, and a judgement lapses at the prices that need no review.
    public override Validation<Fault, Report> Sweep(Request request) => Sweeps.Run(this, request, Market.Resources, varied =>
        ClockMarket.Create(Market.Draft with
        {
            Resources = varied,
            Terms = [.. Market.Draft.Terms.Select(terms => terms with { QualifiedMw = None })],
        }).Map(each => Run(Title, each, request.Verify)));

    public override Validation<Fault, Report> Check(Request request) => new CheckSubject<ClockMarket, ClockOutcome>
    {
        Design = Design,
        Generated = Generators.ClockMarkets(Rules),
        Near = market => Generators.Near(market, Rules),
        Grid = new(
            Generators.ClockGrid.Markets.Where(market => Qualification.Check(market.Draft, Rules).IsSuccess),
            Generators.ClockGrid.Description),
        Size = Market.Resources.Count,
        Write = (title, found) => ClockYaml.Write(title, Rules, found.Draft, []),
        Show = (title, found) => Run(title, found, verify: true),
    }.Run(this, Market, request);

    public override Option<string> Write() => ClockYaml.Write(Title, Rules, Market.Draft, Years);

    private Report Run(string title, ClockMarket market, bool verify)
    {
        var outcome = Design.Run(market);
        return Reports.Run(title, Rules, market, outcome, Design.Judge(market, outcome, verify));
    }

    private Report Simulated(Arr<ClockYearResult> results)
    {
        foreach (var (at, id) in results.Index()
            .SelectMany(year => year.Item.Barred.AsEnumerable(), (year, id) => (year.Index, id)))
        {
            File.Inputs.Warn(File.Root.Source.Name, $"Year {at + 1} lists {id}, which has left for good, so it is kept out.");
        }

        return Reports.Simulate(Title,
            [.. results.Select(year => Reports.Run(Title, Rules, year.Market, year.Outcome, year.Findings))]);
    }
}
