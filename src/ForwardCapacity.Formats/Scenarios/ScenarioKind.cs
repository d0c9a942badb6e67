namespace ForwardCapacity.Formats;

/// <summary>One kind of scenario file: how to tell it, its keys, and what they make.</summary>
internal sealed class ScenarioKind
{
    private readonly Shape<Func<ScenarioFile, Validation<Fault, Scenario>>> _shape;

    private ScenarioKind(string key, string[] names, Shape<Func<ScenarioFile, Validation<Fault, Scenario>>> shape) =>
        (Key, Names, _shape) = (key, names, shape);

    /// <summary>Every kind. A file that names none is of the first.</summary>
    public static IReadOnlyList<ScenarioKind> All =>
        field ??=
        [
            MarketScenario.Kind, ClockScenario.Kind, ReconfigurationScenario.Kind,
            LoadScenario.Kind, PeriodScenario.Kind, TransitionScenario.Kind,
        ];

    /// <summary>The key that tells the kind: <c>design</c> or <c>settlement</c>.</summary>
    public string Key { get; }

    /// <summary>The values of that key that mean this kind.</summary>
    public string[] Names { get; }

    /// <summary>The YAML of the keys, other than <see cref="Key"/>, that its least scenario has.</summary>
    public string Least { get; private init; } = "";

    public Form.Record Form => _shape.Form.AsRecord!;

    /// <summary>Declares a kind.</summary>
    /// <param name="key">See <see cref="Key"/>.</param>
    /// <param name="names">See <see cref="Names"/>.</param>
    /// <param name="read">Reads every key but <c>format</c>, <c>title</c> and <paramref name="key"/>, and checks nothing.</param>
    /// <param name="create">
    /// Has the rules check the draft. It is called even after faults in the text, on stand-ins, so that all faults come out
    /// together. Its faults keep the rules' paths, such as <c>resources/3/mw</c>, and are given their lines afterwards.
    /// </param>
    /// <param name="least">See <see cref="Least"/>.</param>
    public static ScenarioKind Of<TDraft>(
        string key,
        string[] names,
        Func<Fields, TDraft> read,
        Func<TDraft, ScenarioFile, Validation<Fault, Scenario>> create,
        string least) =>
        new(key, names, Shapes.Record<Func<ScenarioFile, Validation<Fault, Scenario>>>("scenario", keys =>
        {
            keys.Get("format", Shapes.Whole, "The version of the file format: 1.", 1);
            keys.Get("title", Shapes.Text, "Any text. It heads the report.", "");
            keys.Get(key, new KeywordShape<string>(names, names), "The rules that the file is run under.", names[0]);
            var own = keys.Get(
                "found-under", Shapes.Text, "For a counterexample: the design of your own in which it was found.", "");
            var draft = read(keys);
            return file =>
                create(draft, file).Map(scenario => own == "" ? scenario : file.Warned(scenario with { FoundUnder = own },
            [
                $"This market is a counterexample to {Wording.Quote(own)}, a design that exists only in code. It is run here under "
                    + $"{file.Name}, where the claim may well hold. To see it break, load it and call RunUnder with that design.",
            ]));
        }))
        { Least = least };

    public Validation<Fault, Scenario> Read(ScenarioFile file, Reader reader) => _shape.Read(file.Root, reader)(file);
}
