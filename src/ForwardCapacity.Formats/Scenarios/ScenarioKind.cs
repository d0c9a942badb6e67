namespace ForwardCapacity.Formats;

/// <summary>One kind of scenario file: how to tell it, its keys, and what they make. <see cref="MarketKeys"/> is one.</summary>
internal sealed class ScenarioKind
{
    private readonly Shape<Func<ScenarioFile, Validation<Fault, Scenario>>> _shape;

    private ScenarioKind(string key, string[] names, Shape<Func<ScenarioFile, Validation<Fault, Scenario>>> shape) =>
        (Key, Names, _shape) = (key, names, shape);

    /// <summary>Every kind. A file that names none is of the first.</summary>
    public static IReadOnlyList<ScenarioKind> All =>
        field ??= [MarketKeys.Kind, .. ClockScenarios.Kinds, .. SettlementScenarios.Kinds];

    /// <summary>The key that tells the kind: <c>design</c> or <c>settlement</c>.</summary>
    public string Key { get; }

    /// <summary>The values of that key that mean this kind.</summary>
    public string[] Names { get; }

    /// <summary>
    /// What <c>fcm check --design NAME</c> checks when it has no file: each name with the YAML of a least scenario of this
    /// kind. <c>--set</c> is applied to it, and its <see cref="ScenarioFile.IsBlank"/> is true.
    /// </summary>
    public IReadOnlyList<(string Name, string Yaml)> CheckSubjects { get; private init; } = [];

    public Form.Record Form => _shape.Form.AsRecord!;

    /// <summary>Declares a kind.</summary>
    /// <param name="key">See <see cref="Key"/>.</param>
    /// <param name="names">See <see cref="Names"/>.</param>
    /// <param name="read">Reads every key but <c>format</c>, <c>title</c> and <paramref name="key"/>, and checks nothing.</param>
    /// <param name="create">
    /// Has the rules check the draft. It is called even after faults in the text, on stand-ins, so that all faults come out
    /// together. Its faults keep the rules' paths, such as <c>resources/3/mw</c>, and are given their lines afterwards.
    /// </param>
    /// <param name="checkSubjects">See <see cref="CheckSubjects"/>.</param>
    public static ScenarioKind Of<TDraft>(
        string key,
        string[] names,
        Func<Fields, TDraft> read,
        Func<TDraft, ScenarioFile, Validation<Fault, Scenario>> create,
        params (string Name, string Yaml)[] checkSubjects) =>
        new(key, names, Shapes.Record<Func<ScenarioFile, Validation<Fault, Scenario>>>("scenario", keys =>
        {
            keys.Get("format", Shapes.Whole, "The version of the file format: 1.", 1);
            keys.Get("title", Shapes.Text, "Any text. It heads the report.", "");
            keys.Get(key, new KeywordShape<string>(names, names), "The rules that the file is run under.", names[0]);
            var draft = read(keys);
            return file => create(draft, file);
        }))
        { CheckSubjects = checkSubjects };

    public Validation<Fault, Scenario> Read(ScenarioFile file, Reader reader) => _shape.Read(file.Root, reader)(file);
}
