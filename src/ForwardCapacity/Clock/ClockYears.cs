using static ForwardCapacity.ClockFaults;
using static ForwardCapacity.FaultKind;
using static ForwardCapacity.Faults;

namespace ForwardCapacity;

/// <summary>
/// The 2007 market from one year to the next. CONE and carried-forward MW go on, permanent de-lists that left are gone, new MW
/// that won are existing price takers unless they are imports, and commitments keep their indexed price.
/// </summary>
public static class ClockYears
{
    /// <summary>
    /// One result for each change, the first of which applies to <paramref name="market"/> itself; or every fault.
    /// </summary>
    /// <param name="design">The rules of every year, such as <see cref="Designs.Fcm2007"/>.</param>
    /// <param name="market">The market before the first change.</param>
    /// <param name="changes">One entry a year. The first is usually empty.</param>
    /// <param name="verify">Whether to judge the claims that need a second clearing.</param>
    public static Validation<Fault, Arr<ClockYearResult>> Simulate(
        Design<ClockMarket, ClockOutcome> design,
        ClockMarket market,
        IReadOnlyList<ClockYearChange> changes,
        bool verify = false) =>
        FaultsIn(market, changes).OrElse(() =>
        {
            var years = new List<ClockYearResult>();
            foreach (var change in changes)
            {
                var last = years.LastOrDefault();
                var (draft, retired) = last is null ? (market.Draft, Arr<string>.Empty) : ClockSuccession.After(last);
                var commitments = last is null ? Arr<Commitment>.Empty : ClockSuccession.Commitments(last, change.Inflation);
                var next = new ClockMarket(Changed(draft, change, retired));
                var outcome = design.Run(next);
                years.Add(new()
                {
                    Market = next,
                    Outcome = ClockSuccession.Honour(outcome, commitments),
                    Findings = design.Judge(next, outcome, verify),
                    Commitments = commitments,
                    Retired = retired,
                    Barred = new(change.Resources.Select(resource => resource.Id).Intersect(retired, StringComparer.Ordinal)),
                });
            }

            return new Arr<ClockYearResult>(years);
        });

    private static List<Fault> FaultsIn(ClockMarket market, IReadOnlyList<ClockYearChange> changes)
    {
        var (faults, grown) = (new List<Fault>(), market.Draft with { Resources = [], Terms = [] });
        var zones = market.Zones.Select(zone => zone.Id).ToHashSet(StringComparer.Ordinal);
        foreach (var (year, change) in changes.Index())
        {
            var wasSound = !In(grown).Any();
            grown = Grown(grown, change);
            Fault[] found =
            [
                .. In(market.Draft with { Resources = change.Resources, Terms = change.Terms }),
                .. change.ZoneGrowthMw.SelectMany(growth => If(!zones.Contains(growth.Zone), Unknown, "zone-growth-mw",
                    $"There is no zone {growth.Zone} with a limit to change.", "Use the id of an import or export zone.")),
                .. In(grown).Where(_ => wasSound)
                    .Select(fault => fault with { Path = "growth-mw", Remedy = "Change this year's growth." }),
                .. Commitments.FaultsIn(change.Inflation),
            ];
            faults.AddRange(found.Select(fault => fault with { Path = $"years/{(Rational)year}/{fault.Path}" }));
        }

        return faults;
    }

    private static ClockMarketDraft Grown(ClockMarketDraft draft, ClockYearChange change) => draft with
    {
        Icr = draft.Icr + change.GrowthMw,
        Zones =
        [
            .. draft.Zones.Select(zone => zone with
            {
                LimitMw = zone.LimitMw + change.ZoneGrowthMw.Where(growth => growth.Zone == zone.Id).Total(growth => growth.Mw),
            }),
        ],
    };

    private static ClockMarketDraft Changed(ClockMarketDraft draft, ClockYearChange change, Arr<string> retired)
    {
        var arriving = change.Resources.ExceptBy(retired, resource => resource.Id, StringComparer.Ordinal).ToArray();
        var ids = arriving.Select(resource => resource.Id).ToHashSet(StringComparer.Ordinal);
        var kept = draft.Terms.Where(terms => !ids.Contains(terms.Id));
        return Grown(draft, change) with
        {
            Resources = Succession.With(draft.Resources, arriving),
            Terms = [.. kept, .. change.Terms.Where(terms => ids.Contains(terms.Id))],
        };
    }
}
