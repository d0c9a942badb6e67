using System.Text.RegularExpressions;
using ForwardCapacity.Formats;
using FsCheck;
using FsCheck.Fluent;
using static ForwardCapacity.Tests.ReportSamples;

namespace ForwardCapacity.Tests;

public partial class DecimalsTests
{
    private static readonly Arbitrary<Rational> Close = (
        from whole in Gen.Choose(-1, 1)
        from top in Gen.Choose(-30, 30)
        from bottom in Gen.Elements(1, 7, 1000, 2000, 30_000, 1_000_000_007)
        select whole + Rational.Of(top, bottom)).ToArbitrary();

    [Fact]
    public void A_sentence_has_three_decimals() => Assert.Equal(
        "35,871.269 MW at $5.141 cost $12.35",
        Text($"{new Megawatts(35_871.26854m)} at {new Price(5.140824m)} cost {new Money(12.345m)}"));

    [Fact]
    public void Only_a_figure_that_would_mislead_has_more() => Assert.Equal(
        "$8.0004 is above $8, $1.235 or 8 MW; 0.00002 MW lose $0.004",
        Text($"{new Price(8.0004m)} is above {new Price(8)}, {new Price(1.23456m)} or {new Megawatts(8.0001m)}; {new Megawatts(0.00002m)} lose {new Money(0.004m)}"));

    [Seeded(MaxTest = 1000)]
    public Property Figures_read_in_their_true_order_and_with_their_true_sign() => Prop.ForAll(Close, Close, (a, b) =>
    {
        var shown = Text($"{new Megawatts(a)}{new Megawatts(b)}").Split(" MW")[..2]
            .Select(text => decimal.Parse(text, System.Globalization.CultureInfo.InvariantCulture)).ToArray();
        Assert.Equal(
            (a.Sign, b.Sign, (a - b).Sign), (Math.Sign(shown[0]), Math.Sign(shown[1]), Math.Sign(shown[0] - shown[1])));
    });

    [Fact]
    public void People_get_three_decimals_and_programs_six()
    {
        // Table 1's 300 MW of E1, scaled by $5,000,000 over $6,050,000.
        var report = Table1.Reported(Designs.TwoTier);
        Assert.All([report.ToText(all: true), report.ToMarkdown()], text =>
        {
            Assert.Contains("247.934", text, StringComparison.Ordinal);
            Assert.DoesNotMatch(FourDecimals(), text);
        });
        Assert.All([report.ToJson(), report.ToCsv()], text => Assert.Contains("247.933884", text, StringComparison.Ordinal));
    }

    [Fact]
    public void A_small_cell_is_not_zero() => Assert.Equal(
        ["0.0002", "$0.0002", "$8.00"],
        new[] { ((ReportCell)new Megawatts(0.0002m)).Display(), ((ReportCell)new Price(0.0002m)).Display(true),
            ((ReportCell)new Price(8.0002m)).Display(true) });

    private static string Text(FormattableString sentence) => new Reason("any", sentence).Text;

    [GeneratedRegex(@"\d\.\d{4}")]
    private static partial Regex FourDecimals();
}
