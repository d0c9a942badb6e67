using System.Globalization;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Tests;

public class DatesTests
{
    [Theory]
    [InlineData("2024-02-13")]
    [InlineData("2024/2/13")]
    [InlineData("20240213")]
    [InlineData("2024-02-13 00:00:00")]
    [InlineData("2/13/2024")]
    [InlineData("2/13/24")]
    [InlineData("13.02.2024")]
    [InlineData("13-Feb-24")]
    [InlineData("13 February 2024")]
    [InlineData("Feb 13th, 2024")]
    [InlineData("Tuesday, February 13, 2024")]
    public void A_date_has_many_spellings(string text) =>
        Assert.Equal((new DateOnly(2024, 2, 13), null), Read(Shapes.Date, text));

    [Theory]
    [InlineData("2024-02-13 14:00", "2024-02-13 14:00", null)]
    [InlineData("2024-02-13T14:30:00", "2024-02-13 14:30", null)]
    [InlineData("2/13/2024 2:00 PM", "2024-02-13 14:00", null)]
    [InlineData("2/13/2024 12:00:00 AM", "2024-02-13 00:00", null)]
    [InlineData("2024-02-13 24:00", "2024-02-14 00:00", null)]
    [InlineData("2024-02-13 14:00:00-05:00", "2024-02-13 14:00", -5)]
    [InlineData("2024-02-13T14:00:00.000Z", "2024-02-13 14:00", 0)]
    [InlineData("2024-07-13 14:00 EDT", "2024-07-13 14:00", -4)]
    [InlineData("2024-02-13 13:59:59.997", "2024-02-13 14:00", null)]
    [InlineData("2024-02-13 14:00:03", "2024-02-13 14:00", null)]
    [InlineData("2024-02-13 23:59:57", "2024-02-14 00:00", null)]
    [InlineData("2024-02-13 14:00:30", "2024-02-13 14:00:30", null)]
    public void So_has_a_moment(string text, string local, int? offset) => Assert.Equal(
        (new Moment(DateTime.Parse(local, CultureInfo.InvariantCulture), offset is { } hours ? TimeSpan.FromHours(hours) : null),
            null),
        Read(Shapes.Moment, text));

    [Theory]
    [InlineData("14", 14, false)]
    [InlineData("14:00", 14, false)]
    [InlineData("2 PM", 14, false)]
    [InlineData("HE14", 14, false)]
    [InlineData("13:59:58", 14, false)]
    [InlineData("02X", 2, true)]
    public void So_has_an_hour(string text, int hour, bool repeated) =>
        Assert.Equal((new HourOfDay(hour, repeated), null), Read(Shapes.HourOfDay, text));

    [Theory]
    [InlineData("2010-06")]
    [InlineData("June 2010")]
    [InlineData("Jun-10")]
    [InlineData("6/2010")]
    [InlineData("2010-06-01")]
    public void So_has_a_month(string text) => Assert.Equal((new DateOnly(2010, 6, 1), null), Read(Shapes.Month, text));

    [Theory]
    [InlineData("01/02/2024", "could have the day or the month first")]
    [InlineData("2023-02-29", "is not a date")]
    [InlineData("45292", "is not a date")]
    [InlineData("2024-02-13 14:00", "has a time of day")]
    public void Nothing_is_guessed(string text, string problem) =>
        Assert.Contains(problem, Read(Shapes.Date, text).Problem, StringComparison.Ordinal);

    [Theory]
    [InlineData("01/02/2024\n13/02/2024", "days.csv", 2)]
    [InlineData("01/02/2024\n01/13/2024", "days.csv", 1)]
    [InlineData("01/02/2024", "{ table: days.csv, dates: day-first }", 2)]
    [InlineData("01/02/2024", "{ table: days.csv, dates: month-first }", 1)]
    public void Another_row_or_the_scenario_settles_the_order(string rows, string table, int month)
    {
        using var scratch = new Scratch();
        scratch.Write("days.csv", "date\n" + rows);
        var (reader, days) = (new Reader(new()), Shapes.List(Shapes.Record("day", keys => keys.Need("date", Shapes.Date, ""))));
        Assert.Equal(month, days.Read(YamlTree.Parse(table, new("test", scratch.Folder)), reader)[0].Month);
        Assert.Empty(reader.Faults);
    }

    private static (T Value, string Problem) Read<T>(Shape<T> shape, string text)
    {
        var reader = new Reader(new());
        return (shape.Read(new Scalar(new("test", null), 1, text), reader), reader.Faults.SingleOrDefault()?.Problem);
    }
}
