namespace ForwardCapacity;

/// <summary>One zone's own steps, gathered into levels of equal price with running totals, in scaled units.</summary>
internal sealed class OfferStack
{
    private readonly int[] _steps;
    private readonly int[] _firstStep;
    private readonly Rational[] _prices;
    private readonly Rational[] _mwBelow;
    private readonly Rational[] _costBelow;

    /// <summary>Stacks the steps at these places in <paramref name="all"/>, and takes the array over.</summary>
    public OfferStack(int[] steps, ReadOnlySpan<Step> all, in Scale mw, in Scale price)
    {
        var prices = SortByPrice(_steps = steps, all, price);
        for (var at = 0; at < prices.Length; at++)
        {
            Count += at == 0 || prices[at] != prices[at - 1] ? 1 : 0;
        }

        (_firstStep, _prices) = (new int[Count + 1], new Rational[Count]);
        (_mwBelow, _costBelow) = (new Rational[Count + 1], new Rational[Count + 1]);
        for (var (level, at) = (0, 0); level < Count; level++)
        {
            var (size, first) = ((Rational)0, at);
            for (; at < steps.Length && prices[at] == prices[first]; at++)
            {
                size += mw.Up(all[steps[at]].Mw);
            }

            (_firstStep[level + 1], _prices[level]) = (at, price.Up(all[steps[first]].Price));
            (_mwBelow[level + 1], _costBelow[level + 1]) = (_mwBelow[level] + size, _costBelow[level] + size * _prices[level]);
        }
    }

    /// <summary>The number of levels.</summary>
    public int Count { get; }

    public Rational Price(int level) => _prices[level];

    public Rational MwBelow(int level) => _mwBelow[level];

    public Rational CostBelow(int level) => _costBelow[level];

    /// <summary>The steps of the levels from one up to, but without, another.</summary>
    public ReadOnlySpan<int> Steps(int from, int to) => _steps.AsSpan(_firstStep[from].._firstStep[to]);

    public int LevelsBelow(Rational price) => Sorted.CountBelow(_prices, Count, price);

    /// <summary>Sorts the steps, and gives each a key that is equal where their prices are.</summary>
    private static long[] SortByPrice(int[] steps, ReadOnlySpan<Step> all, in Scale price)
    {
        var keys = new long[steps.Length];
        for (var at = 0; at < steps.Length; at++)
        {
            if (!price.Up(all[steps[at]].Price).TrySplit(out keys[at], out _))
            {
                return SortByLargePrice(steps, all);
            }
        }

        System.Array.Sort(keys, steps);
        return keys;
    }

    private static long[] SortByLargePrice(int[] steps, ReadOnlySpan<Step> all)
    {
        var (prices, ranks) = (new Rational[steps.Length], new long[steps.Length]);
        for (var at = 0; at < steps.Length; at++)
        {
            prices[at] = all[steps[at]].Price;
        }

        System.Array.Sort(prices, steps);
        for (var at = 1; at < steps.Length; at++)
        {
            ranks[at] = ranks[at - 1] + (prices[at] == prices[at - 1] ? 0 : 1);
        }

        return ranks;
    }
}
