namespace ForwardCapacity;

/// <summary>
/// Closes an area that still has excess supply at the floor, or at 0. The 2007 slides, "First Three
/// Successful Auctions".
/// </summary>
internal static class ExcessAtEnd
{
    /// <param name="area">The area.</param>
    /// <param name="imports">The import zones within it, which keep their requirements.</param>
    public static AreaClose Close(Area area, IEnumerable<ClockZone> imports)
    {
        var stillIn = AreaClose.At(area, area.Thresholds.Lowest);
        var wanted = Megawatts.Max(Megawatts.Zero, area.Required - stillIn.Deferred);
        return area.Thresholds.Floor.IsSome
            ? AtFloor(stillIn, wanted)
            : AtZero(stillIn, wanted, imports);
    }

    /// <summary>
    /// All that is still in clears, and payments are prorated to the requirement.
    /// </summary>
    private static AreaClose AtFloor(AreaClose stillIn, Megawatts wanted)
    {
        var cleared = stillIn.Area.Lots.Total(stillIn.Awarded);
        return stillIn with
        {
            Ending = Ending.Floor,
            PaidShare = cleared > wanted ? wanted / cleared : 1,
        };
    }

    /// <summary>
    /// Committed MW keep their obligations, and the other price takers share what is left of each
    /// requirement.
    /// </summary>
    private static AreaClose AtZero(
        AreaClose stillIn,
        Megawatts wanted,
        IEnumerable<ClockZone> imports
    )
    {
        var area = stillIn.Area;
        var committed = area.Lots.Where(lot => lot.IsCommitted).ToArray();
        var sharing = area
            .Lots.Where(lot => lot.IsInAt(stillIn.Stop) && !lot.IsCommitted)
            .GroupBy(lot => lot.Zone)
            .ToArray();
        var requirements = imports.ToDictionary(zone => zone.Id, zone => zone.LimitMw);
        var unlimited = area.Lots.Total(stillIn.Awarded);

        (Rational Size, Rational Least, Rational Most) Range(IGrouping<string, Lot> zone)
        {
            var bound = committed.Where(lot => lot.Zone == zone.Key).Total(lot => lot.Mw);
            Rational Left(Megawatts limit) => Rational.Max(0, (limit - bound).Value);

            return (
                Size: zone.Total(lot => lot.Mw).Value,
                Least: Left(requirements.GetValueOrDefault(zone.Key)),
                Most: Left(area.Limits.GetValueOrDefault(zone.Key, unlimited))
            );
        }

        var toShare =
            wanted - area.TotalWithinLimits(lot => lot.IsCommitted ? lot.Mw : Megawatts.Zero);
        var fractions = PiecewiseLinear.ProRata([.. sharing.Select(Range)], toShare.Value);
        var shares = sharing.Zip(fractions, (zone, fraction) =>
            zone.Select(lot => (lot.Number, lot.Mw * fraction))
        );
        var kept = committed.Select(lot => (lot.Number, lot.Mw));
        return stillIn.Awarding(shares.SelectMany(zone => zone).Concat(kept)) with
        {
            Ending = Ending.Zero,
        };
    }
}
