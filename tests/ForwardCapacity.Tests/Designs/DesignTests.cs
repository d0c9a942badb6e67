namespace ForwardCapacity.Tests;

/// <summary>What a design says of itself.</summary>
[Trait("Category", "Example")]
public class DesignTests
{
    [Fact]
    public void A_changed_design_keeps_its_origin_and_is_no_longer_published()
    {
        var changed = Designs.Mopr with { Name = "mine", Run = Designs.NoMopr.Run };
        Assert.Equal(("mopr", false), (changed.Origin, changed.IsPublished));
        Assert.Equal(("mopr", false), (Years.Over(changed).Origin, Years.Over(changed).IsPublished));
        Assert.True(Years.Over(Designs.Mopr).IsPublished);
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(2.1, false)]
    public void Loads_cost_is_guaranteed_until_an_administered_price_passes_the_start(decimal multiple, bool isGuaranteed) =>
        Assert.Equal((isGuaranteed, !isGuaranteed),
            Lists(Designs.Fcm2007(new() { InadequateSupplyPrice = multiple }), "load-cost-not-raised"));

    [Theory]
    [InlineData(ReductionRule.AsPublished, false)]
    [InlineData(ReductionRule.Balanced, true)]
    public void Load_is_guaranteed_to_pay_suppliers_only_under_the_balanced_rule(ReductionRule rule, bool isGuaranteed)
    {
        Assert.Equal((isGuaranteed, !isGuaranteed), Lists(Designs.Period(new() { Reductions = rule }), "load-pays-suppliers"));
        Assert.Equal((isGuaranteed, !isGuaranteed), Lists(Designs.Load(rule), "load-pays-suppliers"));
    }

    [Fact]
    public void A_gap_in_any_stage_leaves_an_outcome_unproven()
    {
        var (caspr, twoTier) = (Paper.Caspr(Paper.Table1), Designs.TwoTier.Run(Paper.Table1));
        Outcome[] outcomes =
        [
            caspr,
            caspr with { Primary = caspr.Primary with { SurplusGap = new Money(1) } },
            caspr with { Substitution = caspr.Substitution.Map(trades => trades with { SurplusGap = new Money(1) }) },
            twoTier with { SecondStep = twoTier.SecondStep.Map(step => step with { SurplusGap = new Money(1) }) },
        ];
        Assert.Equal([true, false, false, false], outcomes.Select(outcome => outcome.IsProven));
    }

    private static (bool Guarantees, bool Aims) Lists<TMarket, TOutcome>(Design<TMarket, TOutcome> design, string id) =>
        (design.Guarantees.Any(claim => claim.Id == id), design.Aims.Any(claim => claim.Id == id));
}
