namespace ForwardCapacity.Formats;

/// <summary>How a scenario names a table in place of a list.</summary>
internal static class TableKeys
{
    /// <summary>The long form.</summary>
    public static Shape<TableReference> Shape => Shapes.Record("table", keys => TableReference.Of(
        keys.Need("table", Shapes.Text, "The path of a .csv, .tsv or .xlsx file."),
        keys.Get<string?>("sheet", Shapes.Text!, "The workbook's sheet. Needed only if several have the columns.", null),
        keys.Get("decimal-mark", Shapes.Keyword(("point", DecimalMark.Point), ("comma", DecimalMark.Comma)),
            "How to read 1,250 and 1.250 where no other cell shows it.", DecimalMark.Unknown),
        keys.Get("dates", Shapes.Keyword(("month-first", DateOrder.MonthFirst), ("day-first", DateOrder.DayFirst)),
            "How to read 01/02/2024 where no other cell shows it.", DateOrder.Unknown)));

    public static bool IsOne(Node node) =>
        node is Scalar { IsNull: false } || (node is Mapping mapping && mapping["table"] != Node.Absent);

    /// <summary>A mapping for each row, under the record's own keys.</summary>
    public static Sequence Rows(Node node, Form.Record record, Reader reader)
    {
        if (reader.Inputs.Tables.TryGetValue(node, out var known) && ReferenceEquals(known.Form.AsRecord?.Keys, record.Keys))
        {
            return known.Rows;
        }

        var faults = reader.FaultCount;
        var table = node is Scalar path
            ? TableReference.Of(path.Text, null, DecimalMark.Unknown, DateOrder.Unknown)
            : Shape.Read(node, reader);
        var rows = reader.FaultCount > faults ? new Sequence(node.Source, node.Line, []) : table.Read(node, record, reader);
        reader.Inputs.Tables[node] = (record, rows);
        return rows;
    }
}
