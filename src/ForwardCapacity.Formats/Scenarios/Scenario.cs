namespace ForwardCapacity.Formats;

/// <summary>A file that was read without a fault. Each kind overrides the commands that apply to it.</summary>
internal abstract class Scenario(ScenarioFile file)
{
    public ScenarioFile File => file;

    public string Title => file.Title;

    /// <summary>The commands that apply, for telling someone who tried another.</summary>
    protected virtual string Commands => file.Kind.Key == "settlement" ? "fcm settle" : "fcm run";

    public virtual Validation<Fault, Report> Run(Request request) => DoesNotApply("run");

    public virtual Validation<Fault, Report> Compare(Request request) => DoesNotApply("compare");

    public virtual Validation<Fault, Report> Simulate(Request request) => DoesNotApply("simulate");

    /// <summary>See <see cref="Sweeps"/>.</summary>
    public virtual Validation<Fault, Report> Sweep(Request request) => DoesNotApply("sweep");

    public virtual Validation<Fault, Report> Settle(Request request) => DoesNotApply("settle");

    /// <summary>See <see cref="CheckSubject{TMarket, TOutcome}"/>.</summary>
    public virtual Validation<Fault, Report> Check(Request request) => DoesNotApply("check");

    /// <summary>YAML that reads back as this scenario, with every table inline. See <see cref="Yaml"/>.</summary>
    public virtual Option<string> Write() => None;

    /// <summary>Warns of each of these settings that the design in force ignores.</summary>
    public virtual void WarnOfIgnored(string[] settings)
    {
    }

    /// <summary>Simulates, unless there are no years or the result would be too large.</summary>
    protected Validation<Fault, Report> OverYears<T>(
        int years, int resources, Func<Validation<Fault, T>> simulate, Func<T, Report> report) =>
        years == 0
            ? Refusal.Usage<Report>(
                file.Root.Source.Name, "The scenario has no years.", "Add one entry a year, as in years: [{}, {}].")
        : (long)years * resources > Limits.ResultRows
            ? Refusal.Of<Report>(Limits.Passed(file.Root.Source, 0, Limits.ResultRows, "resources times years").Fault)
        : file.Locate(simulate()).Map(report);

    private Validation<Fault, Report> DoesNotApply(string command) => Refusal.Usage<Report>(
        file.Root.Source.Name, $"fcm {command} does not apply to a file with '{file.Kind.Key}: {file.Name}'.",
        $"Use {Commands}.");
}
