using ForwardCapacity.Formats;

namespace ForwardCapacity.Tests;

/// <summary>The code of "Embedding". It uses the public API alone.</summary>
public class EmbeddingTests
{
    [Fact]
    public void The_stages_run_one_by_one()
    {
        var market = Paper.Table1;

        #region stages
        var rules = new CasprRules() with { LumpyPricing = LumpyPricing.SidePayment };
        var primary = PrimaryAuction.Clear(market, Mopr.Apply(market.Resources));
        var substitution = SubstitutionAuction.Clear(primary, rules);
        var outcome = TwoSettlement.Settle(primary, substitution);

        decimal dollars = outcome.LoadCost.Value.ToDecimal();
        var findings = Designs.Caspr(rules).Judge(market, outcome);
        #endregion

        Assert.Equal(5_000_000, dollars);
        Assert.DoesNotContain(findings, finding => finding.Verdict is Verdict.Broken);
    }

    [Fact]
    public void A_file_becomes_a_report()
    {
        var path = Repository.Example("caspr/table-7.yaml");

        #region files
        var text = AuctionFile.Load(path).Match(
            file =>
            {
                var outcome = file.Design.Run(file.Market);
                var findings = file.Design.Judge(file.Market, outcome);
                return Reports.Run(file.Title, file.Design.Name, file.Market, outcome, findings).ToMarkdown();
            },
            faults => string.Join('\n', faults));
        #endregion

        Assert.Equal(Fcm.Output("run", path, "--markdown"), text);
    }
}
