namespace ForwardCapacity.Formats;

/// <summary>From a path or text to a <see cref="Scenario"/> of whatever kind it is.</summary>
internal static class ScenarioLoader
{
    /// <summary>
    /// Another scenario: its path, relative to the file that gives it, or its keys inline. None if it has faults, which are
    /// then among this file's. An auction's is a <see cref="MarketScenario"/> or the 2007 market's own kind.
    /// </summary>
    public static Shape<Option<Scenario>> Linked => new(new Form.Linked(), ReadLinked);

    /// <summary>A file. Whoever gives the <paramref name="inputs"/> has their warnings even if it is refused.</summary>
    public static Validation<Fault, Scenario> Load(string path, Overrides? overrides = null, Inputs? inputs = null)
    {
        inputs ??= new();
        return Refusal.Catching(() => From(Open(path, Given("fcm", path), inputs), inputs, overrides ?? new()));
    }

    /// <summary>YAML or JSON text. Its <paramref name="source"/> says what to call it and where its tables are.</summary>
    public static Validation<Fault, Scenario> Parse(string text, Source source, Overrides? overrides = null) =>
        Refusal.Catching(() => text.Length > Limits.FileBytes
            ? throw Limits.Passed(source, 0, Limits.FileBytes >> 20, "MB in a file")
            : From(Tree(text.TrimStart('\uFEFF'), source), new Inputs(), overrides ?? new()));

    /// <summary>The rules that <c>fcm check</c> is given by name, with no file.</summary>
    public static Validation<Fault, Scenario> Blank(Overrides overrides, Inputs? inputs = null)
    {
        var subjects = ScenarioKind.All.SelectMany(kind => kind.CheckSubjects).ToArray();
        var names = System.Array.ConvertAll(subjects, subject => subject.Name);
        var name = overrides.Design ?? names[0];
        return Scalars.IndexOf(name, names) is >= 0 and var at
            ? Refusal.Catching(() =>
                From(
                    Tree(subjects[at].Yaml, new("--design " + name, null)),
                    inputs ?? new(),
                    overrides with { Design = null },
                    blank: true))
            : Refusal.Usage<Scenario>("--design", $"There is no design {Wording.Quote(name)}.", Wording.Suggest(name, names));
    }

    private static Node Open(string path, Node namedBy, Inputs inputs)
    {
        var (bytes, source) = (inputs.Read(path, namedBy), new Source(path, Path.GetDirectoryName(path) ?? ""));
        return TableReference.IsPath(path) && !path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
            ? throw source.Unreadable(
                0, "This is a table, not a scenario.", "Give a scenario, and the table with --resources. fcm init writes both.")
            : Tree(Decoding.Text(bytes, source, inputs), source);
    }

    private static Mapping Tree(string text, Source source)
    {
        var isJson = source.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        return (isJson ? JsonTree.Parse(text, source) : YamlTree.Parse(text, source)) as Mapping ?? throw source.Unreadable(
            0, "This is not a scenario.", "Give keys such as design, demand and resources. fcm init writes an example.");
    }

    private static Validation<Fault, Scenario> From(Node tree, Inputs inputs, Overrides overrides, bool blank = false)
    {
        // An editor finds the schema of a JSON file by this key.
        var root = tree is Mapping whole && whole["$schema"] != Node.Absent ? whole.Without("$schema") : (Mapping)tree;
        if (root["format"] is Scalar { IsNull: false } format
            && (Numbers.Read(format, "", out var version) is not null || version != 1))
        {
            return Refusal.Of<Scenario>(format.Fault(FaultKind.OutOfRange, $"The file is in format {Wording.Quote(format.Text)}.",
                "This version of fcm reads format 1. Use a newer one, or write the file in format 1."));
        }

        if (root["settlement"] != Node.Absent)
        {
            (overrides, inputs.ForAuction) = overrides.Split(Identify(root, inputs));
        }

        root = overrides.Design is { } design ? root.With("design", Given("--design", design)) : root;
        root = overrides.Resources is { } table ? root.With("resources", Given("--resources", table)) : root;
        root = overrides.Sheet is { } sheet
            ? root.With("resources", WithSheet(root["resources"], Given("--sheet", sheet)))
            : root;
        var (file, faults) = (Identify(root, inputs) with { IsBlank = blank }, new List<Fault>());
        foreach (var setting in overrides.Settings)
        {
            file = Set(file, setting, overrides.OuterNames, faults);
        }

        return faults.Count == 0 ? file.Read() : Refusal.Of<Scenario>(faults.Concat(Refusal.In(file.Read())));
    }

    private static Scalar Given(string option, string text) => new(Source.Option(option), 0, text);

    private static Mapping WithSheet(Node table, Scalar sheet) =>
        table is Scalar { IsNull: false } ? new(table.Source, table.Line, [new("table", 0, table), new("sheet", 0, sheet)])
        : table is Mapping mapping ? mapping.With("sheet", sheet)
        : throw sheet.Source.Unreadable(0, "The resources are not in a workbook.", "Give one with --resources.");

    private static ScenarioFile Identify(Mapping root, Inputs inputs)
    {
        // The usual file is told without building the other kinds.
        if (root["settlement"] == Node.Absent && root["design"] is Scalar { IsNull: false } design
            && MarketKeys.Kind.Names.Contains(design.Text))
        {
            return new(root, MarketKeys.Kind, design.Text, inputs);
        }

        var key = ScenarioKind.All.Select(kind => kind.Key).LastOrDefault(key => root[key] != Node.Absent);
        if (key is null)
        {
            return new(root, MarketKeys.Kind, MarketKeys.Kind.Names[0], inputs);
        }

        var kinds = ScenarioKind.All.Where(kind => kind.Key == key).ToArray();
        var (names, reader) = (kinds.SelectMany(kind => kind.Names).ToArray(), new Reader(inputs) { Key = key });
        var name = names[Scalars.Keyword(root[key], reader, names)];
        return reader.FaultCount == 0
            ? new(root, kinds.First(kind => kind.Names.Contains(name)), name, inputs)
            : throw new UnreadableException(reader.Faults[0]);
    }

    private static ScenarioFile Set(ScenarioFile file, string setting, string[] outerNames, List<Fault> faults)
    {
        var (source, names) = (Source.Option("--set " + setting), file.Settings.Select(key => key.Name).ToArray());
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, { Length: > 0 } value])
        {
            faults.Add(
                source.Fault(0, FaultKind.Missing, "A setting needs a name and a value.", "Write it as --set RULE=VALUE."));
            return file;
        }

        if (ScenarioFile.SettingNamed(name, names) is { } known)
        {
            return file.With(known, value[0] == '[' ? YamlTree.Parse(value, source) : new Scalar(source, 0, value));
        }

        faults.Add(source.Fault(0, FaultKind.Unknown,
            $"There is no rule {Wording.Quote(name)} in {(outerNames.Length > 0 ? "the settlement or in " : "")}{file.Name}.",
            Wording.Suggest(name, outerNames.Union(names, StringComparer.Ordinal))));
        return file;
    }

    private static Option<Scenario> ReadLinked(Node node, Reader reader)
    {
        if (node is not (Mapping or Scalar { IsNull: false }))
        {
            reader.Reject(node, "is not a scenario", "Give the path of a scenario file.");
            return None;
        }

        reader.Inputs.Depth++;
        var result = Refusal.Catching(() => reader.Inputs.Depth > Limits.LinkedScenarios
            ? throw node.Source.Unreadable(
                node.Line, "Scenarios name one another in a circle or too long a chain.", "Name an auction's own file.")
            : From(
                node is Scalar path ? Open(Inputs.PathFrom(node, path.Text), node, reader.Inputs) : node,
                reader.Inputs,
                reader.Inputs.ForAuction ?? new()));
        reader.Inputs.Depth--;
        foreach (var fault in Refusal.In(result))
        {
            reader.Add(fault);
        }

        result.IfSuccess(linked => linked.WarnOfIgnored(linked.File.Changed));
        return result.ToOption();
    }
}
