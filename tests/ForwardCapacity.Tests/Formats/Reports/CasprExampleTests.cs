using static ForwardCapacity.Tests.ExampleRuns;

namespace ForwardCapacity.Tests;

/// <summary>docs/examples/caspr, through the program. The figures beside the snapshots are the 2017 paper's.</summary>
[Trait("Category", "Example")]
public class CasprExampleTests
{
    public static TheoryData<string> Names => In("caspr");

    [Theory]
    [MemberData(nameof(Names))]
    public Task An_example_prints_its_snapshot(string name) => Repository.VerifyExample(name, Text(name));

    [Fact]
    public Task With_all_the_main_example_prints_tables_1_to_6_too() =>
        Repository.VerifyExample("caspr/table-7.all", Text("caspr/table-7", "--all"));

    [Theory]
    [InlineData("table-7", new[] { 300, 175, 0, 0, 50, 75, 25 }, new[] { 2400, 1400, 200, 400, 200, 300, 100 })]
    [InlineData("table-a5", new[] { 300, 175, 0, 0, 50, 75, 40 }, new[] { 2400, 1750, 240, 600, 160, 240, 160 })]
    [InlineData("figure-a2", new[] { 300, 175, 50, 0, 50, 50 }, new[] { 2400, 1400, 400, 600, 100, 100 })]

    // Footnote 23 gives the MW. Buying out R1 gains 50 x $6 and costs 25 x $2 and 25 of S3, so it pays below $10.
    [InlineData("footnote-23-too-dear", new[] { 300, 175, 50, 0, 50, 50, 0 }, new[] { 2400, 1400, 400, 600, 100, 100, 0 })]
    [InlineData("footnote-23-uniform", new[] { 300, 175, 0, 0, 50, 75, 25 }, new[] { 2400, 1400, -50, -100, 450, 675, 225 })]
    [InlineData("footnote-23-side-payment", new[] { 300, 175, 0, 0, 50, 75, 25 }, new[] { 2400, 1400, 100, 100, 450, 675, 225 })]
    [InlineData("footnote-23-no-loss", new[] { 300, 175, 50, 0, 50, 50, 0 }, new[] { 2400, 1400, 400, 600, 100, 100, 0 })]

    // N1 stands where R2 does in Table 7. Kept out, it leaves R1 alone to be bought out, by S1 at $0.
    [InlineData("new-entry-paid", new[] { 300, 175, 0, 0, 50, 75, 25 }, new[] { 2400, 1400, 200, 400, 200, 300, 100 })]
    [InlineData("new-entry-forfeit", new[] { 300, 175, 0, 0, 50, 75, 25 }, new[] { 2400, 1400, 200, 0, 200, 300, 100 })]
    [InlineData("new-entry-excluded", new[] { 300, 175, 0, 100, 50, 0, 0 }, new[] { 2400, 1400, 400, 800, 0, 0, 0 })]
    public void Obligations_and_payments_are_the_papers(string name, int[] mw, int[] thousands)
    {
        var result = Result("caspr/" + name);
        Assert.Equal(mw.Select(each => (decimal)each), result.Column("finalMw"));
        Assert.Equal(thousands.Select(each => each * 1000m), result.Column("payment"));
    }

    [Theory]
    [InlineData("footnote-23-uniform", "no-worse-off second-price-not-higher")]
    [InlineData("footnote-23-side-payment", "load-cost-not-raised second-price-not-higher")]
    [InlineData("footnote-23-no-loss", "best-surplus")]
    [InlineData("new-entry-paid", "no-fictitious-profit")]
    [InlineData("new-entry-forfeit", "")]
    public void Each_choice_of_rule_gives_up_its_own_promise(string name, string broken) =>
        Assert.Equal(broken, string.Join(' ', Result("caspr/" + name).Breaks()));
}
