namespace ForwardCapacity.Formats;

/// <summary>
/// Where a list of records is kept: <c>offers.csv</c>, <c>book.xlsx#Offers</c>, or a mapping that also settles what the
/// file leaves open. Every table comes through here.
/// </summary>
internal sealed record TableReference(string Path, string? Sheet, DecimalMark Decimals, DateOrder Dates)
{
    /// <summary>Whether text that could also be a value names a table.</summary>
    public static bool IsPath(string text) =>
        System.IO.Path.GetExtension(Of(text, null, default, default).Path).ToLowerInvariant()
            is ".csv" or ".tsv" or ".txt" or ".xlsx" or ".xlsm";

    public static TableReference Of(string path, string? sheet, DecimalMark decimals, DateOrder dates) =>
        path.IndexOf(".xlsx#", StringComparison.OrdinalIgnoreCase) is >= 0 and var at
            ? new(path[..(at + 5)], sheet ?? path[(at + 6)..], decimals, dates)
            : new(path, sheet, decimals, dates);

    /// <summary>A mapping for each row, under the record's own keys.</summary>
    public Sequence Read(Node node, Form.Record record, Reader reader)
    {
        var path = Inputs.PathFrom(node, Path);
        var source = new Source(path, null) { IsTable = true };
        var sheet = reader.Inputs.Read(path, node) switch
        {
            [0x50, 0x4B, < 8, ..] zip => Workbook.Choose(zip, Sheet, source, record, reader.Inputs),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw source.Unreadable(
                0, "This is an old .xls workbook, or one with a password.", "Save it as .xlsx with no password, or as .csv."),
            _ when Sheet is not null => throw source.Unreadable(0, "Only a workbook has sheets.", "Leave the sheet out."),
            var bytes => Delimited.Read(Decoding.Text(bytes, source, reader.Inputs), source, record, reader.Inputs),
        };
        return TableRecords.From(sheet, this, record, reader);
    }
}
