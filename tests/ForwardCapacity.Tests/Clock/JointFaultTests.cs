using static ForwardCapacity.Tests.Clocks;
using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

/// <summary>
/// Misreadings where zones, commitments and self-supply meet. Each is planted in a market that the published rules pass,
/// and a claim must find it. Those of a reconfiguration are in <see cref="ReconfigurationClauseTests"/>.
/// </summary>
[Trait("Category", "Example")]
public class JointFaultTests
{
    private static readonly Design<ClockMarket, ClockOutcome> Clock = Designs.Fcm2007(Rules);

    private static readonly ExistingResource Committed = new("C", 200) { CommittedMw = new(200) };

    [Fact]
    public void An_export_limit_taken_for_a_requirement() => Misread(
        "within-export-limit",
        Exporting(300, 1000, Fleet(600), Bid<DeList.Dynamic>("Leaver", 200, 7), Fleet(290, "ME"), New("Wind", 1000, 6.9m, "ME")),
        draft => draft with { Zones = [draft.Zones[0] with { Kind = ZoneKind.Import }] });

    [Fact]
    public void A_zone_bought_whole_when_supply_is_inadequate() => Misread(
        "within-export-limit",
        Exporting(300, 1200, Fleet(700), New("N", 100, 9), Fleet(300, "ME"), New("Wind", 1000, 20, "ME")),
        draft => Unlimited(draft) with { Icr = new(1_000_000) });

    [Fact]
    public void Offers_behind_a_full_limit_counted_as_competition() => Misread(
        "insufficient-competition",
        Exporting(200, 1000,
            Fleet(600), New("N1", 100, 13), New("N2", 100, 14), New("N3", 100, 15), Fleet(200, "ME"), New("Wind", 200, 16, "ME")),
        Unlimited);

    // 300 MW that won nothing would pass the 100 MW needed, and so reset $5 to a tick below N's $9.
    [Fact]
    public void The_alternative_price_tripped_by_an_offer_that_wins_nothing() => Misread(
        "price-as-stated",
        Draft(1000, Fleet(700), Bid<DeList.Dynamic>("Leaver", 200, 5), New("Cheap", 200, 4), New("N", 300, 9), New("Oom", 300, 7))
            with
        { Terms = [Rejected("Oom")] },
        draft => draft with { Terms = [.. draft.Terms, Rejected("Cheap")] });

    // A tick below Wind's $2 would be no rise, as if nothing were out of market.
    [Fact]
    public void The_alternative_price_switched_off_by_a_later_exit() => Misread(
        "price-as-stated",
        Exporting(100, 1100,
            Fleet(600), Bid<DeList.Dynamic>("Leaver", 300, 4), New("Oom", 300, 1), New("N1", 200, 8.5m), New("N2", 200, 9),
            Fleet(100, "ME"), New("Wind", 1, 2, "ME")) with
        { Terms = [Rejected("Oom")] },
        draft => draft with { Terms = [] });

    [Fact]
    public void A_commitment_prorated_in_a_year_of_excess() => Misread(
        "commitment-kept", Draft(800, Fleet(800), Committed), draft => draft with { Resources = Released(draft.Resources) });

    [Fact]
    public void A_commitment_whose_holder_leaves() => Misread(
        "commitment-kept", Draft(1000, Fleet(800), Committed, New("N", 400, 5) with { Rationable = true }),
        draft => draft with { Resources = [draft.Resources[0], Bid<DeList.Permanent>("C", 200, 11), draft.Resources[2]] });

    [Fact]
    public void A_commitment_prorated_on_a_demand_curve()
    {
        var draft = new MarketDraft { Demand = Paper.Needing(800), Resources = [Fleet(800), Committed] };
        var prorated = Designs.Mopr.Run(Market.Create(draft with { Resources = Released(draft.Resources) }).Valid());
        Finds("commitment-kept", Designs.Mopr, Market.Create(draft).Valid(),
            market => prorated with { Awards = Showing(market.Resources, prorated.Awards) });
    }

    [Fact]
    public void A_zone_said_to_be_held_to_the_price_that_it_was_lifted_to() => Misreported(
        "price-rule",
        Draft(1000, Fleet(700), Fleet(550, "CT")) with
        {
            Basis = History(4.5m),
            Zones = [new("CT", ZoneKind.Import, new(450)) { Carried = new CarriedForward(new(150), new(5)) }],
        },
        outcome => outcome with
        {
            Closes =
                outcome.Closes.SetItem(1, outcome.Closes[1] with { PriceReason = new("carry-forward", $"It is held to $5.") }),
        });

    [Fact]
    public void Rounds_that_hide_the_export_zone_that_keeps_them_going() => Misreported(
        "rounds",
        Exporting(100, 1000, Fleet(800), New("N", 100, 9), New("N2", 400, 12), Fleet(100, "ME"), New("Wind", 50, 2, "ME")),
        outcome => outcome with { Rounds = outcome.Rounds.Map(round => round with { ExportZones = default }) });

    [Theory]
    [InlineData("share")]
    [InlineData("known-gaps")]
    public void Self_supply_taken_off_load_twice(string claim)
    {
        var (design, town) = (Designs.Load(default), new Lse("Town") { PeakShare = (Rational)1 });
        LoadMonth Month(Lse lse) => LoadMonth.Create(
            new() { Price = new(4), TotalCsoMw = new(900), AvailableMw = new(900), Rate = Money.Zero, Lses = [lse] }).Valid();

        Finds(claim, design, Month(town with { SelfSupplyMw = new(100) }),
            _ => design.Run(Month(town with { ReductionMw = new(100) })));
    }

    [Theory]
    [InlineData("new-capacity-assurance")]
    [InlineData("three-payments-assured")]
    [InlineData("availability-penalty")]
    public void Self_supply_that_posts_nothing_and_cannot_be_unavailable(string claim)
    {
        var own = Plant("Own", 100) with { SelfSupplyFor = "Town" };
        var spared = OnePlant with { Cone = new Price(7.5m), Suppliers = [Plant("G", 100), own] };
        var draft = spared with
        {
            Suppliers = [Plant("G", 100), own with { NewMw = own.Mw, QualifiedNewMw = own.Mw }],
            Shortages = [new() { Date = June, Unavailable = Mw(("Own", 100)) }],
        };
        Finds(claim, Designs.Period(new()), CommitmentPeriod.Create(draft).Valid(), _ => spared.Settle());
    }

    private static ClockMarketDraft Exporting(decimal limit, decimal icr, params Resource[] resources) =>
        Draft(icr, resources) with { Zones = [new("ME", ZoneKind.Export, new(limit))] };

    private static ClockMarketDraft Unlimited(ClockMarketDraft draft) =>
        draft with { Zones = [draft.Zones[0] with { LimitMw = new(1_000_000) }] };

    private static ClockTerms Rejected(string id) => new(id) { MonitorRejects = true };

    private static Resource[] Released(IEnumerable<Resource> resources) =>
        [.. resources.Select(resource => resource with { CommittedMw = default })];

    private static Arr<Award> Showing(IEnumerable<Resource> given, Arr<Award> awards) =>
        new(awards.Zip(given, (award, own) => award with { Resource = own }));

    /// <summary>The planted design clears another market, and shows the resources as they were given.</summary>
    private static void Misread(string claim, ClockMarketDraft draft, Func<ClockMarketDraft, ClockMarketDraft> change) =>
        Finds(claim, Clock, draft.Market(), market => Clock.Run(change(market.Draft).Market()) is var outcome
            ? outcome with { Awards = Showing(market.Resources, outcome.Awards) }
            : null);

    private static void Misreported(string claim, ClockMarketDraft draft, Func<ClockOutcome, ClockOutcome> change) =>
        Finds(claim, Clock, draft.Market(), market => change(Clock.Run(market)));

    private static void Finds<TMarket, TOutcome>(
        string id, Design<TMarket, TOutcome> design, TMarket market, Func<TMarket, TOutcome> planted)
    {
        var claim = design.Guarantees.Concat(design.Clauses).Single(each => each.Id == id);
        Assert.IsType<Verdict.Holds>(claim.Judge(market, design.Run(market), design.Run));
        Assert.IsType<Verdict.Broken>(claim.Judge(market, planted(market), planted));
    }
}
