namespace ForwardCapacity;

/// <summary>One zone's own steps, gathered into levels of equal price with running totals, in scaled units.</summary>
internal readonly struct OfferStack
{
    private readonly int[] _steps;
    private readonly Level[] _levels;

    /// <param name="steps">The places in <paramref name="all"/> of the zone's steps. It sorts them and keeps the array.</param>
    /// <param name="keys">Room for as many numbers.</param>
    /// <param name="all">Every zone's steps.</param>
    /// <param name="mw">The scale of sizes.</param>
    /// <param name="price">The scale of prices.</param>
    public OfferStack(ArraySegment<int> steps, Span<long> keys, ReadOnlySpan<Step> all, in Scale mw, in Scale price)
    {
        var own = steps.AsSpan();
        SortByPrice(own, keys, all, price);
        var count = 0;
        for (var at = 0; at < own.Length; at++)
        {
            count += at == 0 || keys[at] != keys[at - 1] ? 1 : 0;
        }

        (_steps, _levels) = (steps.Array!, new Level[count + 1]);
        _levels[0].FirstStep = steps.Offset;
        for (var (level, at) = (0, 0); level < count; level++)
        {
            var (size, first) = ((Rational)0, at);
            for (; at < own.Length && keys[at] == keys[first]; at++)
            {
                size += mw.Up(all[own[at]].Mw);
            }

            ref var below = ref _levels[level];
            below.Price = price.Up(all[own[first]].Price);
            _levels[level + 1] = new(steps.Offset + at, below.MwBelow + size, below.CostBelow + (size * below.Price));
        }
    }

    /// <summary>The number of levels.</summary>
    public int Count => _levels.Length - 1;

    public Rational Price(int level) => _levels[level].Price;

    public Rational MwBelow(int level) => _levels[level].MwBelow;

    public Rational CostBelow(int level) => _levels[level].CostBelow;

    /// <summary>Where a level's lumps are kept once they are made.</summary>
    public ref Lump[]? Lumps(int level) => ref _levels[level].Lumps;

    /// <summary>The steps of the levels from one up to, but without, another.</summary>
    public ReadOnlySpan<int> Steps(int from, int to) => _steps.AsSpan(_levels[from].FirstStep.._levels[to].FirstStep);

    public int LevelsBelow(Rational price)
    {
        var (low, high) = (0, Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _levels[middle].Price < price ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Sorts the steps, and gives each a key that is equal where their prices are.</summary>
    private static void SortByPrice(Span<int> steps, Span<long> keys, ReadOnlySpan<Step> all, in Scale price)
    {
        var (zeros, hasNegative) = (0, false);
        for (var at = 0; at < steps.Length; at++)
        {
            if (!price.Up(all[steps[at]].Price).TrySplit(out keys[at], out var bottom) || bottom != 1)
            {
                SortByFraction(steps, keys, all);
                return;
            }

            // Most of a market takes any price, and needs no sorting.
            hasNegative |= keys[at] < 0;
            if (keys[at] == 0)
            {
                (keys[at], keys[zeros], steps[at], steps[zeros]) = (keys[zeros], 0, steps[zeros], steps[at]);
                zeros++;
            }
        }

        var from = hasNegative ? 0 : zeros;
        keys[from..steps.Length].Sort(steps[from..]);
    }

    private static void SortByFraction(Span<int> steps, Span<long> ranks, ReadOnlySpan<Step> all)
    {
        var prices = new Rational[steps.Length];
        for (var at = 0; at < steps.Length; at++)
        {
            prices[at] = all[steps[at]].Price;
        }

        prices.AsSpan().Sort(steps);
        for (var at = 0; at < steps.Length; at++)
        {
            ranks[at] = at == 0 ? 0 : ranks[at - 1] + (prices[at] == prices[at - 1] ? 0 : 1);
        }
    }

    private struct Level(int firstStep, Rational mwBelow, Rational costBelow)
    {
        public int FirstStep = firstStep;
        public readonly Rational MwBelow = mwBelow;
        public readonly Rational CostBelow = costBelow;
        public Rational Price;
        public Lump[]? Lumps;
    }
}
