namespace ForwardCapacity.Tests;

/// <summary>A column that is left out is named, with what it may have been meant for.</summary>
public sealed class ColumnHintTests : TableTest
{
    [Theory]
    [InlineData("price,Sell Offer\nA,existing,5,,4", "'Sell Offer' is ignored. It has values where 'price' is empty.")]
    [InlineData("price,De-List Bid Price\nA,existing,5,,4\nB,existing,5,6,", "It has values where 'price' is empty.")]
    [InlineData("price,Ask\nA,existing,5,,4", "Every cell is empty under price, and 'Ask' is ignored.")]
    [InlineData("De-List Bid Price\nA,existing,5,4", "Did you mean 'price'?")]
    [InlineData("Lead Participant\nA,existing,5,Acme", "columns: { owner: Lead Participant }")]
    [InlineData("price,Tranche 2,Ask 2\nA,existing,5,1,6,2", "columns: { mw-2: Tranche 2, price-2: Ask 2 }")]
    [InlineData("price,Ask3,Third MW\nA,existing,5,1,6,2", "columns: { mw-3: Third MW, price-3: Ask3 }")]
    [InlineData("price,mw-6\nA,existing,5,1,6", "'mw-6' is ignored. A resource has at most five blocks")]
    [InlineData(",price\nA,existing,5,7,1", "Column D, which starts '7', has no heading and is ignored.")]
    public void It_is_named_once(string rest, string warning) => Assert.Contains(warning, Resources("id,kind,mw," + rest).Warning);

    [Theory]
    [InlineData("id,kind,mw,price,Fixed Cost\nA,existing,5,,40\nB,existing,5,6,50", "")]
    [InlineData("id,kind,mw,price,CO2 Rate,SO2 Rate\nA,existing,5,1,2,3", "")]
    [InlineData("id,kind,,mw\nA,existing,,5", "")]
    [InlineData(",id,kind,mw\n0,A,existing,5", "")]
    [InlineData("id,kind,mw,price,Sell Offer\nA,existing,5,,4", "columns: { price: Sell Offer }")]
    [InlineData("id,kind,mw,price,Sell Offer\nA,existing,5,,4", "columns: { price: price }")]
    [InlineData("id,kind,mw,price,Ask\nA,existing,5,,4", "columns: { price: [] }")]
    [InlineData("id,kind,mw,Lead Participant\nA,existing,5,Acme", "columns: { owner: [] }")]
    public void An_ordinary_or_settled_column_is_not(string table, string longForm) =>
        Assert.NotEmpty(Resources(table, longForm).Quiet.Rows);

    [Theory]
    [InlineData("Gas")]
    [InlineData("Index ($/MMBtu)")]
    [InlineData("Henry Hub")]
    public void An_hourly_fuel_price_is_named_though_the_scenario_has_one(string name) => Assert.Contains(
        $"'{name}' is ignored. Did you mean 'fuel-price'?",
        Prices($"date,hour-ending,energy-price,{name}\n{Day("2024-06-18,{0},30,5")}").Warning);

    [Fact]
    public void A_fault_that_has_the_line_to_paste_needs_no_warning() =>
        Assert.Empty(Resources("id,kind,Qualified MW,Sell Offer\nA,new,300,4").Warnings);

    [Theory]
    [InlineData("mw", "CapacityKW", false)]
    [InlineData("mw", "capacitykw", false)]
    [InlineData("mw", "NameplatekW", false)]
    [InlineData("mw", "kW Summer", false)]
    [InlineData("mw", "Capacity kWac", false)]
    [InlineData("mw", "EnergyMWh", false)]
    [InlineData("mw", "CapacityMW", true)]
    [InlineData("mw", "MW Day-Ahead", true)]
    [InlineData("price", "OfferPerMWDay", false)]
    [InlineData("price", "OFFERPERMWDAY", false)]
    [InlineData("price", "Offer per day", false)]
    [InlineData("price", "Offer/year", false)]
    [InlineData("price", "MW-Day Offer", false)]
    [InlineData("price", "OfferUSDPerKWMonth", true)]
    [InlineData("price", "Offer per month", true)]
    [InlineData("price", "MW Offer Price", true)]
    [InlineData("price", "Price in Year", true)]
    public void A_unit_counts_however_it_is_written(string key, string name, bool agrees)
    {
        var loaded = Resources($"id,kind,mw,price,{name}\nA,existing,5,1,2", $"columns: {{ {key}: {name} }}");
        Assert.Equal(agrees ? 0 : 1, loaded.Faults.Length);
        Assert.All(loaded.Faults, fault => Assert.Contains($"'{name}' is not in", fault));
    }
}
