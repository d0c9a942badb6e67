namespace ForwardCapacity;

/// <summary>A market's zones numbered from 0, the rest of the pool first and every parent before its children.</summary>
internal sealed class ZoneTree
{
    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal) { [Zone.RestOfPool] = 0 };
    private readonly List<Zone> _zones = [];

    public ZoneTree(IReadOnlyList<Zone> zones)
    {
        var children = zones.OrderBy(zone => zone.Id, StringComparer.Ordinal)
            .ToLookup(zone => zone.Parent, StringComparer.Ordinal);
        _zones.AddRange(children[Zone.RestOfPool]);
        for (var at = 0; at < _zones.Count; at++)
        {
            _numbers[_zones[at].Id] = at + 1;
            _zones.AddRange(children[_zones[at].Id]);
        }
    }

    public int Count => _zones.Count + 1;

    /// <summary>A zone by its number, which is above 0.</summary>
    public Zone this[int number] => _zones[number - 1];

    public int NumberOf(string id) => _numbers[id];

    public int ParentOf(int number) => _numbers[this[number].Parent];
}
