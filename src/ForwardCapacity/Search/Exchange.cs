namespace ForwardCapacity;

/// <summary>One block on either side of an <see cref="Exchange"/>. An owner's blocks stand together, best first.</summary>
internal sealed record Order(string Owner, Rational Mw, Rational Price, bool IsWhole);

/// <summary>One clearing of offers against bids, in which as much is sold as is bought.</summary>
/// <param name="Sold">The MW of each offer.</param>
/// <param name="Bought">The MW of each bid.</param>
/// <param name="Surplus">Cleared bids less cleared offers, in MW x price.</param>
/// <param name="Ceiling">Null if proven best, and otherwise a surplus that no clearing exceeds.</param>
internal sealed record Exchange(Rational[] Sold, Rational[] Bought, Rational Surplus, Rational? Ceiling)
{
    private Rational Volume => Sold.Total(mw => mw);

    /// <summary>
    /// The most surplus, and then the most MW. With <paramref name="withoutLoss"/>, no cleared offer is above a cleared bid.
    /// </summary>
    public static Exchange Best(Order[] offers, Order[] bids, bool withoutLoss, long searchLimit)
    {
        var limit = new WorkLimit(searchLimit);
        var best = Best(offers, bids, null, limit);
        var dearestOffer = offers.Where((_, at) => best.Sold[at].Sign > 0).Max(offer => (Rational?)offer.Price);
        var hasLoss = bids.Where((_, at) => best.Bought[at].Sign > 0).Any(bid => bid.Price < dearestOffer);

        // With no loss, some offer's price has all cleared offers at or below it and all cleared bids at or above it. So each is
        // tried as that line, and the lowest wins a tie.
        return withoutLoss && hasLoss
            ? offers.Select(offer => offer.Price).Distinct().Order()
                .Select(line => Best(offers, bids, line, limit)).Aggregate(Better)
            : best;
    }

    private static Exchange Better(Exchange best, Exchange next)
    {
        var isBetter = next.Surplus > best.Surplus || (next.Surplus == best.Surplus && next.Volume > best.Volume);
        var isProven = best.Ceiling is null && next.Ceiling is null;
        return (isBetter ? next : best) with
        {
            Ceiling = isProven ? null : Rational.Max(best.Ceiling ?? best.Surplus, next.Ceiling ?? next.Surplus),
        };
    }

    /// <summary>
    /// To keep what one could shed is to offer it at one's bid, so this is an auction for exactly the MW that bid.
    /// </summary>
    private static Exchange Best(Order[] offers, Order[] bids, Rational? line, WorkLimit limit)
    {
        // Reversed, an owner's blocks are kept cheapest first, and so shed dearest first.
        var keeping = Steps(bids, offers.Length, price => !(price < line)).Reverse().ToArray();
        var entering = Steps(offers, 0, price => !(price > line)).ToArray();
        var (sold, bought) = (new Rational[offers.Length], new Rational[bids.Length]);
        if (keeping.Length == 0 || entering.Length == 0)
        {
            return new(sold, bought, 0, null);
        }

        // Any two surpluses differ by a whole number of grains, and this discount on all that could enter comes to less than
        // one. So it favours entry among equal surpluses and changes nothing else.
        Entry[] all = [.. entering, .. keeping];
        var held = keeping.Total(kept => kept.Step.Mw);
        var grain = SubsetSums.CommonUnit(all.Select(order => order.Step.Mw))
            * SubsetSums.CommonUnit(all.Select(order => order.Step.Price));
        var discount = grain / (2 * held);
        Step[] steps =
        [
            .. entering.Select(order => order.Step with { Price = order.Step.Price - discount }),
            .. keeping.Select(order => order.Step),
        ];
        var beyondAll = steps.Select(step => step.Price.Abs()).Aggregate(Rational.Max) + 1;
        var need = new ZoneNode(-1, [new(held, beyondAll), new(held, -beyondAll)]);
        var problem = new ClearingProblem(steps, [need], held, order => bids[order - offers.Length].Owner)
        {
            MustMeetTarget = true,
        };
        var clearing = BranchAndBound.Solve(problem, limit);

        var surplus = (Rational)0;
        foreach (var (at, (order, step)) in all.Index())
        {
            surplus += at < entering.Length
                ? -step.Price * (sold[order] = clearing.Cleared[at])
                : step.Price * (bought[order] = step.Mw - clearing.Cleared[at]);
        }

        return new(sold, bought, surplus, surplus + (discount * sold.Total(mw => mw)) + clearing.Gap);
    }

    private static IEnumerable<Entry> Steps(Order[] orders, int offset, Func<Rational, bool> takesPart)
    {
        for (var (at, first) = (0, 0); at < orders.Length; at++)
        {
            var (owner, mw, price, isWhole) = orders[at];
            first = owner == orders[first].Owner ? first : at;
            if (takesPart(price))
            {
                yield return new(at, new(offset + first, 0, mw, price, isWhole));
            }
        }
    }

    /// <summary>An order's place on its own side, and its step in the search.</summary>
    private sealed record Entry(int Order, Step Step);
}
