namespace ForwardCapacity;

/// <summary>
/// The most surplus that an auction can reach with its rationable offers, once the all-or-nothing
/// awards are fixed. It is a plain, slow calculation that shares no code with the search.
/// </summary>
/// <param name="Surplus">In MW x price.</param>
/// <param name="Total">Of the totals with that surplus, the one closest to the target.</param>
internal sealed record RationableOptimum(Rational Surplus, Megawatts Total)
{
    /// <summary>The optimum for any awards to an auction's all-or-nothing offers.</summary>
    public static Func<RecordedOffer[], RationableOptimum> In(RecordedAuction auction)
    {
        var rationable = auction
            .Offers.Where(entry => !entry.IsWhole)
            .SelectMany(
                entry => entry.Blocks,
                (entry, block) =>
                    (entry.Zone, Segment: new SupplySegment(block.Mw, block.Price, block.Price))
            )
            .ToLookup(each => each.Zone, each => each.Segment);
        var own = Sequences.Tabulate(auction.Curves.Length, zone => Merged([.. rationable[zone]]));

        // Tied offers give many choices with the same MW in each zone.
        var added = new Dictionary<Megawatts[], RationableOptimum>(
            EqualityComparer<Megawatts[]>.Create(
                (one, other) => one!.SequenceEqual(other!),
                mw => mw[0].GetHashCode()
            )
        );
        return awards =>
        {
            var whole = RecordedAuction.Of(auction.Tree, auction.Curves, awards);
            var more = added.GetValueOrDefault(whole.ClearedMw)
                ?? (added[whole.ClearedMw] = AddedTo(whole, own));
            return more with { Surplus = whole.Surplus + more.Surplus };
        };
    }

    /// <summary>The optimum, with only the surplus that the rationable offers add.</summary>
    /// <param name="whole">The auction with only its all-or-nothing offers.</param>
    /// <param name="own">Each zone's rationable supply.</param>
    private static RationableOptimum AddedTo(RecordedAuction whole, SupplySegment[][] own)
    {
        SupplySegment[] Net(int zone, SupplySegment[] supply) =>
            [.. NetOfCurve(whole.Curves[zone], whole.ClearedMw[zone], supply)];

        var net = Net(
            0,
            whole.Tree.Shape.FromLeaves(
                zone => own[zone],
                (parents, zone, supply) => Merged([.. parents, .. Net(zone, supply)])
            )[0]
        );
        var gaining = net.Select(segment =>
                segment.Between(Price.Min(segment.FirstMarginal, Price.Zero), Price.Zero)
            )
            .ToArray();
        var least =
            whole.ClearedMw[0]
            + gaining.Total(segment =>
                segment.FirstMarginal < Price.Zero ? segment.Mw : Megawatts.Zero
            );
        var most = whole.ClearedMw[0] + gaining.Total(segment => segment.Mw);
        return new(
            -gaining.Total(segment =>
                segment.Mw.Value * (segment.FirstMarginal + segment.LastMarginal).Value / 2
            ),
            Megawatts.Min(most, Megawatts.Max(least, whole.Target))
        );
    }

    /// <summary>The sum of several supply curves, cheapest MW first.</summary>
    private static SupplySegment[] Merged(SupplySegment[] supply)
    {
        var prices = supply
            .SelectMany(segment => new[] { segment.FirstMarginal, segment.LastMarginal })
            .Distinct()
            .Order()
            .ToArray();
        SupplySegment Level(Price price) =>
            new(
                supply.Total(each =>
                    each.IsFlat && each.FirstMarginal == price ? each.Mw : Megawatts.Zero
                ),
                price,
                price
            );
        SupplySegment Rise(Price from, Price to) =>
            new(
                supply.Total(each => each.IsFlat ? Megawatts.Zero : each.Between(from, to).Mw),
                from,
                to
            );

        return prices
            .SelectMany(
                (price, at) =>
                    at == 0 ? [Level(price)] : new[] { Rise(prices[at - 1], price), Level(price) }
            )
            .Where(segment => segment.Mw > Megawatts.Zero)
            .ToArray();
    }

    /// <summary>
    /// A supply curve that starts at some MW, with each MW's cost net of its value on a demand
    /// curve.
    /// </summary>
    private static IEnumerable<SupplySegment> NetOfCurve(
        Curve worth,
        Megawatts start,
        IEnumerable<SupplySegment> supply
    )
    {
        IEnumerable<SupplySegment> Pieces(SupplySegment segment, Megawatts from)
        {
            var to = from + segment.Mw;
            Megawatts[] cuts =
            [
                from,
                .. worth
                    .Points.Select(point => point.Mw)
                    .Where(mw => from < mw && mw < to)
                    .Distinct(),
                to,
            ];
            Price Cost(Megawatts mw) =>
                segment.FirstMarginal
                + ((segment.LastMarginal - segment.FirstMarginal) * ((mw - from) / segment.Mw));

            return cuts.Zip(cuts.Skip(1), (left, right) =>
                new SupplySegment(
                    right - left,
                    Cost(left) - worth.After(left),
                    Cost(right) - worth.Before(right)
                )
            );
        }

        return supply
            .MapFold(start, (from, segment) => (Pieces(segment, from), from + segment.Mw))
            .Results.AsEnumerable()
            .SelectMany(pieces => pieces);
    }

    /// <summary>
    /// A segment of a supply curve: MW whose marginal cost rises in a straight line.
    /// </summary>
    private sealed record SupplySegment(Megawatts Mw, Price FirstMarginal, Price LastMarginal)
    {
        public bool IsFlat => FirstMarginal == LastMarginal;

        /// <summary>
        /// The part that costs from <paramref name="low"/> to <paramref name="high"/>.
        /// </summary>
        public SupplySegment Between(Price low, Price high)
        {
            var (from, to) = (Price.Max(FirstMarginal, low), Price.Min(LastMarginal, high));
            return from > to ? new(Megawatts.Zero, high, high)
                : IsFlat ? this
                : new(Mw * ((to - from) / (LastMarginal - FirstMarginal)), from, to);
        }
    }
}
