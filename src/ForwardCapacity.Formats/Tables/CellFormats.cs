using System.Globalization;
using System.Xml;

namespace ForwardCapacity.Formats;

/// <summary>
/// The number formats that change what a cell means: dates, times, percentages and ids padded with zeros. A date that is
/// written out cannot be mistaken for 45,000 MW.
/// </summary>
internal sealed class CellFormats
{
    private readonly List<string> _codes = [];
    private readonly DateTime _epoch;

    public CellFormats(IEnumerable<XmlReader> styles, bool from1904)
    {
        _epoch = from1904 ? new(1904, 1, 1) : new(1899, 12, 30);
        var (custom, inCells) = (new Dictionary<string, string>(StringComparer.Ordinal), false);
        foreach (var xml in styles.Take(Limits.Values))
        {
            inCells = xml.Depth == 1 ? xml.LocalName == "cellXfs" : inCells;
            var id = xml["numFmtId"] ?? "";
            if (xml.LocalName == "numFmt")
            {
                custom.TryAdd(id, Bare(xml["formatCode"] ?? ""));
            }
            else if (inCells && xml.LocalName == "xf")
            {
                _codes.Add(custom.GetValueOrDefault(id) ?? id switch
                {
                    "9" or "10" => "%",
                    "14" or "15" or "16" or "17" or "22" => "d",
                    "18" or "19" or "20" or "21" or "45" or "46" or "47" => "h",
                    _ => "",
                });
            }
        }
    }

    /// <summary>A stored number as text that the shapes read.</summary>
    public string Show(string number, int style)
    {
        var code = style >= 0 && style < _codes.Count ? _codes[style] : "";
        if (code is ['0', '0', ..] && code.All(letter => letter == '0') && number.All(char.IsAsciiDigit))
        {
            return number.PadLeft(code.Length, '0');
        }

        if (!code.AsSpan().ContainsAny("%dyhm")
            || !decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || Math.Abs(value) > 1_000_000)
        {
            return number;
        }

        var seconds = (long)Math.Round(value * 86_400);
        return code.Contains('%', StringComparison.Ordinal) ? ((Rational)value * 100).ToString(Limits.Exponent) + "%"
            : value is >= 0 and < 2 && !code.AsSpan().ContainsAny('d', 'y')
                ? string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600}:{seconds / 60 % 60:00}")
            : _epoch.AddSeconds(Math.Max(0, seconds))
                .ToString(seconds % 86_400 == 0 ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }

    // A format's code without its literal text, colours and padding, such as "MW" or [Red].
    private static string Bare(string code)
    {
        var (bare, until) = ("", '\0');
        for (var at = 0; at < Math.Min(code.Length, 255); at++)
        {
            if (until != '\0')
            {
                until = code[at] == until ? '\0' : until;
            }
            else if (code[at] is '\\' or '_' or '*')
            {
                at++;
            }
            else
            {
                until = code[at] switch { '"' => '"', '[' => ']', _ => '\0' };
                bare += until == '\0' ? char.ToLowerInvariant(code[at]) : "";
            }
        }

        return bare;
    }
}
