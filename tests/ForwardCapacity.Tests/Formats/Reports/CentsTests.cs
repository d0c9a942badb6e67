using ForwardCapacity.Formats;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

public class CentsTests
{
    private static readonly Arbitrary<Money[][]> Tables = (
        from width in Gen.Choose(1, 5)
        let amount = Gen.Elements(1, 100, 200, 300, 700, 1200)
            .SelectMany(bottom => Gen.Choose(-999, 999).Select(top => Dollars(top, bottom)))
        from rows in amount.ArrayOf(width).ArrayOf()
        from balanced in Gen.Elements(true, false)
        select balanced ? [.. rows, [.. Enumerable.Range(0, width).Select(at => -rows.Total(row => row[at]))]] : rows)
            .ToArbitrary();

    [Fact]
    public void The_spare_cent_of_three_thirds_goes_by_id()
    {
        string[] ids = ["C", "A", "B"];
        Assert.Equal([new(0.33m), new(0.34m), new Money(0.33m)], Cents.Column(ids, id => id, _ => Dollars(1, 3)));
    }

    [Fact]
    public void The_spare_cent_goes_to_the_amount_nearest_it()
    {
        decimal[] amounts = [0.003m, 0.004m, 0.003m];
        Assert.Equal([default, new(0.01m), default], Cents.Column(amounts, _ => "", amount => new Money(amount)));
    }

    [Seeded]
    public Property Every_amount_and_total_is_a_neighbouring_cent_of_the_exact_one() => Prop.ForAll(Tables, exact =>
        Assert.All(Enumerable.Zip(Figures(exact), Figures(Rounded(exact.Index()))), pair =>
        {
            Assert.Equal(pair.Second.Value, pair.Second.Value.Round(2));
            Assert.True(Money.Max(pair.First - pair.Second, pair.Second - pair.First).Value < 0.01m,
                $"{pair.First.Value} became {pair.Second}");
        }));

    [Seeded]
    public Property The_order_of_the_rows_changes_nothing() => Prop.ForAll(Tables, exact =>
        Assert.Equal(Rounded(exact.Index()), Enumerable.Reverse(Rounded(exact.Index().Reverse()))));

    [Seeded]
    public Property One_column_adds_up_to_the_nearest_cent_of_its_total() => Prop.ForAll(Tables, exact => Assert.Equal(
        exact.Total(row => row[0]).Value.Round(2),
        Cents.Column(exact.Index(), row => $"R{row.Index}", row => row.Item[0]).Total(amount => amount).Value));

    private static Money Dollars(int top, int bottom) => new(Rational.Of(top, bottom));

    private static Money[][] Rounded(IEnumerable<(int Index, Money[] Item)> rows) =>
        Cents.Table(rows, row => $"R{row.Index}", row => row.Item);

    private static IEnumerable<Money> Figures(Money[][] table) =>
    [
        .. table.SelectMany(row => row),
        .. table.Select(row => row.Total(amount => amount)),
        .. table.SelectMany(row => row.Index()).GroupBy(cell => cell.Index).Select(column => column.Total(cell => cell.Item)),
        table.SelectMany(row => row).Total(amount => amount),
    ];
}
