namespace ForwardCapacity.Formats;

/// <summary>A column that has a meaning.</summary>
/// <param name="Parts">Its position, from 0. Several are joined by spaces, and with none it has only its default.</param>
/// <param name="Key">The key that it gives.</param>
/// <param name="Unit">What its header has after the name.</param>
/// <param name="Member">Its name within the key, if the key is a mapping with a column for each entry.</param>
internal sealed record Column(int[] Parts, Key Key, string Unit, string? Member = null)
{
    public KeyPlan? Plan { get; init; }

    public int At => Parts is [var first, ..] ? first : -1;

    public Node Default => Plan?.Default ?? Node.Absent;

    public Form Form =>
        (Key.Form is Form.Map map ? map.Value : Key.Form) is var form && form is Form.Either either ? either.Single : form;

    /// <summary>The time zone that its header names, if it holds times.</summary>
    public NamedClock? Clock { get; init; }

    public string TextIn(SheetRow row) => Parts.Length == 1 ? row[At] : Joined(row);

    /// <summary>Its value in a row, before any default.</summary>
    public Node In(SheetRow row, Source source)
    {
        var text = TextIn(row);
        if (Plan?.Values is { } values && values.TryGetValue(RowFilters.Plain(text), out var renamed))
        {
            return renamed;
        }

        foreach (var part in Parts)
        {
            if (row.HasError(part))
            {
                return new Scalar(source, row.Line, row[part], Spelling.Error);
            }
        }

        if (SheetRow.IsEmpty(text) || (text is "n/a" or "N/A" or "NA" && Form is not Form.Text))
        {
            return Node.Absent;
        }

        text = Clock?.Offset is { } offset ? Dates.WithOffset(text, offset) : text;
        var percent = Form is Form.Number { Unit: "" } && !text.EndsWith('%')
            && (row.StoredAt(At).Unit == "%" || (Unit != "" && !Units.Agree(Unit, "year")));
        return new Scalar(source, row.Line, percent ? text + "%" : text, row.StoredAt(At).Spelling);
    }

    private string Joined(SheetRow row) => string.Join(' ', Parts.Select(at => row[at]).Where(text => text != ""));
}
