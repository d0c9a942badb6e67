namespace ForwardCapacity.Formats;

/// <summary>Turns the rows under a header into mappings, leaving out what is not a record.</summary>
internal static class TableRecords
{
    public static Sequence From(Sheet sheet, TableReference table, Form.Record record, Reader reader)
    {
        var (at, fit) = Header.Find(sheet.Rows, record);
        if (fit < 1)
        {
            throw sheet.Source.Unreadable(0, sheet.Rows.Count == 0 ? "The table is empty." : "The table has no header.",
                $"Start it with a row of column names from: {string.Join(", ", record.Keys.Select(key => key.Name))}.");
        }

        var (header, body) = (sheet.Rows[at], sheet.Rows.Skip(at + 1).ToList());
        body.RemoveAll(row => row.Cells.AsSpan().SequenceEqual(header.Cells));
        if (body is [var units, ..] && units.Cells.All(cell => IsEmpty(cell) || (!cell.All(char.IsDigit) && Units.IsUnit(cell))))
        {
            header = new(
                header.Line,
                [.. header.Cells.Select((name, column) => IsEmpty(units[column]) ? name : $"{name} ({units[column]})")]);
            body.RemoveAt(0);
        }

        if (Header.Columns(header, record, sheet.Source, reader) is not { } columns
            || (at > 0 && !Titles.Agree(sheet, at, columns, reader)))
        {
            return new(sheet.Source, header.Line, []);
        }

        var source = sheet.Source with
        {
            Decimals = table.Decimals == DecimalMark.Unknown
                ? Conventions.Decimals(body, columns, sheet.Delimiter)
                : table.Decimals,
            Dates = table.Dates == DateOrder.Unknown ? Conventions.Order(body, columns, sheet.Source) : table.Dates,
        };
        var (records, totals, notes) = (new List<Node>(body.Count), new Totals(columns), FirstFootnote(body, header));
        var layout = new RowLayout(header, body, sheet);
        for (var index = 0; index < body.Count; index++)
        {
            var row = body[index];
            var cells = System.Array.ConvertAll(columns, column => Cell(row, column, source));
            if (index >= notes || (row.Cells[0].StartsWith('#') && row.Filled == 1))
            {
                reader.Inputs.Warn(source.Place(row.Line), "This row is taken as a note and left out.");
            }
            else if (totals.Is(row, cells))
            {
                reader.Inputs.Warn(source.Place(row.Line), "This row is taken as totals and left out.");
            }
            else if (layout.Fits(row, reader) && System.Array.Exists(cells, cell => cell != Node.Absent))
            {
                records.Add(Record(row, columns, cells, source));
                if (cells is [Scalar name, ..] && Totals.IsPlainLabel(name.Text))
                {
                    reader.Inputs.Warn(
                        source.Place(row.Line), $"This row is kept as a {record.Noun}: it does not total those above.");
                }
            }
        }

        if (Totals.EndsInSum(records))
        {
            reader.Inputs.Warn(source.Place(records[^1].Line),
                $"This row is kept as a {record.Noun}, but its MW are the sum of those above. If it is totals, label it Total.");
        }

        if (body.Count == 0)
        {
            reader.Inputs.Warn(source.Place(header.Line), "The table has no rows under its header.");
        }

        return new(source, header.Line, records);
    }

    // Notes are the last rows, each with one cell of text, below a gap or a row of totals or starting as notes do.
    private static int FirstFootnote(List<SheetRow> body, SheetRow header)
    {
        var first = body.Count;
        for (var at = body.Count - 1; at > 0 && header.Filled > 1 && (body[at].Filled == 1 || IsNote(body[at][0])); at--)
        {
            var text = body[at].Cells.First(cell => cell != "");
            var apart = body[at].Line > body[at - 1].Line + 1 || body[at - 1].Cells.Any(Totals.IsLabel);
            first = text.Any(char.IsLetter) && (apart || text[0] == '*' || text.Contains(": ", StringComparison.Ordinal))
                ? at
                : first;
        }

        return first;
    }

    // A note typed into a text file is split at its commas.
    private static bool IsNote(string cell) =>
        cell.IndexOf(": ", StringComparison.Ordinal) is > 0 and var colon
        && Wording.Fold(cell.AsSpan(0, colon)) is "source" or "sources" or "note" or "notes";

    private static bool IsEmpty(string cell) => cell is "" or "-" or "--" or "–" or "—" or "\u2212";

    private static Node Cell(SheetRow row, Column column, Source source)
    {
        var text = row[column.At];
        if (IsEmpty(text) || (text is "n/a" or "N/A" or "NA" && column.Form is not Form.Text))
        {
            return Node.Absent;
        }

        text = column is { Form: Form.Time, IsUtc: true } ? Dates.InUtc(text) : text;
        var percent = column.Unit != "" && column.Form is Form.Number { Unit: "" } && !text.EndsWith('%')
            && !Units.Agree(column.Unit, "year");
        return new Scalar(source, row.Line, percent ? text + "%" : text, row.SpellingOf(column.At));
    }

    private static Mapping Record(SheetRow row, Column[] columns, Node[] cells, Source source)
    {
        var (entries, open) = (new List<Entry>(columns.Length), false);
        for (var at = 0; at < columns.Length; at++)
        {
            open |= columns[at].Member is not null;
            if (cells[at] != Node.Absent && columns[at].Member is null)
            {
                entries.Add(new(columns[at].Key.Name, row.Line, cells[at]));
            }
        }

        if (open)
        {
            entries.AddRange(Members(row, columns, cells, source));
        }

        return new(source, row.Line, [.. entries]);
    }

    private static IEnumerable<Entry> Members(SheetRow row, Column[] columns, Node[] cells, Source source) =>
        Enumerable.Range(0, columns.Length)
            .Where(at => columns[at].Member is not null && cells[at] != Node.Absent)
            .GroupBy(
                at => columns[at].Key.Name, at => new Entry(columns[at].Member!, row.Line, cells[at]), StringComparer.Ordinal)
            .Select(map => new Entry(map.Key, row.Line, new Mapping(source, row.Line, [.. map])));
}
