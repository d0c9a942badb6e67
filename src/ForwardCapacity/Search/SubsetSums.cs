using System.Numerics;

namespace ForwardCapacity;

/// <summary>
/// The totals that some all-or-nothing offers can make. Each offer is a chain of blocks, of which any first few may be
/// taken. Listing the larger offers first is fastest.
/// </summary>
internal sealed class SubsetSums
{
    private readonly Rational _unit;
    private readonly Func<BigInteger, BigInteger[]?> _below;
    private readonly Lazy<SubsetSums> _leftOut;

    public SubsetSums(IReadOnlyList<Rational[]> chains, WorkLimit limit)
    {
        _unit = CommonUnit(chains.SelectMany(chain => chain));
        var options = chains.Select(chain => RunningTotals(chain, _unit)).ToArray();
        var units = options.Aggregate(BigInteger.Zero, (total, chain) => total + chain[0]);
        Total = Rational.Of(units, 1) * _unit;
        _below = units < long.MaxValue / 2 ? Solver<long>(options, limit) : Solver<BigInteger>(options, limit);
        _leftOut = new(() => chains.All(chain => chain.Length == 1)
            ? this
            : new(chains.Select(chain => Enumerable.Reverse(chain).ToArray()).ToArray(), limit));
    }

    /// <summary>The size of all the offers together.</summary>
    public Rational Total { get; }

    /// <summary>The largest size that every block is a whole multiple of.</summary>
    public static Rational CommonUnit(IEnumerable<Rational> sizes)
    {
        var (top, bottom) = (BigInteger.Zero, BigInteger.One);
        foreach (var size in sizes)
        {
            top = BigInteger.GreatestCommonDivisor(top, size.Numerator);
            bottom *= size.Denominator / BigInteger.GreatestCommonDivisor(bottom, size.Denominator);
        }

        return top.IsZero ? 1 : Rational.Of(top, bottom);
    }

    /// <summary>
    /// How much to take of each offer for the largest total that is at most <paramref name="target"/>, which is not
    /// negative. Of the ways to make that total, it is the one that takes most from the first offer, then from the
    /// second, and so on. Null if the work limit ran out first.
    /// </summary>
    public Rational[]? AtMost(Rational target) =>
        _below((Rational.Min(target, Total) / _unit).Floor())?.Select(units => Rational.Of(units, 1) * _unit).ToArray();

    /// <summary>
    /// The least total that is at least <paramref name="target"/>, which is not above <see cref="Total"/>. Null if the
    /// work limit ran out first.
    /// </summary>
    public Rational? LeastTotalFrom(Rational target) => Total - _leftOut.Value.AtMost(Total - target)?.Total(taken => taken);

    /// <summary>A chain's choices in units, from all of it down to none.</summary>
    private static BigInteger[] RunningTotals(Rational[] chain, Rational unit)
    {
        var totals = new BigInteger[chain.Length + 1];
        for (var block = 0; block < chain.Length; block++)
        {
            totals[chain.Length - 1 - block] = totals[chain.Length - block] + (chain[block] / unit).Numerator;
        }

        return totals;
    }

    private static Func<BigInteger, BigInteger[]?> Solver<T>(BigInteger[][] options, WorkLimit limit) where T : IBinaryInteger<T>
    {
        var solver = new MeetInTheMiddle<T>(options.Select(chain => chain.Select(T.CreateChecked).ToArray()).ToArray(), limit);
        return target => solver.AtMost(T.CreateChecked(target))?.Select(BigInteger.CreateChecked).ToArray();
    }
}
