using ForwardCapacity.Formats;
using static ForwardCapacity.Tests.Offers;

namespace ForwardCapacity.Tests;

/// <summary>Input past a limit gets exit 2 and the limit's name.</summary>
public sealed class LimitsTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void File_size() => Passes("16 MB in a file", _scratch.Write("big.yaml", Head + new string('#', Limits.FileBytes)));

    [Fact]
    public void Unpacked_size()
    {
        // Only the length that the archive declares for its last part is changed, so the test stays small.
        var book = WorkbookTests.Built("");
        BitConverter.GetBytes(Limits.UnpackedBytes + 1).CopyTo(book, book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        _scratch.Write("book.xlsx", book);
        Passes("128 MB in an unpacked workbook", _scratch.Naming("book.xlsx"));
    }

    [Fact]
    public void A_key_repeated_many_times() => Assert.Contains(
        "has the key 'title' twice",
        Fcm.Refusal("run", _scratch.Write("again.yaml", Head + Repeat("title: a\n", 100_000))),
        StringComparison.Ordinal);

    [Fact]
    public void Rows()
    {
        _scratch.Write("offers.csv", "id,kind,mw\n" + Repeat("A\n", Limits.Rows + 1));
        Passes("200,000 rows", _scratch.Naming("offers.csv"));
    }

    [Theory]
    [InlineData(1_000)]
    [InlineData(100_000)]
    public void Columns(int extra)
    {
        _scratch.Write("offers.csv", "id,kind,mw" + Repeat(",x", extra));
        Passes("1,000 columns", _scratch.Naming("offers.csv"));
    }

    [Theory]
    [InlineData("deep.yaml", "demand: ", "[")]
    [InlineData("deep.yaml", "demand:\n", "- ")]
    [InlineData("deep.json", "", "{\"a\":")]
    public void Nesting(string name, string start, string level) =>
        Passes("32 levels of nesting", _scratch.Write(name, start + Repeat(level, 50_000)));

    [Fact]
    public void Aliases() =>
        Passes("20,000 aliases", _scratch.Write("many.yaml", "a: &a 1\nb:\n" + Repeat("- *a\n", Limits.Aliases + 1)));

    [Fact]
    public void What_aliases_stand_for() => Passes("1,500,000 values", _scratch.Write("laughs.yaml",
        "a0: &a0 [x]\n" + string.Concat(
            Enumerable.Range(1, 30).Select(at => $"a{at}: &a{at} [{Repeat($"*a{at - 1}, ", 9)}x]\n"))));

    [Theory]
    [InlineData("1e999999999", "30")]
    [InlineData("1e-31", "30")]
    [InlineData("1e16", "1,000,000,000,000,000")]
    [InlineData("0.1234567890123456789012345678901234567890123456789012345678901", "60 digits")]
    public void Numbers(string mw, string limit) => Passes(limit, _scratch.Naming($"[{{ id: A, kind: existing, mw: {mw} }}]"));

    [Fact]
    public void Years() => Passes("100 entries in years", _scratch.Naming($"[]\nyears: [{Repeat("{}, ", Limits.Years)}{{}}]"));

    [Fact]
    public void Sweep_points() => Assert.Contains(
        "more than 10,000 points", Fcm.Refusal("sweep", _scratch.Naming("[]"), "--vary", "starting-price=0:1:0.0001"),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("- { id: A, kind: existing, mw: x }\n")]
    [InlineData("title: Again\n")]
    public void Faults(string line)
    {
        var lines = Fcm.Refusal("run", _scratch.Naming("\n" + Repeat(line, 1000))).TrimEnd().Split('\n');
        Assert.Equal((201, "There are more faults. Mend these first."), (lines.Length, lines[^1]));
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static void Passes(string limit, string scenario) =>
        Assert.Contains("the limit of " + limit, Fcm.Refusal("run", scenario), StringComparison.Ordinal);
}
