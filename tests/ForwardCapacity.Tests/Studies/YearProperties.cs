using ForwardCapacity.Checking;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

public class YearProperties
{
    private static readonly ExemptionRules Tight = new() { AnnualMw = new(20), MostMw = new(50) };

    private static readonly Design<Market, Outcome>[] All =
    [
        Designs.Caspr(new()), Designs.Caspr(new() { NewEntry = NewEntry.Forfeit }), Designs.Mopr, Designs.NoMopr,
        Designs.MoprRtr(Tight),
        Designs.TwoTier, Designs.Repricing,
    ];

    [Seeded]
    public Property No_MW_appears_or_vanishes_unexplained() => OverYears(All, (last, next) =>
    {
        var offered = next.Market.Resources.ToDictionary(resource => resource.Id, resource => resource.Mw);
        foreach (var award in last.Outcome.Awards)
        {
            var mayLeave = award.Resource is ExistingResource { DeList: DeList.ForGood };
            Assert.Equal(mayLeave
                ? award.PrimaryMw + award.SecondMw
                : award.Resource.Mw, offered.GetValueOrDefault(award.Resource.Id));
            offered.Remove(award.Resource.Id);
        }

        Assert.StartsWith("Year", Assert.Single(offered).Key, StringComparison.Ordinal);
    });

    [Seeded]
    public Property An_entrants_MW_are_free_of_the_floor_just_when_they_have_won() => OverYears(All, (last, next) =>
        Assert.All(last.Outcome.Awards.Filter(award => award.Resource is Entrant), award =>
        {
            var now = next.Market.Resources.Single(resource => resource.Id == award.Resource.Id);
            var (before, held) = (((Entrant)award.Resource).ExistingMw, award.PrimaryMw + award.SecondMw);
            Assert.InRange(now is Entrant entrant
                ? entrant.ExistingMw
                : now.Mw, Megawatts.Max(before, held), before + held, Comparer<Megawatts>.Default);
        }));

    [Seeded]
    public Property Nobody_retired_returns_even_if_listed_again() => Prop.ForAll(Generators.Markets(), market =>
    {
        YearChange again = new() { Resources = market.Resources };
        var (gone, years) = (new List<string>(), Years.Simulate(All[0], market, [new(), again, new(), again]).Valid());
        foreach (var awards in years.AsEnumerable().Select(year => year.Outcome.Awards))
        {
            Assert.DoesNotContain(awards, award => gone.Contains(award.Resource.Id));
            gone.AddRange(
                from award in awards.AsEnumerable()
                where award.Resource is ExistingResource { DeList: DeList.ForGood } && award.FinalMw == Megawatts.Zero
                select award.Resource.Id);
        }
    });

    [Seeded]
    public Property The_exemption_never_exceeds_its_room() => OverYears([Designs.MoprRtr(Tight)], (last, next) =>
    {
        static Megawatts Exempt(YearResult year, Func<PrimaryAward, Megawatts> mw) =>
            year.Outcome.Primary.Awards.Filter(award => award.Offer.Part == OfferPart.Exempt).Total(mw);

        var room = Megawatts.Min(Tight.MostMw, Tight.AnnualMw + last.Market.Draft.CarriedExemptionMw);
        Assert.True(Exempt(last, award => award.Offer.Mw) <= room);
        Assert.Equal(room - Exempt(last, award => award.Mw), next.Market.Draft.CarriedExemptionMw);
    });

    private static Property OverYears(Design<Market, Outcome>[] designs, Action<YearResult, YearResult> check) =>
        Prop.ForAll(Generators.Markets(), Gen.Elements(designs).ToArbitrary(), Gen.Choose(0, 40)
            .ToArbitrary(), (market, design, mw) =>
        {
            var changes = Enumerable.Range(0, 4).Select(year => new YearChange
            {
                GrowthMw = new(year * 5),
                Resources = [Paper.Sponsored($"Year{year}", mw + 1, year, 9) with { Renewable = year % 2 == 1 }],
            });
            var years = Years.Simulate(design, market, [.. changes]).Valid();
            Assert.All(Enumerable.Range(1, 3), year => check(years[year - 1], years[year]));
        });
}
