using System.Diagnostics;

namespace ForwardCapacity.Benchmarks;

/// <summary>
/// Times fcm as a whole process, beside an empty .NET program. The runs take turns, so noise falls on all alike.
/// </summary>
internal static class Processes
{
    private const int Runs = 21;

    public static void Print(string fcm, string example)
    {
        var folder = Directory.CreateTempSubdirectory("fcm-speed-").FullName;
        (string Name, string[] Arguments)[] commands =
        [
            ("empty program", [EmptyProgram(folder)]),
            ("7 resources", [fcm, "run", example, "--json"]),
            ("1,200 resources", [fcm, "run", ScenarioText.Write(folder, FullSize.Sloped(1).Stepped()), "--json"]),
            ("12,000 resources", [fcm, "run", ScenarioText.Write(folder, FullSize.Sloped(1, 12_000).Stepped()), "--json"]),
        ];
        var rounds = Enumerable.Range(0, Runs).Select(_ => commands.Select(command => Run(command.Arguments).Ms).ToArray())
            .ToArray();
        var medians = commands.Select((_, at) => Ratios.Median(rounds.Select(round => round[at]))).ToArray();

        Console.WriteLine("| process | median ms | to the empty program | to 7 resources | peak MB |");
        foreach (var (at, (name, arguments)) in commands.Index())
        {
            var peak = Run(arguments, watchMemory: true).Mb;
            Console.WriteLine(
                $"| {name} | {medians[at]:0} | {medians[at] / medians[0]:0.0} | {medians[at] / medians[1]:0.0} | {peak} |");
        }

        Directory.Delete(folder, recursive: true);
    }

    private static string EmptyProgram(string folder)
    {
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        File.WriteAllText(Path.Combine(folder, "empty.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """);
        Run(["build", folder, "-c", "Release", "-o", Path.Combine(folder, "out"), "--disable-build-servers"]);
        return Path.Combine(folder, "out", "empty.dll");
    }

    private static (double Ms, long Mb) Run(string[] arguments, bool watchMemory = false)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        var output = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        while (watchMemory && !process.WaitForExit(1))
        {
            process.Refresh();
            peak = Math.Max(peak, Try(() => process.PeakWorkingSet64).IfFail(0));
        }

        process.WaitForExit();
        output.Wait();
        return process.ExitCode == 0
            ? (clock.Elapsed.TotalMilliseconds, peak / 1_000_000)
            : throw new InvalidOperationException($"dotnet {string.Join(' ', arguments)} ended with {process.ExitCode}.");
    }
}
