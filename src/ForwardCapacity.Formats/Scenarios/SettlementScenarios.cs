using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>The three kinds of settlement file, each with a least scenario for <c>fcm check --design</c>.</summary>
internal static class SettlementScenarios
{
    private const string Key = "settlement";

    public static IReadOnlyList<ScenarioKind> Kinds =>
    [
        ScenarioKind.Of(Key, ["load"], LoadKeys.Read, Load,
            ("load", "{ settlement: load, price: 0, total-cso-mw: 1, lses: [{ id: A, peak-share: 1 }] }")),
        ScenarioKind.Of(Key, ["period"], PeriodKeys.Read, Period,
            ("period", "{ settlement: period, start: 2010-06, suppliers: [{ id: G, mw: 0 }] }")),
        ScenarioKind.Of(Key, ["transition"], TransitionKeys.Read, Transition,
            ("transition", "{ settlement: transition, start: 2006-12, suppliers: [{ id: G, mw: 0, availability: 1 }] }")),
    ];

    private static Validation<Fault, Scenario> Load((LoadDraft Draft, ReductionRule Reductions) keys, ScenarioFile file) =>
        SettlementLimits.In(keys.Draft.Lses.Count, keys.Draft.Events.Count, "events").ToArray() is [_, ..] excess
            ? Refusal.Of<Scenario>(excess)
            : LoadMonth.Create(keys.Draft).Map<Scenario>(month => new SettlementScenario<LoadMonth, LoadResult>(file, month)
            {
                Design = Designs.Load(keys.Reductions),
                Reported = Reports.Settle,
                Keys = each => LoadKeys.Write(each.Draft, keys.Reductions),
                Generated = Generators.LoadMonths,
                Grid = () => Generators.LoadGrid,
                Near = Generators.Near,
                Size = (long)month.Draft.Lses.Count * month.Draft.Lses.Count * (month.Draft.Events.Count + 1),
            });

    private static Validation<Fault, Scenario> Period(PeriodKeys keys, ScenarioFile file) =>
        keys.Create().Map<Scenario>(period => new SettlementScenario<CommitmentPeriod, PeriodResult>(file, period)
        {
            Design = Designs.Period(keys.Rules),
            Reported = (title, each, result, findings) => Reports.Settle(title, each, result, findings,
                ReferenceEquals(each, period) ? [.. keys.Warnings, .. PeriodWarnings.In(file.Root, keys.Draft, keys.Rules)] : []),
            Keys = each => PeriodKeys.Write(each, keys.Rules),
            Generated = Generators.CommitmentPeriods,
            Grid = () => Generators.PeriodGrid,
            Near = Generators.Near,
            Size = (period.Lses.Count + 1L)
                * (period.Draft.Suppliers.Count + period.Lses.Count + (period.Draft.Prices.Count / 50)),
        });

    private static Validation<Fault, Scenario> Transition(TransitionDraft draft, ScenarioFile file) =>
        TransitionPeriod.Create(draft).Map<Scenario>(own => new SettlementScenario<TransitionPeriod, Arr<Statement>>(file, own)
        {
            Design = Designs.Transition,
            Reported = Reports.Settle,
            Keys = each => TransitionKeys.Write(each.Draft),
            Generated = Generators.TransitionPeriods,
            Grid = () => Generators.TransitionGrid,
            Near = Generators.Near,
            Size = draft.Suppliers.Count * 10L,
        });
}
