namespace ForwardCapacity.Formats;

/// <summary>A sheet cut into its titles, its header and the rows below.</summary>
/// <param name="Sheet">The whole of it.</param>
/// <param name="At">How many rows are above the header.</param>
/// <param name="Header">The columns' names, each with any unit from the row below.</param>
/// <param name="Body">The rows that may be records.</param>
internal sealed record Table(Sheet Sheet, int At, SheetRow Header, List<SheetRow> Body)
{
    private const int MostListed = 40;

    public Source Source => Sheet.Source;

    /// <summary>The columns' names as they are written.</summary>
    public SheetRow Names => Sheet.Rows[At];

    public static Table Cut(Sheet sheet, int at)
    {
        var (header, body) = (sheet.Rows[at], sheet.Rows.Skip(at + 1).ToList());
        body.RemoveAll(row => row.Cells.AsSpan().SequenceEqual(header.Cells));
        if (body is [var units, ..] && units.Cells.All(cell => SheetRow.IsEmpty(cell) || IsUnit(cell)))
        {
            var names = header.Cells.Select((name, column) => SheetRow.IsEmpty(units[column]) ? name : $"{name} ({units[column]})");
            header = new(header.Line, [.. names]);
            body.RemoveAt(0);
        }

        return new(sheet, at, header, body);
    }

    /// <summary>Whether a cell under a header says what its column is measured in.</summary>
    public static bool IsUnit(string cell) => !cell.All(char.IsDigit) && Units.IsUnit(cell);

    /// <summary>Texts in quotes, for a message.</summary>
    public static string Listed(IEnumerable<string> texts, int most = MostListed) =>
        texts.ToArray() is var all && all.Length > most
            ? $"{Listed(all[..most])} and {Wording.Count(all.Length - most)} more"
            : string.Join(", ", all.Select(Wording.Quote));

    /// <summary>The columns that a scenario means by a name: as it is written, or else in any case and spacing.</summary>
    public int[] Named(string name)
    {
        var folded = Wording.Fold(name);
        Predicate<int>[] tests =
        [
            at => Names[at] == name,
            at => Header[at] == name,
            at => folded != "" && (Wording.Fold(Names[at]) == folded || Wording.Fold(Header[at]) == folded),
        ];
        var all = Enumerable.Range(0, Names.Cells.Length).ToArray();
        return tests.Select(test => System.Array.FindAll(all, test)).FirstOrDefault(found => found.Length > 0, []);
    }

    public string ListOfColumns() => $"Its columns are {Listed(Names.Cells.Where(name => name != ""))}.";

    public Fault Fault(FaultKind kind, string problem, string remedy) => Source.Fault(Header.Line, kind, problem, remedy);
}
