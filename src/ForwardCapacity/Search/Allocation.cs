using System.Buffers;

namespace ForwardCapacity;

/// <summary>Turns the winning relaxed clearing into MW for each step.</summary>
internal static class Allocation
{
    public static Clearing Of(Book book, Relaxed best, Rational? gap)
    {
        var steps = book.Problem.Steps.AsSpan();
        var cleared = new ArraySegment<Rational>(ArrayPool<Rational>.Shared.Rent(steps.Length), 0, steps.Length);
        cleared.AsSpan().Clear();
        var (zoneMw, shares) = ShareTies(book, best);
        for (var zone = 0; zone < book.ZoneCount; zone++)
        {
            var (stack, level) = (book.Stacks[zone], best.Zones[zone].Level);
            foreach (var step in stack.Steps(0, level))
            {
                cleared[step] = steps[step].Mw;
            }

            foreach (var step in best.HasTies(zone) ? stack.Steps(level, level + 1) : [])
            {
                cleared[step] = steps[step].Mw * shares[zone];
            }
        }

        foreach (var lump in best.Bounds.Select(bound => bound.Lump).Concat(best.Tied.Select(tied => tied.Lump)))
        {
            foreach (var (offer, taken) in lump.Offers.Zip(lump.Split(best.Taken(lump))))
            {
                var left = taken;
                for (var block = 0; block < offer.Sizes.Length; left -= offer.Sizes[block++])
                {
                    cleared[offer.FirstStep + block] = left.Sign > 0 ? steps[offer.FirstStep + block].Mw : 0;
                }
            }
        }

        return new(cleared, System.Array.ConvertAll(zoneMw, book.Unscaled), book.UnscaledSurplus(best.Surplus),
            gap is { } scaled ? book.UnscaledSurplus(scaled) : null);
    }

    /// <summary>The scaled MW in each zone and its sub-zones.</summary>
    public static Rational[] ZoneMw(Book book, Relaxed clearing) => ShareTies(book, clearing).ZoneMw;

    /// <summary>
    /// From the root down, a zone's tied rationable offers and its sub-zones each get the same share of the range between
    /// the least and the most that they could clear at its price.
    /// </summary>
    private static (Rational[] ZoneMw, Rational[] Shares) ShareTies(Book book, Relaxed best)
    {
        var settled = System.Array.ConvertAll(best.Zones, zone => zone.Sure);
        foreach (var tied in best.Tied)
        {
            settled[tied.Lump.Zone] += tied.TiedMw;
        }

        var (least, most) =
            (best.Nested(zone => settled[zone]), best.Nested(zone => settled[zone] + TiedRationable(book, best, zone)));
        var (zoneMw, shares) = (new Rational[book.ZoneCount], new Rational[book.ZoneCount]);
        foreach (var (zone, state) in best.Zones.Index())
        {
            var (low, high) = (Rational.Max(least[zone], state.Least), Rational.Min(most[zone], state.Most));
            zoneMw[zone] = zone == 0 ? low : low + (high - low) * shares[book.Parent(zone)];
            shares[zone] = most[zone] == least[zone] ? 0 : (zoneMw[zone] - least[zone]) / (most[zone] - least[zone]);
        }

        return (zoneMw, shares);
    }

    private static Rational TiedRationable(Book book, Relaxed best, int zone)
    {
        var (stack, level) = (book.Stacks[zone], best.Zones[zone].Level);
        return !best.HasTies(zone) ? 0
            : stack.MwBelow(level + 1) - stack.MwBelow(level)
                - book.LumpsAt(zone, level).Total(lump => lump.Pieces.First(piece => piece.Level == level).Mw);
    }
}
