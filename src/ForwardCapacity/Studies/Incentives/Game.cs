namespace ForwardCapacity;

/// <summary>One market of true costs under one design: who owns what, and what any offers bring them.</summary>
internal sealed class Game<TMarket, TOutcome>(
    TMarket market, Func<TMarket, TOutcome> run, Arena<TMarket, TOutcome> arena, IncentiveOptions options, bool triesEveryTick)
{
    private readonly ILookup<string, (int Index, Resource Item)> _owned =
        arena.Resources(market).Index().ToLookup(each => Moves.OwnerOf(each.Item), StringComparer.Ordinal);

    public TMarket Market => market;

    public Arena<TMarket, TOutcome> Arena => arena;

    public IncentiveOptions Options => options;

    public bool TriesEveryTick => triesEveryTick;

    public IReadOnlyList<Resource> Truth { get; } = arena.Resources(market);

    /// <summary>The owners that may move, by name.</summary>
    public string[] Movers => [.. options.Owners.Count == 0 ? Owners : Owners.Intersect(options.Owners)];

    private IEnumerable<string> Owners => _owned.Select(owned => owned.Key).Order(StringComparer.Ordinal);

    public IEnumerable<Fault> Faults() => Moves.FaultsIn(options, Truth, arena.Highest(market));

    /// <summary>By resource id, so that the order of the input settles no tie.</summary>
    public IEnumerable<OwnBlock> BlocksOf(string owner) =>
        from owned in _owned[owner].OrderBy(each => each.Item.Id, StringComparer.Ordinal)
        from place in Enumerable.Range(0, owned.Item.Blocks.Count)
        select new OwnBlock(owner, owned.Index, place);

    public Position<TOutcome> Honest() => Honest(run(market));

    public Position<TOutcome> Honest(TOutcome outcome) =>
        new([.. Truth.Select(resource => resource.Blocks.Select(block => block.Price).ToArray())], [.. Truth], outcome);

    public Position<TOutcome> After(Position<TOutcome> position, OwnBlock block, Price price)
    {
        static T[] With<T>(T[] items, int at, T item) => [.. items.AsSpan(0, at), item, .. items.AsSpan(at + 1)];

        options.Cancellation.ThrowIfCancellationRequested();
        var prices = With(position.Prices[block.Resource], block.Place, price);
        var offers = With(position.Offers, block.Resource, Moves.Asking(Truth[block.Resource], prices));
        return new(With(position.Prices, block.Resource, prices), offers, run(arena.Offering(market, offers)));
    }

    public Money Profit(Position<TOutcome> position, string owner) =>
        _owned[owner].Total(owned => arena.Awards(position.Outcome)[owned.Index].Profit(owned.Item, arena.Unit(market)));

    public Standing StandingAt(Position<TOutcome> position) => new()
    {
        PriceUnit = arena.Unit(market),
        Zones = arena.Zones(position.Outcome),
        Awards = arena.Awards(position.Outcome),
        Profits = new(Owners.Select(owner => new OwnerProfit(owner, Profit(position, owner)))),
    };
}
