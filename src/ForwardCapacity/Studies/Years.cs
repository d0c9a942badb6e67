namespace ForwardCapacity;

/// <summary>What changes before a year's auction, apart from what the last one decided.</summary>
public sealed record YearChange
{
    /// <summary>How far every point of the system curve moves right, for good. Zone curves stay.</summary>
    public Megawatts GrowthMw { get; init; }

    /// <summary>Resources that enter, or replace those of the same id.</summary>
    public IReadOnlyList<Resource> Resources { get; init => field = new Arr<Resource>(value); } = Arr<Resource>.Empty;

    /// <summary>The rise since the year before in the index for locked prices: 0.02 is 2%. Offers and curves stay.</summary>
    public Rational Inflation { get; init; }
}

/// <summary>One year of a run of auctions.</summary>
public sealed record YearResult
{
    /// <summary>The market as the earlier years left it.</summary>
    public required Market Market { get; init; }

    /// <summary>Its outcome, with commitments paid their locked prices by way of adjustments.</summary>
    public required Outcome Outcome { get; init; }

    /// <summary>The design's claims, judged on the auction before those adjustments.</summary>
    public Arr<Finding> Findings { get; init; }

    /// <summary>The commitments from earlier years that still run.</summary>
    public Arr<Commitment> Commitments { get; init; }

    /// <summary>The ids of the resources that left for good in earlier years.</summary>
    public Arr<string> Retired => Remaining.Filter(each => each.Mw == Megawatts.Zero).Map(each => each.Id);

    /// <summary>The ids that this year's change listed with MW that have retired. Those MW were kept out.</summary>
    public Arr<string> Barred { get; init; }

    /// <summary>For each resource that has retired MW, in part or wholly, the MW that it has left.</summary>
    internal Arr<(string Id, Megawatts Mw)> Remaining { get; init; }
}

/// <summary>
/// One year to the next. MW that retire are gone for good, entrants' MW that won an obligation are existing price
/// takers, their other MW offer again, commitments keep their indexed price, and unused exemption room carries over.
/// </summary>
public static class Years
{
    /// <summary>
    /// One result for each change, the first of which applies to <paramref name="market"/> itself; or every fault.
    /// </summary>
    /// <param name="design">The rules of every year.</param>
    /// <param name="market">The market before the first change.</param>
    /// <param name="changes">One entry a year. The first is usually empty.</param>
    /// <param name="verify">Whether to judge the claims that need a second clearing.</param>
    public static Validation<Fault, Arr<YearResult>> Simulate(
        Design<Market, Outcome> design, Market market, IReadOnlyList<YearChange> changes, bool verify = false) =>
        changes.SelectMany((change, year) =>
            FaultsIn(change, market).Select(fault => fault with { Path = $"years/{year}/{fault.Path}" }))
            .OrElse(() =>
            {
                var years = new List<YearResult>();
                foreach (var change in changes)
                {
                    years.Add(years.Count == 0
                        ? Run(design, market.Draft, change, default, default, verify)
                        : After(design, years[^1], change, verify));
                }

                return new Arr<YearResult>(years);
            });

    /// <summary>
    /// The year after <paramref name="last"/>, or every fault in the change. The design may differ from year to year.
    /// </summary>
    public static Validation<Fault, YearResult> Next(
        Design<Market, Outcome> design, YearResult last, YearChange change, bool verify = false) =>
        FaultsIn(change, last.Market).OrElse(() => After(design, last, change, verify));

    private static YearResult After(Design<Market, Outcome> design, YearResult last, YearChange change, bool verify)
    {
        var (outcome, parts) = (last.Outcome, SingleSettlement.ByResource(last.Outcome.Primary));
        var draft = last.Market.Draft with
        {
            Resources =
                [.. outcome.Awards.Select(award => Succession.Next(award, [.. parts[award.Resource.Id]])).OfType<Resource>()],
            CarriedExemptionMw = outcome.UnusedExemptionMw,
        };
        var begun = outcome.Awards.AsEnumerable().SelectMany(award => Commitments.Begun(award, draft.PriceUnit));
        var commitments = Commitments.Next(last.Commitments.AsEnumerable().Concat(begun), change.Inflation);
        return Run(design, draft, change, Succession.Remaining(last.Remaining, outcome.Awards), commitments, verify);
    }

    private static YearResult Run(
        Design<Market, Outcome> design, MarketDraft draft, YearChange change, Arr<(string Id, Megawatts Mw)> remaining,
        Arr<Commitment> commitments, bool verify)
    {
        var most = remaining.ToDictionary(each => each.Id, each => each.Mw, StringComparer.Ordinal);
        bool IsBarred(Resource resource) =>
            most.TryGetValue(resource.Id, out var mw) && (mw == Megawatts.Zero || resource.Mw > mw);
        var arriving =
            change.Resources.Select(resource => IsBarred(resource) ? Succession.Cut(resource, most[resource.Id]) : resource);
        var market = Market.Sound(draft with
        {
            Demand = draft.Demand.Shift(change.GrowthMw),
            Resources = Succession.With(draft.Resources, arriving.OfType<Resource>()),
        });
        var outcome = design.Run(market);
        var awards = Commitments.Honour(outcome.Awards, commitments, market.PriceUnit,
            held: award => Megawatts.Min(award.FinalMw, award.PrimaryMw),
            paid: award => market.PriceUnit.Rate(award.PrimaryCredit, award.PrimaryMw));
        return new()
        {
            Market = market,
            Outcome = outcome with { Awards = awards },
            Findings = design.Judge(market, outcome, verify),
            Commitments = commitments,
            Remaining = remaining,
            Barred = new(change.Resources.Where(IsBarred).Select(resource => resource.Id)),
        };
    }

    private static IEnumerable<Fault> FaultsIn(YearChange change, Market market) =>
        ResourceFaults.In(change.Resources, MarketFaults.ZoneIds(market.Draft)).Concat(Commitments.FaultsIn(change.Inflation));
}
