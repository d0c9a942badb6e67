namespace ForwardCapacity;

/// <summary>A market's zones numbered from 0, the rest of the pool first and every parent before its children.</summary>
internal sealed class ZoneTree
{
    private readonly Zone[] _zones;
    private readonly Dictionary<string, int> _numbers;

    private ZoneTree(Zone[] zones, Dictionary<string, int> numbers, Tree shape) =>
        (_zones, _numbers, Shape) = (zones, numbers, shape);

    public Tree Shape { get; }

    public int Count => _zones.Length + 1;

    /// <summary>A zone by its number, which is above 0.</summary>
    public Zone this[int number] => _zones[number - 1];

    public static ZoneTree Of(IReadOnlyList<Zone> zones)
    {
        var children = zones.OrderBy(zone => zone.Id, StringComparer.Ordinal).ToLookup(zone => zone.Parent);
        Zone[] From(Zone[] level) =>
            level.Length == 0 ? [] : [.. level, .. From([.. level.SelectMany(zone => children[zone.Id])])];

        var ordered = From([.. children[Zone.RestOfPool]]);
        string[] ids = [Zone.RestOfPool, .. ordered.Select(zone => zone.Id)];
        var numbers = Enumerable.Range(0, ids.Length).ToDictionary(number => ids[number]);
        return new(ordered, numbers, new([-1, .. ordered.Select(zone => numbers[zone.Parent])]));
    }

    public int NumberOf(string id) => _numbers[id];
}
