namespace ForwardCapacity;

/// <summary>Which moves are open, and which shortcuts the design has earned.</summary>
/// <param name="Options">The caller's.</param>
/// <param name="TriesEveryTick">Whether nothing at all is assumed of the design.</param>
/// <param name="KnowsTheRules">
/// Whether the design is a published one, whose stages the search may rely on.
/// </param>
internal sealed record GameRules(IncentiveOptions Options, bool TriesEveryTick, bool KnowsTheRules)
{
    /// <summary>Whether the only moves are those that <c>buyers-truthful</c> speaks of.</summary>
    public bool OnlyUnderbids { get; init; }
}

/// <summary>
/// One market of true costs under one design: who owns what, and what any offers bring them.
/// </summary>
internal sealed class Game<TMarket, TOutcome>(
    TMarket market,
    Func<TMarket, TOutcome> run,
    Arena<TMarket, TOutcome> arena,
    GameRules rules
)
{
    /// <summary>A market of no more resources is cleared sooner than it is reduced.</summary>
    private const int FewResources = 12;
    private const int StepsToStart = 10;

    private readonly ILookup<string, (int Index, Resource Item)> _owned = arena
        .Resources(market)
        .Index()
        .ToLookup(each => Moves.OwnerOf(each.Item), StringComparer.Ordinal);

    private readonly Price _highest = arena.Highest(market);

    private readonly Func<TMarket, TOutcome> _quickly = rules.KnowsTheRules
        ? arena.Quickest(run)
        : run;

    public TMarket Market => market;

    public Arena<TMarket, TOutcome> Arena => arena;

    public GameRules Rules => rules;

    public IncentiveOptions Options => rules.Options;

    public IReadOnlyList<Resource> Truth { get; } = arena.Resources(market);

    public int StepsPerClearing => (StepsToStart + Truth.Count) * arena.StepsPerResource;

    /// <summary>The owners that may move, by name.</summary>
    public string[] Movers =>
        [.. Options.Owners.Count == 0 ? Owners : Owners.Intersect(Options.Owners)];

    private IEnumerable<string> Owners =>
        _owned.Select(owned => owned.Key).Order(StringComparer.Ordinal);

    public IEnumerable<Fault> Faults() => Moves.FaultsIn(Options, Truth, _highest);

    /// <summary>By resource id, so that the order of the input settles no tie.</summary>
    public OwnBlock[] BlocksOf(string owner) =>
        [
            .. from owned in _owned[owner].OrderBy(each => each.Item.Id, StringComparer.Ordinal)
            from place in Enumerable.Range(0, owned.Item.Blocks.Count)
            select new OwnBlock(owner, owned.Index, place),
        ];

    public Price CostOf(OwnBlock block) => Truth[block.Resource].Blocks[block.Place].Price;

    public Move MoveOf(OwnBlock block, Price price) =>
        new(Truth[block.Resource].Id, block.Place + 1, CostOf(block), price);

    /// <summary>How many multiples of the tick a block may ask, from 0.</summary>
    public int TicksOf(OwnBlock block)
    {
        var (resource, cost, tick) = (Truth[block.Resource], CostOf(block), Options.Tick);
        var all = Moves.Ticks(_highest, tick);
        var allowed =
            rules.OnlyUnderbids
                ? (Moves.IsFlooredAtCost(resource) ? Rational.Of(-(-cost / tick).Floor(), 1) : 0)
            : resource is ExistingResource && Options.OfferCap.Case is Price cap
                ? Rational.Of((Price.Max(cap, cost) / tick).Floor() + 1, 1)
            : all;
        return (int)Rational.Clamp(allowed, 0, all).Floor();
    }

    /// <summary>Those, and the cost at which it may stay, lowest first.</summary>
    public Price[] AsksOf(OwnBlock block) =>
        [
            .. Enumerable
                .Range(0, TicksOf(block))
                .Select(tick => Options.Tick * tick)
                .Append(CostOf(block))
                .Distinct()
                .Order(),
        ];

    public Position<TOutcome> Honest() => Honest(run(market));

    public Position<TOutcome> Honest(TOutcome outcome) =>
        new([.. Truth.Select(PricesOf)], [.. Truth], outcome);

    /// <summary>Where some moves lead, with an outcome that is fit to be shown.</summary>
    public Position<TOutcome> After(
        Position<TOutcome> position,
        params IEnumerable<(OwnBlock Block, Price Price)> moves
    ) => Moved(position, moves, run);

    /// <summary>The same for a search, which reads only the awards and the prices.</summary>
    public Position<TOutcome> Trying(
        Position<TOutcome> position,
        params IEnumerable<(OwnBlock Block, Price Price)> moves
    ) => Moved(position, moves, _quickly);

    /// <summary>
    /// A smaller game in which an owner fares the same, and prices and load's cost are the same,
    /// whatever some of its resources ask. The others' sure winners are one price taker in each
    /// zone, and their sure losers are left out.
    /// </summary>
    public Situation<TMarket, TOutcome> Reduced(
        Position<TOutcome> position,
        string owner,
        Func<Resource, bool> isMoving
    )
    {
        if (!rules.KnowsTheRules || Truth.Count <= FewResources)
        {
            return new(this, position, Influence.Unlimited);
        }

        static Resource Merged(IGrouping<string, Resource> zone) =>
            new ExistingResource(
                zone.First().Id,
                [new Block(zone.Total(resource => resource.Mw), Price.Zero)]
            )
            {
                Zone = zone.Key,
                Owner = zone.First().Owner,
            };

        var influence = arena.InfluenceOf(
            arena.Offering(market, position.Offers),
            position.Outcome,
            isMoving
        );
        var fates = position
            .Offers.Where(resource => Moves.OwnerOf(resource) != owner)
            .ToLookup(influence.FateOf);
        Resource[] others =
        [
            .. fates[Fate.Open],
            .. fates[Fate.TakesAnyPrice].GroupBy(resource => resource.Zone).Select(Merged),
        ];
        var own = _owned[owner].ToArray();
        Resource[] offers = [.. own.Select(each => position.Offers[each.Index]), .. others];
        return new(
            new(
                arena.Offering(market, [.. own.Select(each => each.Item), .. others]),
                run,
                arena,
                rules
            ),
            new(
                [.. own.Select(each => position.Prices[each.Index]), .. others.Select(PricesOf)],
                offers,
                _quickly(arena.Offering(market, offers))
            ),
            influence
        );
    }

    /// <summary>Its resources' profits, less its charge if it is a load.</summary>
    public Money Profit(Position<TOutcome> position, string owner) =>
        _owned[owner]
            .Total(owned =>
                arena.Awards(position.Outcome)[owned.Index].Profit(owned.Item, arena.Unit(market))
            ) - arena.Charge(market, position.Outcome, owner);

    public Award[] AwardsOf(Position<TOutcome> position, string owner) =>
        [.. _owned[owner].Select(owned => arena.Awards(position.Outcome)[owned.Index])];

    public Standing StandingAt(Position<TOutcome> position) =>
        new()
        {
            PriceUnit = arena.Unit(market),
            Zones = arena.Zones(position.Outcome),
            Awards = arena.Awards(position.Outcome),
            Profits = new(Owners.Select(owner => new OwnerProfit(owner, Profit(position, owner)))),
        };

    private Position<TOutcome> Moved(
        Position<TOutcome> position,
        IEnumerable<(OwnBlock Block, Price Price)> moves,
        Func<TMarket, TOutcome> clear
    )
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        var (prices, offers) = (position.Prices.ToArray(), position.Offers.ToArray());
        foreach (
            var ((_, resource, place), price) in moves.Where(move =>
                move.Price != position.PriceOf(move.Block)
            )
        )
        {
            prices[resource] =
            [
                .. prices[resource][..place],
                price,
                .. prices[resource][(place + 1)..],
            ];
            offers[resource] = Moves.Asking(Truth[resource], prices[resource]);
        }

        return new(prices, offers, clear(arena.Offering(market, offers)));
    }

    private static Price[] PricesOf(Resource resource) =>
        [.. resource.Blocks.Select(block => block.Price)];
}

/// <summary>A game, the offers that stand in it, and what is known of the margin.</summary>
internal sealed record Situation<TMarket, TOutcome>(
    Game<TMarket, TOutcome> Game,
    Position<TOutcome> Now,
    Influence Influence
);
