namespace ForwardCapacity.Formats;

/// <summary>The keys that hold a stand-in for a value that could not be read. What the rules say of those is false.</summary>
internal sealed class StandIns
{
    private readonly System.Collections.Generic.HashSet<Spoilt> _spoilt = [];

    /// <summary>An empty key is the whole mapping.</summary>
    public void Add(Node mapping, string key) => _spoilt.Add(new(mapping, key));

    public bool Has(Node mapping, string key) => _spoilt.Contains(new(mapping, key)) || _spoilt.Contains(new(mapping, ""));

    /// <summary>Whether a fault at this path comes of holding its value against a stand-in elsewhere in the scenario.</summary>
    /// <param name="scenario">The whole of it.</param>
    /// <param name="itemsOf">The records of a list or a table.</param>
    public Func<string[], bool> Misleading(Node scenario, Func<Node, Node> itemsOf)
    {
        var known = new Dictionary<string, bool>(StringComparer.Ordinal);
        bool IsStandIn(string path) => known.TryGetValue(path, out var found) ? found : known[path] =
            path.Split('/') is var steps && (Has(scenario, steps[0])
                || (steps is [var list, var key] && scenario is Mapping keys && itemsOf(keys[list]) is Sequence records
                    && records.Items.Any(record => Has(record, key))));

        return steps => _spoilt.Count > 0 && HeldAgainst(steps).Any(IsStandIn);
    }

    // The keys at the top, and those of a list's records, that the rules hold a value against.
    private static string[] HeldAgainst(string[] path) => path switch
    {
        [.., "zone" or "parent"] => ["zones/id"],
        ["zones", _, "curve", ..] => ["zones/kind"],
        ["zones", _, "lsr" or "mcl"] => ["icr"],
        ["available-mw"] => ["total-cso-mw", "suppliers/mw"],
        ["lses"] => ["lses/peak-share", "lses/peak-mw"],
        ["events" or "shortages", ..] => ["lses/id", "suppliers/id", "suppliers/mw"],
        _ => [],
    };

    private sealed record Spoilt(Node Mapping, string Key);
}
