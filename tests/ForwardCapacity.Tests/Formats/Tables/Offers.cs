namespace ForwardCapacity.Tests;

/// <summary>One market written cleanly inline, against which every way of saving its table is held.</summary>
public static class Offers
{
    public const string Head = "design: caspr\ndemand: [[1400, 14], [1600, 8], [2000, 0]]\n";

    public const string Csv = """
        id,kind,delist,mw,price,floor,rationable,buyout-price
        Hydro-Québec,existing,,1250.5,,,,
        007,existing,static,175,5.1,,true,
        "Salem, Unit 4",existing,retirement,100,6.25,,false,-2
        NO,existing,retirement,50,7,,,
        S1,sponsored,,75,-3,10,true,

        """;

    private const string Inline = """
        resources:
          - { id: Hydro-Québec, kind: existing, mw: 1250.5 }
          - { id: "007", kind: existing, delist: static, mw: 175, price: 5.1, rationable: true }
          - { id: "Salem, Unit 4", kind: existing, delist: retirement, mw: 100, price: 6.25, rationable: false, buyout-price: -2 }
          - { id: "NO", kind: existing, delist: retirement, mw: 50, price: 7 }
          - { id: S1, kind: sponsored, mw: 75, price: -3, floor: 10, rationable: true }
        """;

    /// <summary>Writes a scenario that names the table, and gives its path.</summary>
    public static string Naming(this Scratch scratch, string table) =>
        scratch.Write("scenario.yaml", $"{Head}resources: {table}\n");

    /// <summary>Every value read is the clean file's, whether or not it moves a price, and so is the result.</summary>
    public static void AssertSame(this Scratch scratch, string scenario)
    {
        var clean = scratch.Write("clean.yaml", Head + Inline);
        Assert.Equal(
            ForwardCapacity.Formats.AuctionFile.Load(clean).Valid().ToYaml(),
            ForwardCapacity.Formats.AuctionFile.Load(scenario).Valid().ToYaml());
        Assert.Equal(Fcm.Output("run", clean, "--json"), Fcm.Output("run", scenario, "--json"));
    }

    /// <summary>The clean table with some text replaced, each of which must be there.</summary>
    public static string With(params (string Old, string New)[] changes) => changes.Aggregate(Csv, (table, change) =>
    {
        Assert.Contains(change.Old, table, StringComparison.Ordinal);
        return table.Replace(change.Old, change.New, StringComparison.Ordinal);
    });
}
