using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary>Every argument and option, each declared once for all the commands that take it.</summary>
internal sealed class Switches
{
    private const int MostCases = 100_000_000;

    public Argument<string> File { get; } = new("FILE") { Description = "A scenario, in YAML or JSON." };

    public Argument<string> MaybeFile { get; } = new("FILE")
    {
        Description = "A scenario whose design and rules to check. Its own market and variations of it are tried too.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public Argument<string> Folder { get; } = new("FOLDER")
    {
        Description = "Where to write them. The default is the working folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public Option<string> Design { get; } = One("--design", "NAME", "Use this design in place of the file's.");

    public Option<string[]> Set { get; } = Many("--set", "RULE=VALUE", "Change a rule or a single value. May be repeated.");

    public Option<string> Resources { get; } = One(
        "--resources", "TABLE", "Take the resources from a .csv, .tsv or .xlsx table.");

    public Option<string> Sheet { get; } = One("--sheet", "NAME", "The sheet of the workbook that holds the resources.");

    public Option<bool> Verify { get; } = Flag("--verify", "Also judge the invariants that need a second clearing.");

    public Option<bool> All { get; } = Flag("--all", "Print every stage and every resource, however many there are.");

    public Option<bool> Json { get; } = Flag("--json", "Print JSON.");

    public Option<bool> Csv { get; } = Flag("--csv", "Print the main table as CSV.");

    public Option<bool> Markdown { get; } = Flag("--markdown", "Print Markdown.");

    public Option<string> Html { get; } = One("--html", "PAGE", "Also write a self-contained page with charts.");

    public Option<string[]> Designs { get; } = Many("--designs", "A,B", "The designs, the baseline first. The default is all.");

    public Option<string> Vary { get; } =
        One(
            "--vary",
            "WHAT=FROM:TO:STEP",
            "ID.mw, ID.price, ID.floor or a numeric rule, such as S1.mw=0:400:50.",
            required: true);

    public Option<string> Cases { get; } = Whole("--cases", "How many markets to try. The default is 2000.", 1, MostCases);

    public Option<string> Seed { get; } = Whole(
        "--seed", "The same seed gives the same report. The default is 1.", 0, ulong.MaxValue);

    public Option<string> Out { get; } = One("--out", "DIR", "The folder for counterexamples. The default is counterexamples.");

    public Option<string[]> Require { get; } = Many("--require", "ID", "Exit with 1 if this invariant breaks. May be repeated.");

    public Option<bool> Exhaustive { get; } = Flag("--exhaustive", "Try every market on a small grid, in place of random ones.");

    public Overrides Overrides(ParseResult given) => new()
    {
        Design = given.GetValue(Design),
        Settings = given.GetValue(Set) ?? [],
        Resources = given.GetValue(Resources),
        Sheet = given.GetValue(Sheet),
    };

    public Request Request(ParseResult given) => new()
    {
        Verify = given.GetValue(Verify),
        Designs = Listed(given.GetValue(Designs)),
        Vary = given.GetResult(Vary) is null ? "" : given.GetValue(Vary)!,
        Cases = (int?)Number(given.GetValue(Cases)) ?? Formats.Request.UsualCases,
        Seed = Number(given.GetValue(Seed)) ?? 1,
        Require = Listed(given.GetValue(Require)),
        Exhaustive = given.GetValue(Exhaustive),
    };

    private static string[] Listed(string[]? values) =>
        string.Join(',', values ?? []).Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static ulong? Number(string? text) =>
        ulong.TryParse(text, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static Option<bool> Flag(string name, string help) => new(name) { Description = help, Arity = ArgumentArity.Zero };

    private static Option<string> One(string name, string value, string help, bool required = false) =>
        new(name) { Description = help, HelpName = value, Required = required };

    private static Option<string[]> Many(string name, string value, string help) =>
        new(name) { Description = help, HelpName = value };

    private static Option<string> Whole(string name, string help, ulong least, ulong most)
    {
        var option = One(name, "N", help);
        option.Validators.Add(result =>
        {
            if (result.Tokens is [Token token] && !(Number(token.Value) >= least && Number(token.Value) <= most))
            {
                result.AddError(
                    FormattableString.Invariant($"{name} is '{token.Value}'. Give a whole number from {least} to {most:N0}."));
            }
        });
        return option;
    }
}
