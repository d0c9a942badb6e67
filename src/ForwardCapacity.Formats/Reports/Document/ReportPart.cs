namespace ForwardCapacity.Formats;

/// <summary>When a part of a report appears. Markdown and HTML always show all.</summary>
internal enum Shown
{
    Always,
    WithAll,
    WithoutAll,

    /// <summary>For a table that is only there to be the CSV.</summary>
    Never,
}

/// <summary>One piece of a report, in no particular format. Its text is raw: each writer escapes it.</summary>
internal abstract record ReportPart
{
    public Shown Shown { get; init; }
}

/// <summary>Starts a section. Level 1 is just under the report's title.</summary>
internal sealed record ReportHeading(string Text, int Level = 1) : ReportPart;

/// <summary>A paragraph of one or a few sentences.</summary>
internal sealed record ReportText(string Text, Tone Tone = Tone.Plain) : ReportPart
{
    /// <summary>A paragraph whose numbers read the same in every culture.</summary>
    public static ReportText Of(FormattableString text, Tone tone = Tone.Plain) => new(FormattableString.Invariant(text), tone);
}

/// <summary>How a page colours a verdict. The words must say the same, since other formats have no colour.</summary>
internal enum Tone
{
    Plain,
    Good,
    Bad,
    Muted,
}

/// <summary>One of the few figures that stand for a whole result.</summary>
/// <param name="Name">Its column's header, such as <c>Load's cost</c>.</param>
/// <param name="Value">The figure.</param>
internal sealed record Headline(string Name, ReportCell Value);

internal static class ReportParts
{
    /// <summary>The same parts, with those that would always show held back for <c>--all</c>.</summary>
    public static IEnumerable<ReportPart> OnlyWithAll(this IEnumerable<ReportPart> parts) =>
        parts.Where(part => part.Shown != Shown.WithoutAll)
            .Select(part => part.Shown == Shown.Always ? part with { Shown = Shown.WithAll } : part);

    /// <summary>Another report, to stand under a heading of this one.</summary>
    public static IEnumerable<ReportPart> Nested(this Report report, bool all = true) =>
        report.Parts(all).Select(part => part switch
        {
            ReportHeading heading => heading with { Level = heading.Level + 1, Shown = Shown.Always },
            ReportTable table => table with { IsCsv = false, Shown = Shown.Always },
            _ => part with { Shown = Shown.Always },
        });
}
