using System.Buffers;

namespace ForwardCapacity;

/// <summary>Turns a settled clearing into MW for each step.</summary>
internal static class Allocation
{
    public static Clearing Of(Relaxed best, Rational? gap)
    {
        var book = best.Book;
        var steps = book.Problem.Steps.AsSpan();
        var borrowed = new ArraySegment<Rational>(ArrayPool<Rational>.Shared.Rent(steps.Length), 0, steps.Length);
        var cleared = borrowed.AsSpan();
        cleared.Clear();
        var shared = Leeway.Of(best, best.Settled).ProRata();
        for (var zone = 0; zone < book.ZoneCount; zone++)
        {
            var (stack, level) = (book.Stacks[zone], best.Zones[zone].Level);
            foreach (var step in stack.Steps(0, level))
            {
                cleared[step] = steps[step].Mw;
            }

            foreach (var step in best.HasTies(zone) ? stack.Steps(level, level + 1) : [])
            {
                cleared[step] = steps[step].IsWhole ? 0 : steps[step].Mw * shared[zone].Share;
            }
        }

        foreach (var (lump, _, _) in best.Branch.All)
        {
            Take(lump, best.TakenBelow(lump, best.Zones[lump.Zone].Level), steps, cleared);
        }

        foreach (var (lump, mw, _) in best.Settled!)
        {
            Take(lump, mw, steps, cleared);
        }

        var zones = new ClearedZone[book.ZoneCount];
        for (var zone = 0; zone < zones.Length; zone++)
        {
            var own = book.Stacks[zone].Steps(0, book.Stacks[zone].Count);
            var (rationable, whole) = (Dearest(own, steps, cleared, false), Dearest(own, steps, cleared, true));
            zones[zone] = new(book.Unscaled(shared[zone].Mw), rationable, whole);
        }

        return new(borrowed, zones, book.UnscaledSurplus(best.Surplus), gap is { } scaled ? book.UnscaledSurplus(scaled) : null);
    }

    private static Rational? Dearest(ReadOnlySpan<int> own, ReadOnlySpan<Step> steps, Span<Rational> cleared, bool isWhole)
    {
        for (var at = own.Length - 1; at >= 0; at--)
        {
            if (cleared[own[at]].Sign > 0 && steps[own[at]].IsWhole == isWhole)
            {
                return steps[own[at]].Price;
            }
        }

        return null;
    }

    private static void Take(Lump lump, Rational mw, ReadOnlySpan<Step> steps, Span<Rational> cleared)
    {
        var split = lump.Split(mw);
        for (var at = 0; at < split.Length; at++)
        {
            var (offer, left) = (lump.Offers[at], split[at]);
            for (var block = 0; block < offer.Sizes.Length; left -= offer.Sizes[block++])
            {
                cleared[offer.FirstStep + block] = left.Sign > 0 ? steps[offer.FirstStep + block].Mw : 0;
            }
        }
    }
}
