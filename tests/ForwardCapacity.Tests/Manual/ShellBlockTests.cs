using System.Diagnostics;
using Markdig;
using Markdig.Syntax;

namespace ForwardCapacity.Tests;

/// <summary>Runs the manual's fcm commands as real processes, each page's in order and in a folder of its own.</summary>
[Trait("Category", "Long")]
public class ShellBlockTests
{
    public static TheoryData<string> Pages =>
        [.. DriftTests.Pages.Cast<object[]>().Select(row => (string)row[0]).Where(page => On(page).Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Every_command_succeeds(string page)
    {
        using var scratch = new Scratch();
        foreach (var command in On(page))
        {
            var words = command.Split(" #")[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1)
                .Select(word => word.StartsWith("docs/", StringComparison.Ordinal) ? Path.Combine(Repository.Root, word) : word)
                .Prepend(Path.Combine(AppContext.BaseDirectory, "fcm.dll"));
            using var fcm = Process.Start(new ProcessStartInfo("dotnet", words)
            {
                WorkingDirectory = scratch.Folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            });
            var streams = await Task.WhenAll(fcm.StandardOutput.ReadToEndAsync(), fcm.StandardError.ReadToEndAsync());
            await fcm.WaitForExitAsync();
            Assert.True(fcm.ExitCode == 0, $"{command} ended with {fcm.ExitCode}: {streams[1]}");
        }
    }

    private static IEnumerable<string> On(string page) =>
        Markdown.Parse(File.ReadAllText(Path.Combine(Repository.Root, page))).Descendants<FencedCodeBlock>()
            .Where(block => block.Info == "sh")
            .SelectMany(block => block.Lines.ToString().Split('\n'))
            .Where(line => line.StartsWith("fcm ", StringComparison.Ordinal));
}
