using System.CommandLine;

namespace ForwardCapacity.Cli;

/// <summary><c>fcm init</c>: a commented scenario and its table, with the schema that lets an editor complete them.</summary>
internal static class InitCommand
{
    private static readonly string[] Names = ["scenario.yaml", "resources.csv"];

    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = "Where to write them. The default is the working folder.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("init", "Write a starter scenario and table that run as they are.") { folder };
        command.SetAction(given => Write(given.GetValue(folder) ?? "", terminal));
        return command;
    }

    private static int Write(string folder, Terminal terminal)
    {
        var files = Names.Select(name => (Path: Path.Combine(folder, name), Text: Embedded(name))).ToArray();
        if (files.Where(file => Path.Exists(file.Path)).ToArray() is [_, ..] taken)
        {
            return terminal.Refuse(taken.Select(file =>
                new Fault(
                    FaultKind.Repeated, file.Path, "The file exists already, so nothing was written.", "Name another folder.")));
        }

        foreach (var (path, text) in files)
        {
            OutputFile.Write(path, text);
        }

        var schema = Path.Combine(folder, "scenario.schema.json");
        if (!Path.Exists(schema))
        {
            OutputFile.Write(schema, Formats.Scenario.JsonSchema());
        }

        terminal.Print($"Wrote {files[0].Path} and {files[1].Path}. Try: fcm run {files[0].Path}\n");
        return ExitCode.Success;
    }

    private static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(InitCommand).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
