namespace ForwardCapacity;

/// <summary>What earlier years have settled about a year's resources.</summary>
/// <param name="Commitments">Those that still run.</param>
/// <param name="Remaining">For each resource that has retired MW, in part or wholly, the MW that it has left.</param>
internal sealed record Legacy(Arr<Commitment> Commitments, Arr<Holding> Remaining);

/// <summary>Some MW of one resource.</summary>
internal sealed record Holding(string Id, Megawatts Mw);

/// <summary>
/// One year of any kind of market. <paramref name="Barred"/> are the ids that arrived with MW that have retired.
/// </summary>
internal sealed record Year<TMarket, TOutcome>(
    TMarket Market, TOutcome Outcome, Arr<Finding> Findings, Legacy Legacy, Arr<string> Barred)
{
    /// <summary>The ids that arrived with a price on committed MW, or without them.</summary>
    public Arr<string> SetAside { get; init; }

    /// <summary>The outcome before commitments were paid their locked prices.</summary>
    public TOutcome? Auction { get; init; }
}

/// <summary>
/// One year to the next, in any kind of market: MW that retire are gone for good, and commitments keep their indexed price.
/// A kind says how its own market carries on and changes.
/// </summary>
internal abstract class YearRules<TMarket, TOutcome, TChange>
{
    public IEnumerable<Year<TMarket, TOutcome>> Simulate(
        Design<TMarket, TOutcome> design, TMarket market, IEnumerable<TChange> changes, bool verify) =>
        changes.MapFold(default(Year<TMarket, TOutcome>), (last, change) =>
        {
            var year = last is null
                ? Run(design, market, change, new(default, default), verify)
                : After(design, last, change, verify);
            return (year, year);
        }).Results;

    public Year<TMarket, TOutcome> After(
        Design<TMarket, TOutcome> design, Year<TMarket, TOutcome> last, TChange change, bool verify)
    {
        var running = last.Legacy.Commitments.AsEnumerable().Concat(Begun(last.Market, last.Outcome));
        var legacy = new Legacy(
            Commitments.Next(running, Inflation(change)),
            Succession.Remaining(last.Legacy.Remaining, Awards(last.Outcome)));
        return Run(design, Following(last.Market, last.Outcome), change, legacy, verify);
    }

    protected abstract Arr<Award> Awards(TOutcome outcome);

    protected abstract IReadOnlyList<Resource> Arrivals(TChange change);

    protected abstract Rational Inflation(TChange change);

    /// <summary>The market that an auction leaves to the next.</summary>
    protected abstract TMarket Following(TMarket market, TOutcome outcome);

    /// <summary>A market after a change, of whose resources only <paramref name="arriving"/> come in.</summary>
    protected abstract TMarket Changed(TMarket market, TChange change, Resource[] arriving);

    protected abstract TMarket WithEach(TMarket market, Func<Resource, Resource> change);

    /// <summary>The commitments that an auction's awards begin.</summary>
    protected abstract IEnumerable<Commitment> Begun(TMarket market, TOutcome outcome);

    /// <summary>The outcome with committed MW paid their locked prices.</summary>
    protected abstract TOutcome Honoured(TMarket market, TOutcome outcome, Arr<Commitment> commitments);

    private Year<TMarket, TOutcome> Run(
        Design<TMarket, TOutcome> design, TMarket before, TChange change, Legacy legacy, bool verify)
    {
        var most = legacy.Remaining.ToDictionary(left => left.Id, left => left.Mw);
        bool IsBarred(Resource resource) =>
            most.TryGetValue(resource.Id, out var mw) && (mw == Megawatts.Zero || resource.Mw > mw);

        var arriving = Arrivals(change)
            .Select(resource => IsBarred(resource) ? Succession.Cut(resource, most[resource.Id]) : resource);
        var committed = legacy.Commitments.GroupBy(each => each.Id)
            .ToDictionary(own => own.Key, own => own.Total(each => each.Mw));
        bool IsSetAside(Resource resource) => committed.GetValueOrDefault(resource.Id) > resource.PriceTakingMw;

        var market = WithEach(
            Changed(before, change, [.. arriving.OfType<Resource>()]),
            resource => committed.TryGetValue(resource.Id, out var mw) ? Commitments.Bound(resource, mw) : resource);
        var outcome = design.Run(market);
        return new(
            market,
            Honoured(market, outcome, legacy.Commitments),
            design.Judge(market, outcome, verify),
            legacy,
            Barred: new(Arrivals(change).Where(IsBarred).Select(resource => resource.Id)))
        {
            Auction = outcome,
            SetAside = new(Arrivals(change).Where(IsSetAside).Select(resource => resource.Id)),
        };
    }
}
