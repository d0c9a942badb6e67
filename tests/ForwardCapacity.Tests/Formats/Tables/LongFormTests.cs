namespace ForwardCapacity.Tests;

/// <summary>A table that others published is read as it stands, by columns, where, values and defaults.</summary>
public sealed class LongFormTests : TableTest
{
    private const string Plants = """
        Invented generators (Operable Units Only)
        Utility,Plant Code,State,Generator ID,Status,Summer Capacity (MW)
        Total,10,ME,1,OP,5
        Birch,10,ME,2,,7
        Cedar,11,TX,1,OP,many
        Birch,12,VT,1,P,12
        NOTE: Invented.
        """;

    private const string Ids = "columns: { id: [Plant Code, generator id], mw: Summer Capacity (MW)";
    private const string Existing = ", defaults: { kind: existing }";

    [Fact]
    public void All_four_work_together() => Assert.Equal(
        [
            "id: \"10 1\", kind: existing, zone: North, mw: 5, price: 1.5",
            "id: \"10 2\", kind: existing, zone: North, mw: 7, price: 1.5",
            "id: \"12 1\", kind: new, mw: 12, price: 1.5",
        ],
        Resources(
            Plants,
            Ids + ", zone: State, kind: Status }, where: { State: [ME, vt] }, defaults: { kind: existing, price: 1.5 }, "
            + "values: { zone: { ME: North, VT: null }, kind: { op: existing, P: new } }",
            "zones: [{ id: North, kind: export, curve: [[0, 0], [9, -1]] }]").Rows);

    [Fact]
    public void A_plant_with_a_default_kind_is_not_totals_for_its_owners_name() =>
        Assert.Equal(3, Resources("Utility,id,mw\nA,1,5\nB,2,7\nTotal,3,13\nTotal,,25", Existing[2..]).Rows.Length);

    [Theory]
    [InlineData("id,kind,mw,price,Offer\nA,new,5,9,4", "columns: { price: Offer }", "id: A, kind: new, mw: 5, price: 4")]
    [InlineData("id,kind,mw,zone\nA,existing,5,PECO", "columns: { zone: [] }", "id: A, kind: existing, mw: 5")]
    [InlineData("id,kind,mw\nA,existing,5", "columns: { owner: id }", "id: A, kind: existing, mw: 5, owner: A")]
    [InlineData("id,Kind,mw,price\nA,static,5,2", "columns: { delist: Kind }" + Existing,
        "id: A, kind: existing, delist: static, mw: 5, price: 2")]
    [InlineData("id,kind,Size\n,,MW\nA,existing,5", "columns: { mw: Size }", "id: A, kind: existing, mw: 5")]
    [InlineData("id;kind;mw\nA;new;2,5", "defaults: { price: 1.25 }", "id: A, kind: new, mw: 2.5, price: 1.25")]
    [InlineData("id,kind,mw,Node\nA,existing,5,4000.0\nB,existing,6,", "where: { Node: 4000 }", "id: A, kind: existing, mw: 5")]
    [InlineData("id,kind,mw,Gone\nA,existing,5,2019\nB,existing,6,", "where: { Gone: null }", "id: B, kind: existing, mw: 6")]
    public void It_says_what_each_key_is(string table, string longForm, string row) =>
        Assert.Equal([row], Resources(table, longForm).Quiet.Rows);

    [Theory]
    [InlineData("columns: { id: Plant Cod }", "t.csv:2: The table has no column 'Plant Cod'. Did you mean 'Plant Code'? Its")]
    [InlineData("columns: { Plant Code: id }", "s.yaml:3: Under columns, 'Plant Code' is not a column of any resource.")]
    [InlineData("defaults: { knd: new }", "Did you mean 'kind'?")]
    [InlineData("columns: { mw: [Plant Code, Generator ID] }", "mw has several, but it is one number.")]
    [InlineData(Ids + " }, where: { State: Maine }" + Existing, "No row has 'Maine' under 'State'. That column holds 'ME', 'TX'")]
    [InlineData(Ids + " }, where: { State: TX, Status: P }" + Existing, "No row passes every test under where.")]
    [InlineData(Ids + " }, where: { State: [] }" + Existing, "'State' keeps no row.")]
    [InlineData(Ids + " }, values: { zone: { ME: ROP } }" + Existing, "The table has no zone column for values to rename.")]
    public void A_mistake_in_it_gets_one_fault(string longForm, string fault) =>
        Assert.Contains(fault, Resources(Plants, longForm).Fault);

    [Fact]
    public void A_text_that_no_row_has_is_warned_of() => Assert.StartsWith(
        "s.yaml:3: No row has 'NJ' under 'State'.",
        Resources("id,kind,mw,State\nA,existing,5,ME", "where: { State: [ME, NJ] }").Warning);

    [Theory]
    [InlineData("mw", "Capacity (kW)", false)]
    [InlineData("mw", "Energy Capacity (MWh)", false)]
    [InlineData("mw", "capacity_kw", false)]
    [InlineData("price", "Offer $/MW-day", false)]
    [InlineData("price", "offer_usd_per_kw_year", false)]
    [InlineData("price", "Day-Ahead Offer (day-ahead)", true)]
    [InlineData("price", "Offer in Year 1 ($/kW-month)", true)]
    [InlineData("mw", "Segment 1 MW", true)]
    public void A_named_columns_unit_is_still_held_against_the_keys(string key, string name, bool agrees) => Assert.Equal(
        agrees ? [] : [true],
        Resources($"id,kind,mw,{name}\nA,existing,5,4", $"columns: {{ {key}: {name} }}").Faults
            .Select(fault => fault.Contains($"'{name}' is not in", StringComparison.Ordinal)));

    [Fact]
    public void A_row_that_has_slid_is_not_lost_to_where() => Assert.Contains(
        "has 5 cells", Resources("id,kind,mw,State\nA,existing,5,ME\nB,existing,1,250,ME", "where: { State: ME }").Fault);

    [Fact]
    public void A_curve_is_a_table_like_any_other() => Assert.Contains(
        "demand: [[500, 14], [1000, 0]]",
        Load("demand: " + Named("Auction,Quantity,Cap\n12,1,1\n13,500,14\n13,1000,0",
            "columns: { mw: Quantity, price: Cap }, where: { Auction: 13 }")).Scenario.ToYaml());

    [Fact]
    public void So_is_one_with_a_column_for_each_party() => Assert.Equal(
        ["start: \"2024-06-18 17:00-04:00\", hours: 2, system-load-mw: 90, reserve-requirement-mw: 0, provided: { G: 80 }"],
        Load(Period + "rate: 1\nevents: " + Named(
            "Day,Time,Area,Load,Unit 1,Wind speed\n2024-06-18,17:00,NE,90,80,3\n2024-06-18,17:00,NY,9,8,3",
            "columns: { start: [Day, Time], system-load-mw: Load, provided.G: Unit 1 }, where: { Area: NE }, "
            + "defaults: { hours: 2, reserve-requirement-mw: 0 }")).Rows);

    [Fact]
    public void A_named_time_in_UTC_is_read_in_UTC() => Assert.StartsWith(
        "start: \"2024-06-18 00:00-04:00\"",
        Prices("datetime_beginning_utc,total_lmp\n" + Day("6/18/2024 {0}:00,30", 4, 20) + Day("6/19/2024 {0}:00,30", 0, 4),
            "columns: { start: datetime_beginning_utc, energy-price: total_lmp }").Quiet.Rows[0]);
}
