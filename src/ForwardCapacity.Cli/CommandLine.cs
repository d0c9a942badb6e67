using System.CommandLine;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary>The commands of <c>fcm</c>, and which options each takes.</summary>
internal static class CommandLine
{
    /// <summary>Does what the arguments ask, and gives the exit code.</summary>
    public static int Run(string[] args, Terminal terminal)
    {
        // A file's name may start with @, so that does not mean a file of more arguments.
        var given = Commands(new(), terminal).Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (Usage.Problems(given) is [_, ..] problems)
        {
            problems.ForEach(terminal.Tell);
            return ExitCode.BadInput;
        }

        try
        {
            using var output = Terminal.Writer(terminal.Out);
            var code = given.Invoke(new() { Output = output, Error = output, EnableDefaultExceptionHandler = false });
            if (given.Action is System.CommandLine.Help.HelpAction)
            {
                terminal.Print(HelpNotes.For(given.CommandResult.Command.Name));
            }

            return code;
        }
        catch (UnwritableException error)
        {
            return terminal.Refuse(error.Fault);
        }
        catch (IOException error)
        {
            terminal.Tell($"The result cannot be printed: {error.Message}");
            return ExitCode.BadInput;
        }
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            terminal.Tell("There is not enough memory for this input. Make it smaller.");
            return ExitCode.BadInput;
        }
    }

    private static Command Commands(Switches all, Terminal terminal)
    {
        Option[] changes = [all.Design, all.Set, all.Resources, all.Sheet];
        Option[] formats = [all.Json, all.Csv, all.Markdown, all.Html, all.All];
        Command Reporting(string name, string help, Argument<string> file, Option[] own, ScenarioCommand.Work work)
        {
            var command = new Command(name, help) { file };
            System.Array.ForEach([.. own, .. changes, .. formats], command.Add);
            command.SetAction(given => new ScenarioCommand(all, given, terminal).Run(given.GetValue(file), work));
            return command;
        }

        var init = new Command("init", "Write a starter scenario and table that run as they are.") { all.Folder };
        init.SetAction(given => Starter.Write(given.GetValue(all.Folder) ?? "", terminal));
        var schema = new Command("schema", "Print the JSON Schema of scenarios, for an editor.");
        schema.SetAction(_ => terminal.Print(Schema.Json()));

        return new("fcm", "Clears, settles and checks capacity auctions from scenario files.")
        {
            Reporting("run", "Clear and settle one auction.", all.File, [all.Verify], (file, request) => file.Run(request)),
            Reporting("check", "Hunt for the smallest market that breaks each invariant.", all.MaybeFile,
                [all.Cases, all.Seed, all.Out, all.Require, all.Exhaustive], (file, request) => file.Check(request)),
            Reporting("compare", "Run one market under several designs.", all.File, [all.Designs, all.Verify],
                (file, request) => file.Compare(request)),
            Reporting("simulate", "Run the file's years, one after another.", all.File, [all.Verify],
                (file, request) => file.Simulate(request)),
            Reporting("sweep", "Vary one input over a range.", all.File, [all.Vary, all.Verify],
                (file, request) => file.Sweep(request)),
            Reporting("settle", "Work out a commitment period's money.", all.File, [all.Verify],
                (file, request) => file.Settle(request)),
            init,
            schema,
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
    }
}
