using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace ForwardCapacity.Formats;

/// <summary>Reads the cells of a workbook's sheets as text. A formula gives the value that was stored with it.</summary>
internal sealed partial class SheetCells
{
    private readonly List<string> _strings = [];
    private readonly char[] _chunk = new char[256];
    private readonly Workbook _book;
    private readonly CellFormats _formats;

    public SheetCells(Workbook book, string? stringsPart, CellFormats formats, Source source)
    {
        (_book, _formats) = (book, formats);
        foreach (var xml in book.Elements(stringsPart).Where(xml => xml.LocalName == "si"))
        {
            _strings.Add(_strings.Count < Limits.Values
                ? Content(xml, source, out _) ?? ""
                : throw Limits.Passed(source, 0, Limits.Values, "values"));
        }
    }

    /// <summary>
    /// Whether the workbook asks to be calculated when opened. Programs that cannot calculate, such as pandas with XlsxWriter,
    /// ask so and store 0 for every formula.
    /// </summary>
    public bool AwaitsCalculation { get; init; }

    public List<SheetRow> Rows(string part, Source source, Inputs inputs, int most)
    {
        var (rows, cells, stored, line, column) = (new List<SheetRow>(), new List<string>(), new List<bool>(), 0, 0);
        void EndRow()
        {
            if (cells.Count > 0)
            {
                rows.Add(new SheetRow(line, [.. cells], [.. stored]).Counted(rows.Count, source, inputs));
            }

            cells.Clear();
            stored.Clear();
        }

        foreach (var xml in _book.Elements(part).TakeWhile(_ => rows.Count < most))
        {
            if (xml.LocalName == "row")
            {
                EndRow();
                (line, column) = (xml["r"] is { } number ? Whole(number) : line + 1, 0);
            }
            else if (xml.LocalName == "mergeCell" && xml["ref"]?.Split(':') is [var from, var to])
            {
                EndRow();
                FillDown(rows, Address(from), Address(to).Line, source, inputs);
            }
            else if (xml.LocalName == "c")
            {
                column = xml["r"] is { } address ? Address(address).Column : column + 1;
                if (Cell(xml, source) is ({ Length: > 0 } text, var isNumber))
                {
                    var gap = column > Limits.Columns ? throw Limits.Passed(source, line, Limits.Columns, "columns")
                        : column > cells.Count ? column - cells.Count - 1 : throw Workbook.Damaged(source);
                    cells.AddRange([.. Enumerable.Repeat("", gap), text]);
                    stored.AddRange([.. Enumerable.Repeat(false, gap), isNumber]);
                }
            }
        }

        EndRow();
        return rows;
    }

    // A zone or a kind merged down several rows is shown on all of them but stored only in the first.
    private static void FillDown(List<SheetRow> rows, (int Column, int Line) top, int bottom, Source source, Inputs inputs)
    {
        var first = rows.BinarySearch(new(top.Line, []), Comparer<SheetRow>.Create((a, b) => a.Line.CompareTo(b.Line)));
        var column = top.Column - 1;
        for (var at = first + 1;
            first >= 0 && column >= 0 && rows[first][column] != "" && at < rows.Count && rows[at].Line <= bottom; at++)
        {
            var (row, all) = (rows[at], Enumerable.Range(0, Math.Max(top.Column, rows[at].Cells.Length)));
            SheetRow From(int cell) => cell == column ? rows[first] : row;
            rows[at] = new SheetRow(row.Line, [.. all.Select(cell => From(cell)[cell])],
                [.. all.Select(cell => From(cell).SpellingOf(cell) == Spelling.Exact)]).Counted(0, source, inputs);
        }
    }

    /// <summary>Text with each <c>_xHHHH_</c> as its letter (ECMA-376, ST_Xstring). <c>_x005F_</c> is an underscore.</summary>
    public static string Unescaped(string text) => text.Contains("_x", StringComparison.Ordinal)
        ? Escape().Replace(text, match => ((char)Convert.ToUInt16(match.Groups[1].Value, 16)).ToString())
        : text;

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    private static int Whole(ReadOnlySpan<char> digits) => int.Parse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture);

    private static (int Column, int Line) Address(string address)
    {
        var letters = address.TakeWhile(char.IsAsciiLetterUpper).Take(3).ToArray();
        var column = letters.Aggregate(0, (before, letter) => (before * 26) + (letter - 'A' + 1));
        return (column, Whole(address.AsSpan(letters.Length)));
    }

    // The text of the v or t elements inside this one, less any phonetic guide. Null if there are none.
    // Some programs write both, and the cell's type says which counts.
    private string? Content(XmlReader xml, Source source, out bool hasFormula)
    {
        var (value, inline) = ((StringBuilder?)null, (StringBuilder?)null);
        var (isInline, depth, element, phonetic) = (xml["t"] == "inlineStr", xml.Depth, "", false);
        hasFormula = false;
        for (var open = !xml.IsEmptyElement; open && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                element = xml.Depth > Limits.Nesting ? throw Workbook.Damaged(source)
                    : xml.IsStartElement() && !xml.IsEmptyElement ? xml.LocalName
                    : "";
                (hasFormula, phonetic) = (hasFormula || xml.LocalName == "f", phonetic || xml.LocalName == "rPh");
            }
            else if (element == "v" || (element == "t" && !phonetic))
            {
                var text = element == "v" ? value ??= new() : inline ??= new();
                while (text.Length <= Limits.TextLength && xml.ReadValueChunk(_chunk, 0, _chunk.Length) is > 0 and var count)
                {
                    text.Append(_chunk, 0, count);
                }
            }
        }

        return (isInline ? inline ?? value : value ?? inline) is not { } whole
            ? null
            : SheetRow.Trimmed(Unescaped(whole.ToString()).Replace("\r", "", StringComparison.Ordinal).Replace('\n', ' '));
    }

    private (string Text, bool IsNumber) Cell(XmlReader xml, Source source)
    {
        var (type, style) = (xml["t"], xml["s"]);
        return (type, Content(xml, source, out var hasFormula)) switch
        {
            (_, null) => (hasFormula && type != "str" ? Scalar.Uncalculated : "", false),
            (null or "n", "0") when hasFormula && AwaitsCalculation => (Scalar.Uncalculated, false),
            ("s", { } index) => (_strings[Whole(index)], false),
            ("b", var flag) => (flag == "0" ? "FALSE" : "TRUE", false),
            (null or "n", { } number) => (_formats.Show(number, style is null ? 0 : Whole(style)), true),
            (_, { } text) => (text, false),
        };
    }
}
