using System.Globalization;
using System.Xml;

namespace ForwardCapacity.Formats;

/// <summary>
/// The number formats that change what a cell means: dates, times, percentages, units and ids padded with zeros. A date
/// that is written out cannot be mistaken for 45,000 MW.
/// </summary>
internal sealed class CellFormats
{
    private readonly List<NumberFormat> _formats = [];
    private readonly DateTime _epoch;

    public CellFormats(IEnumerable<XmlReader> styles, bool from1904)
    {
        _epoch = from1904 ? new(1904, 1, 1) : new(1899, 12, 30);
        var (custom, inCells) = (new Dictionary<string, NumberFormat>(StringComparer.Ordinal), false);
        foreach (var xml in styles.Take(Limits.Values))
        {
            inCells = xml.Depth == 1 ? xml.LocalName == "cellXfs" : inCells;
            var id = xml["numFmtId"] ?? "";
            if (xml.LocalName == "numFmt")
            {
                custom.TryAdd(id, NumberFormat.Of(xml["formatCode"] ?? ""));
            }
            else if (inCells && xml.LocalName == "xf")
            {
                _formats.Add(custom.GetValueOrDefault(id) ?? id switch
                {
                    "9" or "10" => new("%", false, Stored.Number),
                    "14" or "15" or "16" or "17" or "22" => new("d", false, Stored.Number),
                    "18" or "19" or "20" or "21" or "45" or "46" or "47" => new("h", id == "46", Stored.Number),
                    _ => NumberFormat.General,
                });
            }
        }
    }

    /// <summary>A stored number as text that the shapes read.</summary>
    public (string Text, Stored Kind) Show(string number, int style)
    {
        var (signs, isElapsed, stored) = style >= 0 && style < _formats.Count ? _formats[style] : NumberFormat.General;
        if (signs is ['0', '0', ..] && signs.All(letter => letter == '0') && number.All(char.IsAsciiDigit))
        {
            return (number.PadLeft(signs.Length, '0'), stored);
        }

        if (!(isElapsed || signs.AsSpan().ContainsAny("%dyhm"))
            || !decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || Math.Abs(value) > 1_000_000)
        {
            return (number, stored);
        }

        var seconds = (long)Math.Round(value * 86_400);
        var isSpan = value >= 0 && (isElapsed || (value < 2 && !signs.AsSpan().ContainsAny('d', 'y')));
        var text = signs.Contains('%', StringComparison.Ordinal) ? ((Rational)value * 100).ToString(Limits.Exponent) + "%"
            : isSpan ? Span(seconds)
            : _epoch.AddSeconds(Math.Max(0, seconds))
                .ToString(seconds % 86_400 == 0 ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
        return (text, Stored.Number);
    }

    private static string Span(long seconds) => seconds % 60 == 0
        ? string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600}:{seconds / 60 % 60:00}")
        : string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}");
}
