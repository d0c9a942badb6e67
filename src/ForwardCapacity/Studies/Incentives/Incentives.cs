namespace ForwardCapacity;

/// <summary>
/// What owners gain by not offering their costs. Every offer in a market is taken as a true cost.
/// "Competitive Auctions with Subsidized Policy Resources" (2017), section 2, "Retirement Bids and
/// Option Values", and section 4.
/// </summary>
public static class Incentives
{
    /// <summary>The incentives of any design on demand curves.</summary>
    public static Incentives<Market, Outcome> Under(
        Design<Market, Outcome> design,
        IncentiveOptions options
    ) => new(design, new CurveArena(), options);

    /// <summary>The incentives of the 2007 auction, or of a variant of it.</summary>
    public static Incentives<ClockMarket, ClockOutcome> Under(
        Design<ClockMarket, ClockOutcome> design,
        IncentiveOptions options
    ) => new(design, new ClockArena(design.Rules as ClockRules ?? new()), options);
}

/// <summary>
/// Best responses under one design. They are found on every core, and are the same on any number.
/// </summary>
/// <typeparam name="TMarket">What the rules take.</typeparam>
/// <typeparam name="TOutcome">What they give.</typeparam>
public sealed class Incentives<TMarket, TOutcome>
{
    private readonly Design<TMarket, TOutcome> _design;
    private readonly Arena<TMarket, TOutcome> _arena;
    private readonly IncentiveOptions _options;

    internal Incentives(
        Design<TMarket, TOutcome> design,
        Arena<TMarket, TOutcome> arena,
        IncentiveOptions options
    ) => (_design, _arena, _options) = (design, arena, options);

    /// <summary>
    /// Whoever sets a price can gain in any auction at one price, so few designs keep this.
    /// </summary>
    public Invariant<TMarket, TOutcome> Truthful =>
        Claim(
            "truthful",
            "No owner gains by offering a block at other than its cost.",
            _ => true,
            response => response.Best
        );

    /// <summary>
    /// A break is open to the smallest bidder, so it is a flaw of the rules. It is silent where an
    /// owner is a load.
    /// </summary>
    public Invariant<TMarket, TOutcome> PriceTakersTruthful =>
        Claim(
            "price-takers-truthful",
            "In one zone of rationable one-block offers with separate owners, none gains without moving a price.",
            IsOfSmallBidders,
            response => response.BestAsPriceTaker
        );

    /// <summary>
    /// The conduct that the MOPR exists to stop. It is judged on the resources whose floors equal
    /// their costs, which may move together, and is silent if a search neither finds a gain nor
    /// ends.
    /// </summary>
    public Invariant<TMarket, TOutcome> BuyersTruthful =>
        new(
            "buyers-truthful",
            "No owner that is a load gains by offering new or sponsored MW below their cost, where their floors equal it.",
            JudgeBuyers
        )
        {
            CanRead = _arena.CanRead,
        };

    /// <summary>
    /// Each owner's best move of one block, and of all its blocks together, against the others'
    /// honest offers; or every fault in the options.
    /// </summary>
    public Validation<Fault, IncentiveResult> BestResponses(TMarket market)
    {
        var game = GameIn(market, _design.Run, _options);
        return game.Faults()
            .OrElse(() =>
            {
                var honest = game.Honest();
                var responding = new Responding<TMarket, TOutcome>(game, honest);
                var owners = responding
                    .Search(game.Movers, _options.Progress)
                    .Select(search =>
                        (
                            Response: responding.Of(search),
                            Clearings: search.Blocks.Sum(block => (long)block.Clearings),
                            IsProven: search.Blocks.All(block => block.IsProven)
                        )
                    )
                    .ToArray();
                return new IncentiveResult
                {
                    Design = _design.Name,
                    Tick = _options.Tick,
                    OfferCap = _options.OfferCap,
                    TriedEveryTick = game.Rules.TriesEveryTick,
                    Clearings = owners.Sum(owner => owner.Clearings),
                    IsProven = owners.All(owner => owner.IsProven),
                    Honest = game.StandingAt(honest),
                    Responses = new(
                        owners
                            .Select(owner => owner.Response)
                            .OrderByDescending(response => response.Gain)
                    ),
                };
            });
    }

    /// <summary>
    /// Owners move in turn until none can gain, or a cycle or the limit is reached; or every fault
    /// in the options.
    /// </summary>
    public Validation<Fault, Play> PlayOut(TMarket market)
    {
        var game = GameIn(market, _design.Run, _options);
        return game.Faults().OrElse(() => Playing.Out(game, _design.Name));
    }

    private Game<TMarket, TOutcome> GameIn(
        TMarket market,
        Func<TMarket, TOutcome> run,
        IncentiveOptions options,
        bool onlyUnderbids = false
    )
    {
        var isPublished = (_design with { Run = run }).IsPublished;
        var everyTick = options.EveryTick.IfNone(!isPublished);
        var rules = new GameRules(options, everyTick, KnowsTheRules: isPublished && !everyTick)
        {
            OnlyUnderbids = onlyUnderbids,
        };
        return new(market, run, _arena, rules);
    }

    private Verdict JudgeBuyers(TMarket market, TOutcome outcome, Func<TMarket, TOutcome> run)
    {
        var game = GameIn(market, run, _options, onlyUnderbids: true);
        if (game.Faults().Any())
        {
            return Verdict.Silent;
        }

        var responding = new Responding<TMarket, TOutcome>(game, game.Honest(outcome));
        return Verdict.All(
            from owner in game.Movers
            where
                _arena.IsLoad(market, owner)
                && game.BlocksOf(owner).Any(block => game.TicksOf(block) > 0)
            let response = responding.Of(owner)
            select response.Portfolio.Case is PortfolioMove gaining
                ? new Verdict.Broken(gaining.Story)
            : response.IsPortfolioProven ? Verdict.Upheld
            : Verdict.Silent
        );
    }

    private bool IsOfSmallBidders(TMarket market)
    {
        var resources = _arena.Resources(market);
        return _arena.HasOneZone(market)
            && resources.All(resource => !resource.IsAllOrNothing && resource.Blocks.Count == 1)
            && resources.All(resource => resource.WonBefore == Megawatts.Zero)
            && resources.All(resource => !_arena.IsLoad(market, Moves.OwnerOf(resource)))
            && resources.Repeats(Moves.OwnerOf).Count == 0;
    }

    private Invariant<TMarket, TOutcome> Claim(
        string id,
        string claim,
        Func<TMarket, bool> applies,
        Func<BestResponse, Option<Deviation>> best
    )
    {
        Verdict Judge(TMarket market, TOutcome outcome, Func<TMarket, TOutcome> run)
        {
            if (
                !applies(market)
                || GameIn(market, run, _options with { PortfolioSteps = 0 }) is var game
                    && game.Faults().Any()
            )
            {
                return Verdict.Silent;
            }

            var responding = new Responding<TMarket, TOutcome>(game, game.Honest(outcome));
            return Verdict.All(
                game.Movers.Select(owner =>
                    best(responding.Of(owner))
                        .Match(gaining => new Verdict.Broken(gaining.Story), () => Verdict.Upheld)
                )
            );
        }

        return new(id, claim, Judge) { CanRead = _arena.CanRead };
    }
}
