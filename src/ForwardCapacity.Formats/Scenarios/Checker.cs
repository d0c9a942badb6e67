namespace ForwardCapacity.Formats;

/// <summary>Checks a design of any kind in one call, as <c>fcm check</c> does a published one.</summary>
public static class Checker
{
    /// <summary>
    /// Where a design departs from the one that it came from, which promises it breaks, and the smallest market of each.
    /// </summary>
    /// <exception cref="ArgumentException">The options name an unknown claim, or no file holds this kind of market.</exception>
    public static Report Check<TMarket, TOutcome>(Design<TMarket, TOutcome> design, CheckOptions? options = null) =>
        Inquiry(design, options).Report();

    /// <summary>
    /// For any test framework: passes only if every clause holds, and every guarantee holds and was tested, but for those
    /// that are <see cref="CheckOptions.Allowed"/> to break.
    /// </summary>
    /// <exception cref="CheckFailedException">It does not pass.</exception>
    /// <exception cref="ArgumentException">As for <see cref="Check"/>.</exception>
    public static void Assert<TMarket, TOutcome>(Design<TMarket, TOutcome> design, CheckOptions? options = null)
    {
        if (Inquiry(design, options).Failures() is [_, ..] failures)
        {
            throw new CheckFailedException(string.Join('\n', failures));
        }
    }

    private static IInquiry Inquiry<TMarket, TOutcome>(Design<TMarket, TOutcome> design, CheckOptions? options)
    {
        TScenario Blank<TScenario>() => ScenarioKind.All.SelectMany(kind => kind.Names).OrderBy(name => name != design.Origin)
            .Select(name => Under((Scenario)Scenario.Blank([Override.Design(name)]), design.Rules))
            .OfType<TScenario>().FirstOrDefault()
            ?? throw new ArgumentException($"No scenario holds a {typeof(TMarket).Name}. Give Hunt.Run a generator of your own.");

        var asked = (options ?? new()) with { AroundMarket = false };
        CheckOptions WithYears() => asked is { Years: > 0, Incentives: false, Exhaustive: false }
            ? asked
            : throw new ArgumentException("A design over years needs Years, and goes with neither Incentives nor Exhaustive.");

        return (object)design switch
        {
            Design<Timeline<Market, YearChange>, Arr<YearResult>> years => Blank<MarketScenario>().OverYears(years, WithYears()),
            Design<Timeline<ClockMarket, ClockYearChange>, Arr<ClockYearResult>> years =>
                Blank<ClockScenario>().OverYears(years, WithYears()),
            _ => Blank<Scenario<TMarket, TOutcome>>().Inquiry(design, asked),
        };
    }

    private static Scenario Under(Scenario blank, IRules? rules) => (blank, rules) switch
    {
        (MarketScenario curves, CasprRules caspr) => curves with { Rules = curves.Rules with { Caspr = caspr } },
        (MarketScenario curves, ExemptionRules exemption) => curves with { Rules = curves.Rules with { Exemption = exemption } },
        (ClockScenario clock, ClockRules thresholds) => clock with { Rules = thresholds },
        (LoadScenario load, PeriodRules period) => load with { Rules = period.Reductions },
        (PeriodScenario settled, PeriodRules period) => settled with { Rules = period },
        _ => blank,
    };
}

/// <summary>A design did not pass <see cref="Checker.Assert"/>. The message tells why, with a scenario for each break.</summary>
public sealed class CheckFailedException : Exception
{
    internal CheckFailedException(string message)
        : base(message)
    {
    }
}
