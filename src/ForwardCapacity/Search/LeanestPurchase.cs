namespace ForwardCapacity;

/// <summary>
/// The search for the fewest MW that meet a need. Only a bin's total matters, and the least MW is convex in that total, so
/// the search walks the totals that the bin can make outward from the split optimum until the bound rules them out.
/// </summary>
internal sealed class LeanestPurchase
{
    private const int StepsPerOffer = 16;
    private const int StepsPerBin = 16;

    /// <summary>Most searches end within this many visits a bin, which are quicker without <see cref="OpenSums"/>.</summary>
    private const int PlainVisits = 4;

    private readonly Purchase _purchase;
    private readonly WorkLimit _limit;
    private readonly WholeBin[] _whole;
    private readonly Rational?[] _settled;
    private readonly Rational[][] _picks;
    private readonly Rational[]? _most;
    private OpenSums? _openSums;
    private long _visits;
    private Rational[][]? _best;
    private Rational? _toBeat;

    private LeanestPurchase(Purchase purchase, Rational? toBeat, WorkLimit limit)
    {
        (_purchase, _toBeat, _limit, _settled) = (purchase, toBeat, limit, new Rational?[purchase.Bins.Length]);

        // The last bin costs two look-ups however large it is, so the largest goes last.
        _whole = purchase.Bins.Index().Where(bin => bin.Item.IsWhole).OrderBy(bin => bin.Item.Offers.Length)
            .Select(bin => new WholeBin(bin.Index, bin.Item, limit)).ToArray();
        _picks = new Rational[_whole.Length][];
        foreach (var bin in _whole.Where(bin => purchase.RoomFor(purchase.Bins[bin.Index]) < purchase.Bins[bin.Index].Mw))
        {
            var room = purchase.RoomFor(purchase.Bins[bin.Index]);
            (_most ??= System.Array.ConvertAll(purchase.Bins, each => each.Mw))[bin.Index] = bin.Largest(room) ?? room;
        }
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

        // This bound need not rise along a walk, so it rules out only the one total.
        if (Tighter(depth, bound) is not { } tighter || (bound = tighter) >= _toBeat)
        {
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

    /// <summary>The bound once the open bins are held to totals that they can make. Null if they then fall short.</summary>
    private Rational? Tighter(int depth, Rational bound)
    {
        if (_most is not null)
        {
            _limit.Spend(_settled.Length * StepsPerBin);
            if (_purchase.Relax(_settled, _most) is not { } split)
            {
                return null;
            }

            bound = Rational.Max(bound, _purchase.Bound(split));
        }

        if (++_visits <= PlainVisits * _whole.Length || depth == _whole.Length - 1)
        {
            return bound;
        }

        _openSums ??= new([.. _whole.Select(bin => bin.Chains(_most?[bin.Index]))], _limit);
        var (settled, rationable) = (_settled.Total(mw => mw ?? 0), _purchase.Bins.Total(bin => bin.IsWhole ? 0 : bin.Mw));
        return Rational.Max(bound, settled + _openSums.LeastFrom(bound - settled - rationable, depth));
    }

    /// <summary>The totals that the bins from some depth on can make together.</summary>
    private sealed class OpenSums(Rational[][][] bins, WorkLimit limit)
    {
        private readonly SubsetSums _sums = new([.. bins.SelectMany(chains => chains)], limit);
        private readonly Rational[] _sizes = System.Array.ConvertAll(bins, bin => bin.Total(chain => chain.Total(mw => mw)));

        /// <summary>The least of them from some MW, or those MW if that cannot be told.</summary>
        public Rational LeastFrom(Rational mw, int depth)
        {
            var (all, before) = (_sizes.Skip(depth).Total(size => size), bins.Take(depth).Sum(chains => chains.Length));
            return mw.Sign <= 0 || mw >= all ? mw : all - _sums.MostLeftOut(all - mw, before) ?? mw;
        }
    }

    /// <summary>
    /// A bin of all-or-nothing offers. Of the ways to make one total, the cheaper, larger, then first by id wins.
    /// </summary>
    private sealed class WholeBin
    {
        private const int MostListed = 64;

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

        public Rational? Largest(Rational most) => _sums.Largest(most, 0);

        /// <summary>Its offers' blocks or, if it has few totals up to some most, one chain that makes just those.</summary>
        public Rational[][] Chains(Rational? most)
        {
            Rational[] totals = most < _sums.Total ? [.. DownFrom(most.Value).Take(MostListed).Select(Sum).Reverse()] : [];
            return totals is [{ Sign: 0 }, ..]
                ? totals.Length == 1 ? [] : [[.. totals.Zip(totals.Skip(1), (total, next) => next - total)]]
                : [.. _chains.Select(chain => System.Array.ConvertAll(chain, offer => offer.Mw))];
        }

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

        private static Rational Sum(Rational[] picks) => picks.Total(mw => mw);

        private Rational[]? AtMost(Rational mw)
        {
            _limit.Spend((long)_chains.Length * StepsPerOffer);
            return _sums.AtMost(mw);
        }
    }
}
