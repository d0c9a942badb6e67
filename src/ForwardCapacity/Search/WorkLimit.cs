namespace ForwardCapacity;

/// <summary>The steps that a search has left. Counting steps, not time, keeps results the same on every machine.</summary>
internal sealed class WorkLimit(long steps)
{
    public const long Default = 200_000_000;

    public long Used { get; private set; }

    public bool IsSpent => Used >= steps;

    /// <summary>The work done once some more has been, or the limit if that comes first.</summary>
    public long After(long work) => Math.Min(steps, Used + work);

    public void Spend(long work) => Used += work;
}
