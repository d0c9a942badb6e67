namespace ForwardCapacity;

public static partial class Designs
{
    /// <summary>
    /// The fixed payments of December 2006 to May 2010, adjusted for availability: one statement for each resource.
    /// </summary>
    public static Design<TransitionPeriod, Arr<Statement>> Transition => new()
    {
        Name = "transition",
        Run = TransitionPayments.Settle,
        Guarantees = [SupplierInvariants.WithinTransitionRate],
    };

    /// <summary>
    /// One month of load's charges, by Appendix B of ISO New England's demand resource contingency plan (2015).
    /// </summary>
    public static Design<LoadMonth, LoadResult> Load(ReductionRule reductions)
    {
        var claims = new LoadInvariants<LoadMonth, LoadResult>(
            month => new(month.Draft.Lses, month.Draft.Events, month.Draft.TotalCsoMw, month.Draft.AvailableMw, month.Draft.Rate),
            (month, events) => LoadMonth.Create(month.Draft with { Events = events }),
            result => result.Totals,
            result => result.Lses.Map(lse => lse.Charge));
        return new()
        {
            Name = "load",
            Run = month => LoadShares.Charge(month, reductions),
            Guarantees = claims.Guarantees(reductions),
            Aims = claims.Aims(reductions),
        };
    }

    /// <summary>A commitment period: suppliers' payments and performance, load's charges, and financial assurance.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number in the rules is negative.</exception>
    public static Design<CommitmentPeriod, PeriodResult> Period(PeriodRules rules)
    {
        var claims = new LoadInvariants<CommitmentPeriod, PeriodResult>(
            period => new(period.Lses, period.Draft.Events, period.Draft.ObligationMw,
                period.Draft.AvailableMw.IfNone(Megawatts.Zero), period.Draft.Rate.IfNone(Money.Zero)),
            (period, events) => CommitmentPeriod.Create(period.Draft with { Events = events }),
            result => result.Load,
            result => result.Lses.Map(lse => lse.Total));
        return rules.HasNegative ? throw new ArgumentOutOfRangeException(nameof(rules), "No threshold may be negative.") : new()
        {
            Name = "period",
            Run = period => PeriodSettlement.Settle(period, rules),
            Guarantees =
            [
                SupplierInvariants.PerformanceZeroSum, SupplierInvariants.NoCapExceeded(rules),
                SupplierInvariants.ThreePaymentsAssured,
                .. claims.Guarantees(rules.Reductions),
            ],
            Aims = claims.Aims(rules.Reductions),
        };
    }
}
