namespace ForwardCapacity.Formats;

/// <summary>One entry of a mapping in a table's long form, with the node that holds its value.</summary>
internal sealed record Said<T>(string Name, Node Node, T Value);

/// <summary>A table's long form as it is written, before its names are held against the keys of a record.</summary>
internal sealed record LongForm(
    TableReference Table,
    Said<string[]>[] Columns,
    Said<string[]>[] Where,
    Said<Said<string>[]>[] Values,
    Said<string>[] Defaults)
{
    public TablePlan Plan(Form.Record record, Reader reader)
    {
        if (Columns.Length + Where.Length + Values.Length + Defaults.Length is var count && count == 0)
        {
            return new(record, [], []);
        }

        if (count + Columns.Sum(column => column.Value.Length) > 2 * Limits.Columns)
        {
            throw Limits.Passed(new(Table.Path, null), 0, Limits.Columns, "columns");
        }

        IEnumerable<KeyPlan> Each<T>(Said<T>[] entries, string under, Func<KeyPlan, Said<T>, KeyPlan> apply) =>
            entries.Select(said => KeyOf(said, under, record, reader) is { } key ? apply(key, said) : null).OfType<KeyPlan>();

        KeyPlan[] parts =
        [
            .. Each(Columns, "columns", (key, said) => Named(key, said, reader)),
            .. Each(Values, "values", (key, said) => key with { Values = Renames(said) }),
            .. Each(Defaults, "defaults", (key, said) => key with { Default = Held(said) }),
        ];
        var keys = parts.GroupBy(key => key.Label, StringComparer.Ordinal).Select(same => same.Aggregate(Joined));
        reader.AddAll(Where.Where(said => said.Value.Length == 0).Select(said =>
            said.Node.Fault(FaultKind.Missing, $"Under where, {Wording.Quote(said.Name)} keeps no row.", "List its texts.")));
        return new(record, [.. keys], [.. Where.Select(said => new RowFilter(said.Name, said.Value, said.Node))]);
    }

    private static KeyPlan Joined(KeyPlan first, KeyPlan next) =>
        next with { Names = next.Names ?? first.Names, Values = next.Values ?? first.Values };

    private static Node Held(Said<string> said) => said.Value == "" ? Node.Absent : said.Node;

    // Case counts only where the scenario itself tells two texts apart by it.
    private static Dictionary<string, Node> Renames(Said<Said<string>[]> said)
    {
        var exact = said.Value.DistinctBy(rename => RowFilters.Plain(rename.Name), StringComparer.Ordinal)
            .ToDictionary(rename => RowFilters.Plain(rename.Name), Held, StringComparer.Ordinal);
        return exact.Keys.Distinct(StringComparer.OrdinalIgnoreCase).Count() < exact.Count
            ? exact
            : new(exact, StringComparer.OrdinalIgnoreCase);
    }

    private static KeyPlan Named(KeyPlan key, Said<string[]> said, Reader reader)
    {
        // Joined by a space, 1 and 250 would be read as 1,250.
        if (said.Value.Length > 1 && key.Key.Form is Form.Number or Form.Map)
        {
            reader.Add(said.Node.Fault(
                FaultKind.Inconsistent, $"Under columns, {said.Name} has several, but it is one number.", "Name one column."));
        }

        return key with { Names = said.Value is [""] ? [] : said.Value };
    }

    private static KeyPlan? KeyOf<T>(Said<T> said, string under, Form.Record record, Reader reader)
    {
        var names = record.Keys.Where(key => key.Form is not Form.Map).Select(key => key.Name).ToArray();
        if (Wording.Match(said.Name, names) is { } name)
        {
            return new(record.Find(name)!, null);
        }

        if (record.Find(said.Name) is null && Header.Party(said.Name, record) is var (map, member))
        {
            return new(map, member);
        }

        reader.Add(said.Node.Fault(
            FaultKind.Unknown,
            $"Under {under}, {Wording.Quote(said.Name)} is not a column of any {record.Noun}.",
            record.Find(said.Name) is not null ? $"Add the party, as in {said.Name}.A."
            : $"Put the key before the colon. {Wording.Suggest(said.Name, names)}"));
        return null;
    }
}
