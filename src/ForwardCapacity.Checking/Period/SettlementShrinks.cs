namespace ForwardCapacity.Checking;

/// <summary>Drafts one step simpler than a given one. Some have faults, and the caller drops those.</summary>
internal static class SettlementShrinks
{
    private static readonly Rational[] Plainest = [0, 1, 10, 100, 1000];

    public static IEnumerable<LoadDraft> Of(LoadDraft draft) => Lazily(
        () => Fewer(draft.Events).Select(events => draft with { Events = events }),
        () => Of(draft.Lses, draft.Events).Select(load => draft with { Lses = load.Lses, Events = load.Events }),
        () => Plainer(draft.AvailableMw).Select(mw => draft with { AvailableMw = mw }),
        () => Plainer(draft.TotalCsoMw).Select(mw => draft with { TotalCsoMw = mw }),
        () => Plainer(draft.Price.Value).Select(price => draft with { Price = new(price) }),
        () => Plainer(draft.Rate.Value).Select(rate => draft with { Rate = new(rate) }));

    public static IEnumerable<PeriodDraft> Of(PeriodDraft draft) => Lazily(
        () => Fewer(draft.Events).Select(events => draft with { Events = events }),
        () => Fewer(draft.Shortages).Select(shortages => draft with { Shortages = shortages }),
        () => When(draft.Prices.Count > 0, draft with { Prices = [] }),
        () => When(draft.Cone.IsSome, draft with { Cone = None }),
        () => When(draft.Rate.IsSome, draft with { Rate = None }),
        () => When(draft.AvailableMw.IsSome, draft with { AvailableMw = None }),
        () => When(draft.PriceUnit != PriceUnit.KwMonth, draft with { PriceUnit = PriceUnit.KwMonth }),
        () => Enumerable.Range(1, draft.Months - 1).Select(months => draft with { Months = months }),
        () => Fewer(draft.Suppliers).Select(suppliers => Keeping(draft, suppliers)),
        () => Of(draft.Lses, draft.Events).Select(load => draft with { Lses = load.Lses, Events = load.Events }),
        () => OneOf(draft.Suppliers, Of).Select(suppliers => draft with { Suppliers = suppliers }),
        () => OneOf(draft.Shortages, shortage => Plainer(shortage.Unavailable).Select(mw => shortage with { Unavailable = mw }))
            .Select(shortages => draft with { Shortages = shortages }),
        () => Plainer(draft.AvailableMw.IfNone(Megawatts.Zero)).Select(mw => draft with { AvailableMw = mw }),
        () => Plainer(draft.Rate.IfNone(Money.Zero).Value).Select(rate => draft with { Rate = new Money(rate) }));

    public static IEnumerable<TransitionDraft> Of(TransitionDraft draft) => Lazily(
        () => Enumerable.Range(1, draft.Months - 1).Select(months => draft with { Months = months }),
        () => Fewer(draft.Suppliers).Select(suppliers => draft with { Suppliers = suppliers }),
        () => OneOf(draft.Suppliers, resource => Plainer(resource.Mw).Select(mw => resource with { Mw = mw })
                .Concat(Plainer(resource.Availability).Select(share => resource with { Availability = share })))
            .Select(suppliers => draft with { Suppliers = suppliers }));

    private static IEnumerable<(IReadOnlyList<Lse> Lses, IReadOnlyList<ScarcityEvent> Events)> Of(
        IReadOnlyList<Lse> lses, IReadOnlyList<ScarcityEvent> events) => Lazily(
        () => Fewer(lses).Select(kept => Keeping(kept, lses, events)),
        () => OneOf(lses, Of).Select(plainer => Keeping(plainer, lses, events)),
        () => OneOf(events, Of).Select(plainer => (lses, plainer)));

    private static IEnumerable<Lse> Of(Lse lse) => Lazily(
        () => Plainer(lse.SelfSupplyMw).Select(mw => lse with { SelfSupplyMw = mw }),
        () => Plainer(lse.ReductionMw).Select(mw => lse with { ReductionMw = mw }),
        () => Plainer(lse.PeakMw.IfNone(Megawatts.Zero)).Select(mw => lse with { PeakMw = mw }));

    private static IEnumerable<Supplier> Of(Supplier supplier) => Lazily(
        () => When(supplier.DemandResource, supplier with { DemandResource = false }),
        () => When(supplier.Retiring, supplier with { Retiring = false }),
        () => When(supplier.ForwardReserve != Money.Zero, supplier with { ForwardReserve = Money.Zero }),
        () => Plainer(supplier.NewMw).Select(mw => supplier with { NewMw = mw }),
        () => Plainer(supplier.QualifiedNewMw).Select(mw => supplier with { QualifiedNewMw = mw }),
        () => Plainer(supplier.Mw).Select(mw => supplier with { Mw = mw }),
        () => Plainer(supplier.Payment.Value).Select(payment => supplier with { Payment = new(payment) }));

    private static IEnumerable<ScarcityEvent> Of(ScarcityEvent scarcity) => Lazily(
        () => When(scarcity.EnergyPrice.IsSome, scarcity with { EnergyPrice = None }),
        () => When(scarcity.Reserves.Count > 0, scarcity with { Reserves = new Dictionary<string, Megawatts>() }),
        () => Plainer(scarcity.Hours).Select(hours => scarcity with { Hours = hours }),
        () => Plainer(scarcity.ReserveRequirementMw).Select(mw => scarcity with { ReserveRequirementMw = mw }),
        () => Plainer(scarcity.SystemLoadMw.IfNone(Megawatts.Zero)).Select(mw => scarcity with { SystemLoadMw = mw }),
        () => Plainer(scarcity.Load).Select(load => scarcity with { Load = load }),
        () => Plainer(scarcity.SelfSupply).Select(output => scarcity with { SelfSupply = output }),
        () => Plainer(scarcity.Provided).Select(provided => scarcity with { Provided = provided }));

    // The first entity left takes over the peak shares of those that went, so that the shares still sum to 1.
    private static (IReadOnlyList<Lse>, IReadOnlyList<ScarcityEvent>) Keeping(
        IReadOnlyList<Lse> kept, IReadOnlyList<Lse> all, IReadOnlyList<ScarcityEvent> events)
    {
        var freed = all.Total(lse => lse.PeakShare.IfNone(0)) - kept.Total(lse => lse.PeakShare.IfNone(0));
        return (
            [.. kept.Select((lse, at) => at == 0 ? lse with { PeakShare = lse.PeakShare.Map(share => share + freed) } : lse)],
            [.. events.Select(scarcity => scarcity with
            {
                Load = Only(scarcity.Load, kept.Select(lse => lse.Id)),
                SelfSupply = Only(scarcity.SelfSupply, kept.Where(lse => lse.SelfSupplyMw > Megawatts.Zero).Select(lse => lse.Id)),
                SystemLoadMw = kept.Count == 0 ? scarcity.Load.Values.Total(mw => mw) : None,
            })]);
    }

    private static PeriodDraft Keeping(PeriodDraft draft, IReadOnlyList<Supplier> kept)
    {
        var (ids, obligations) = (kept.Select(supplier => supplier.Id), kept.Total(supplier => supplier.Mw));
        return draft with
        {
            Suppliers = kept,
            AvailableMw = draft.AvailableMw.Map(mw => Megawatts.Min(mw, obligations)),
            Events = [.. draft.Events.Select(each => each with { Provided = Only(each.Provided, ids), Reserves = Only(each.Reserves, ids) })],
            Shortages = [.. draft.Shortages.Select(each => each with { Unavailable = Only(each.Unavailable, ids) })],
        };
    }

    private static Dictionary<string, Megawatts> Only(IReadOnlyDictionary<string, Megawatts> readings, IEnumerable<string> ids) =>
        ids.Where(readings.ContainsKey).ToDictionary(id => id, id => readings[id], StringComparer.Ordinal);

    private static IEnumerable<Dictionary<string, Megawatts>> Plainer(IReadOnlyDictionary<string, Megawatts> readings) =>
        readings.SelectMany(reading => Plainer(reading.Value).Select(mw => new Dictionary<string, Megawatts>(readings) { [reading.Key] = mw }));

    private static IEnumerable<Megawatts> Plainer(Megawatts mw) => Plainer(mw.Value).Select(value => new Megawatts(value));

    // Every step moves to an earlier entry of Plainest, so shrinking always ends.
    private static IEnumerable<Rational> Plainer(Rational value) => Plainest.TakeWhile(plain => plain != value);

    private static IEnumerable<IReadOnlyList<T>> Fewer<T>(IReadOnlyList<T> items) =>
        When<IReadOnlyList<T>>(items.Count > 1, [])
            .Concat(items.Count > 3 ? [[.. items.Take(items.Count / 2)], [.. items.Skip(items.Count / 2)]] : [])
            .Concat(items.Select(IReadOnlyList<T> (_, gone) => [.. items.Where((_, at) => at != gone)]));

    private static IEnumerable<IReadOnlyList<T>> OneOf<T>(IReadOnlyList<T> items, Func<T, IEnumerable<T>> shrink) =>
        items.SelectMany((item, changed) =>
            shrink(item).Select(IReadOnlyList<T> (simpler) => [.. items.Select((other, at) => at == changed ? simpler : other)]));

    private static IEnumerable<T> When<T>(bool applies, T simpler) => applies ? [simpler] : [];

    private static IEnumerable<T> Lazily<T>(params Func<IEnumerable<T>>[] steps) => steps.SelectMany(step => step());
}
