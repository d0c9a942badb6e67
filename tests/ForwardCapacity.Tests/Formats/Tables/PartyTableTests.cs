namespace ForwardCapacity.Tests;

/// <summary>A settlement's tables, with a time and a column for each party.</summary>
public sealed class PartyTableTests : IDisposable
{
    private const string Period = "settlement: period\nstart: 2021-06\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_table_by_party_may_have_remarks_but_not_a_row_for_each()
    {
        Assert.Equal(
            Fcm.Output("settle", Shortages("date,G\n2021-06-02,5"), "--csv"),
            Fcm.Output("settle", Shortages("date,G,Remarks,Operator notes\n2021-06-02,5,hot,late"), "--csv"));
        Assert.Contains(
            ":1: The table has a row for each party, but it needs a column for each.",
            Fcm.Refusal("settle", Shortages("date,id,unavailable\n2021-06-02,G,5")),
            StringComparison.Ordinal);
    }

    // 02:00 UTC on 1 September is still August in New England.
    [Theory]
    [InlineData("2021-09-01 02:00", "2021-08-31 22:00")]
    [InlineData("2021-09-01T02:00:00+00:00", "2021-08-31 22:00")]
    [InlineData("9/13/2021 2:00 AM", "2021-09-12 22:00")]
    [InlineData("2021-09-01", "2021-08-31 20:00")]
    public void A_column_in_UTC_is_read_in_UTC(string utc, string local)
    {
        Assert.Equal(
            Fcm.Output("settle", Events("start", local), "--csv"), Fcm.Output("settle", Events("Start (UTC)", utc), "--csv"));
        Assert.Contains(
            "is not on New England's clock",
            Fcm.Refusal("settle", Events("Date (UTC),hour-ending", "2021-09-01,2")),
            StringComparison.Ordinal);
    }

    private string Events(string header, string time)
    {
        _scratch.Write(
            "events.csv", $"{header},hours,reserve-requirement-mw,system-load-mw,provided.G,provided.H\n{time},1,0,9,9,0");
        return _scratch.Write("events.yaml",
            Period + "rate: 2000\nsuppliers: [{ id: G, mw: 9, price: 4 }, { id: H, mw: 9, price: 4 }]\nevents: events.csv");
    }

    private string Shortages(string table)
    {
        _scratch.Write("shortages.csv", table);
        return _scratch.Write("short.yaml", Period + "suppliers: [{ id: G, mw: 9, price: 4 }]\nshortages: shortages.csv");
    }
}
