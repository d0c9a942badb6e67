namespace ForwardCapacity;

/// <summary>One block on either side of an <see cref="Exchange"/>. An owner's blocks stand together, best first.</summary>
internal sealed record Order(string Owner, Rational Mw, Rational Price, bool IsWhole);

/// <summary>One clearing of rationable offers against bids, in which as much is sold as is bought.</summary>
/// <param name="Sold">The MW of each offer.</param>
/// <param name="Bought">The MW of each bid.</param>
/// <param name="Surplus">Cleared bids less cleared offers, in MW x price.</param>
/// <param name="Ceiling">Null if proven best, and otherwise a surplus that no clearing exceeds.</param>
internal sealed record Exchange(Rational[] Sold, Rational[] Bought, Rational Surplus, Rational? Ceiling)
{
    /// <summary>The curve's height, in dearest prices, where the offers run out. The higher, the tighter a bound.</summary>
    private const int Steepness = 64;

    private Rational Volume => Sold.Total(mw => mw);

    private Rational Bound => Ceiling ?? Surplus;

    /// <summary>
    /// The most surplus, and then the most MW. With <paramref name="withoutLoss"/>, no cleared offer is above a cleared bid.
    /// </summary>
    public static Exchange Best(Order[] offers, Order[] bids, bool withoutLoss, long searchLimit)
    {
        var (levels, limit) = (Level.Of(offers), new WorkLimit(searchLimit));
        var best = Best(offers, levels, bids, null, limit);
        return withoutLoss && best.LineOfLoss(levels, bids) is not null ? WithoutLoss(best, offers, levels, bids, limit) : best;
    }

    /// <summary>
    /// With no loss, some level's price has all cleared offers at or below it and all cleared bids at or above it. A range of
    /// such lines is cleared as one, and split only if that makes a loss. The lowest line wins a tie.
    /// </summary>
    private static Exchange WithoutLoss(Exchange free, Order[] offers, Level[] levels, Order[] bids, WorkLimit limit)
    {
        var open = new PriorityQueue<(int Low, int High, Exchange Best), (Rational, Rational, int)>();
        Exchange Between(int low, int high) => Best(offers, levels.AsSpan(..(high + 1)), bids, levels[low].Price, limit);
        void Open(int low, int high)
        {
            if (low <= high && Between(low, high) is var best)
            {
                open.Enqueue((low, high, best), (-best.Surplus, -best.Volume, low));
            }
        }

        var (low, high, best) = (0, levels.Length - 1, free);
        for (; best.LineOfLoss(levels, bids) is { } line; (low, high, best) = open.Dequeue())
        {
            Open(low, line - 1);
            Open(line, high);
        }

        // Which blocks take part decides how bids group in a tie, so the winning line is cleared alone.
        var dearest = best.LevelsSold(levels) - 1;
        best = dearest > low && best.Ceiling is null && Between(dearest, dearest) is { Ceiling: null } alone ? alone : best;
        var left = open.UnorderedItems.Select(range => range.Element.Best).Append(best).ToArray();
        return best with { Ceiling = left.All(any => any.Ceiling is null) ? null : left.Max(any => any.Bound) };
    }

    private int LevelsSold(Level[] levels) => Sorted.CountWhile(levels, level => Sold[level.Offers[0]].Sign > 0);

    /// <summary>The first level that is above a cleared bid, if it sold anything.</summary>
    private int? LineOfLoss(Level[] levels, Order[] bids)
    {
        var cheapestBid = bids.Where((_, at) => Bought[at].Sign > 0).Min(bid => (Rational?)bid.Price);
        var line = Sorted.CountWhile(levels, level => !(level.Price > cheapestBid));
        return line < LevelsSold(levels) ? line : null;
    }

    /// <summary>
    /// To keep what one could shed is to offer it at one's bid, and each MW kept is worth the dearest offer that it saves. So
    /// this is an auction of the bids against a curve made of the offers, in which the least total wins a tie.
    /// </summary>
    private static Exchange Best(Order[] offers, ReadOnlySpan<Level> levels, Order[] bids, Rational? leastBid, WorkLimit limit)
    {
        var (sold, bought) = (new Rational[offers.Length], new Rational[bids.Length]);
        var (places, steps) = Keeping(bids, leastBid);
        if (steps.Length == 0 || levels.Length == 0)
        {
            return new(sold, bought, 0, null);
        }

        var held = steps.Total(step => step.Mw);
        var dearest = steps.Aggregate(levels[^1].Price.Abs(), (most, step) => Rational.Max(most, step.Price));
        var worth = Worth(levels, held, Steepness * (dearest.FloorOver(1) + 1));
        var problem = new ClearingProblem(steps, [new(-1, worth)], 0, bid => bids[bid].Owner)
        {
            Least = Rational.Max(0, held - levels[^1].Before - levels[^1].Mw),
        };
        var clearing = ExactSearch.Solve(problem, limit);

        var (surplus, entering) = ((Rational)0, held - clearing.Zones[0].Mw);
        for (var at = 0; at < steps.Length; at++)
        {
            surplus += steps[at].Price * (bought[places[at]] = steps[at].Mw - clearing.Cleared[at]);
        }

        foreach (var level in levels)
        {
            var share = Rational.Clamp(entering - level.Before, 0, level.Mw) / level.Mw;
            foreach (var offer in level.Offers)
            {
                surplus -= level.Price * (sold[offer] = offers[offer].Mw * share);
            }
        }

        clearing.Release();
        return new(sold, bought, surplus, surplus + clearing.Gap);
    }

    /// <summary>The bids that take part, reversed so that an owner's blocks are kept cheapest first.</summary>
    private static (List<int> Places, Step[] Steps) Keeping(Order[] bids, Rational? leastBid)
    {
        var (places, steps) = (new List<int>(bids.Length), new List<Step>(bids.Length));
        for (var (at, last) = (bids.Length - 1, bids.Length - 1); at >= 0; at--)
        {
            var (owner, mw, price, isWhole) = bids[at];
            last = owner == bids[last].Owner ? last : at;
            if (!(price < leastBid))
            {
                places.Add(at);
                steps.Add(new(last, 0, mw, price, isWhole));
            }
        }

        return (places, [.. steps]);
    }

    private static Corner[] Worth(ReadOnlySpan<Level> levels, Rational held, Rational beyondAll)
    {
        var corners = new List<Corner>((2 * levels.Length) + 1);
        foreach (var (price, before, mw, _) in levels)
        {
            if (before < held)
            {
                corners.Add(new(held - before, price));
                corners.Add(new(Rational.Max(0, held - before - mw), price));
            }
        }

        corners.Add(corners[^1] with { Price = beyondAll });
        corners.Reverse();
        return [.. corners];
    }

    /// <summary>The offers at one price, which share pro rata, and the MW of all cheaper ones.</summary>
    private sealed record Level(Rational Price, Rational Before, Rational Mw, ArraySegment<int> Offers)
    {
        public static Level[] Of(Order[] offers)
        {
            var prices = System.Array.ConvertAll(offers, offer => offer.Price);
            var places = Enumerable.Range(0, offers.Length).ToArray();
            System.Array.Sort(prices, places);
            var levels = new List<Level>();
            for (var (at, before) = (0, (Rational)0); at < places.Length;)
            {
                var (first, mw) = (at, (Rational)0);
                for (; at < places.Length && prices[at] == prices[first]; at++)
                {
                    mw += offers[places[at]].Mw;
                }

                levels.Add(new(prices[first], before, mw, new(places, first, at - first)));
                before += mw;
            }

            return [.. levels];
        }
    }
}
