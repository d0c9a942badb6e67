namespace ForwardCapacity.Formats;

/// <summary>Warns of an extra column that looks as if it was meant to be read.</summary>
internal static class IgnoredColumns
{
    public static void Warn(SheetRow header, Column[] columns, Form.Record record, Source source, Reader reader)
    {
        var unused = record.Keys.Where(key => columns.All(column => column.Key.Name != key.Name)).ToArray();
        for (var at = 0; at < header.Cells.Length; at++)
        {
            if (header[at] == "" || columns.Any(column => column.At == at))
            {
                continue;
            }

            var advice = Meant(header[at], record, unused, reader) is { } meant ? $"Did you mean '{meant}'?"
                : header[at][0] == '$' && Units.IsUnit(header[at]) && columns.Any(column => column.At == at - 1)
                    ? "If it is the unit of the column before, put it in brackets in that column's header."
                : null;
            if (advice is not null)
            {
                reader.Inputs.Warn(source.Place(header.Line), $"The column {Wording.Quote(header[at])} is ignored. {advice}");
            }
        }
    }

    // Another word for a key with no column; a slip for any key; or a longer name or the own unit of a key with no column.
    private static string? Meant(string cell, Form.Record record, Key[] unused, Reader reader)
    {
        var (name, unit) = cell.IndexOfAny(['(', '[', '$']) is >= 0 and var at ? (cell[..at], cell[at..]) : (cell, "");
        var words = name.Split(' ', '-', '_', '.').Select(word => Wording.Fold(word)).ToArray();
        return unused.FirstOrDefault(key => key.Name == KeyFor(Wording.Fold(name)))?.Name
            ?? Wording.Nearest(name, record.Keys.Select(key => key.Name))
            ?? unused.FirstOrDefault(key => words.Contains(Wording.Fold(key.Name))
                || (key.Name.Length > 4 && Wording.Fold(name).Contains(Wording.Fold(key.Name), StringComparison.Ordinal)))?.Name
            ?? unused.FirstOrDefault(key => key is { Name: "mw" or "price", Form: Form.Number number } && Units.IsUnit(unit)
                && Units.Agree(unit, Units.Named(number.Unit, reader.PriceUnit)))?.Name;
    }

    // Without these optional keys a table still reads, but clears differently.
    private static string? KeyFor(string word) => word switch
    {
        "offer" or "bid" or "cost" => "price",
        "mopr" or "ortp" or "minimumoffer" => "floor",
        "region" or "area" => "zone",
        _ => null,
    };
}
