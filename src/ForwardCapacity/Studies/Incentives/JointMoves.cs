namespace ForwardCapacity;

/// <summary>A price for each of an owner's blocks, and the profit that they make.</summary>
internal sealed record JointMove(Price[] Asks, Money Profit)
{
    /// <summary>Whether no other prices make more.</summary>
    public bool IsProven { get; init; }
}

/// <summary>
/// Searches for an owner's best portfolio move against honest offers: by local search for a good
/// one, and then exactly, where the design allows that or the moves are few enough to try.
/// </summary>
internal sealed class JointMoves<TMarket, TOutcome>(
    Game<TMarket, TOutcome> game,
    Position<TOutcome> honest,
    string owner
)
{
    /// <summary>Local search gets one in so many of the steps.</summary>
    private const int LocalShare = 4;
    private const int MostStarts = 4;

    /// <summary>The quick search of one block seldom takes fewer.</summary>
    private const int LeastClearings = 8;

    private readonly OwnBlock[] _blocks = game.BlocksOf(owner);

    /// <summary>Each search of one block, with the asks that stood. Climbs often meet.</summary>
    private readonly List<(Price[] Asks, BlockSearch Search)> _searched = [];

    /// <summary>It is never worse than the best of the moves of one block.</summary>
    public JointMove Best(BlockSearch[] alone)
    {
        var costs = new JointMove([.. _blocks.Select(game.CostOf)], game.Profit(honest, owner));
        JointMove[] singles = [.. alone.Select(search => Better(costs, search))];
        var single = Largest([costs, .. singles]);
        var isOneBlock = _blocks.Count(block => game.TicksOf(block) > 0) <= 1;
        if (isOneBlock || game.Options.PortfolioSteps == 0)
        {
            return single with { IsProven = isOneBlock && alone.All(search => search.IsProven) };
        }

        _searched.AddRange(alone.Select(search => (costs.Asks, search)));
        var local = new WorkLimit(game.Options.PortfolioSteps / LocalShare);
        int[] order =
        [
            .. Enumerable
                .Range(0, _blocks.Length)
                .OrderByDescending(at => singles[at].Profit)
                .ThenByDescending(at => costs.Asks[at]),
        ];
        JointMove[] starts =
        [
            .. MeritOrderMoves(costs)
                .TakeWhile(_ => !local.IsSpent)
                .Select(asks => Tried(asks, local))
                .Prepend(single)
                .OrderByDescending(move => move.Profit)
                .DistinctBy(move => move.Profit)
                .Take(MostStarts),
        ];
        var climbed = Climbed(starts[0], order, local);
        var exact = Exact(climbed, new(game.Options.PortfolioSteps - local.Used));
        var best = exact.IsProven
            ? exact
            : Largest([
                exact,
                .. starts
                    .Skip(1)
                    .Prepend(exact)
                    .Except([climbed])
                    .Select(start => Climbed(start, order, local)),
            ]);
        return (best.Profit == single.Profit ? single : Plainest(best, costs)) with
        {
            IsProven = exact.IsProven,
        };
    }

    private static JointMove Largest(IEnumerable<JointMove> moves) =>
        moves.MaxBy(move => move.Profit)!;

    private static Price[] With(Price[] asks, int place, Price price) =>
        [.. asks[..place], price, .. asks[(place + 1)..]];

    private static JointMove Better(JointMove move, BlockSearch search) =>
        search.Best(trial => trial.Profit > move.Profit) is { } best
            ? new(With(move.Asks, search.Place, best.Price), best.Profit)
            : move;

    private Position<TOutcome> Cleared(Price[] asks, WorkLimit work)
    {
        work.Spend(game.StepsPerClearing);
        return game.Trying(honest, _blocks.Zip(asks));
    }

    private JointMove Tried(Price[] asks, WorkLimit work) =>
        new(asks, game.Profit(Cleared(asks, work), owner));

    /// <summary>
    /// Withholds the dearest block, the dearest two and so on, overall and in each zone. And offers
    /// at 0 the cheapest of those that lose, the cheapest two and so on, as a buyer would.
    /// </summary>
    private IEnumerable<Price[]> MeritOrderMoves(JointMove costs)
    {
        Price Highest(int at) =>
            Price.Max(costs.Asks[at], game.Options.Tick * (game.TicksOf(_blocks[at]) - 1));
        Resource ResourceOf(int at) => game.Truth[_blocks[at].Resource];
        Award AwardOf(int at) => game.Arena.Awards(honest.Outcome)[_blocks[at].Resource];
        IEnumerable<Price[]> OneMoreEachTime(IEnumerable<int> places, Func<int, Price> ask) =>
            places
                .MapFold(costs.Asks, (asks, at) =>
                    (With(asks, at, ask(at)), With(asks, at, ask(at)))
                )
                .Results;

        // Of blocks at one cost, the smallest gives up least.
        int[] dearestFirst =
        [
            .. Enumerable
                .Range(0, _blocks.Length)
                .Where(at => game.TicksOf(_blocks[at]) > 0)
                .OrderByDescending(at => costs.Asks[at])
                .ThenBy(at => ResourceOf(at).Blocks[_blocks[at].Place].Mw),
        ];
        var zones = dearestFirst.GroupBy(at => ResourceOf(at).Zone).ToArray();
        var losers = Enumerable
            .Reverse(dearestFirst)
            .Where(at => AwardOf(at).PrimaryMw < ResourceOf(at).Mw);
        return OneMoreEachTime(dearestFirst, Highest)
            .Concat(OneMoreEachTime(losers, _ => Price.Zero))
            .Concat(
                zones.Length > 1 ? zones.SelectMany(zone => OneMoreEachTime(zone, Highest)) : []
            );
    }

    /// <summary>
    /// Gives each block in turn its best price, until none can do better or the steps run out.
    /// </summary>
    private JointMove Climbed(JointMove move, int[] order, WorkLimit work)
    {
        var position = default(Position<TOutcome>);
        BlockSearch Searched(int place)
        {
            bool IsSame((Price[] Asks, BlockSearch Search) earlier) =>
                earlier.Search.Place == place
                && With(earlier.Asks, place, move.Asks[place]).SequenceEqual(move.Asks);

            if (_searched.Find(IsSame).Search is not { } search)
            {
                search = BlockSearch.Of(game, position ??= Cleared(move.Asks, work), owner, place);
                work.Spend(search.Steps);
                _searched.Add((move.Asks, search));
            }

            return search;
        }

        for (var (turn, atRest) = (0, 0); atRest < order.Length && !work.IsSpent; turn++)
        {
            var better = Better(move, Searched(order[turn % order.Length]));
            (move, position, atRest) =
                better == move ? (move, position, atRest + 1) : (better, null, 1);
        }

        return move;
    }

    private JointMove Exact(JointMove known, WorkLimit work)
    {
        var asks = System.Array.ConvertAll(_blocks, game.AsksOf);
        MovableBlock Movable(OwnBlock block, int at) =>
            new(
                game.Truth[block.Resource],
                game.Truth[block.Resource].Blocks[block.Place],
                asks[at]
            );

        var found =
            game.Rules.KnowsTheRules && game.Arena.IsProven(honest.Outcome)
                ? game.Arena.SearchJointly(
                    game.Market,
                    honest.Outcome,
                    [.. _blocks.Select(Movable)],
                    known.Profit,
                    work,
                    game.Options.Cancellation
                )
                : null;
        var best = found?.Asks is { } better ? Largest([known, Tried(better, work)]) : known;
        return found is { IsProven: true } && found.Profit == best.Profit
            ? best with
            {
                IsProven = true,
            }
            : EveryMove(best, asks, work);
    }

    /// <summary>
    /// Tries every set of prices of all blocks but one, and searches that one as if it moved alone.
    /// </summary>
    private JointMove EveryMove(JointMove best, Price[][] asks, WorkLimit work)
    {
        var last = Enumerable.Range(0, asks.Length).MaxBy(at => asks[at].Length);
        Price[][] choices = [.. asks[..last], [game.CostOf(_blocks[last])], .. asks[(last + 1)..]];
        var leastSteps = choices.Aggregate(
            (Rational)game.StepsPerClearing
                * (game.Rules.TriesEveryTick ? asks[last].Length : LeastClearings),
            (steps, prices) => steps * prices.Length
        );
        if (work.Used + leastSteps > work.After(game.Options.PortfolioSteps))
        {
            return best;
        }

        var isProven = true;
        foreach (
            var others in choices.Aggregate(
                (IEnumerable<Price[]>)
                    [
                        [],
                    ],
                (earlier, next) =>
                    earlier.SelectMany(
                        _ => next,
                        (Price[] some, Price ask) => (Price[])[.. some, ask]
                    )
            )
        )
        {
            if (work.IsSpent)
            {
                return best;
            }

            var position = Cleared(others, work);
            var search = BlockSearch.Of(game, position, owner, last);
            work.Spend(search.Steps);
            best = Largest([best, Better(new(others, game.Profit(position, owner)), search)]);
            isProven = isProven && search.IsProven && game.Arena.IsProven(position.Outcome);
        }

        return best with
        {
            IsProven = isProven,
        };
    }

    /// <summary>The same move, with each block that it need not move back at its cost.</summary>
    private JointMove Plainest(JointMove move, JointMove costs) =>
        Enumerable
            .Range(0, _blocks.Length)
            .Where(at => move.Asks[at] != costs.Asks[at])
            .Aggregate(move, (plain, at) =>
                Largest([Tried(With(plain.Asks, at, costs.Asks[at]), new(0)), plain])
            );
}
