namespace ForwardCapacity;

/// <summary>Where one zone stands in a relaxed clearing.</summary>
/// <param name="Price">A price at which its supply and demand meet.</param>
/// <param name="Level">How many levels of its stack lie below that price.</param>
/// <param name="Least">The least MW that it and its sub-zones could clear at its parent's price.</param>
/// <param name="Most">The most.</param>
/// <param name="Sure">Its own MW that clear in any case: forced, or below the price.</param>
internal sealed record ZoneState(Rational Price, int Level, Rational Least, Rational Most, Rational Sure);

/// <summary>
/// Clears a book exactly as if its lumps were rationable between their bounds. Each zone's supply curve, less its
/// toll, joins its parent's; prices are then read back down the tree.
/// </summary>
internal static class Relaxation
{
    private const int FirstReach = 3;
    private const int CostOfLargeNumbers = 25;

    /// <summary>
    /// The relaxed clearing, or null if it cannot meet a required target. A branch barely moves the prices, so only the
    /// levels around those of <paramref name="near"/> are drawn, and more if a price lands outside them.
    /// </summary>
    public static Relaxed? Solve(Book book, Bound[] bounds, ZoneState[]? near)
    {
        var reach = new int[book.ZoneCount];
        System.Array.Fill(reach, FirstReach);
        near ??= Guess.At(book);
        var (zones, work) = (new ZoneState[book.ZoneCount], 0L);
        while (!TryPrices(book, bounds, near, reach, zones, ref work)) { }

        var surplus = (Rational)0;
        for (var zone = 0; zone < zones.Length; zone++)
        {
            var (state, stack) = (zones[zone], book.Stacks[zone]);
            var (sure, cost) = Below(stack, zone, state.Level, bounds);
            zones[zone] = state with { Sure = sure };

            // At prices that clear the market, the surplus is what the suppliers and each zone's curve gain at them.
            var adder = state.Price - (zone == 0 ? 0 : zones[book.Parent(zone)].Price);
            surplus += state.Price * sure - cost - book.Tolls[zone].AreaUpTo(state.Least) - adder * state.Least;
        }

        book.Limit.Spend(work * (surplus.TrySplit(out _, out var bottom) && bottom == 1 ? 1 : CostOfLargeNumbers));
        return book.Problem.MustMeetTarget && zones[0].Least != book.Target ? null : new(book, bounds, zones, surplus);
    }

    private static bool TryPrices(Book book, Bound[] bounds, ZoneState[] near, int[] reach, ZoneState[] zones, ref long work)
    {
        // Both give MW against price: inside at the zone's own price, outside at its parent's.
        var (inside, outside) = (new Polyline[zones.Length], new Polyline[zones.Length]);
        (int From, int To) Window(int zone) => (
            Math.Max(0, near[zone].Level - reach[zone]),
            Math.Min(book.Stacks[zone].Count, near[zone].Level + reach[zone]));

        for (var zone = 0; zone < zones.Length; zone++)
        {
            inside[zone] = OwnSupply(book.Stacks[zone], zone, Window(zone), bounds);
        }

        for (var zone = zones.Length - 1; zone >= 0; zone--)
        {
            outside[zone] = inside[zone].Flipped.PlusWithin(book.Tolls[zone].Line).Flipped;
            if (zone > 0)
            {
                inside[book.Parent(zone)] = inside[book.Parent(zone)].Plus(outside[zone]);
            }

            work += 10 + outside[zone].Count + bounds.Length;
        }

        var isWithin = true;
        for (var zone = 0; zone < zones.Length; zone++)
        {
            var parentPrice = zone == 0 ? 0 : zones[book.Parent(zone)].Price;
            var (least, most) = outside[zone].At(parentPrice);
            if (zone == 0)
            {
                least = most = Rational.Clamp(book.Target, least, most);
            }

            var (low, high) = PriceRange(inside[zone].Flipped, book.Tolls[zone].Line, parentPrice, least);
            var price = Rational.Clamp(near[zone].Price, low, high);
            var (stack, (from, to)) = (book.Stacks[zone], Window(zone));
            zones[zone] = new(price, stack.LevelsBelow(price), least, most, 0);
            if ((from > 0 && price <= stack.Price(from - 1)) || (to < stack.Count && price >= stack.Price(to)))
            {
                (reach[zone], isWithin) = (reach[zone] * 3, false);
            }
        }

        return isWithin;
    }

    /// <summary>The prices at which a zone's supply gives these MW and its toll bridges the gap to its parent.</summary>
    private static (Rational Low, Rational High) PriceRange(Polyline supply, Polyline toll, Rational parentPrice, Rational mw)
    {
        var (asked, paid) = (supply.At(mw), toll.At(mw));
        var (low, high) = (parentPrice - paid.High, parentPrice - paid.Low);
        return (mw > supply.X(0) ? Rational.Max(low, asked.Low) : low,
            mw < supply.X(supply.Count - 1) ? Rational.Min(high, asked.High) : high);
    }

    private static Polyline OwnSupply(OfferStack stack, int zone, (int From, int To) window, Bound[] bounds)
    {
        var (from, levels) = (window.From, window.To - window.From);
        var (prices, mws) = (new Rational[Math.Max(1, 2 * levels)], new Rational[Math.Max(1, 2 * levels)]);
        mws[0] = Below(stack, zone, from, bounds).Mw;
        foreach (var bound in bounds)
        {
            foreach (var (level, withdrawn, _) in bound.Lump.Zone == zone ? bound.Effects : [])
            {
                if (level >= from && level < window.To)
                {
                    mws[2 * (level - from) + 1] -= withdrawn;
                }
            }
        }

        for (var at = 0; at < levels; at++)
        {
            prices[2 * at] = prices[2 * at + 1] = stack.Price(from + at);
            mws[2 * at] = mws[Math.Max(0, 2 * at - 1)];
            mws[2 * at + 1] += mws[2 * at] + stack.MwBelow(from + at + 1) - stack.MwBelow(from + at);
        }

        return new(prices, mws);
    }

    /// <summary>The size and cost of what a zone's own offers supply at a price just under a level's.</summary>
    private static (Rational Mw, Rational Cost) Below(OfferStack stack, int zone, int level, Bound[] bounds)
    {
        var (mw, cost) = (stack.MwBelow(level), stack.CostBelow(level));
        foreach (var bound in bounds)
        {
            foreach (var effect in bound.Lump.Zone == zone ? bound.Effects : [])
            {
                var change = effect.Level < level ? effect.Forced - effect.Withdrawn : effect.Forced;
                (mw, cost) = (mw + change, cost + change * stack.Price(effect.Level));
            }
        }

        return (mw, cost);
    }
}
