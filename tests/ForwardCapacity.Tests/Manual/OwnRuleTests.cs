using ForwardCapacity.Checking;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

/// <summary>The code of "Checking your own rule". It uses the public API alone.</summary>
public class OwnRuleTests
{
    [Fact]
    public Task Paying_entrants_as_bid_breaks_zero_sum()
    {
        #region rule
        static Outcome PayAsBid(Market market)
        {
            var primary = PrimaryAuction.Clear(market, Mopr.Apply(market.Resources));
            var trades = SubstitutionAuction.Clear(primary, new CasprRules());
            var outcome = TwoSettlement.Settle(primary, trades);

            Money Asked(Award award) => trades.Offers
                .Filter(offer => offer.Resource.Id == award.Resource.Id)
                .Total(offer => market.PriceUnit.Cost(offer.ClearedMw, offer.Price));

            return outcome with
            {
                Awards = outcome.Awards.Map(award =>
                    award.SecondMw > Megawatts.Zero ? award with { SecondCredit = Asked(award) } : award),
            };
        }

        var design = Designs.Caspr(new CasprRules()) with { Name = "pay-as-bid", Run = PayAsBid };
        var report = Hunt.Run(design, new HuntOptions { Cases = 500 });
        var broken = report.Findings.Filter(finding => finding.Guaranteed && finding.Verdict is Verdict.Broken);
        #endregion

        var found = (Counterexample<Market>)broken.Single(finding => finding.Id == "zero-sum").Counterexample;
        Assert.InRange(found.Market.Resources.Count, 2, 3);
        Assert.NotEqual(Money.Zero, PayAsBid(found.Market).Awards.Total(award => award.SecondCredit));
        return Repository.VerifyExample("own-rule/pay-as-bid",
            string.Join('\n', broken.Map(finding => $"{finding.Id}: {((Verdict.Broken)finding.Verdict).Reason}")));
    }

    [Fact]
    public void A_new_claim_is_hunted_like_any_other()
    {
        #region invariant
        var claim = new Invariant<Market, Outcome>(
            "no-negative-payment",
            "Nobody pays to take part.",
            (market, outcome) => Verdict.ForAll(
                outcome.Awards,
                award => award.Payment >= Money.Zero,
                award => $"{award.Resource.Id} is paid {award.Payment}."));

        var design = Designs.Caspr(new CasprRules()) with { Guarantees = [], Aims = [claim] };
        var report = Hunt.Run(design, new HuntOptions());
        #endregion

        var found = (Counterexample<Market>)report.Findings.Single().Counterexample;
        Assert.Contains(design.Run(found.Market).Awards, award => award.Payment < Money.Zero);
    }

    [Seeded]
    #region property
    public Property Load_never_pays_more_than_the_primary_cost() =>
        Prop.ForAll(Generators.Markets(), market =>
        {
            var outcome = Designs.Caspr(new CasprRules()).Run(market);
            return outcome.LoadCost <= outcome.PrimaryCost;
        });
    #endregion
}
