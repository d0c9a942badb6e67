namespace ForwardCapacity;

/// <summary>
/// The search for the fewest MW that meet a need. Only a bin's total matters, and the least MW is convex in that total, so
/// the search walks the totals that the bin can make outward from the split optimum until the bound rules them out.
/// </summary>
internal sealed class LeanestPurchase
{
    private const int StepsPerOffer = 64;
    private const int StepsPerBin = 256;

    private readonly Purchase _purchase;
    private readonly WorkLimit _limit;
    private readonly WholeBin[] _whole;
    private readonly Rational?[] _settled;
    private readonly Rational[][] _picks;
    private Rational[][]? _best;
    private Rational? _toBeat;

    private LeanestPurchase(Purchase purchase, Rational? toBeat, WorkLimit limit)
    {
        (_purchase, _toBeat, _limit, _settled) = (purchase, toBeat, limit, new Rational?[purchase.Bins.Length]);

        // The last bin costs two look-ups however large it is, so the largest goes last.
        _whole = purchase.Bins.Index().Where(bin => bin.Item.IsWhole).OrderBy(bin => bin.Item.Offers.Length)
            .Select(bin => new WholeBin(bin.Index, bin.Item, limit)).ToArray();
        _picks = new Rational[_whole.Length][];
    }

    /// <summary>The leanest purchase found of less than <paramref name="toBeat"/> MW, or null if none was.</summary>
    public static Candidate[]? Find(Purchase purchase, Rational? toBeat, WorkLimit limit)
    {
        limit.Spend(purchase.Bins.Sum(bin => (long)bin.Offers.Length) * StepsPerOffer);
        var search = new LeanestPurchase(purchase, toBeat, limit);
        search.Visit(0);
        return search._best is { } best ? purchase.Fill(search._whole.SelectMany((bin, at) => bin.Blocks(best[at]))) : null;
    }

    /// <summary>Searches the bins from <paramref name="depth"/> on. False if the bound leaves nothing to search.</summary>
    private bool Visit(int depth)
    {
        _limit.Spend(_settled.Length * StepsPerBin);
        if (_purchase.Relax(_settled) is not { } split || _purchase.Bound(split) is var bound && bound >= _toBeat)
        {
            return false;
        }

        if (depth == _whole.Length)
        {
            (_best, _toBeat) = ([.. _picks], bound);
            return true;
        }

        var bin = _whole[depth];
        Walk(bin.DownFrom(split[bin.Index]));
        Walk(bin.Above(split[bin.Index]));
        _settled[bin.Index] = null;
        return true;

        void Walk(IEnumerable<Rational[]> totals)
        {
            using var next = totals.GetEnumerator();
            while (!(bound >= _toBeat) && next.MoveNext())
            {
                (_picks[depth], _settled[bin.Index]) = (next.Current, next.Current.Total(mw => mw));
                if (!Visit(depth + 1))
                {
                    return;
                }
            }
        }
    }

    /// <summary>
    /// A bin of all-or-nothing offers. Of the ways to make one total, the cheaper, larger, then first by id wins.
    /// </summary>
    private sealed class WholeBin
    {
        private readonly Candidate[][] _chains;
        private readonly SubsetSums _sums;
        private readonly Rational _unit;
        private readonly WorkLimit _limit;

        public WholeBin(int index, Bin bin, WorkLimit limit)
        {
            _chains = bin.Offers.GroupBy(offer => offer.Owner).Select(chain => chain.ToArray())
                .OrderBy(chain => chain[0].Price).ThenByDescending(chain => chain.Total(offer => offer.Mw)).ToArray();
            _sums = new(_chains.Select(chain => chain.Select(offer => offer.Mw).ToArray()).ToArray(), limit);
            (Index, _unit, _limit) = (index, SubsetSums.CommonUnit(bin.Offers.Select(offer => offer.Mw)), limit);
        }

        public int Index { get; }

        public IEnumerable<Rational[]> DownFrom(Rational most)
        {
            while (most.Sign >= 0 && AtMost(most) is { } picks)
            {
                yield return picks;
                most = picks.Total(mw => mw) - _unit;
            }
        }

        public IEnumerable<Rational[]> Above(Rational mw)
        {
            var least = Rational.Of((mw / _unit).Floor() + 1, 1) * _unit;
            while (least <= _sums.Total && _sums.LeastTotalFrom(least) is { } total && AtMost(total) is { } picks)
            {
                yield return picks;
                least = total + _unit;
            }
        }

        public IEnumerable<Candidate> Blocks(Rational[] picks) =>
            _chains.SelectMany((chain, at) =>
                chain.TakeWhile((_, block) => chain.Take(block).Total(offer => offer.Mw) < picks[at]));

        private Rational[]? AtMost(Rational mw)
        {
            _limit.Spend((long)_chains.Length * StepsPerOffer);
            return _sums.AtMost(mw);
        }
    }
}
