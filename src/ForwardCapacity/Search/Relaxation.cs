namespace ForwardCapacity;

/// <summary>Where one zone stands in a relaxed clearing.</summary>
internal struct ZoneState
{
    /// <summary>A price at which its supply and demand meet.</summary>
    public Rational Price;

    /// <summary>How many levels of its stack lie below that price.</summary>
    public int Level;

    /// <summary>The least and the most MW that it and its sub-zones could clear at its parent's price.</summary>
    public Rational Least, Most;

    /// <summary>Its own MW that clear in any case: forced, or below the price.</summary>
    public Rational Sure;

    /// <summary>The levels of its stack that are drawn: from one up to, but without, another.</summary>
    public int From, To;

    /// <summary>Null if it must be drawn again.</summary>
    public Supply? Supply;
}

/// <summary>
/// Clears a book exactly as if its lumps were rationable between their bounds. Each zone's supply curve, less its
/// toll, joins its parent's; prices are then read back down the tree.
/// </summary>
internal static class Relaxation
{
    private const int FirstReach = 2;
    private const int StepsPerZone = 12;
    private const int CostOfLargeNumbers = 10;

    public static Relaxed Root(Book book)
    {
        var (zones, price) = (new ZoneState[book.ZoneCount], Guess.Price(book));
        for (var zone = 0; zone < zones.Length; zone++)
        {
            var (level, count) = (book.Stacks[zone].LevelsBelow(price), book.Stacks[zone].Count);
            var (from, to) = (Math.Max(0, level - FirstReach), Math.Min(count, level + FirstReach));
            zones[zone] = new() { Price = price, From = from, To = to };
        }

        return Solve(book, Branch.Root, zones, zones)!;
    }

    /// <summary>
    /// The relaxed clearing of another branch, or null if it cannot make the least total allowed. Only the zones whose bounds
    /// differ are drawn again, and those around them.
    /// </summary>
    public static Relaxed? Solve(Branch branch, Relaxed near)
    {
        ZoneState[] zones = [.. near.Zones];
        for (var zone = 0; zone < zones.Length; zone++)
        {
            zones[zone].Supply = branch.Matches(near.Branch, zone) ? zones[zone].Supply : null;
        }

        return Solve(near.Book, branch, zones, near.Zones);
    }

    /// <summary>Where the zones would stand if each one's supply were corrected before it joined its parent's.</summary>
    public static ZoneState[] Corrected(Relaxed near, Func<int, Polyline, Polyline> correct)
    {
        var zones = System.Array.ConvertAll(near.Zones, zone => zone with { Supply = null });
        FindPrices(near.Book, near.Branch, zones, near.Zones, correct);
        return zones;
    }

    private static Relaxed? Solve(Book book, Branch branch, ZoneState[] zones, ZoneState[] near)
    {
        var before = book.Limit.Used;
        FindPrices(book, branch, zones, near, null);
        var surplus = (Rational)0;
        for (var zone = 0; zone < zones.Length; zone++)
        {
            ref var state = ref zones[zone];
            (state.Sure, var cost) = Supply.Below(book.Stacks[zone], state.Level, branch.In(zone));

            // At prices that clear the market, the surplus is what the suppliers and each zone's curve gain at them.
            var adder = state.Price - (zone == 0 ? 0 : zones[book.Parent(zone)].Price);
            surplus += (state.Price * state.Sure) - cost - book.Tolls[zone].AreaUpTo(state.Least) - (adder * state.Least);
        }

        book.Limit.Spend(branch.All.Length + (surplus.IsLong ? 0 : CostOfLargeNumbers * (book.Limit.Used - before)));
        return zones[0].Least < book.Least ? null : new(book, branch, zones, surplus);
    }

    /// <summary>A branch barely moves prices, so only the levels near them are drawn, and more if one lands outside.</summary>
    private static void FindPrices(
        Book book, Branch branch, ZoneState[] zones, ZoneState[] near, Func<int, Polyline, Polyline>? correct)
    {
        do
        {
            for (var zone = zones.Length - 1; zone >= 0; zone--)
            {
                ref var state = ref zones[zone];
                if (state.Supply is null)
                {
                    var (first, count) = book.Children(zone).GetOffsetAndLength(zones.Length);
                    var (stack, children) = (book.Stacks[zone], default(Polyline?));
                    if (count > 0)
                    {
                        var low = state.From > 0 ? stack.Price(state.From - 1) : default(Rational?);
                        var high = state.To < stack.Count ? stack.Price(state.To) : default(Rational?);
                        children = Joined(zones, first, count, (low, high), correct);
                    }

                    state.Supply = Supply.Of(book, zone, state.From, state.To, branch.In(zone), children);
                    zones[Math.Max(0, book.Parent(zone))].Supply = zone == 0 ? state.Supply : null;
                }
            }
        }
        while (!TryPrices(book, zones, near));
    }

    /// <summary>Adding by halves keeps many zones from costing their square.</summary>
    private static Polyline Joined(
        ZoneState[] zones, int first, int count, in (Rational? Low, Rational? High) prices,
        Func<int, Polyline, Polyline>? correct)
    {
        if (count > 1)
        {
            return Joined(zones, first, count / 2, prices, correct)
                .Plus(Joined(zones, first + (count / 2), count - (count / 2), prices, correct));
        }

        var supply = zones[first].Supply!.Outside;
        return (correct?.Invoke(first, supply) ?? supply).Between(prices.Low, prices.High);
    }

    private static bool TryPrices(Book book, ZoneState[] zones, ZoneState[] near)
    {
        var isWithin = true;
        book.Limit.Spend(StepsPerZone * zones.Length);
        for (var zone = 0; zone < zones.Length; zone++)
        {
            ref var state = ref zones[zone];
            var (supply, stack) = (state.Supply!, book.Stacks[zone]);
            var parentPrice = zone == 0 ? 0 : zones[book.Parent(zone)].Price;
            (state.Least, state.Most) = supply.Outside.At(parentPrice);
            if (zone == 0)
            {
                state.Least = state.Most = Rational.Clamp(book.Target, state.Least, state.Most);
            }

            var (low, high) = PriceRange(supply.Inside.Flipped, book.Tolls[zone].Line, parentPrice, state.Least);
            state.Price = Rational.Clamp(near[zone].Price, low, high);
            state.Level = stack.LevelsBelow(state.Price);
            var further = (2 * (state.To - state.From)) + FirstReach;
            if (state.Level < state.From)
            {
                (state.From, state.Supply, isWithin) = (Math.Max(0, state.From - further), null, false);
            }
            else if (state.To < stack.Count && state.Price >= stack.Price(state.To))
            {
                (state.To, state.Supply, isWithin) = (Math.Min(stack.Count, state.To + further), null, false);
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
}
