namespace ForwardCapacity.Formats;

/// <summary>What a workbook says of a cell beside its text. Cells that are alike share one.</summary>
internal sealed record Stored(Spelling Spelling)
{
    public static Stored Text { get; } = new(Spelling.Typed);

    public static Stored Number { get; } = new(Spelling.Exact);

    public static Stored Error { get; } = new(Spelling.Error);

    /// <summary>The text that its format shows around the number, such as <c>$ /MW-day</c>.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Whether its format shows it in thousands or millions.</summary>
    public bool IsScaled { get; init; }

    /// <summary>Whether it only shows the cell above, with which it is merged.</summary>
    public bool IsMergedDown { get; init; }

    /// <summary>How many cells to its right it is merged over.</summary>
    public int Covers { get; init; }
}
