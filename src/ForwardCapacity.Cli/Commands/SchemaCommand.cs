using System.CommandLine;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary><c>fcm schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("schema", "Print the JSON Schema of scenarios, for an editor.");
        command.SetAction(_ => terminal.Print(Scenario.JsonSchema()));
        return command;
    }
}
