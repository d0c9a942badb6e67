namespace ForwardCapacity;

/// <summary>One clearing of the substitution auction's orders.</summary>
/// <param name="Offers">Every offer, with its cleared MW.</param>
/// <param name="Bids">Every bid, with its cleared MW.</param>
/// <param name="Ceiling">Null if proven best, and otherwise a surplus that no clearing exceeds.</param>
internal sealed record Trades(Arr<SubstitutionOrder> Offers, Arr<SubstitutionOrder> Bids, Rational? Ceiling)
{
    /// <summary>In MW x price.</summary>
    public Rational Surplus { get; } = Worth(Bids) - Worth(Offers);

    /// <summary>In weighted MW.</summary>
    public Rational Entering { get; } = Offers.Total(offer => offer.ClearedMw.Value * offer.Weight);

    /// <summary>
    /// The best clearing, if need be among the offers at or below a base price and the bids at or above it. To keep an
    /// obligation is to offer it at one's bid, so this is a one-zone auction for exactly the weighted MW that bid.
    /// </summary>
    public static Trades Best(Arr<SubstitutionOrder> offers, Arr<SubstitutionOrder> bids, Option<Price> line, WorkLimit limit)
    {
        // Reversed, a resource's blocks are kept cheapest first, and so shed dearest first.
        var keeping = Steps(bids, offers.Count, price => price >= line.IfNone(price)).Reverse().ToArray();
        var entering = Steps(offers, 0, price => price <= line.IfNone(price)).ToArray();
        if (keeping.Length == 0 || entering.Length == 0)
        {
            return new(offers, bids, null);
        }

        // Any two surpluses differ by a whole number of grains, and this discount on all that could enter comes to less than
        // one. So it favours entry among equal surpluses and changes nothing else.
        Entry[] all = [.. entering, .. keeping];
        var held = keeping.Total(kept => kept.Step.Mw);
        var grain =
            SubsetSums.CommonUnit(all.Select(order => order.Step.Mw)) * SubsetSums.CommonUnit(
                all.Select(order => order.Step.Price));
        var discount = grain / (2 * held);
        Step[] steps =
            [.. entering.Select(order => order.Step with { Price = order.Step.Price - discount }),
                .. keeping.Select(order => order.Step)];

        var beyondAll = new Price(steps.Select(step => step.Price.Abs()).Aggregate(Rational.Max) + 1);
        var need = new ZoneNode(-1, [new(new(held), beyondAll), new(new(held), -beyondAll)]);
        var problem =
            new ClearingProblem(steps, [need], held, order => bids[order - offers.Count].Resource.Id) { MustMeetTarget = true };
        var clearing = BranchAndBound.Solve(problem, limit);

        var traded = new Rational[offers.Count + bids.Count];
        foreach (var (at, (order, step)) in all.Index())
        {
            traded[order] = at < entering.Length ? clearing.Cleared[at] : step.Mw - clearing.Cleared[at];
        }

        var trades = new Trades(Filled(offers, traded, 0), Filled(bids, traded, offers.Count), null);
        return trades with { Ceiling = trades.Surplus + discount * trades.Entering + clearing.Gap };
    }

    private static IEnumerable<Entry> Steps(
        Arr<SubstitutionOrder> orders, int offset, Func<Price, bool> takesPart)
    {
        for (var (at, first) = (0, 0); at < orders.Count; at++)
        {
            var (order, price) = (orders[at], SubstitutionAuction.BasePrice(orders[at]));
            first = order.Resource.Id == orders[first].Resource.Id ? first : at;
            if (takesPart(price))
            {
                yield return new(offset + at,
                    new(offset + first, 0, order.Mw.Value * order.Weight, price.Value, order.IsAllOrNothing));
            }
        }
    }

    private static Arr<SubstitutionOrder> Filled(IEnumerable<SubstitutionOrder> orders, Rational[] weightedMw, int offset) =>
        new(orders.Select((order, at) => order with { ClearedMw = new(weightedMw[offset + at] / order.Weight) }));

    private static Rational Worth(Arr<SubstitutionOrder> orders) =>
        orders.Total(order => order.ClearedMw.Value * order.Price.Value);

    /// <summary>An order's place among the offers and then the bids, and its step in the search.</summary>
    private sealed record Entry(int Order, Step Step);
}
