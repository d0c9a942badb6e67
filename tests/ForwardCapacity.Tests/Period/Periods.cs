using System.Globalization;

namespace ForwardCapacity.Tests;

/// <summary>Short ways to write and settle a commitment period.</summary>
internal static class Periods
{
    public static readonly DateOnly June = new(2010, 6, 1);

    /// <summary>100 MW at $4.50/kW-month.</summary>
    public static readonly PeriodDraft OnePlant = new() { Start = June, Suppliers = [Plant("G", 100)] };

    public static Supplier Plant(string id, decimal mw) => new(id, new(mw), new(mw * 4500));

    public static Dictionary<string, Megawatts> Mw(params (string Party, decimal Mw)[] readings) =>
        readings.ToDictionary(reading => reading.Party, reading => new Megawatts(reading.Mw));

    public static DateTimeOffset At(string time) => DateTimeOffset.Parse(time, CultureInfo.InvariantCulture);

    /// <summary>Hours in a row with fuel at $7/MMBtu and energy at $50/MWh, but for the first few.</summary>
    public static HourlyPrice[] Hours(string from, int count, params decimal[] first) => [.. Enumerable.Range(0, count)
        .Select(hour => new HourlyPrice(At(from).AddHours(hour), new(hour < first.Length ? first[hour] : 50), new(7)))];

    public static PeriodResult Settle(this PeriodDraft draft, PeriodRules rules = null) =>
        Designs.Period(rules ?? new()).Run(CommitmentPeriod.Create(draft).Valid());

    public static Fault OnlyFault(this PeriodDraft draft) => Assert.Single(CommitmentPeriod.Create(draft).Invalid());

    public static string[] Why(this Statement party, LineItem item) =>
        [.. party.Lines.Filter(line => line.Item == item).Map(line => line.Reason.Said())];

    public static decimal Exact(this IQuantity quantity) => quantity.Value.ToDecimal();

    public static decimal[] Performance(this PeriodResult result) =>
        [.. result.Suppliers.Map(party => (party.Total - party.TotalOf(LineItem.CapacityPayment)).Exact())];
}
