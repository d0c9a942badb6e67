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

    /// <summary>The prices above which the rules treat an offer in another way than below.</summary>
    public abstract IEnumerable<Price> Thresholds(TMarket market);

    public abstract Arr<ZoneOutcome> Zones(TOutcome outcome);

    public abstract Arr<Award> Awards(TOutcome outcome);

    public abstract bool IsProven(TOutcome outcome);

    /// <summary>Whether two outcomes differ in nothing but the price at which one resource offered.</summary>
    public bool AreAlike(TOutcome one, TOutcome other, Resource mover) =>
        Figures(one, mover).SequenceEqual(Figures(other, mover));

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
