using System.CommandLine;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary>What every command on a scenario does: read it, make a report, and print that.</summary>
internal sealed class ScenarioCommand(Switches all, ParseResult given, Terminal terminal)
{
    public delegate LanguageExt.Validation<Fault, Report> Work(Scenario scenario, Request request);

    private readonly List<string> _saved = [];

    private string Name => given.CommandResult.Command.Name;

    private string OutFolder => given.GetValue(all.Out) ?? "counterexamples";

    /// <summary>With no <paramref name="path"/>, the scenario has the named design's rules and no market.</summary>
    public int Run(string? path, Work work)
    {
        var inputs = new Inputs();
        var loaded = path is null
            ? ScenarioLoader.Blank(all.Overrides(given), inputs)
            : ScenarioLoader.Load(path, all.Overrides(given), inputs);
        var result = loaded.Bind(scenario => Reported(scenario, work, inputs));
        if (Name == "check" && result.IsSuccess)
        {
            Leftovers.Warn(OutFolder, _saved, inputs);
        }

        foreach (var warning in inputs.Warnings)
        {
            terminal.Tell("warning: " + warning);
        }

        return result.IsSuccess ? Show((Report)result) : terminal.Refuse(Refusal.In(result));
    }

    private LanguageExt.Validation<Fault, Report> Reported(Scenario scenario, Work work, Inputs inputs)
    {
        if (given.GetValue(all.Html) is { } page)
        {
            OutputFile.CheckPage(page, inputs.Files);
        }

        // A comparison has several designs in force, and does its own warning.
        if (Name != "compare")
        {
            scenario.WarnOfIgnored(scenario.File.Changed);
        }

        var request = all.Request(given) with { Save = (id, yaml) => Save(id, yaml, inputs) };
        return Name is "check" or "sweep" && terminal.IsWatched()
            ? ProgressBar.Around(terminal, progress => work(scenario, request with { Progress = progress }))
            : work(scenario, request);
    }

    // Checking a counterexample finds it again, and must not write over it.
    private string Save(string id, string yaml, Inputs inputs)
    {
        var path = Enumerable.Range(1, inputs.Files.Count + 1)
            .Select(copy => Path.Combine(OutFolder, copy == 1 ? $"{id}.yaml" : $"{id}-{copy}.yaml"))
            .First(name => !OutputFile.IsAmong(name, inputs.Files));
        OutputFile.Write(path, yaml);
        _saved.Add(path);
        return path;
    }

    private int Show(Report report)
    {
        foreach (var warning in report.Warnings)
        {
            terminal.Tell("warning: " + warning);
        }

        if (given.GetValue(all.Html) is { } page)
        {
            OutputFile.Write(page, report.ToHtml());
        }

        if (given.GetValue(all.Json))
        {
            report.WriteJson(terminal.Out);
        }
        else
        {
            terminal.Print(given.GetValue(all.Csv) ? report.ToCsv()
                : given.GetValue(all.Markdown) ? report.ToMarkdown()
                : report.ToText(terminal.Width(), given.GetValue(all.All)));
        }

        return report.BreaksGuarantee ? ExitCode.BrokenGuarantee : ExitCode.Success;
    }
}
