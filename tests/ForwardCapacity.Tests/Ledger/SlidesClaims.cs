using ForwardCapacity.Checking;
using ForwardCapacity.Formats;
using FsCheck.Fluent;
using static ForwardCapacity.Tests.Entry;
using static ForwardCapacity.Tests.Saying;
using Claim = ForwardCapacity.Invariant<ForwardCapacity.ClockMarket, ForwardCapacity.ClockOutcome>;
using Run = ForwardCapacity.Timeline<ForwardCapacity.ClockMarket, ForwardCapacity.ClockYearChange>;

namespace ForwardCapacity.Tests;

/// <summary>"The Forward Capacity Market in New England" (2007), in the slides' order.</summary>
public static class SlidesClaims
{
    private static readonly ClockRules Rules = new();
    private static readonly Money Spike = new(100);

    /// <summary>As in the slides, an existing resource with no de-list bid has no price.</summary>
    private static readonly Setting<ClockMarket> Markets = new Setting<ClockMarket>("", Generators.ClockMarkets(Rules)).Only(
        "", market => !market.Resources.Any(IsPricedTaker), market => With(market, market.Resources.Select(each =>
            IsPricedTaker(each) ? each with { Blocks = [new(each.Mw, default)] } : each)));

    private static readonly Setting<ClockMarket> Divided = Markets.Only(
        "of divisible offers",
        market => market.Resources.All(each => !each.IsAllOrNothing),
        market => With(market, market.Resources.Select(each => each.IsAllOrNothing ? each with { Rationable = true } : each)));

    private static readonly Ground<ClockMarket, ClockOutcome> Clock = new(Designs.Fcm2007(Rules), market => new ClockScenario(market), Markets, Divided);

    private static readonly Ground<Run, Arr<ClockYearResult>> OverYears = new(
        ClockYears.Over(Clock.Design), run => new ClockScenario(run.Market) { Years = run.Changes },
        new Setting<Run>("", Generators.Timelines(Markets.Cases, Rules, 3)))
    { Cases = 300 };

    private static readonly Ground<CommitmentPeriod, PeriodResult> Period = Settlements.Period(new()) with { Cases = 500 };

    private static readonly Ground<TransitionPeriod, Arr<Statement>> Transition =
        new(Designs.Transition, period => new TransitionScenario(period), new Setting<TransitionPeriod>("", Generators.TransitionPeriods())) { Cases = 100 };

    private static readonly Ground<Reconfiguration, ReconfigurationOutcome> Trading = new(
        Designs.Reconfiguration, auction => new ReconfigurationScenario(auction), new Setting<Reconfiguration>("", Generators.Reconfigurations()));

    public static Entry[] All =>
    [
        Says("F27", "\"Transition Costs\"", "No month pays more than its rate.").Upheld(Transition, PeriodInvariants.WithinTransitionRate),
        Implies("F28", "\"Transition Costs\"", "The four totals, of $0.6, 1.2, 1.4 and 1.6 billion, fit one fleet.")
            .Shown(Transition.In(Fleets), Of<TransitionPeriod, Arr<Statement>>((_, paid) => Seen(paid.Single().Lines
                .GroupBy(line => line.Date.AddMonths(-5).Year, (_, year) => (year.Total(line => line.Amount).Value / 1_000_000_000).Round(1))
                .SequenceEqual([0.6m, 1.2m, 1.4m, 1.6m])))),
        Says("F1", "\"Objectives of FCM\"", "What is bought or deferred meets every requirement, unless too little is offered.")
            .Upheld(Clock, Clock.Own("requirement-met")),
        Says("F23", "\"Objectives of FCM\"; \"Definitions\"", "Load is hedged: above the strike, its capacity charges fall as much as the obliged generators' energy costs rise.")
            .Upheld(Settlements.Period(new() { Reductions = ReductionRule.Balanced }), Spiking((change, cost) => When(!change.Market.Lses.IsEmpty, () =>
                change.Before.Lses.Total(lse => lse.Total) - change.After.Lses.Total(lse => lse.Total) is var saved
                    ? Verdict.That(saved == change.Market.Draft.Suppliers.Total(cost), $"Load's charges fall by {saved}.")
                    : Silent))),
        Says("F2", "\"Design Parameters\"", "No more than the requirement is bought, but for one whole offer, the floor, or what zones and commitments force.")
            .Upheld(Clock, Clock.Own("within-one-lump")),
        Says("F25", "\"Major Components\"", "Financial assurance deters frivolous offers and default.")
            .NotModelled("the chance that a project fails, and an entrant's choice to walk away."),
        Says("F17", "\"Existing Capacity: De-List Bids\"", "A permanent de-list that has left never returns.").Upheld(OverYears, OverYears.Own("retired-stay-out")),
        Says("F5", "\"Prior to a FCA\"", "A zone's price parts from the pool's only where its limit binds at the pool's price.")
            .Refuted(Clock with { Cases = 1500 }, SeparatesOnlyIfBound, Nowhere, "The alternative price rule lifts a zone's price after the clock has stopped."),
        Says("F7", "\"FCA: Offers and Bids\"", "A price taker cannot set the price: once its de-list bid is refused, what it asked changes nothing.")
            .Upheld(Clock, Changing<ClockMarket, ClockOutcome>(
                market => market.Resources
                    .OneChanged(each => market.Draft.Terms.Any(terms => terms.Id == each.Id && terms.NeededForReliability), each =>
                        each with { Blocks = [.. each.Blocks.Select(block => block with { Price = block.Price / 2 })] })
                    .Select(resources => With(market, resources)),
                change => SameRows(change.Before.Awards, change.After.Awards, "At half the price"))),
        Says("F16", "\"FCA: Offers and Bids\"", "A commitment's revenue is indexed, and owes nothing to later auctions.").Upheld(OverYears, OverYears.Own("commitments-kept")),
        Implies("F8", "\"Market Power Safeguards\"", "An owner cannot gain by de-listing part of its fleet.")
            .Refuted(Clock, WithholdingFails, Nowhere,
                "The slides promise to lessen market power, and not to end it. A dynamic bid needs no review, and can lift the price to 0.8 x CONE."),
        Implies("F18", "\"Descending Clock Auction Mechanics\"", "Where the auctioneer ends the rounds makes no difference.").Upheld(Clock, Clock.Own("rounds-independent")),
        Says("F9", "\"Quantity Rule\"", "The de-listed MW that are replaced never fall as the price falls.").Upheld(Clock, Clock.Own("replacement-never-falls")),
        Says("F10", "\"Quantity Rule\"", "What is left to reconfiguration auctions is what was needed and not bought.")
            .Upheld(Clock, new Claim("claim", "", (market, outcome, run) => When(outcome.DeferredMw > default(Megawatts), () =>
                Both(Clock.Own("deferred-is-lacking"), Clock.Own("requirement-met")).Judge(market, outcome, run)))),
        Says("F6", "\"Closing the Auction\"", "No other way to meet the last of the need costs less.").Upheld(Clock, Clock.Own("close-as-stated")),
        Says("F4", "\"Clearing In The FCA: Zones\"", "An import zone is never cheaper than the pool, and an export zone never dearer.").Upheld(Clock, ClockInvariants.ZonePriceOrder),
        Says("F3", "\"Zones (Continued)\"", "An export zone ends within its limit, unless the floor or commitments keep more.").Upheld(Clock, Clock.Own("within-export-limit")),
        Implies("F11", "\"Inadequate Supply\"; \"Insufficient Competition\"", "With existing capacity held to 1.1 x CONE, withholding a new offer does not pay it more.")
            .Refuted(Clock, NoGainFromScarcity, Nowhere, "The cap holds, but it is above any price under 1.1 x CONE that competition would have given."),
        Says("F19", "\"Carry-Forward Rule\"", "A new offer is taken whole, unless its owner chose rationing.").Upheld(Clock, ClockInvariants.WholeOrNothing),
        Says("F13", "\"Carry-Forward Rule\"", "While a zone carries MW forward and needs no more, its price is at most that at which they were bought.")
            .Refuted(Clock with { Cases = 1000 }, CarriedPriceCaps, Nowhere,
                "The slides also say that an import zone is never cheaper than the pool (F4). When the pool is dearer both cannot hold, and we keep that one."),
        Implies("F12", "\"Alternative Price Rule\"", "Entry from out of the market cannot lower the price by more than the rule's own cent.")
            .Refuted(Clock, OutOfMarketIsHarmless, Nowhere, "The rule acts only when such MW exceed the need for new ones, and never sets more than CONE."),
        Says("F14", "\"First Three Successful Auctions\"", "Existing capacity never gets more than 1.4 x CONE, and at the floor load pays that price on the requirement alone.")
            .Upheld(Clock, Collared),
        Says("F15", "\"Determination of CONE\"", "CONE moves only after a success, and from the third only toward a price that new capacity set.")
            .Upheld(Clock, Of<ClockMarket, ClockOutcome>((market, outcome) =>
            {
                var (price, isEarly) = (outcome.Zones[0].PrimaryPrice, market.Draft.Basis is ConeBasis.History { Auctions.Count: < 2 });
                var (least, most) = (Price.Min(price, outcome.Cone), Price.Max(price, outcome.Cone));
                var mayMove = outcome.IsSuccessful && (isEarly || (outcome.Closes[0].SetByNew && outcome.NextCone >= least && outcome.NextCone <= most));
                return Verdict.That(outcome.NextCone == outcome.Cone || mayMove, $"CONE goes from {outcome.Cone} to {outcome.NextCone}.");
            })),
        Says("F21", "\"Performance Incentives\"", "A paid supplier that is unavailable in a shortage loses something by it.")
            .Refuted(Period with { Cases = 1000 }, EveryShortageCosts, Nowhere, "Once a cap is reached, a further shortage is free. The daily one takes only two."),
        Says("F22", "\"Performance Incentives\"; \"Peak Energy Rent\"", "Above the strike, a higher energy price earns a generator nothing on the MW of its obligation.")
            .Upheld(Period, Spiking((change, earned) => Verdict.ForAll(
                change.Market.Draft.Suppliers.Index(),
                each => change.Before.Suppliers[each.Index].TotalOf(LineItem.PeakEnergyRent) - change.After.Suppliers[each.Index].TotalOf(LineItem.PeakEnergyRent) == earned(each.Item),
                each => $"The rent of {each.Item.Id} does not match what it earns."))),
        Says("F20", "\"Performance Requirements\"", "Penalties stay within the daily, monthly and annual caps.").Upheld(Period, Period.Own("no-cap-exceeded")),
        Says("F24", "\"Financial Assurance\"", "New capacity posts three months at CONE.").Upheld(Period, PeriodInvariants.ThreePaymentsAssured),
        Says("F26", "\"Reconfiguration Auction Phase\"", "In each zone as many MW are taken on as are shed, and the money balances.")
            .Upheld(Trading, Both(Trading.Own("constant-reliability"), Trading.Own("zero-sum"))),
    ];

    private static Setting<TransitionPeriod> Fleets => new("", Arb.From(Gen.Choose(280, 360).Select(hundreds =>
        TransitionPeriod.Create(new() { Start = new(2006, 12, 1), Months = 42, Suppliers = [new("Fleet", new(hundreds * 100), 1)] }).Valid())));

    private static Claim SeparatesOnlyIfBound => Of<ClockMarket, ClockOutcome>((market, outcome) =>
    {
        var pool = outcome.Zones[0].PrimaryPrice;
        Megawatts Offered(ClockZone zone) => Qualification.Admitted(market, Rules).Filter(each => each.Zone == zone.Id).Total(each =>
            ((each as Entrant)?.ExistingMw ?? default) + each.Blocks.Where(block => block.Price <= pool).Total(block => block.Mw));

        return Verdict.ForAll(
            market.Zones.Zip(outcome.Zones.Skip(1), (zone, priced) => (Zone: zone, Price: priced.PrimaryPrice, Offered: Offered(zone)))
                .Where(each => each.Price != pool && !outcome.Closes.Exists(close => close.InadequateSupply)),
            each => each.Zone.Kind == ZoneKind.Import ? each.Offered <= each.Zone.LimitMw : each.Offered >= each.Zone.LimitMw,
            each => $"At the pool's {pool}, {each.Zone.Id} is offered {each.Offered} against a limit of {each.Zone.LimitMw}, yet its price is {each.Price}.");
    });

    private static Claim WithholdingFails => Changing<ClockMarket, ClockOutcome>(
        market => market.Resources
            .OneChanged(each => each is ExistingResource { DeList: DeList.None, CommittedMw.Value.Sign: 0 } && market.Draft.Terms.All(terms => terms.Id != each.Id), each =>
                (ExistingResource)each with
                {
                    DeList = new DeList.Dynamic(),
                    Blocks = [new(each.Mw / 2, default), new(each.Mw / 2, market.Draft.Basis.Cone(Rules) * Rules.DeListReview)],
                })
            .Select(resources => With(market, resources)),
        change => Verdict.ForAll(
            change.Before.Awards.Zip(change.After.Awards, (was, now) => (Was: was, Now: now)).Where(row => row.Was.Resource != row.Now.Resource),
            row => row.Now.Payment <= row.Was.Payment,
            row => $"{row.Was.Resource.Id} is paid {row.Was.Payment} as a price taker, and {row.Now.Payment} if it de-lists half of its MW at {row.Now.Resource.Blocks[^1].Price}."));

    private static Claim NoGainFromScarcity => Changing<ClockMarket, ClockOutcome>(
        market =>
            from gone in market.Resources
            where gone is NewResource && market.Resources.Any(each => each is ExistingResource { DeList: DeList.None, Zone: Zone.RestOfPool })
            select ClockMarket.Create(ClockShrinking.With(market.Draft, [.. market.Resources.Where(each => each != gone)])).Valid(),
        change => When(!change.After.IsSuccessful && change.Before.Closes[0].ExistingPrice > Price.Zero, () => Verdict.That(
            change.After.Closes[0].ExistingPrice <= change.Before.Closes[0].ExistingPrice,
            $"Existing capacity is paid {change.Before.Closes[0].ExistingPrice}, and {change.After.Closes[0].ExistingPrice} if {change.Market.Resources.Except(change.Changed.Resources).Single().Id} is withheld.")));

    private static Claim CarriedPriceCaps => Of<ClockMarket, ClockOutcome>((market, outcome) => Verdict.ForAll(
        from zone in market.Zones
        from carried in zone.Carried.ToArray()
        let taking = market.Resources.Where(each => each is ExistingResource { DeList: DeList.None } && each.Zone == zone.Id).Total(each => each.Mw)
        where taking >= zone.LimitMw + carried.Mw && !outcome.Closes.Exists(close => close.InadequateSupply)
        select (zone.Id, carried.Price, Now: outcome.Zones.Single(each => each.Id == zone.Id).PrimaryPrice),
        zone => zone.Now <= zone.Price,
        zone => $"{zone.Id} needs no new capacity and carries MW that were bought at {zone.Price}, yet its price is {zone.Now}."));

    private static Claim OutOfMarketIsHarmless => Changing<ClockMarket, ClockOutcome>(
        market =>
        [
            ClockMarket.Create(market.Draft with
            {
                Resources = [.. market.Resources, new NewResource("OOM", 10, 0)],
                Terms = [.. market.Draft.Terms, new("OOM") { MonitorRejects = true }],
            }).Valid(),
        ],
        change => When(change.Before.Closes[0].SetByNew, () => Verdict.That(
            change.After.Zones[0].PrimaryPrice >= change.Before.Zones[0].PrimaryPrice - Rules.Tick,
            $"With 10 MW more, offered for nothing and judged out of market, the price falls from {change.Before.Zones[0].PrimaryPrice} to {change.After.Zones[0].PrimaryPrice}.")));

    private static Claim Collared => Of<ClockMarket, ClockOutcome>((market, outcome) => When(market.Draft.Basis.HasCollar(Rules), () =>
    {
        var floor = outcome.Cone * 0.6m;
        var isPlain = market.Zones.Count == 0 && !market.Draft.Terms.Any(terms => terms.SelfSupply) && market.Resources.All(each => each.CommittedMw == default);
        var staying = market.Resources.Total(each => each.Blocks.Where(block => block.Price < floor).Total(block => block.Mw));
        var isAtFloor = isPlain && outcome.Zones[0].PrimaryPrice == floor && staying > market.Draft.Icr;
        return Verdict.ForAll(outcome.Closes, close => close.ExistingPrice <= outcome.Cone * 1.4m, close => $"{close.Id} pays {close.ExistingPrice}.")
            .And(When(isAtFloor, () => Verdict.That(outcome.LoadCost == PriceUnit.KwMonth.Cost(market.Draft.Icr, floor), $"Load pays {outcome.LoadCost}.")));
    }));

    private static Invariant<CommitmentPeriod, PeriodResult> EveryShortageCosts => Changing<CommitmentPeriod, PeriodResult>(
        period => period.Draft.Shortages.Count == 0 || period.Draft.Prices.Count > 0 ? [] : period.With(draft => draft with { Shortages = [.. draft.Shortages.SkipLast(1)] }),
        change => Verdict.ForAll(
            change.Market.Draft.Suppliers.Index().Where(each =>
                each.Item.Payment > Money.Zero && each.Item.SelfSupplyFor.IsNone && change.Market.Draft.Shortages[^1].Unavailable.GetValueOrDefault(each.Item.Id) > default(Megawatts)),
            each => change.Before.Suppliers[each.Index].Total < change.After.Suppliers[each.Index].Total,
            each => $"{each.Item.Id} is paid {change.Before.Suppliers[each.Index].Total}, whether or not it is available in the last shortage."));

    /// <summary>Adds $100 to every hour above the strike. The judge is also told what that earns a generator on its obligation.</summary>
    private static Invariant<CommitmentPeriod, PeriodResult> Spiking(Func<Change<CommitmentPeriod, PeriodResult>, Func<Supplier, Money>, Verdict> judge)
    {
        static bool IsAbove(HourlyPrice hour) => hour.EnergyPrice > hour.FuelPrice * 22;

        return Changing<CommitmentPeriod, PeriodResult>(
            period => period.Draft.Prices.Any(IsAbove) && period.Draft.Shortages.Count == 0
                ? period.With(draft => draft with { Prices = [.. draft.Prices.Select(hour => IsAbove(hour) ? hour with { EnergyPrice = hour.EnergyPrice + Spike } : hour)] })
                : [],
            change => judge(change, supplier => supplier.DemandResource ? Money.Zero : Spike * (supplier.Mw.Value * change.Market.Draft.Prices.Count(IsAbove))));
    }

    private static bool IsPricedTaker(Resource resource) => resource is ExistingResource { DeList: DeList.None } && resource.Blocks[^1].Price > Price.Zero;

    private static ClockMarket With(ClockMarket market, IEnumerable<Resource> resources) =>
        ClockMarket.Create(market.Draft with { Resources = [.. resources] }).Valid();
}
