using static ForwardCapacity.FaultKind;

namespace ForwardCapacity.Formats;

/// <summary>A column that has a meaning.</summary>
/// <param name="At">Its position, from 0.</param>
/// <param name="Key">The key that it gives.</param>
/// <param name="Unit">What its header has after the name.</param>
/// <param name="Member">Its name within the key, if the key is a mapping with a column for each entry.</param>
internal sealed record Column(int At, Key Key, string Unit, string? Member = null)
{
    public Form Form =>
        (Key.Form is Form.Map map ? map.Value : Key.Form) is var form && form is Form.Either either ? either.Single : form;

    public bool IsUtc =>
        Unit.Contains("UTC", StringComparison.OrdinalIgnoreCase) || Unit.Contains("GMT", StringComparison.OrdinalIgnoreCase);
}

/// <summary>Finds a table's header, and the key that each of its cells names.</summary>
internal static class Header
{
    public const int RowsSearched = 30;

    /// <summary>
    /// The row that names the most keys, and then the most columns. Its fit is below 1 if none can be the header.
    /// </summary>
    public static (int At, int Fit) Find(IReadOnlyList<SheetRow> rows, Form.Record record)
    {
        var (best, names) = ((At: 0, Fit: 0), Folded(record));
        for (var at = 0; at < Math.Min(rows.Count, RowsSearched); at++)
        {
            var known = rows[at].Cells.Select((cell, column) => Match(cell, column, record, names)?.Key.Name).OfType<string>()
                .Distinct().Count();
            var fit = known == 0 && !record.Keys.Any(key => key.Form is Form.Map)
                ? 0
                : (known * (Limits.Columns + 1)) + rows[at].Filled;
            best = fit > best.Fit ? (at, fit) : best;
            if (known >= 3)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Whether the sheet has a header with every column that a record must have.</summary>
    public static bool Suits(IReadOnlyList<SheetRow> rows, Form.Record record) =>
        Find(rows, record) is (var at, > 0) && !Lacking(Matched(rows[at], record), record).Any();

    /// <summary>The header's columns. Null if it has faults, under which the rows would be misread.</summary>
    public static Column[]? Columns(SheetRow header, Form.Record record, Source source, Reader reader)
    {
        var (columns, before) = (Matched(header, record), reader.FaultCount);
        void Add(FaultKind kind, string problem, string remedy) => reader.Add(source.Fault(header.Line, kind, problem, remedy));

        foreach (var column in columns)
        {
            if (System.Array.Find(columns, other => other.Key.Name == column.Key.Name && other.Member == column.Member)
                is { } first
                && first.At != column.At)
            {
                Add(Repeated, $"The columns {Wording.Quote(header[first.At])} and {Wording.Quote(header[column.At])} both give "
                    + $"{column.Member ?? column.Key.Name}.", "Remove or rename one.");
            }

            if (column is { IsUtc: true, Key.Name: "date" or "hour-ending" })
            {
                Add(Inconsistent, $"The column {Wording.Quote(header[column.At])} is not on New England's clock.",
                    "Convert its values" + (record.Find("start") is null ? "." : ", or give one column, start (UTC)."));
            }

            if (column.Form is Form.Number number && Units.Named(number.Unit, reader.PriceUnit) is var unit
                && !Units.Agree(column.Unit, unit))
            {
                Add(
                    Inconsistent,
                    $"The column {Wording.Quote(header[column.At])} "
                        + (unit == "" ? "should have no unit." : $"is not in {unit}."),
                    number.Unit == Units.OfScenario
                        ? "Convert its values, or change the scenario's price-unit."
                        : "Convert its values and correct the header.");
            }
        }

        foreach (var key in Lacking(columns, record))
        {
            Add(Missing, $"The table has no {key.Name} column.", $"Add or rename one to give {Wording.Lower(key.Help)}");
        }

        if (IsRowForEachParty(columns, record))
        {
            Add(Inconsistent, "The table has a row for each party, but it needs a column for each.",
                "Head each column with a party's id, as in date,G1,G2."
                + (record.Keys.Count(key => key.Form is Form.Map) > 1 ? " Or give these rows as readings." : ""));
        }

        IgnoredColumns.Warn(header, columns, record, source, reader);
        return reader.FaultCount > before ? null : columns;
    }

    private static IEnumerable<Key> Lacking(Column[] columns, Form.Record record) =>
        record.Keys.Where(key => key.Required && columns.All(column => column.Key.Name != key.Name));

    private static bool IsRowForEachParty(Column[] columns, Form.Record record)
    {
        var members = columns.Where(column => column.Member is not null).Select(column => Wording.Fold(column.Member)).ToArray();
        return members.Any(name => name is "id" or "party" or "supplier" or "resource" or "lse")
            && members.Any(name => name == "mw" || record.Keys.Any(key => Wording.Fold(key.Name) == name));
    }

    private static string[] Folded(Form.Record record) =>
        System.Array.ConvertAll(record.Keys, key => key.Form is Form.Map ? "-" : Wording.Fold(key.Name));

    private static Column[] Matched(SheetRow header, Form.Record record)
    {
        var names = Folded(record);
        return [.. header.Cells.Select((cell, at) => Match(cell, at, record, names) ?? Member(cell, at, record))
            .OfType<Column>()];
    }

    // The longest start of the cell that is a key, where the rest is nothing, a unit, or a remark in brackets.
    private static Column? Match(string cell, int at, Form.Record record, string[] names)
    {
        for (var end = cell.Length > 100 ? 0 : cell.Length; end > 0; end--)
        {
            if (char.IsLetterOrDigit(cell[end - 1])
                && (end == cell.Length || !char.IsLetterOrDigit(cell[end]) || char.IsUpper(cell[end]))
                && System.Array.IndexOf(names, Wording.Fold(cell.AsSpan(0, end))) is >= 0 and var key
                && cell[end..].TrimStart(' ', '\u00A0') is var rest
                && (rest is "" or "?" or "*" or ":" or "#" or ['(' or '[', .., ')' or ']']
                    || (record.Keys[key].Form is Form.Number && Units.IsUnit(rest))))
            {
                return new(at, record.Keys[key], rest);
            }
        }

        return null;
    }

    // In a record with an open-ended mapping, any other column is one of its entries.
    private static Column? Member(string cell, int at, Form.Record record)
    {
        var maps = record.Keys.Where(key => key.Form is Form.Map).ToArray();
        var bracket = cell.LastIndexOfAny(['(', '[']);
        var (name, unit) = bracket > 0 && Units.IsUnit(cell[bracket..])
            ? (cell[..bracket].TrimEnd(), cell[bracket..])
            : (cell, "");
        if (maps.Length == 0 || name.StartsWith("Unnamed: ", StringComparison.Ordinal)
            || name == "" || Totals.IsLabel(name)
            || Wording.Fold(name.AsSpan(name.LastIndexOfAny([' ', '_', '/']) + 1))
                is "note" or "notes" or "comment" or "comments" or "remark" or "remarks" or "description")
        {
            return null;
        }

        var mark = name.IndexOfAny(['.', ':']);
        return mark > 0 && maps.FirstOrDefault(map => Wording.Fold(map.Name) == Wording.Fold(name.AsSpan(0, mark))) is { } named
            ? new(at, named, unit, name[(mark + 1)..].Trim())
            : new(at, maps[0], unit, name);
    }
}
