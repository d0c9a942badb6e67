using System.Text;
using System.Text.Json;
using ForwardCapacity.Cli;

namespace ForwardCapacity.Tests;

/// <summary>One run of the program, in this process.</summary>
public sealed record Fcm(int ExitCode, string Out, string Error)
{
    /// <summary>Standard output as JSON.</summary>
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public override string ToString() => $"Exit {ExitCode}\n{Out}{Error}";

    public static Fcm Run(params string[] args) => Run(watched: false, args);

    /// <summary>Standard output, failing the test unless the exit code is 0.</summary>
    public static string Output(params string[] args)
    {
        var run = Run(args);
        Assert.True(run.ExitCode == 0, $"Exit {run.ExitCode}: {run.Error}");
        return run.Out;
    }

    /// <summary>Standard error, failing the test unless the exit code is 2 and nothing else is printed.</summary>
    public static string Refusal(params string[] args)
    {
        var run = Run(args);
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        return run.Error;
    }

    public static Fcm Run(bool watched, params string[] args) => On(plain => plain with { IsWatched = () => watched }, args);

    /// <summary>A run with this text on standard input.</summary>
    public static Fcm Given(string input, params string[] args) =>
        On(plain => plain with { In = () => new MemoryStream(Encoding.UTF8.GetBytes(input)) }, args);

    internal static Fcm On(Func<Terminal, Terminal> terminal, params string[] args)
    {
        using MemoryStream output = new(), error = new();
        var code = CommandLine.Run(args, terminal(new(output, error)));
        return new(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}

/// <summary>A temporary folder for one test's files.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("fcm-").FullName;

    /// <summary>The path as this system spells it, whose separator need not be the slash of <paramref name="name"/>.</summary>
    public string PathOf(string name) => Path.Combine([Folder, .. name.Split('/')]);

    /// <summary>Writes UTF-8 text and gives its path.</summary>
    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    /// <summary>A message without this folder's path, which differs on every run.</summary>
    public string Relative(string message) => message.Replace(Folder + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
