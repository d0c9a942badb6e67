namespace ForwardCapacity.Formats;

/// <summary>Holds the time zones that a table's header and titles name against the clock on which its times are read.</summary>
internal static class TableClocks
{
    public static void Check(Table table, Column[] columns, Form.Record record, Reader reader)
    {
        // A time with an offset of its own is read by that.
        var times = System.Array.FindAll(columns, column => column.Form is Form.Time
            && table.Body.Exists(row => column.TextIn(row) is not "" and var text && !Dates.HasOffset(text)));
        var hasHours = columns.Any(column => column.Key.Name is "start" or "hour-ending");
        foreach (var column in times)
        {
            var title = Wording.Quote(column.TextIn(table.Header));
            if (column.Clock is { IsEastern: true } || (column.Clock is { Offset: null } && !hasHours))
            {
                reader.Inputs.Warn(table.Source.Place(table.Header.Line), $"The column {title} is read on {Own(column.Clock)}");
            }
            else if (column.Clock is { } clock && (clock.Offset is null || column.Key.Name != "start"))
            {
                reader.Add(table.Fault(FaultKind.Inconsistent, $"The column {title} is not on New England's clock.",
                    "Convert its values"
                    + (record.Find("start") is null ? "." : ", or give one column such as start (UTC) or start (UTC-6).")));
            }
        }

        // A title's CT or Central is as likely a place, and its EDT is when the report was made.
        foreach (var row in table.Sheet.Rows.Take(hasHours && times.Any(column => column.Clock is null) ? table.At : 0))
        {
            var text = string.Join(' ', row.Cells);
            var isOfTime = Wording.Words(text).Any(word => word is "time" or "times");
            if (NamedClock.In(text) is { IsEastern: false } clock
                && (clock.Offset is not null || clock.Name.Length == 3 || isOfTime))
            {
                reader.Inputs.Warn(
                    table.Source.Place(row.Line), $"The title speaks of {clock.Name}, but times are read on {Own(clock)}");
            }
        }
    }

    private static string Own(NamedClock clock) =>
        "New England's clock, which changes in spring and autumn. If they have one offset all year, put it in the header, as in "
        + $"start ({(clock.Offset is null ? "UTC-5" : clock.Name)}).";
}
