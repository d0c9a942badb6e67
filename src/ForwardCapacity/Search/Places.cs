namespace ForwardCapacity;

/// <summary>Finds the place of a name among some. A few are quicker to scan than to hash.</summary>
internal readonly struct Places(string[] names)
{
    private const int Few = 8;

    private readonly Dictionary<string, int>? _hashed =
        names.Length <= Few ? null : names.Index().ToDictionary(name => name.Item, name => name.Index);

    public int Of(string name)
    {
        if (_hashed is not null)
        {
            return _hashed[name];
        }

        for (var place = 0; place < names.Length; place++)
        {
            if (ReferenceEquals(names[place], name))
            {
                return place;
            }
        }

        return names.AsSpan().IndexOf(name);
    }
}
