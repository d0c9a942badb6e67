namespace ForwardCapacity;

/// <summary>"The Forward Capacity Market in New England" (2007), "Peak Energy Rent Adjustment".</summary>
internal static class PeakEnergyRent
{
    /// <summary>
    /// The peaking unit's fuel cost in dollars per MWh. A heat rate in Btu per kWh is 1,000 times one in MMBtu per MWh.
    /// </summary>
    public static Money Strike(Money fuelPrice, PeriodRules rules) => fuelPrice * rules.HeatRate / 1000;

    /// <summary>The rent on one MW, in each month that has prices.</summary>
    public static MonthlyRent[] ByMonth(CommitmentPeriod period, PeriodRules rules) =>
        [.. period.Draft.Prices.GroupBy(hour => EasternTime.Day(hour.Start).Month()).Select(month =>
        {
            var excess = month.Select(hour => hour.EnergyPrice - Strike(hour.FuelPrice, rules)).ToArray();
            var above = excess.Where(each => each > Money.Zero).ToArray();
            var (least, most) = (month.Min(hour => hour.FuelPrice), month.Max(hour => hour.FuelPrice));
            return new MonthlyRent(month.Key, excess.Length, above.Length, above.Total(each => each), least == most
                ? $"{Strike(least, rules)}/MWh ({Prose.Grouped(rules.HeatRate, 6)} Btu/kWh at {least}/MMBtu)"
                : $"{Strike(least, rules)} to {Strike(most, rules)}/MWh");
        })];

    public static IEnumerable<StatementLine> Lines(Supplier supplier, MonthlyRent[] rents) => rents
        .Where(_ => supplier.Mw > Megawatts.Zero)
        .Select(rent => supplier.DemandResource
            ? new StatementLine(rent.Month, LineItem.PeakEnergyRent, Money.Zero, new("exempt", $"Demand resources are exempt."))
            : new StatementLine(rent.Month, LineItem.PeakEnergyRent, -rent.PerMw * supplier.Mw.Value, rent.Explain(supplier.Mw)));

    internal sealed record MonthlyRent(DateOnly Month, int Hours, int HoursAbove, Money PerMw, string Strike)
    {
        public Reason Explain(Megawatts mw) =>
            new("above-strike", $"{PerMw}/MW on {mw}: {HoursAbove} of {Hours} priced hours passed the strike of {Strike}.");
    }
}
