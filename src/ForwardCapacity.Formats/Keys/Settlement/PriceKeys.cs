namespace ForwardCapacity.Formats;

/// <summary>The hourly prices from which peak energy rent is worked out.</summary>
internal static class PriceKeys
{
    private static Shape<Money> PerMmbtu => LoadKeys.Dollars("$/MMBtu");

    /// <summary>Empty if a row's time has a fault, since every other hour would then seem out of place.</summary>
    public static IReadOnlyList<HourlyPrice> Read(Fields keys)
    {
        var fuel = keys.Maybe("fuel-price", PerMmbtu, "In $/MMBtu, for the hours that have none of their own.");
        var rows = keys.List("prices", Shapes.Record("hour", ReadHour), "Every hour of an unbroken run of whole days.");
        if (fuel.Exists(price => price < Money.Zero))
        {
            keys.Refuse("fuel-price", "has a negative fuel-price", "Give 0 or more.", FaultKind.OutOfRange);
        }

        if (rows.Count == 0 && keys.Has("prices") && keys.IsSound("prices"))
        {
            keys.Refuse("prices", "has prices with no hours", "Give the hours, or leave prices out.", FaultKind.Missing);
        }

        if (fuel.IsNone && rows.FirstOrDefault(row => row.Fuel.IsNone) is { } bare)
        {
            (rows.Any(row => row.Fuel.IsSome) ? bare.Time.Keys : keys)
                .Lacks("fuel-price", "Give one in $/MMBtu for the whole scenario, or one for each hour.");
        }

        var (starts, usual) = (Times.Instants([.. rows.Select(row => row.Time)]), Money.Max(fuel.IfNone(Money.Zero), Money.Zero));
        return starts.Any(start => start.IsNone) ? []
            : [.. rows.Select((row, at) => new HourlyPrice((DateTimeOffset)starts[at], row.Energy, row.Fuel.IfNone(usual)))];
    }

    public static Mapping Write(HourlyPrice hour) =>
        Yaml.Map(("start", DateText.Exact(hour.Start)), ("energy-price", hour.EnergyPrice), ("fuel-price", hour.FuelPrice));

    private static HourRow ReadHour(Fields keys) => new(
        Times.Read(keys, needed: true),
        keys.Need("energy-price", LoadKeys.PerMwh, "The hour's energy price, in $/MWh."),
        keys.Maybe("fuel-price", PerMmbtu, "The hour's fuel price, in $/MMBtu."));

    private sealed record HourRow(RowTime Time, Money Energy, Option<Money> Fuel);
}
