using System.Collections.Concurrent;

namespace ForwardCapacity.Formats;

/// <summary>The columns of a table that give no key, and the keys that no column gives. It keeps none of the rows.</summary>
internal sealed class IgnoredColumns : ITableHeader
{
    private readonly TablePlan _plan;
    private readonly Key[] _unfilled;
    private readonly SpareColumn[] _ignored;
    private readonly List<Guess> _guesses;
    private readonly string _found;

    // Every row asks for the same advice, and a sweep reads the rows from several threads.
    private readonly ConcurrentDictionary<string, string?> _advice = new(StringComparer.Ordinal);

    public IgnoredColumns(Table table, Column[] columns, TablePlan plan, PriceUnit prices)
    {
        var filtered = plan.Where.Select(filter => table.Named(filter.Name)[0]).ToArray();
        var spare = Enumerable.Range(0, table.Header.Cells.Length)
            .Where(at => table.Header[at] != "" && !columns.Any(column => column.Member is null && column.Parts.Contains(at)))
            .Select(at => SpareColumn.Of(table, at)).ToArray();
        (_plan, _found, Line) = (plan, table.ListOfColumns(), table.Header.Line);
        _unfilled = System.Array.FindAll(plan.Record.Keys, key => columns.All(column => column.Key.Name != key.Name));
        _ignored = System.Array.FindAll(spare, each => !filtered.Contains(each.At) && columns.All(column => column.At != each.At));
        _guesses = spare.Length == 0 ? [] : ColumnGuesses.For(_unfilled, spare, table, prices);
        AdviceOnRepeats = RepeatedTimes.Advice(table, columns, _ignored, plan);
    }

    public int Line { get; }

    public string? AdviceOnRepeats { get; }

    public bool Gives(string key) => System.Array.TrueForAll(_unfilled, each => each.Name != key);

    public string? AdviceFor(string key) => _advice.GetOrAdd(key, name =>
        _plan.Record.Find(name) is { } lacking && (_guesses.Count > 0 || _ignored.Any(column => column.CouldBe(lacking.Form)))
            ? Advice([lacking])
            : null);

    /// <summary>The columns that were found, and a line to paste that names those of these keys, and any others guessed.</summary>
    public string Advice(Key[] lacking)
    {
        var guessesTime = _guesses.Exists(guess => guess.Key.Form is Form.Time);
        var unguessed = lacking.Where(key => !_guesses.Exists(guess => guess.Key == key) && !(key.Name == "start" && guessesTime))
            .ToLookup(key => key.Form is Form.Keyword);
        var line = Yaml.Map(
        [
            .. _plan.Keys.Where(key => key.Names is not null && !lacking.Contains(key.Key)).Select(key => Entry(key.Label, key.Names!)),
            .. _guesses.Select(guess => Entry(guess.Key.Name, [.. guess.Columns.Select(column => column.Name)])),
            .. unguessed[false].Select(key => Entry(key.Name, ["COLUMN"])),
        ]);
        var defaults = Yaml.Map(unguessed[true].Select(key => Entry(key.Name, [((Form.Keyword)key.Form).Words[0]])));
        string?[] steps =
        [
            defaults.Entries.Length > 0 ? $"defaults: {Yaml.Flow(defaults)} if that suits every row" : null,
            line.Entries.Length > 0 ? $"this line, once you have checked it: columns: {Yaml.Flow(line)}" : null,
        ];
        return $"{_found} Name the file as table: FILE, and under that put {string.Join(", and ", steps.OfType<string>())}";
    }

    /// <summary>Warns of each ignored column that looks as if it was meant to be read.</summary>
    public void WarnOfSlips(Table table, Column[] columns, Reader reader)
    {
        foreach (var spare in _ignored)
        {
            var advice = Meant(spare, reader.PriceUnit) is { } meant ? $"Did you mean '{meant}'?"
                : spare.Title[0] == '$' && Units.IsUnit(spare.Title) && columns.Any(column => column.At == spare.At - 1)
                    ? "If it is the unit of the column before, put it in brackets in that column's header."
                : null;
            if (advice is not null)
            {
                reader.Inputs.Warn(table.Source.Place(Line), $"The column {Wording.Quote(spare.Title)} is ignored. {advice}");
            }
        }
    }

    /// <summary>One entry of the long form.</summary>
    public static (string, Node?) Entry(string key, string[] names) =>
        (key, names is [var only] ? only : Yaml.List(names, name => name));

    // Another word for a key with no column; a slip for any key; or a longer name or the own unit of a key with no column.
    private string? Meant(SpareColumn spare, PriceUnit prices)
    {
        var cell = spare.Title;
        var (name, unit) = cell.IndexOfAny(['(', '[', '$']) is >= 0 and var at ? (cell[..at], cell[at..]) : (cell, "");
        var words = Wording.Words(name);
        var keys = _plan.Record.Keys.Where(key => _plan.For(key)?.Names is null && !char.IsDigit(key.Name[^1])).ToArray();
        var unused = keys.Where(_unfilled.Contains).ToArray();
        return _guesses.Find(guess => guess.Columns.Contains(spare))?.Key.Name
            ?? Wording.Nearest(name, keys.Select(key => key.Name))
            ?? unused.FirstOrDefault(key => words.Contains(Wording.Fold(key.Name))
                || (key.Name.Length > 4 && Wording.Fold(name).Contains(Wording.Fold(key.Name), StringComparison.Ordinal)))?.Name
            ?? unused.FirstOrDefault(key => key is { Name: "mw" or "price", Form: Form.Number number } && Units.IsUnit(unit)
                && Units.Agree(unit, Units.Named(number.Unit, prices)))?.Name;
    }
}
