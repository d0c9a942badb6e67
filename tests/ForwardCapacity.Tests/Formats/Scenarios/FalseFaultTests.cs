namespace ForwardCapacity.Tests;

/// <summary>One fault brings no false ones after it, and hides no true one.</summary>
public sealed class FalseFaultTests : TableTest
{
    private const string Zoned = Offers.Head + "resources: [{ id: A, kind: existing, mw: 5, zone: N }]\n";
    private const string Curve = "curve: [[0, 0], [5, -1]]";
    private const string Month = "settlement: load\nprice: 8\navailable-mw: 90\nrate: 1\n";
    private const string Events = Month + "total-cso-mw: 100\nevents: [{ hours: 1, load: { A: 1, B: 1 } }]\n";
    private const string Short = "settlement: period\nstart: 2024-06\nshortages: [{ date: 2024-06-02, unavailable: { G: 5 } }]\n";

    [Theory]
    [InlineData(Zoned + "zones: gone.csv", "", "does not exist")]
    [InlineData(Zoned + $"zones: [{{ idd: N, kind: export, {Curve} }}]", "", "'idd'")]
    [InlineData(Zoned + $"zone: [{{ id: N, kind: export, {Curve} }}]", "", "'zone'")]
    [InlineData(Zoned + $"zones: [{{ id: N, kind: out, {Curve} }}]", "", "'out'")]
    [InlineData(Offers.Head + "resources: [{ id: A, kind: new, mw: 5, prise: 3 }]", "", "'prise'")]
    [InlineData(Offers.Head + "price-unit: mwdy\nresources: t.csv", "id,kind,mw,price ($/MW-day)\nA,new,5,1", "'mwdy'")]
    [InlineData("design: fcm-2007\nicr: x\ncone: 7\nzones: [{ id: N, kind: import, lsr: 5 }]", "", "'x'")]
    [InlineData(Month + "total-cso-mw: x\nlses: [{ id: A, peak-share: 1 }]", "", "'x'")]
    [InlineData(Events + "lses: [{ id: A, peak-share: x }, { id: B, peak-share: 0.5 }]", "", "'x'")]
    [InlineData(Events + "lses: [{ peak-share: 0.5 }, { id: B, peak-share: 0.5 }]", "", "has no id")]
    [InlineData(Events + "lses: t.csv", "id,peak-share\nA,0,5\nB,0.5", "has 3 cells")]
    [InlineData(Short + "suppliers: [{ id: G, mw: x, price: 4 }]", "", "'x'")]
    [InlineData(Short + "suppliers: [{ mw: 9, price: 4 }]", "", "has no id")]
    [InlineData(Period + "fuel-price: 3\nprices: t.csv", "start,energy-price ($/kWh)\n2024-06-18,1", "is not in $/MWh")]
    [InlineData(Period + "fuel-price: 3\nprices: { table: t.csv, shet: A }", "", "'shet'")]
    [InlineData(Period + "rate: 1\nevents: t.csv",
        "Date,Hr_End,reserve-requirement-mw,system-load-mw,provided.G\n2024-06-18,5,0,9,9", "hour-ending: Hr_End")]
    public void One_mistake_gets_one_fault(string yaml, string table, string fault)
    {
        Named(table);
        Assert.Contains(fault, Load(yaml).Fault);
    }

    [Fact]
    public void An_hour_that_cannot_be_read_is_not_also_missing() => Assert.Contains(
        "has 4 cells", Prices("date,hour-ending,energy-price\n" + Day("2024-06-18,{0},30").Replace(",5,30", ",5,1,200")).Fault);

    [Fact]
    public void The_other_rows_are_still_judged() =>
        Assert.Equal(3, Resources("id,kind,mw,zone\nA,existing,1,250,ROP\nB,existing,-1,ROP\nC,existing,1,Maine").Faults.Length);
}
