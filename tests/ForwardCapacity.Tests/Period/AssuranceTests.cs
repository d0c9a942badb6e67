using static ForwardCapacity.Tests.Periods;

namespace ForwardCapacity.Tests;

[Trait("Category", "Example")]
public class AssuranceTests
{
    [Fact]
    public void New_capacity_has_its_deposit_credited_to_the_first_of_three_payments() => Assert.Equal(
        [("deposit", 200_000m), ("deposit-credited", -200_000m), ("first-payment", 750_000m),
            ("second-payment", 750_000m), ("third-payment", 750_000m)],
        Schedule(Entrant(won: 100)));

    [Fact]
    public void The_deposit_is_returned_if_it_does_not_clear() =>
        Assert.Equal([("deposit", 200_000m), ("deposit-returned", -200_000m)], Schedule(Entrant(won: 0)));

    [Fact]
    public void A_deposit_beyond_the_first_payment_is_returned() => Assert.Equal(
        [("deposit", 200_000m), ("deposit-returned", -125_000m), ("deposit-credited", -75_000m)],
        Schedule(Entrant(won: 10))[..3]);

    [Fact]
    public void Existing_capacity_adds_nothing_unless_it_retires()
    {
        Assert.Equal([("existing", 0m)], Schedule(Plant("G", 100)));
        Assert.Equal([("retirement", 1_125_000m)], Schedule(Plant("G", 100) with { Retiring = true }));
    }

    [Fact]
    public void Load_posts_one_months_charge()
    {
        var draft = OnePlant with
        {
            Cone = new Price(7.5m),
            Lses = [new("A") { PeakMw = new Megawatts(30) }, new("B") { PeakMw = new Megawatts(60) }]
        };
        Assert.Equal([0m, 150_000m, 300_000m], draft.Settle().Assurance.Map(posting => posting.Amount.Exact()).ToArray());
    }

    [Fact]
    public void Only_an_entrants_new_MW_need_assurance()
    {
        var supplier =
            Supplier.From(new Award { Resource = new SponsoredResource("S", 60, 0) { ExistingMw = new(40) }, FinalMw = new(70) });
        Assert.Equal((70m, 60m, 30m), (supplier.Mw.Exact(), supplier.QualifiedNewMw.Exact(), supplier.NewMw.Exact()));
    }

    private static Supplier Entrant(int won) =>
        Supplier.From(new Award { Resource = new NewResource("N", 100, 5), FinalMw = new(won) });

    private static (string, decimal)[] Schedule(Supplier supplier) =>
        [.. (OnePlant with { Suppliers = [supplier], Cone = new Price(7.5m) })
        .Settle().Assurance.Map(posting => (posting.Reason.Rule, posting.Amount.Exact()))];
}
