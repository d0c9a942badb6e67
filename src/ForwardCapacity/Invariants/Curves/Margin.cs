namespace ForwardCapacity;

/// <summary>
/// Whether rationable MW are where they should be, given the all-or-nothing awards. They are just when some prices put each on
/// its right side of the margin, so this needs no second clearing.
/// </summary>
internal static class Margin
{
    /// <summary>
    /// Every offer below its zone's marginal price clears, none above it does, and the total is on the system curve.
    /// </summary>
    public static Verdict IsMet(string auction, Tape tape, Price[] prices)
    {
        bool IsInPlace(Entry entry) =>
            entry.Won >= entry.Offered(price => price < prices[entry.Zone])
                && entry.Won <= entry.Offered(price => price <= prices[entry.Zone]);

        var (total, worth) = (tape.Inside[0], tape.Curves[0].Before(tape.Inside[0]));
        return Verdict.ForAll(tape.Entries.Where(entry => !entry.IsWhole), IsInPlace, entry =>
                $"In the {auction}, one more MW in its zone is worth {prices[entry.Zone]}, yet {entry.Id} clears {entry.Won} of the {entry.Offered(price => price <= prices[entry.Zone])} that it offers within that.")
            .And(Verdict.That(total == Megawatts.Zero || prices[0] <= worth,
                $"The {auction} buys rationable MW at {prices[0]}, though the last of its {total} is worth only {worth}."));
    }

    /// <summary>
    /// The total is the one closest to the curve's last point. From the rest of the pool down, each tied offer and sub-zone then
    /// gets the same fraction of the range that it could clear.
    /// </summary>
    public static Verdict SharesTies(string auction, Tape tape, Price[] prices)
    {
        Range Of(Entry entry) => entry.IsWhole
            ? new(entry.Won, entry.Won)
            : new(entry.Offered(price => price < prices[entry.Zone]), entry.Offered(price => price <= prices[entry.Zone]));
        Range Allowed(int zone, Range offered) =>
            offered.Within(tape.Curves[zone], prices[zone] - (zone == 0 ? Price.Zero : prices[tape.Tree.Shape.ParentOf(zone)]));

        var byZone = tape.Entries.ToLookup(entry => entry.Zone);
        var ranges = tape.Tree.Shape.FromLeaves(
            own: zone => byZone[zone].Aggregate(new Range(Megawatts.Zero, Megawatts.Zero), (sum, entry) => sum.Plus(Of(entry))),
            join: (parents, zone, own) => parents.Plus(Allowed(zone, own)));
        var fractions = ranges.Select((range, zone) => range.FractionAt(tape.Inside[zone])).ToArray();

        Megawatts DueIn(int zone) => zone == 0
            ? Allowed(0, ranges[0]).Nearest(tape.Target)
            : Allowed(zone, ranges[zone]).At(fractions[tape.Tree.Shape.ParentOf(zone)]);

        var totals = Compare.Each(Enumerable.Range(0, ranges.Length),
            zone => zone == 0 ? $"The total of the {auction}" : $"The total in {tape.Tree[zone].Id} in the {auction}",
            zone => tape.Inside[zone], DueIn);
        return totals.And(Compare.Each(tape.Entries,
            entry => $"The award to {entry.Id} in the {auction}", entry =>
                entry.Won, entry => Of(entry).At(fractions[entry.Zone])));
    }

    /// <summary>The least and the most that could clear at no cost to the surplus.</summary>
    private sealed record Range(Megawatts Least, Megawatts Most)
    {
        public Range Plus(Range other) => new(Least + other.Least, Most + other.Most);

        public Megawatts At(Rational fraction) => Least + ((Most - Least) * fraction);

        public Rational FractionAt(Megawatts mw) => Least == Most ? 0 : (mw - Least) / (Most - Least);

        public Megawatts Nearest(Megawatts mw) => Megawatts.Min(Most, Megawatts.Max(Least, mw));

        /// <summary>The part of it over which a curve stands at a price.</summary>
        public Range Within(Curve curve, Price price) =>
            new(Nearest(Reach(curve, price, point => point.Price > price)), Nearest(Reach(curve, price, point =>
                point.Price >= price)));

        private Megawatts Reach(Curve curve, Price price, Func<CurvePoint, bool> isAbove)
        {
            var above = Sorted.CountWhile(curve.Points, isAbove);
            if (above == 0 || above == curve.Points.Count)
            {
                return above == 0 ? Megawatts.Zero : Most;
            }

            var (left, right) = (curve.Points[above - 1], curve.Points[above]);
            return left.Mw + ((right.Mw - left.Mw) * ((left.Price - price) / (left.Price - right.Price)));
        }
    }
}
