namespace ForwardCapacity.Formats;

/// <summary>A scenario's text as a tree, with the command line's changes made, and the files that it has drawn on.</summary>
internal sealed record ScenarioFile(Mapping Root, ScenarioKind Kind, string Name, Inputs Inputs)
{
    /// <summary>The value of <c>design</c> or <c>settlement</c>, as <see cref="ScenarioKind.Names"/> spells it.</summary>
    public string Name { get; init; } = Name;

    public string Title => Root["title"] is Scalar { IsNull: false } title ? title.Text : "";

    /// <summary>Whether this is one of the <see cref="ScenarioKind.CheckSubjects"/>, so that only its rules matter.</summary>
    public bool IsBlank { get; init; }

    /// <summary>The <see cref="Settings"/> that the command line has changed.</summary>
    public string[] Changed { get; private init; } = [];

    /// <summary>The rules and the single values at the top: all that <c>--set</c> can change.</summary>
    public IEnumerable<Key> Settings =>
        (Kind.Form.Find("rules")?.Form.AsRecord?.Keys ?? []).Concat(Kind.Form.Keys)
            .Where(key => key.Name != "format" && key.Name != Kind.Key)
            .Where(key => key.Form.IsSingle || key.Form is Form.List { Item.IsSingle: true });

    /// <summary>The name that was meant, in any spelling and with or without <c>rules.</c> before it. Null if none.</summary>
    public static string? SettingNamed(string typed, string[] names) =>
        names.ElementAtOrDefault(Scalars.IndexOf(typed.Replace("rules.", "", StringComparison.Ordinal), names));

    /// <summary>A copy with one of the <see cref="Settings"/> changed.</summary>
    public ScenarioFile With(string setting, Node value) => this with
    {
        Changed = [.. Changed, setting],
        Root = Kind.Form.Find("rules")?.Form.AsRecord?.Find(setting) is null ? Root.With(setting, value)
            : Root["rules"] is Mapping rules ? Root.With("rules", rules.With(setting, value))
            : Root["rules"] == Node.Absent ? Root.With("rules", new Mapping(value.Source, 0, [new(setting, 0, value)]))
            : Root,
    };

    /// <summary>
    /// The scenario, or every fault in the text and every fault that the rules find, each with its file and line.
    /// </summary>
    public Validation<Fault, Scenario> Read()
    {
        var reader = new Reader(Inputs);
        try
        {
            var result = Kind.Read(this, reader);
            return result.IsSuccess && reader.FaultCount == 0
                ? result
                : Refusal.Of<Scenario>(InOrder([.. reader.Faults, .. Located(Refusal.In(result), reader)]));
        }
        catch (UnreadableException error)
        {
            return Refusal.Of<Scenario>([.. reader.Faults, error.Fault]);
        }
    }

    /// <summary>The same as <see cref="Read"/>, from any thread, with the files that it names counted only once.</summary>
    public Validation<Fault, Scenario> ReadAgain() => (this with { Inputs = Inputs.Copy() }).Read();

    /// <summary>Gives their files and lines to faults that the rules find later, as a simulation does.</summary>
    public Validation<Fault, T> Locate<T>(Validation<Fault, T> result) =>
        result.IsSuccess ? result : Refusal.Of<T>(Located(Refusal.In(result), new Reader(Inputs)));

    // By file, in the order met, and then by line.
    private static IEnumerable<Fault> InOrder(Fault[] faults) => faults
        .GroupBy(fault => fault.Path.TrimEnd("0123456789".ToCharArray()), StringComparer.Ordinal)
        .SelectMany(file => file.OrderBy(fault => fault.Path.Length).ThenBy(fault => fault.Path, StringComparer.Ordinal));

    // Past the limit on faults the reader no longer knows what is a stand-in.
    private IEnumerable<Fault> Located(IEnumerable<Fault> faults, Reader reader) =>
        reader.FaultCount > Limits.Faults
            ? []
            : faults.Select(fault => reader.Locate(Root, fault)).OfType<Fault>().Take(Limits.Faults + 1);
}
