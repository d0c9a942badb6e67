namespace ForwardCapacity;

/// <summary>The best moves of one block, each null if none gains.</summary>
internal sealed record BlockSearch(OwnBlock Block, Deviation? Best, Deviation? BestAsPriceTaker, int Clearings, bool IsProven);

/// <summary>The best moves against what everybody offers now.</summary>
internal sealed class Responding<TMarket, TOutcome>(Game<TMarket, TOutcome> game, Position<TOutcome> now)
{
    private readonly Arena<TMarket, TOutcome> _arena = game.Arena;
    private readonly Price _tick = game.Options.Tick;

    /// <summary>Every block of these owners, on every core.</summary>
    public List<BlockSearch> Search(IEnumerable<string> owners, Action<int, int>? progress = null)
    {
        var blocks = owners.SelectMany(game.BlocksOf).ToArray();
        return EveryCore.Map(blocks, Search, done => progress?.Invoke(done, blocks.Length));
    }

    /// <summary>One owner's response, found on the calling thread.</summary>
    public BestResponse Of(string owner) => Of(owner, [.. game.BlocksOf(owner).Select(Search)]);

    public BestResponse Of(string owner, BlockSearch[] searches)
    {
        static Option<Deviation> Largest(IEnumerable<Deviation?> found) =>
            Optional(found.OfType<Deviation>().MaxBy(deviation => deviation.Gain)!);

        return new()
        {
            Owner = owner,
            Profit = game.Profit(now, owner),
            Best = Largest(searches.Select(search => search.Best)),
            BestAsPriceTaker = Largest(searches.Select(search => search.BestAsPriceTaker)),
        };
    }

    private BlockSearch Search(OwnBlock block)
    {
        var (asked, profit) = (now.Prices[block.Resource][block.Place], game.Profit(now, block.Owner));
        var trials = Trials(block);
        var gaining = trials.Where(trial => trial.Profit > profit)
            .OrderByDescending(trial => trial.Profit)
            .ThenBy(trial => Price.Max(trial.Price - asked, asked - trial.Price)).ToArray();

        Deviation? First(IEnumerable<Trial> allowed) =>
            allowed.Select(trial => Told(block, trial.Price, trial.Profit - profit, trials)).FirstOrDefault();

        return new(
            block,
            Best: First(gaining),
            BestAsPriceTaker: First(gaining.Where(trial => trial.KeepsPrices)),
            trials.Count,
            trials.TrueForAll(trial => trial.IsProven));
    }

    private List<Trial> Trials(OwnBlock block) => TickSearch.Over(
        count: (int)Moves.Ticks(_arena.Highest(game.Market), _tick).Floor(),
        landmarks: game.TriesEveryTick ? null : [.. Landmarks(block.Resource).Select(price => price / _tick)],
        exceptions: Ties(game.Truth[block.Resource]).Select(price => price / _tick),
        result: tick => game.After(now, block, _tick * tick),
        areAlike: (one, other) => _arena.AreAlike(one.Outcome, other.Outcome, game.Truth[block.Resource]),
        note: (tick, moved) => new Trial(
            _tick * tick,
            game.Profit(moved, block.Owner),
            Moves.KeepsPrices(_arena.Zones(now.Outcome), _arena.Zones(moved.Outcome)),
            _arena.IsProven(moved.Outcome)));

    /// <summary>Where a block changes places with its resource's others, or passes a threshold or its zone's price.</summary>
    private IEnumerable<Price> Landmarks(int resource) =>
    [
        Price.Zero,
        .. now.Prices[resource],
        .. Floor(game.Truth[resource]),
        .. _arena.Thresholds(game.Market),
        .. _arena.Zones(now.Outcome).Filter(zone => zone.Id == game.Truth[resource].Zone).Map(zone => zone.PrimaryPrice),
    ];

    /// <summary>
    /// Ids settle a tie among whole offers at one price, so that very price can differ from both its neighbours.
    /// </summary>
    private IEnumerable<Price> Ties(Resource mover) =>
        from rival in mover.IsAllOrNothing ? now.Offers : []
        where rival.IsAllOrNothing && rival.Zone == mover.Zone
        from price in rival.Blocks.Select(block => block.Price).Concat(Floor(rival))
        select price;

    private static Price[] Floor(Resource resource) =>
        resource is Entrant { Floor.IsSome: true } entrant ? [(Price)entrant.Floor] : [];

    private Deviation Told(OwnBlock block, Price price, Money gain, List<Trial> trials)
    {
        Scene SceneOf(Position<TOutcome> position)
        {
            var awards = _arena.Awards(position.Outcome);
            return new(awards[block.Resource], _arena.Zones(position.Outcome), awards.Total(award => award.Payment));
        }

        var (before, after, truth) = (SceneOf(now), SceneOf(game.After(now, block, price)), game.Truth[block.Resource]);
        var move = new Move(truth.Id, block.Place + 1, truth.Blocks[block.Place].Price, price);
        return new()
        {
            Move = move,
            Gain = gain,
            Story = Stories.Of(block.Owner, move, gain, before, after),
            Award = after.Row,
            Zones = after.Zones,
            LoadCostChange = after.LoadCost - before.LoadCost,
            Profile = Profile(trials),
        };
    }

    /// <summary>The two ends of each stretch of one profit.</summary>
    private static Arr<ProfitPoint> Profile(List<Trial> trials)
    {
        bool IsLike(int at, Trial trial) => trials.ElementAtOrDefault(at)?.Profit == trial.Profit;

        return new(trials.Where((trial, at) => !IsLike(at - 1, trial) || !IsLike(at + 1, trial))
            .Select(trial => new ProfitPoint(trial.Price, trial.Profit)));
    }

    private sealed record Trial(Price Price, Money Profit, bool KeepsPrices, bool IsProven);
}
