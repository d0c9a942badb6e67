namespace ForwardCapacity;

/// <summary>
/// What owners gain by not offering their costs. Every offer in a market is taken as a true cost. "Competitive Auctions with
/// Subsidized Policy Resources" (2017), section 2, "Retirement Bids and Option Values", and section 4.
/// </summary>
public static class Incentives
{
    /// <summary>The incentives of any design on demand curves.</summary>
    public static Incentives<Market, Outcome> Under(Design<Market, Outcome> design, IncentiveOptions options) =>
        new(design, new CurveArena(), options);

    /// <summary>The incentives of the 2007 auction, or of a variant of it.</summary>
    public static Incentives<ClockMarket, ClockOutcome> Under(
        Design<ClockMarket, ClockOutcome> design, IncentiveOptions options) =>
        new(design, new ClockArena(design.Rules as ClockRules ?? new()), options);
}

/// <summary>Best responses under one design. They are found on every core, and are the same on any number.</summary>
/// <typeparam name="TMarket">What the rules take.</typeparam>
/// <typeparam name="TOutcome">What they give.</typeparam>
public sealed class Incentives<TMarket, TOutcome>
{
    private readonly Design<TMarket, TOutcome> _design;
    private readonly Arena<TMarket, TOutcome> _arena;
    private readonly IncentiveOptions _options;

    internal Incentives(Design<TMarket, TOutcome> design, Arena<TMarket, TOutcome> arena, IncentiveOptions options) =>
        (_design, _arena, _options) = (design, arena, options);

    /// <summary>Whoever sets a price can gain in any auction at one price, so few designs keep this.</summary>
    public Invariant<TMarket, TOutcome> Truthful => Claim(
        "truthful", "No owner gains by offering a block at other than its cost.", _ => true, response => response.Best);

    /// <summary>A break is open to the smallest bidder, so it is a flaw of the rules.</summary>
    public Invariant<TMarket, TOutcome> PriceTakersTruthful => Claim(
        "price-takers-truthful",
        "In one zone of rationable one-block offers with separate owners, none gains without moving a price.",
        IsOfSmallBidders,
        response => response.BestAsPriceTaker);

    /// <summary>Each owner's best move against the others' honest offers; or every fault in the options.</summary>
    public Validation<Fault, IncentiveResult> BestResponses(TMarket market)
    {
        var game = GameIn(market, _design.Run);
        return game.Faults().OrElse(() =>
        {
            var honest = game.Honest();
            var responding = new Responding<TMarket, TOutcome>(game, honest);
            var searches = responding.Search(game.Movers, _options.Progress);
            var byOwner = searches.ToLookup(search => search.Block.Owner, StringComparer.Ordinal);
            return new IncentiveResult
            {
                Design = _design.Name,
                Tick = _options.Tick,
                TriedEveryTick = game.TriesEveryTick,
                Clearings = searches.Sum(search => (long)search.Clearings),
                IsProven = searches.All(search => search.IsProven),
                Honest = game.StandingAt(honest),
                Responses = new(game.Movers.Select(owner => responding.Of(owner, [.. byOwner[owner]]))
                    .OrderByDescending(response => response.Gain)),
            };
        });
    }

    /// <summary>
    /// Owners move in turn until none can gain, or a cycle or the limit is reached; or every fault in the options.
    /// </summary>
    public Validation<Fault, Play> PlayOut(TMarket market)
    {
        var game = GameIn(market, _design.Run);
        return game.Faults().OrElse(() => Playing.Out(game, _design.Name));
    }

    private Game<TMarket, TOutcome> GameIn(TMarket market, Func<TMarket, TOutcome> run) =>
        new(market, run, _arena, _options, _options.EveryTick.IfNone(!(_design with { Run = run }).IsPublished));

    private bool IsOfSmallBidders(TMarket market)
    {
        var resources = _arena.Resources(market);
        return _arena.HasOneZone(market)
            && resources.All(resource => !resource.IsAllOrNothing && resource.Blocks.Count == 1)
            && resources.All(resource => resource.WonBefore == Megawatts.Zero)
            && resources.Repeats(Moves.OwnerOf).Count == 0;
    }

    private Invariant<TMarket, TOutcome> Claim(
        string id, string claim, Func<TMarket, bool> applies, Func<BestResponse, Option<Deviation>> best)
    {
        Verdict Judge(TMarket market, TOutcome outcome, Func<TMarket, TOutcome> run)
        {
            if (!applies(market) || GameIn(market, run) is var game && game.Faults().Any())
            {
                return Verdict.Silent;
            }

            var responding = new Responding<TMarket, TOutcome>(game, game.Honest(outcome));
            return Verdict.All(game.Movers.Select(owner =>
                best(responding.Of(owner)).Match(gaining => new Verdict.Broken(gaining.Story), () => Verdict.Upheld)));
        }

        return new(id, claim, Judge) { CanRead = _arena.CanRead };
    }
}
