namespace ForwardCapacity;

/// <summary>What came of offering one block at one price.</summary>
internal sealed record Trial(Price Price, Money Profit, bool KeepsPrices, bool IsProven)
{
    /// <summary>Whether it was read from a straight line between two clearings.</summary>
    public bool IsInferred { get; init; }
}

/// <summary>Every price of one block, while all other offers stand.</summary>
/// <param name="Place">Its place among its owner's blocks.</param>
/// <param name="Asked">What it asks now.</param>
/// <param name="Trials">
/// The prices that had to be tried or inferred, lowest first. Both ends of every stretch of one
/// outcome are among them.
/// </param>
/// <param name="Steps">The work that it took.</param>
internal sealed record BlockSearch(int Place, Price Asked, List<Trial> Trials, long Steps)
{
    /// <summary>Reducing a market takes about as long as clearing it this often.</summary>
    private const int ClearingsToReduce = 2;

    public bool IsProven => Trials.TrueForAll(trial => trial.IsProven);

    public int Clearings => Trials.Count(trial => !trial.IsInferred);

    /// <summary>The two ends of each stretch of one profit.</summary>
    public Arr<ProfitPoint> Profile =>
        new(
            Trials
                .Where((trial, at) => !IsLike(at - 1, trial) || !IsLike(at + 1, trial))
                .Select(trial => new ProfitPoint(trial.Price, trial.Profit))
        );

    public static BlockSearch Of<TMarket, TOutcome>(
        Game<TMarket, TOutcome> wider,
        Position<TOutcome> position,
        string owner,
        int place
    )
    {
        var id = wider.Truth[wider.BlocksOf(owner)[place].Resource].Id;
        var (game, now, influence) = wider.Reduced(position, owner, resource => resource.Id == id);
        var (block, arena, tick) = (game.BlocksOf(owner)[place], game.Arena, game.Options.Tick);
        var (mover, count) = (game.Truth[block.Resource], game.TicksOf(block));
        var margin = influence.MarginIn(mover.Zone);

        // Where it changes places with its resource's others, or passes a threshold, the margin's
        // ends or its zone's price.
        Price[] landmarks =
        [
            Price.Zero,
            .. now.Prices[block.Resource],
            .. Floor(mover),
            .. arena.Thresholds(game.Market, mover),
            .. margin is var (low, high) ? (Price[])[low, high] : [],
            .. arena
                .Zones(now.Outcome)
                .Filter(zone => zone.Id == mover.Zone)
                .Map(zone => zone.PrimaryPrice),
        ];
        var trials =
            count == 0
                ? []
                : TickSearch.Over(
                    count,
                    landmarks: game.Rules.TriesEveryTick
                        ? null
                        : [.. landmarks.Select(price => price / tick)],
                    exceptions: Ties(mover, now.Offers, margin).Select(price => price / tick),
                    result: at => game.Trying(now, (block, tick * at)),
                    areAlike: (one, other) => arena.AreAlike(one.Outcome, other.Outcome, mover),
                    note: (at, moved) =>
                        new Trial(
                            tick * at,
                            game.Profit(moved, owner),
                            Moves.KeepsPrices(arena.Zones(now.Outcome), arena.Zones(moved.Outcome)),
                            arena.IsProven(moved.Outcome)
                        ),
                    lines: Lines(game, now, owner)
                );
        var reducing = game == wider ? 0 : ClearingsToReduce * wider.StepsPerClearing;
        var search = new BlockSearch(place, now.PriceOf(block), trials, reducing);
        return search with { Steps = reducing + ((1L + search.Clearings) * game.StepsPerClearing) };
    }

    /// <summary>
    /// The allowed trial of most profit, and of those the one that changes the price least. Null if
    /// there is none.
    /// </summary>
    public Trial? Best(Func<Trial, bool> isAllowed) =>
        Trials
            .Where(isAllowed)
            .OrderByDescending(trial => trial.Profit)
            .ThenBy(trial => Price.Max(trial.Price - Asked, Asked - trial.Price))
            .FirstOrDefault();

    /// <summary>
    /// While a block sets a price and no MW change hands, profit is a straight line.
    /// </summary>
    private static StraightLines<Position<TOutcome>, Trial>? Lines<TMarket, TOutcome>(
        Game<TMarket, TOutcome> game,
        Position<TOutcome> now,
        string owner
    )
    {
        var (arena, tick) = (game.Arena, game.Options.Tick);
        Func<int, Trial>? Between(
            (int Tick, Position<TOutcome> Result) low,
            (int Tick, Position<TOutcome> Result) high
        )
        {
            var (first, last) = (low.Result.Outcome, high.Result.Outcome);
            if (!arena.FollowsAsk((tick * low.Tick, first), (tick * high.Tick, last)))
            {
                return null;
            }

            var (least, most) = (game.Profit(low.Result, owner), game.Profit(high.Result, owner));
            return at =>
            {
                var way = (Rational)(at - low.Tick) / (high.Tick - low.Tick);
                var zones = arena
                    .Zones(first)
                    .MapAt(
                        (zone, place) =>
                            zone with
                            {
                                PrimaryPrice =
                                    zone.PrimaryPrice
                                    + (
                                        (arena.Zones(last)[place].PrimaryPrice - zone.PrimaryPrice)
                                        * way
                                    ),
                            }
                    );
                return new(
                    tick * at,
                    least + ((most - least) * way),
                    Moves.KeepsPrices(arena.Zones(now.Outcome), zones),
                    IsProven: true
                )
                {
                    IsInferred = true,
                };
            };
        }

        return game.Rules.KnowsTheRules && arena.Bends(game.Market, now.Offers) is { } bends
            ? new([.. bends.Select(price => price / tick).Distinct().Order()], Between)
            : null;
    }

    /// <summary>
    /// Ids settle a tie among whole offers at one price, so that very price can differ from both
    /// its neighbours. Off the primary auction's margin only bids to be bought out can tie.
    /// </summary>
    private static IEnumerable<Price> Ties(
        Resource mover,
        Resource[] offers,
        (Price Low, Price High)? margin
    ) =>
        from rival in mover.IsAllOrNothing ? offers : []
        where rival.IsAllOrNothing && rival.Zone == mover.Zone
        from price in rival.Blocks.Select(block => block.Price).Concat(Floor(rival))
        where
            !(price < margin?.Low || price > margin?.High)
            || (mover is not SponsoredResource && rival is not SponsoredResource)
        select price;

    private static Price[] Floor(Resource resource) =>
        resource is Entrant { Floor.IsSome: true } entrant ? [(Price)entrant.Floor] : [];

    private bool IsLike(int at, Trial trial) =>
        Trials.ElementAtOrDefault(at)?.Profit == trial.Profit;
}
