namespace ForwardCapacity.Checking;

/// <summary>
/// What a hunt's cases covered. It is empty for a kind of market that is not the library's.
/// </summary>
[RecordJson]
public sealed record Coverage
{
    /// <summary>The most items in each list that was ever longer than one, by its key.</summary>
    public Arr<(string Key, int Most)> Lists { get; init; }

    /// <summary>The smallest figure in MW above 0, and the largest.</summary>
    public Option<(Megawatts Least, Megawatts Most)> Mw { get; init; }

    /// <summary>The lowest price above 0, and the highest.</summary>
    public Option<(Price Least, Price Most)> Prices { get; init; }

    /// <summary>
    /// The keys that had one value, or none, in every case: such as <c>zones.weight</c>.
    /// </summary>
    public Arr<string> NeverVaried { get; init; }
}

/// <summary>Gathers a <see cref="Coverage"/>, one case at a time.</summary>
internal sealed class Survey
{
    private readonly OrderedDictionary<Field, Seen> _fields = [];
    private (Megawatts Least, Megawatts Most)? _mw;
    private (Price Least, Price Most)? _prices;

    public Coverage Coverage =>
        new()
        {
            Lists = new(
                _fields
                    .Values.Where(seen => seen.Longest > 1)
                    .GroupBy(seen => seen.Key, seen => seen.Longest)
                    .Select(list => (list.Key, list.Max()))
            ),
            Mw = _mw is { } mw ? mw : None,
            Prices = _prices is { } prices ? prices : None,
            NeverVaried = new(
                _fields
                    .Values.GroupBy(seen => seen.Key)
                    .Where(key => !key.Any(seen => seen.IsVaried))
                    .Select(key => key.Key)
            ),
        };

    public void Add(object market) => Add(market, "");

    private void Add(object record, string list)
    {
        foreach (var field in Field.Of(record.GetType()))
        {
            var part = field.In(record);
            if (!_fields.TryGetValue(field, out var seen))
            {
                _fields[field] = seen = new(list == "" ? field.Key : $"{list}.{field.Key}", part);
            }

            if (part is object[] items)
            {
                seen.Longest = Math.Max(seen.Longest, items.Length);
                seen.IsVaried |= items.Length > 0;
                System.Array.ForEach(items, item => AddPart(item, list == "" ? field.Key : list));
            }
            else
            {
                // A record always counts as varied, since each of its own fields is surveyed.
                seen.IsVaried =
                    seen.IsVaried
                    || part is not (null or string or ValueType)
                    || !Equals(part, seen.First);
                AddPart(part, list);
            }
        }
    }

    private void AddPart(object? part, string list)
    {
        switch (part)
        {
            case Megawatts { Value.Sign: > 0 } mw:
                _mw = (Megawatts.Min(_mw?.Least ?? mw, mw), Megawatts.Max(_mw?.Most ?? mw, mw));
                break;
            case Price { Value.Sign: > 0 } price:
                _prices = (
                    Price.Min(_prices?.Least ?? price, price),
                    Price.Max(_prices?.Most ?? price, price)
                );
                break;
            case not (null or string or ValueType):
                Add(part, list);
                break;
        }
    }

    private sealed record Seen(string Key, object? First)
    {
        public bool IsVaried { get; set; }

        public int Longest { get; set; }
    }
}
