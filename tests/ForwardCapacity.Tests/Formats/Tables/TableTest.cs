using System.Text;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Tests;

/// <summary>Loads a small table as a scenario's resources or prices, and tells what came of it.</summary>
public abstract class TableTest : IDisposable
{
    protected const string Period = "settlement: period\nstart: 2024-01\nsuppliers: [{ id: G, mw: 100, price: 4 }]\n";

    protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>A row for each hour of a day, from a pattern with {0} for its number.</summary>
    protected static string Day(string row, int first = 1, int count = 24) =>
        string.Concat(Enumerable.Range(first, count).Select(hour => row.Replace("{0}", $"{hour}") + "\n"));

    /// <param name="table">The text of t.csv.</param>
    /// <param name="longForm">The keys beside <c>table</c>.</param>
    /// <param name="more">Other keys of the scenario.</param>
    protected Loaded Resources(string table, string longForm = "", string more = "") =>
        Load($"{Offers.Head}resources: {Named(table, longForm)}\n{more}");

    protected Loaded Resources(byte[] book, string longForm = "") => Load($"{Offers.Head}resources: {Named(book, longForm)}");

    protected Loaded Prices(string table, string longForm = "", string more = "") =>
        Load($"{Period}fuel-price: 3\nprices: {Named(table, longForm)}\n{more}");

    protected string Named(string table, string longForm = "") => Named("t.csv", Encoding.UTF8.GetBytes(table), longForm);

    protected string Named(byte[] book, string longForm = "") => Named("t.xlsx", book, longForm);

    protected Loaded Load(string yaml) => LoadFile(Scratch.Write("s.yaml", yaml));

    protected Loaded LoadFile(string path)
    {
        var warnings = new List<string>();
        return Scenario.Load(path, warn: warning => warnings.Add(Scratch.Relative(warning))).Match(
            scenario => new Loaded(scenario, [], [.. warnings]),
            faults => new(null, [.. faults.Select(fault => Scratch.Relative(fault.ToString()))], [.. warnings]));
    }

    private string Named(string name, byte[] bytes, string longForm)
    {
        Scratch.Write(name, bytes);
        return longForm == "" ? name : $"{{ table: {name}, {longForm} }}";
    }
}

public sealed record Loaded(Scenario Scenario, string[] Faults, string[] Warnings)
{
    /// <summary>The only fault.</summary>
    public string Fault => Assert.Single(Faults);

    /// <summary>The only warning, of a file that opened.</summary>
    public string Warning => Assert.Single(Opened.Warnings);

    /// <summary>The records of the scenario's last list, as they are written back.</summary>
    public string[] Rows =>
        [.. Opened.Scenario.ToYaml().TrimEnd().Split('\n').Reverse().TakeWhile(line => line[0] == ' ').Reverse()
            .Select(line => line[6..^2])];

    /// <summary>The same, failing the test if there was a warning.</summary>
    public Loaded Quiet => Warnings.Length == 0 ? this : throw new Xunit.Sdk.XunitException(string.Join('\n', Warnings));

    private Loaded Opened => Faults.Length == 0 ? this : throw new Xunit.Sdk.XunitException(string.Join('\n', Faults));
}
