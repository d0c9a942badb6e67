using System.Text;

namespace ForwardCapacity.Formats;

/// <summary>Splits text at commas, tabs, semicolons or bars, with RFC 4180's quotes and any line end.</summary>
internal sealed class Delimited(string text, char delimiter, Source source)
{
    private int _at;
    private int _line = 1;

    /// <summary>The delimiter is the one under which the header has the most of the record's keys.</summary>
    public static Sheet Read(string text, Source source, Form.Record record, Inputs inputs)
    {
        var (best, bestFit) = (',', -1);
        foreach (var delimiter in ",\t;|")
        {
            if (text.AsSpan(0, Math.Min(text.Length, 1 << 16)).Contains(delimiter)
                && Header.Find(new Delimited(text, delimiter, source).Top(), record).Fit is var fit && fit > bestFit)
            {
                (best, bestFit) = (delimiter, fit);
            }
        }

        var (rows, splitter) = (new List<SheetRow>(), new Delimited(text, best, source));
        while (splitter.Next() is { } row)
        {
            rows.Add(row.Counted(rows.Count, source, inputs));
        }

        return new(source, rows, best);
    }

    private List<SheetRow> Top()
    {
        var rows = new List<SheetRow>();
        try
        {
            while (rows.Count < Header.RowsSearched && Next() is { } row)
            {
                rows.Add(row);
            }
        }
        catch (UnreadableException)
        {
            // Either this is the wrong delimiter, or the full reading will report it.
        }

        return rows;
    }

    private SheetRow? Next()
    {
        var cells = new List<string>();
        while (_at < text.Length)
        {
            var (line, width) = (_line, 0);
            cells.Clear();
            do
            {
                cells.Add(Cell());
                width = cells[^1].Length > 0 ? cells.Count : width;
                if (cells.Count > Limits.Columns && width < cells.Count)
                {
                    cells.RemoveAt(cells.Count - 1); // A spreadsheet may pad each row to its last formatted column.
                }
            }
            while (cells.Count <= Limits.Columns && _at < text.Length && text[_at] == delimiter && ++_at > 0);

            if (cells.Count > Limits.Columns)
            {
                throw Limits.Passed(source, line, Limits.Columns, "columns");
            }

            PassLineEnd();
            if (width > 0)
            {
                return new(line, [.. cells]);
            }
        }

        return null;
    }

    private string Cell()
    {
        var start = _at;
        while (_at < text.Length && text[_at] == ' ')
        {
            _at++;
        }

        if (_at < text.Length && text[_at] == '"')
        {
            return Quoted();
        }

        _at = End();
        var cell = SheetRow.Trimmed(text.AsSpan(start, _at - start));

        // ="007" is how an export keeps a spreadsheet from dropping the zeros.
        return cell is ['=', '"', .., '"'] ? cell[2..^1] : cell;
    }

    private string Quoted()
    {
        var (cell, line) = (new StringBuilder(), _line);
        for (_at++; _at < text.Length;)
        {
            if (text[_at] is '\r' or '\n')
            {
                PassLineEnd();
                cell.Append(' ');
            }
            else if (text[_at++] is not '"' and var letter)
            {
                cell.Append(letter);
            }
            else if (_at < text.Length && text[_at] == '"')
            {
                cell.Append(text[_at++]);
            }
            else
            {
                var rest = text.AsSpan(_at, End() - _at);
                _at += rest.Length;
                return rest.IsWhiteSpace() ? SheetRow.Trimmed(cell.ToString())
                    : _line == line ? SheetRow.Trimmed($"\"{cell}\"{rest}")
                    : throw Unclosed(line);
            }
        }

        throw Unclosed(line);
    }

    private UnreadableException Unclosed(int line) =>
        source.Unreadable(line, "A quote opens here and is not closed.", "Close it, and double any quote inside a cell.");

    private int End() => text.AsSpan(_at).IndexOfAny(delimiter, '\r', '\n') is >= 0 and var length ? _at + length : text.Length;

    private void PassLineEnd()
    {
        _at += text.AsSpan(_at) switch { ['\r', '\r', '\n', ..] => 3, ['\r', '\n', ..] => 2, [] => 0, _ => 1 };
        _line++;
    }
}
