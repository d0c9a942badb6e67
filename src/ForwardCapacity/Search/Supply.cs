namespace ForwardCapacity;

/// <summary>The MW that a zone and its sub-zones would supply at each price, if their lumps could be split.</summary>
/// <param name="Inside">Against its own price.</param>
/// <param name="Outside">Against its parent's, which its toll bridges.</param>
internal sealed record Supply(Polyline Inside, Polyline Outside)
{
    private const int FewPoints = 4;
    private const int StepsPerZone = 15;
    private const int StepsPerPoint = 3;

    /// <summary>Draws the levels of a zone's own stack from one up to another, and adds its sub-zones' supply.</summary>
    public static Supply Of(Book book, int zone, int from, int to, ReadOnlySpan<Bound> bounds, Polyline? children)
    {
        var own = Own(book.Stacks[zone], from, to, bounds);
        var inside = children is { } more ? own.Plus(more) : own;
        var toll = book.Tolls[zone].Line;
        var needed = zone == 0 && inside.Count > FewPoints ? NearCrossing(inside, toll) : inside;
        var outside = needed.Flipped.PlusWithin(toll).Flipped;
        book.Limit.Spend(StepsPerZone + (StepsPerPoint * (to - from + inside.Count + bounds.Length)));
        return new(inside, outside);
    }

    /// <summary>The size and cost of what a zone's own offers supply at a price just under a level's.</summary>
    public static (Rational Mw, Rational Cost) Below(OfferStack stack, int level, ReadOnlySpan<Bound> bounds)
    {
        var (mw, cost) = (stack.MwBelow(level), stack.CostBelow(level));
        foreach (var bound in bounds)
        {
            foreach (var piece in bound.Lump.Pieces)
            {
                if ((piece.Level < level ? -bound.Barred(piece) : bound.Forced(piece)) is { Sign: not 0 } change)
                {
                    (mw, cost) = (mw + change, cost + (change * stack.Price(piece.Level)));
                }
            }
        }

        return (mw, cost);
    }

    /// <summary>The root's parent always pays 0, so only the points where its price and its toll cancel matter.</summary>
    private static Polyline NearCrossing(Polyline inside, Polyline toll)
    {
        var (low, high) = (0, inside.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = inside.X(middle) < -toll.At(inside.Y(middle)).High ? (middle + 1, high) : (low, middle);
        }

        for (; high < inside.Count && inside.X(high) <= -toll.At(inside.Y(high)).Low; high++) { }
        return inside.Around(low, high);
    }

    private static Polyline Own(OfferStack stack, int from, int to, ReadOnlySpan<Bound> bounds)
    {
        var (prices, mws) = (new Rational[Math.Max(1, 2 * (to - from))], new Rational[Math.Max(1, 2 * (to - from))]);
        foreach (var bound in bounds)
        {
            foreach (var piece in bound.Lump.Pieces)
            {
                if (piece.Level >= from && piece.Level < to)
                {
                    mws[(2 * (piece.Level - from)) + 1] += bound.Forced(piece) + bound.Barred(piece);
                }
            }
        }

        var (mw, count) = (Below(stack, from, bounds).Mw, 0);
        for (var level = from; level < to; level++)
        {
            if (stack.MwBelow(level + 1) - stack.MwBelow(level) - mws[(2 * (level - from)) + 1] is { Sign: > 0 } free)
            {
                (prices[count], mws[count++]) = (stack.Price(level), mw);
                (prices[count], mws[count++]) = (stack.Price(level), mw += free);
            }
        }

        mws[0] = count == 0 ? mw : mws[0];
        return new(prices, mws, 0, Math.Max(1, count));
    }
}
