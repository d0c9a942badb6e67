namespace ForwardCapacity.Tests;

/// <summary>A time zone in a header is followed, or else something is said.</summary>
public sealed class TimeZoneTests : TableTest
{
    [Theory]
    [InlineData("start (EPT)", "12:00", "12:00")]
    [InlineData("start (America/New_York)", "12:00", "12:00")]
    [InlineData("start (UTC-5)", "12:00", "13:00")]
    [InlineData("start [GMT+01:00]", "12:00", "07:00")]
    [InlineData("start (-06:00)", "12:00", "14:00")]
    [InlineData("start (Z)", "12:00", "08:00")]
    [InlineData("start (Pacific)", "12:00-07:00", "15:00")]
    public void One_that_is_certain_is_followed(string header, string time, string local) =>
        Assert.StartsWith($"start: \"2024-06-18 {local}-04:00\"", Event(header, time).Quiet.Rows[0]);

    [Theory]
    [InlineData("BeginDateUtc", "08:00")]
    [InlineData("INTERVALSTARTTIME_GMT", "08:00")]
    [InlineData("Outcome time", "12:00")]
    public void So_it_is_in_a_publishers_name(string header, string local) =>
        Assert.Contains($" {local}-04:00", Event(header, "12:00", $", columns: {{ start: {header} }}").Quiet.Rows[0]);

    [Theory]
    [InlineData("start (CT)")]
    [InlineData("Start (Pacific Time)")]
    [InlineData("start (CET)")]
    [InlineData("start (Europe/London)")]
    public void Another_is_refused(string header) =>
        Assert.Contains($"'{header}' is not on New England's clock.", Event(header, "12:00").Fault);

    [Theory]
    [InlineData("start (EST)", "t.csv:1: The column 'start (EST)' is read on New England's clock")]
    [InlineData("All times are UTC\nstart", "t.csv:1: The title speaks of UTC, but times are read on New England's clock")]
    public void One_in_doubt_is_warned_of(string header, string warning) =>
        Assert.StartsWith(warning, Event(header, "12:00").Warning);

    private Loaded Event(string header, string time, string longForm = "") => Load(Period + "rate: 1\nevents: " + Named(
        $"{header},hours,system-load-mw,provided.G\n2024-06-18 {time},1,9,9",
        "defaults: { reserve-requirement-mw: 0 }" + longForm));
}
