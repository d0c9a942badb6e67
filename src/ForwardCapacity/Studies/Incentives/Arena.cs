namespace ForwardCapacity;

/// <summary>What the search for best responses needs to know of a kind of market.</summary>
internal abstract class Arena<TMarket, TOutcome>
{
    public virtual Func<TMarket, TOutcome, bool>? CanRead => null;

    public abstract IReadOnlyList<Resource> Resources(TMarket market);

    public abstract TMarket Offering(TMarket market, Resource[] resources);

    public abstract PriceUnit Unit(TMarket market);

    public abstract bool HasOneZone(TMarket market);

    /// <summary>The highest price that any zone can have.</summary>
    public abstract Price Highest(TMarket market);

    /// <summary>
    /// The prices above which the rules treat a resource's offer in another way than below.
    /// </summary>
    public abstract IEnumerable<Price> Thresholds(TMarket market, Resource mover);

    public abstract Arr<ZoneOutcome> Zones(TOutcome outcome);

    public abstract Arr<Award> Awards(TOutcome outcome);

    public abstract bool IsProven(TOutcome outcome);

    /// <summary>About how many steps one resource adds to a clearing.</summary>
    public virtual int StepsPerResource => 1;

    /// <summary>
    /// A published design's run, or a quicker one with the same awards and prices.
    /// </summary>
    public virtual Func<TMarket, TOutcome> Quickest(Func<TMarket, TOutcome> published) => published;

    public virtual bool IsLoad(TMarket market, string owner) => false;

    /// <summary>What an owner pays as a load.</summary>
    public virtual Money Charge(TMarket market, TOutcome outcome, string owner) => Money.Zero;

    /// <summary>Under a published design, what some resources can affect by moving.</summary>
    public abstract Influence InfluenceOf(
        TMarket market,
        TOutcome outcome,
        Func<Resource, bool> isMoving
    );

    /// <summary>
    /// Under a published design, an exact search for an owner's best joint move. Null if none
    /// applies.
    /// </summary>
    /// <param name="market">The market of true costs.</param>
    /// <param name="honest">Its outcome.</param>
    /// <param name="blocks">The owner's blocks.</param>
    /// <param name="toBeat">The most profit found so far.</param>
    /// <param name="work">The steps that it may take.</param>
    /// <param name="cancellation">Stops it.</param>
    public virtual JointSearch? SearchJointly(
        TMarket market,
        TOutcome honest,
        MovableBlock[] blocks,
        Money toBeat,
        WorkLimit work,
        CancellationToken cancellation
    ) => null;

    /// <summary>
    /// Whether two outcomes differ in nothing but the price at which one resource offered.
    /// </summary>
    public bool AreAlike(TOutcome one, TOutcome other, Resource mover) =>
        Figures(one, mover).SequenceEqual(Figures(other, mover));

    /// <summary>
    /// Under a published design, the asks at which a price that follows a block's ask may bend.
    /// Null if <see cref="FollowsAsk"/> is never true.
    /// </summary>
    public virtual IEnumerable<Price>? Bends(TMarket market, Resource[] offers) => null;

    /// <summary>
    /// Whether, at two asks of one block with no bend from one to the other, the outcomes differ
    /// only by prices that rise with the ask. Prices and payments are then straight lines between.
    /// </summary>
    public virtual bool FollowsAsk(
        (Price Ask, TOutcome Outcome) low,
        (Price Ask, TOutcome Outcome) high
    ) => false;

    /// <summary>The figures of its stages that the rows and the prices do not give.</summary>
    protected abstract IEnumerable<Rational> Workings(TOutcome outcome, Resource mover);

    private IEnumerable<Rational> Figures(TOutcome outcome, Resource mover)
    {
        foreach (var zone in Zones(outcome))
        {
            yield return zone.PrimaryPrice.Value;
            yield return zone.SecondPrice.IsSome ? 1 : 0;
            yield return zone.SecondPrice.IfNone(Price.Zero).Value;
        }

        foreach (var award in Awards(outcome))
        {
            yield return award.PrimaryMw.Value;
            yield return award.SecondMw.Value;
            yield return award.FinalMw.Value;
            yield return award.Payment.Value;
        }

        foreach (var figure in Workings(outcome, mover))
        {
            yield return figure;
        }
    }
}

/// <summary>What becomes of a resource, whatever some others offer.</summary>
internal enum Fate
{
    /// <summary>It may affect them, or they it.</summary>
    Open,

    /// <summary>It acts as the same MW of a price taker would.</summary>
    TakesAnyPrice,

    /// <summary>It wins nothing and affects nothing.</summary>
    Loses,
}

/// <summary>What some resources can affect by moving.</summary>
/// <param name="FateOf">What becomes of each of the others.</param>
internal sealed record Influence(Func<Resource, Fate> FateOf)
{
    public static Influence Unlimited { get; } = new(_ => Fate.Open);

    /// <summary>
    /// In a zone, the prices outside which no offer is on the primary auction's margin, if known.
    /// </summary>
    public Func<string, (Price Low, Price High)?> MarginIn { get; init; } = _ => null;
}

/// <summary>One of an owner's true blocks, and every price that it may ask, lowest first.</summary>
internal sealed record MovableBlock(Resource Resource, Block Block, Price[] Asks);

/// <summary>What an exact search for a joint move found.</summary>
/// <param name="Asks">
/// A price for each block, or null if none beat the profit that it was given.
/// </param>
/// <param name="Profit">The most profit that it knows of.</param>
/// <param name="IsProven">Whether no move makes more.</param>
internal sealed record JointSearch(Price[]? Asks, Money Profit, bool IsProven);
