using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>An auction on demand curves, under any of the six designs.</summary>
internal sealed class MarketScenario(ScenarioFile file, MarketRules rules, Market market, IReadOnlyList<YearChange> years)
    : Scenario(file)
{
    public MarketRules Rules => rules;

    public Market Market => market;

    public IReadOnlyList<YearChange> Years => years;

    public Design<Market, Outcome> Design { get; } = rules.Design(file.Name);

    protected override string Commands => "fcm run, or name this file as the auction of a settlement";

    public override Validation<Fault, Report> Run(Request request) => Run(Title, market, request.Verify);

    public override Validation<Fault, Report> Compare(Request request)
    {
        var known = MarketRules.DesignNames;
        var names = request.Designs.Count > 0 ? request.Designs : [File.Name, .. known];
        if (names.Where(name => Scalars.IndexOf(name, known) < 0).ToArray() is [_, ..] unknown)
        {
            return Refusal.Of<Report>(unknown.Select(name => new Fault(FaultKind.Unknown, "--designs",
                $"No design {Wording.Quote(name)} clears on demand curves.", Wording.Suggest(name, known))));
        }

        var designs = names.Select(name => known[Scalars.IndexOf(name, known)]).Distinct().ToArray();
        WarnOfIgnored(File.Changed, designs);
        return Reports.Compare(Title, market, Comparison.Of(market, [.. designs.Select(rules.Design)], request.Verify));
    }

    public override Validation<Fault, Report> Simulate(Request request) => OverYears(
        years.Count,
        market.Resources.Count + years.Sum(year => year.Resources.Count),
        () => ForwardCapacity.Years.Simulate(Design, market, years, request.Verify),
        results => Reports.Simulate(Title, Design.Name, results));

    public override Validation<Fault, Report> Sweep(Request request) => Sweeps.Run(
        this,
        request,
        market.Resources,
        varied => Market.Create(market.Draft with { Resources = varied }).Map(each => Run(Title, each, request.Verify)));

    public override Validation<Fault, Report> Check(Request request) => new CheckSubject<Market, Outcome>
    {
        Design = Design,
        Generated = Generators.Markets(),
        Near = Generators.Near,
        Grid = Generators.Grid,
        Size = market.Resources.Count,
        Write = (title, found) => MarketKeys.Write(title, File.Name, rules, found.Draft, []),
        Show = (title, found) => Run(title, found, verify: true),
    }.Run(this, market, request);

    public override Option<string> Write() => MarketKeys.Write(Title, File.Name, rules, market.Draft, years);

    public override void WarnOfIgnored(string[] settings) => WarnOfIgnored(settings, [File.Name]);

    private Report Run(string title, Market given, bool verify)
    {
        var outcome = Design.Run(given);
        return Reports.Run(title, Design.Name, given, outcome, Design.Judge(given, outcome, verify));
    }

    private void WarnOfIgnored(string[] settings, string[] designs)
    {
        foreach (var setting in settings)
        {
            if (MarketRules.DesignOf(setting) is { } owner && !designs.Contains(owner))
            {
                File.Inputs.Warn(setting, $"This has no effect under {string.Join(" or ", designs)}. Only {owner} uses it.");
            }
        }
    }
}
