namespace ForwardCapacity;

/// <summary>
/// What a demand resource earns beside capacity and performance money, when it is outside the energy market. ISO New
/// England's demand resource contingency plan (2015), Scenario 1 and footnote 23.
/// </summary>
internal static class DemandResponse
{
    public static IEnumerable<StatementLine> Lines(CommitmentPeriod period, Supplier supplier, PeriodRules rules) =>
        period.Draft.Events
            .Where(scarcity => supplier.DemandResource && PayForPerformance.Delivered(supplier, scarcity) > Megawatts.Zero)
            .OrderBy(scarcity => scarcity.Begins)
            .Select(scarcity =>
                new StatementLine(EasternTime.Day(scarcity.Begins), LineItem.UnpaidEnergy, Money.Zero, Dispatch(scarcity, rules)))
            .Concat(period.Months.Where(_ => supplier.ForwardReserve != Money.Zero).Select(month => new StatementLine(
                month, LineItem.ForwardReserve, supplier.ForwardReserve,
                new("forward-reserve", $"From the forward reserve market."))));

    private static Reason Dispatch(ScarcityEvent scarcity, PeriodRules rules) => scarcity.EnergyPrice.Match(
        price => price >= rules.DispatchPrice
            ? new Reason("dispatched", $"Dispatched: {price}/MWh is at least {rules.DispatchPrice}. It earns no energy revenue.")
            : new Reason("not-dispatched",
                $"Not dispatched: {price}/MWh is below {rules.DispatchPrice}. It earns no real-time reserve revenue."),
        () => new Reason("outside-energy-market", $"It earns no energy or real-time reserve revenue."));
}
