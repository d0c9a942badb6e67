namespace ForwardCapacity.Formats;

/// <summary>What a check's report can say beyond the hunt's own findings.</summary>
/// <typeparam name="TMarket">What the rules take.</typeparam>
public sealed record CheckDetails<TMarket>
{
    /// <summary>The path at which each counterexample was saved, by its invariant's id.</summary>
    public IReadOnlyDictionary<string, string> Files { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Makes the report of one market, whose tables and charts then follow each counterexample. JSON never calls it.
    /// </summary>
    public Func<TMarket, Report>? Show { get; init; }

    /// <summary>The grid in a few sentences, if the hunt tried every market on one. Null if it drew them from its seed.</summary>
    public string? Grid { get; init; }

    /// <summary>The ids of invariants whose break counts as a broken guarantee though the design does not promise them.</summary>
    public IReadOnlyList<string> Required { get; init; } = [];
}
