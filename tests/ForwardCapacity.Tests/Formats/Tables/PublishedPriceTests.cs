namespace ForwardCapacity.Tests;

/// <summary>Tables of hourly prices that hold more, or less, than one row for each hour of the period.</summary>
public sealed class PublishedPriceTests : TableTest
{
    private const string Header = "date,hour-ending,energy-price\n";

    // Each hour's price is its number.
    [Theory]
    [InlineData("2024-03-10", "is taken as a filler", "00:00-05:00 1", "01:00-05:00 3", "03:00-04:00 4")]
    [InlineData("2024-11-03", "stands for both hours", "00:00-04:00 1", "01:00-04:00 2", "01:00-05:00 2", "02:00-05:00 3")]
    public void A_day_on_which_clocks_change_may_have_24_rows(string day, string warning, params string[] hours)
    {
        var loaded = Prices(Header + Day(day + ",{0},{0}"));
        Assert.Matches($"^t.csv:3: {day} has 2[35] hours but 24 rows, so hour ending 02 {warning}", loaded.Warning);
        Assert.All(hours.Select(hour => hour.Split(' ')), hour =>
            Assert.Contains($"start: \"{day} {hour[0]}\", energy-price: {hour[1]}, fuel-price: 3", loaded.Rows));
        Assert.Equal(day == "2024-03-10" ? 23 : 25, loaded.Rows.Length);
    }

    [Fact]
    public void A_filler_may_be_empty_and_no_other_hour_may()
    {
        var day = Header + Day("2024-03-10,{0},30");
        Assert.Equal(23, Prices(day.Replace(",2,30", ",2,")).Rows.Length);
        Assert.StartsWith("t.csv:4: This hour has no energy-price.", Prices(day.Replace(",3,30", ",3,")).Fault);
    }

    [Fact]
    public void Prices_outside_the_period_are_left_out()
    {
        var loaded = Prices(Header + Day("2023-12-31,{0},30", 20, 5) + Day("2024-01-01,{0},30") + "2025-01-01,1,");
        Assert.Equal(24, loaded.Rows.Length);
        Assert.Equal(
            "t.csv:2: Prices outside the period are left out: 6 of 30 rows, dated 2023-12-31 to 2025-01-01.", loaded.Warning);
    }

    [Fact]
    public void A_later_fault_keeps_its_line() => Assert.StartsWith(
        "t.csv:28: The hour beginning 2024-01-01 02:00-05:00 is missing.",
        Prices(Header + Day("2023-12-31,{0},30") + Day("2024-01-01,{0},30").Replace("2024-01-01,3,30\n", "")).Fault);

    [Fact]
    public void The_midnight_that_ends_a_download_is_left_out() => Assert.Equal(
        "t.csv:26: This is the only hour of 2024-06-19, so it is left out.",
        Prices($"start,energy-price\n{Day("2024-06-18 {0}:00,30", 0)}2024-06-19 00:00,30").Warning);

    [Theory]
    [InlineData("2024-06-18", 24)]
    [InlineData("2024-11-03", 25)]
    public void Hours_for_each_location_get_one_fault(string day, int hours)
    {
        var table = "date,hour-ending,energy-price,Loss,Node,Location\n"
            + Day(day + ",{0},30,0.{0},4000,Hub") + Day(day + ",{0},29,1.{0},4001,Maine");
        Assert.EndsWith(
            "a row for each 'Location': 'Hub', 'Maine'. Name the file as table: FILE, and beside that put a line that keeps one: "
            + "where: { Location: Hub }",
            Prices(table).Fault);
        Assert.Equal(hours, Prices(table, "where: { Location: Hub }").Rows.Length);
    }

    [Theory]
    [InlineData(":00", "24 rows repeat an hour. Give each hour once.")]
    [InlineData(":30", "24 rows are off the hour.")]
    public void So_do_other_extra_rows(string minute, string fault) => Assert.Contains(
        fault, Prices($"start,energy-price\n{Day("2024-06-18 {0}:00,30", 0)}{Day($"2024-06-18 {{0}}{minute},30", 0)}").Fault);
}
