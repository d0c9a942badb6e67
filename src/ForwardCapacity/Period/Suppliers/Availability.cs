namespace ForwardCapacity;

/// <summary>"The Forward Capacity Market in New England" (2007), "Performance Requirements".</summary>
internal static class Availability
{
    /// <summary>One line for each day with a shortage that the supplier missed. Earlier days use up the caps first.</summary>
    public static IEnumerable<StatementLine> Penalties(CommitmentPeriod period, Supplier supplier, Money rent, PeriodRules rules)
    {
        var payment = Money.Max(Money.Zero, supplier.Payment);
        var annual = period.InYear(payment);
        var (dailyCap, annualCap) = (annual * rules.DailyCap, Money.Max(Money.Zero, annual - rent));
        var missed = period.Draft.Shortages.Where(shortage => shortage.Unavailable.Of(supplier.Id) > Megawatts.Zero);
        var inYear = Money.Zero;
        foreach (var month in missed.OrderBy(shortage => shortage.Date).GroupBy(shortage => shortage.Date.Month()))
        {
            var (monthlyCap, inMonth) = (period.InMonth(payment, month.Key) * rules.MonthlyCap, Money.Zero);
            foreach (var day in month.GroupBy(shortage => shortage.Date))
            {
                var events = day.Total(shortage => shortage.Unavailable.Of(supplier.Id)) / supplier.Mw;
                var owed = annual * rules.EventPenalty * events;
                var taken = Money.Min(Money.Min(owed, dailyCap), Money.Min(monthlyCap - inMonth, annualCap - inYear));
                yield return new(day.Key, LineItem.AvailabilityPenalty, -taken,
                    taken == owed ? new("unavailable", $"{events} x {rules.EventPenalty * 100}% of its annual {annual}.")
                    : taken == annualCap - inYear ? Capped("annual", owed, annualCap)
                    : taken == monthlyCap - inMonth ? Capped("monthly", owed, monthlyCap)
                    : Capped("daily", owed, dailyCap));
                (inMonth, inYear) = (inMonth + taken, inYear + taken);
            }
        }
    }

    private static Reason Capped(string span, Money owed, Money cap) =>
        new($"{span}-cap", $"{owed}, cut by the {span} cap of {cap}.");
}
