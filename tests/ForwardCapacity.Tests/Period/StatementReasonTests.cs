using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

/// <summary>The rule and the sentence on a statement's lines, which no clause judges.</summary>
[Trait("Category", "Example")]
public class StatementReasonTests
{
    private static readonly Supplier Demand = Plant("D", 10) with { DemandResource = true, ForwardReserve = new(500) };

    private static readonly PeriodDraft Month =
        OnePlant with { Months = 1, Suppliers = [Plant("G", 100), Demand, Plant("None", 0)] };

    private static readonly ScarcityEvent Hour = new()
    {
        Start = At("2010-06-10T15:00-04:00"),
        Hours = 1,
        SystemLoadMw = new Megawatts(110),
        Provided = Mw(("G", 100), ("D", 10)),
    };

    [Fact]
    public void A_payment_gives_its_rate_in_the_auctions_unit()
    {
        var parties = Month.Settle().Suppliers;
        Assert.Equal(["obligation: 100 MW at $4.50/kW-month."], parties[0].Why(LineItem.CapacityPayment));
        Assert.Equal(["no-obligation: It has no obligation."], parties[2].Why(LineItem.CapacityPayment));
        Assert.Equal(["obligation: 100 MW at $4,500/MW-day."],
            (Month with { PriceUnit = PriceUnit.MwDay }).Settle().Suppliers[0].Why(LineItem.CapacityPayment));
    }

    [Fact]
    public void Rent_gives_the_range_of_the_strike_and_passes_over_those_who_owe_none()
    {
        // Fuel at $7 and $8 gives strikes of $154 and $176.
        var hours = Hours("2010-06-01T00:00-04:00", 24, 254);
        var parties = (Month with { Prices = [.. hours[..^1], hours[^1] with { FuelPrice = new(8) }] }).Settle().Suppliers;
        Assert.Equal(["above-strike: $100/MW on 100 MW: 1 of 24 priced hours passed the strike of $154 to $176/MWh."],
            parties[0].Why(LineItem.PeakEnergyRent));
        Assert.Equal(["exempt: Demand resources are exempt."], parties[1].Why(LineItem.PeakEnergyRent));
        Assert.Empty(parties[2].Why(LineItem.PeakEnergyRent));
    }

    [Fact]
    public void Demand_response_is_told_of_unpaid_energy_only_when_it_performed()
    {
        var idle = Hour with { Start = At("2010-06-11T15:00-04:00"), Provided = Mw(("G", 110), ("D", 0)) };
        var party = (Month with { Rate = new Money(2000), Events = [Hour, idle] }).Settle().Suppliers[1];
        Assert.Equal(["outside-energy-market: It earns no energy or real-time reserve revenue."],
            party.Why(LineItem.UnpaidEnergy));
        Assert.Equal(["forward-reserve: From the forward reserve market."], party.Why(LineItem.ForwardReserve));
        Assert.Contains("performance-score", party.Lines.Map(line => line.Reason.Rule));
    }

    [Fact]
    public void Load_is_told_at_which_price_it_pays()
    {
        var draft = OnePlant with
        {
            Months = 1,
            Zones = [new("Z", new(10))],
            Lses = [new("Near") { PeakMw = new Megawatts(1), Zone = "Z" }, new("Far") { PeakMw = new Megawatts(3) }],
        };
        var lses = draft.Settle().Lses;
        Assert.Equal(["zonal-charge: Its share is 25 MW, at Z's price of $10."], lses[0].Why(LineItem.BaseCharge));
        Assert.Equal(["base-charge: Its share is 75 MW of the 100 MW for which suppliers get $450,000."],
            lses[1].Why(LineItem.BaseCharge));
        Assert.Equal(["zonal-difference: Base charges come to $587,500 where $450,000 is due, and the difference goes by share."],
            lses[1].Why(LineItem.ZonalDifference));
    }
}
