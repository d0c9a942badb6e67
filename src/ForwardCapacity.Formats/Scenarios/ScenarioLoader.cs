namespace ForwardCapacity.Formats;

/// <summary>
/// From a path or text to a <see cref="Scenario"/> of whatever kind it is. A fault that stops the reading is thrown, for
/// <see cref="Refusal.Catching"/>.
/// </summary>
internal static class ScenarioLoader
{
    /// <summary>
    /// Another scenario: its path, relative to the file that gives it, or its keys inline. Null if it has faults, which are
    /// then among this file's.
    /// </summary>
    public static Shape<Scenario?> Linked => new(new Form.Linked(), ReadLinked);

    public static Validation<Fault, Scenario> Load(string path, Overrides overrides, Inputs inputs) =>
        From(Open(path, new Scalar(Source.Option(path), 0, path), inputs), inputs, overrides);

    public static Validation<Fault, Scenario> Parse(string text, Overrides overrides, Inputs inputs)
    {
        var source = new Source("text", null);
        return text.Length > Limits.FileBytes
            ? throw Limits.Passed(source, 0, Limits.FileBytes >> 20, "MB in a file")
            : From(Tree(text.TrimStart('\uFEFF'), source, inputs), inputs, overrides);
    }

    public static Validation<Fault, Scenario> Blank(Overrides overrides, Inputs inputs)
    {
        var names = ScenarioKind.All.SelectMany(kind => kind.Names).ToArray();
        var (typed, place) = (overrides.Design?.Text ?? names[0], overrides.Design?.Source.Name ?? "design");
        if (Wording.Match(typed, names) is not { } name)
        {
            return Refusal.Usage<Scenario>(place, $"There is no design {Wording.Quote(typed)}.", Wording.Suggest(typed, names));
        }

        var kind = ScenarioKind.All.First(kind => kind.Names.Contains(name));
        var tree = Tree($"{kind.Key}: {name}\n{kind.Least}", new($"{place} {typed}", null), inputs);
        return From(tree, inputs, overrides with { Design = null });
    }

    /// <summary>A tree with the kind that its <c>design</c> or <c>settlement</c> tells.</summary>
    public static ScenarioFile Identify(Mapping root, Inputs inputs)
    {
        // The usual file is told without building the other kinds.
        if (root["settlement"] == Node.Absent && root["design"] is Scalar { IsNull: false } design
            && MarketScenario.Kind.Names.Contains(design.Text))
        {
            return new(root, MarketScenario.Kind, design.Text, inputs);
        }

        var key = ScenarioKind.All.Select(kind => kind.Key).LastOrDefault(key => root[key] != Node.Absent);
        if (key is null)
        {
            return new(root, MarketScenario.Kind, MarketScenario.Kind.Names[0], inputs);
        }

        var kinds = ScenarioKind.All.Where(kind => kind.Key == key).ToArray();
        var (names, reader) = (kinds.SelectMany(kind => kind.Names).ToArray(), new Reader(inputs) { Key = key });
        var name = names[Scalars.Keyword(root[key], reader, names)];
        return reader.FaultCount == 0
            ? new(root, kinds.First(kind => kind.Names.Contains(name)), name, inputs)
            : throw new UnreadableException(reader.Faults[0]);
    }

    private static Node Open(string path, Node namedBy, Inputs inputs)
    {
        var (bytes, source) = (inputs.Read(path, namedBy), new Source(path, Path.GetDirectoryName(path) ?? ""));
        return TableReference.IsPath(path) && !path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
            ? throw source.Unreadable(0, "This is a table, not a scenario.", "Give a scenario whose resources name the table.")
            : Tree(Decoding.Text(bytes, source, inputs), source, inputs);
    }

    private static Mapping Tree(string text, Source source, Inputs inputs)
    {
        var isJson = source.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        var tree = isJson ? JsonTree.Parse(text, source) : YamlTree.Parse(text, source, inputs);
        return tree as Mapping ?? throw source.Unreadable(
            0, "This is not a scenario.", "Give keys such as design, demand and resources.");
    }

    private static Validation<Fault, Scenario> From(Node tree, Inputs inputs, Overrides overrides)
    {
        // An editor finds the schema of a JSON file by this key.
        var root = tree is Mapping whole && whole["$schema"] != Node.Absent ? whole.Without("$schema") : (Mapping)tree;
        if (root["format"] is Scalar { IsNull: false } format
            && (Numbers.Read(format, "", out var version) is not null || version != 1))
        {
            return Refusal.Of<Scenario>(format.Fault(FaultKind.OutOfRange, $"The file is in format {Wording.Quote(format.Text)}.",
                "This version reads format 1. Use a newer one, or write the file in format 1."));
        }

        if (root["settlement"] != Node.Absent)
        {
            (overrides, inputs.ForAuction) = overrides.Split(root, Identify(root, inputs).SettingNames);
        }

        // A reconfiguration that comes between passes a settlement's changes on to the forward auction.
        overrides = inputs.Depth > 0 && root["auction"] != Node.Absent ? new() : overrides;
        root = overrides.Design is { } design ? root.With("design", design) : root;
        root = overrides.Resources is { } table ? root.With("resources", table) : root;
        root = overrides.Sheet is { } sheet ? root.With("resources", WithSheet(root["resources"], sheet)) : root;
        var (file, faults) = (Identify(root, inputs), new List<Fault>());
        foreach (var (name, value) in overrides.Settings)
        {
            file = Set(file, name, value, overrides.OuterNames, faults);
        }

        var result = faults.Count == 0 ? file.Read() : Refusal.Of<Scenario>(faults.Concat(Refusal.In(file.Read())));
        if (result.IsSuccess && file.Kind == MarketScenario.Kind && overrides.Settings.Length > 0)
        {
            foreach (var warning in MarketRules.Ignored(overrides.Settings.Select(setting => setting.Key), [file.Name]))
            {
                inputs.Warn(warning);
            }
        }

        return result;
    }

    private static Mapping WithSheet(Node table, Scalar sheet) =>
        table is Scalar { IsNull: false } ? new(table.Source, table.Line, [new("table", 0, table), new("sheet", 0, sheet)])
        : table is Mapping mapping ? mapping.With("sheet", sheet)
        : throw sheet.Source.Unreadable(0, "The resources are not in a workbook.", "Name a workbook as the resources.");

    private static ScenarioFile Set(ScenarioFile file, string name, Scalar value, string[] outerNames, List<Fault> faults)
    {
        var names = file.SettingNames;
        if (value.Text == "")
        {
            faults.Add(value.Fault(FaultKind.Missing, "A setting needs a name and a value.", "Give the setting's value."));
            return file;
        }

        if (Overrides.SettingNamed(name, names) is { } known)
        {
            return file.With(known, value.Text[0] == '[' ? YamlTree.Parse(value.Text, value.Source, file.Inputs) : value);
        }

        faults.Add(value.Fault(FaultKind.Unknown,
            $"There is no rule {Wording.Quote(name)} in {(outerNames.Length > 0 ? "the settlement or in " : "")}{file.Name}.",
            Wording.Suggest(name, outerNames.Union(names, StringComparer.Ordinal))));
        return file;
    }

    private static Scenario? ReadLinked(Node node, Reader reader)
    {
        if (node is not (Mapping or Scalar { IsNull: false }))
        {
            reader.Reject(node, "is not a scenario", "Give the path of a scenario file.");
            return null;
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

        return result.IsSuccess ? (Scenario)result : null;
    }
}
