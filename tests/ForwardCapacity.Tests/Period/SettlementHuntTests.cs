using ForwardCapacity.Checking;

namespace ForwardCapacity.Tests;

public class SettlementHuntTests
{
    private static readonly HuntOptions Brief = new() { Cases = 150 };

    private static readonly PeriodRules Limited = new()
    {
        MonthlyStopLoss = new Money(1),
        AnnualStopLoss = new Money(1.5m),
        RatioCap = (Rational)1,
    };

    private static readonly Dictionary<string, (string Breaks, Func<CommitmentPeriod, PeriodResult> Run)> Planted = new()
    {
        ["no daily cap"] = ("no-cap-exceeded", Under(Limited with { DailyCap = 100 })),
        ["no monthly cap"] = ("no-cap-exceeded", Under(Limited with { MonthlyCap = 100 })),
        ["no monthly stop-loss"] = ("no-cap-exceeded", Under(Limited with { MonthlyStopLoss = None })),
        ["no annual stop-loss"] = ("no-cap-exceeded", Under(Limited with { AnnualStopLoss = None })),
        ["no ratio cap"] = ("no-cap-exceeded", Under(Limited with { RatioCap = None })),
        ["the annual cap forgets the rent"] = ("no-cap-exceeded", Changing(LineItem.PeakEnergyRent, 3)),
        ["the ISO keeps the leftover"] = ("performance-zero-sum", Changing(LineItem.LeftoverShare, 0)),
        ["demand scores have the suppliers' sign"] = ("using-less-never-costs", Changing(LineItem.PerformanceCharge, -1)),
        ["reductions are added back"] = ("known-gaps", Under(Limited with { Reductions = ReductionRule.Balanced })),
        ["self-supply comes off twice"] = ("known-gaps", period => Under(Limited)(CommitmentPeriod.Create(period.Draft with
        {
            Lses = [.. period.Lses.Map(lse =>
                lse with { ReductionMw = lse.ReductionMw + SelfSupply.ByOwner(period.Draft.Suppliers).Of(lse.Id) })],
        }).Valid())),
        ["the deposit is never credited"] = ("three-payments-assured", period => Under(Limited)(period) is var result
            ? result with { Assurance = result.Assurance.Filter(posting => posting.Reason.Rule != "deposit-credited") }
            : null),
    };

    public static TheoryData<string> Mistakes => [.. Planted.Keys];

    [Fact]
    public void The_hunt_finds_the_published_imbalance_and_shrinks_it_to_one_entity()
    {
        var report = Hunt.Run(Designs.Load(ReductionRule.AsPublished), Generators.LoadMonths(), Brief);
        var broken = Assert.Single(report.Findings, finding => finding.Verdict is not Verdict.Holds);
        var smallest = ((Counterexample<LoadMonth>)broken.Counterexample).Market.Draft;
        Assert.Equal(("load-pays-suppliers", false), (broken.Id, broken.Guaranteed));
        Assert.True(Assert.Single(smallest.Lses).NotBoughtMw > Megawatts.Zero);
        Assert.Empty(smallest.Events);
    }

    [Theory]
    [InlineData(Sharing.ProRata)]
    [InlineData(Sharing.Pooled)]
    public void Under_the_balanced_rule_every_claim_is_well_exercised_and_holds(Sharing sharing)
    {
        var design = Designs.Period(Limited with { Sharing = sharing, Reductions = ReductionRule.Balanced });
        Assert.Equal(["full-delivery-never-charged"], design.Aims.Select(aim => aim.Id));
        Assert.All(
            Hunt.Run(design, Generators.CommitmentPeriods(), Brief).Findings.Filter(finding => finding.Guaranteed),
            finding => Assert.True(finding is { Verdict: Verdict.Holds, Exercised: > 20 }, finding.Id));
    }

    [Theory]
    [InlineData(Sharing.ProRata, false, 10_000)]
    [InlineData(Sharing.ProRata, true, 10_000)]
    [InlineData(Sharing.Pooled, false, 20_000)]
    [InlineData(Sharing.Pooled, true, 0)]
    public void A_cap_spares_full_delivery_only_if_the_money_is_pooled(Sharing sharing, bool isCapped, int charge)
    {
        // The ratio is 1.2, so G is 20 MWh short. H has no obligation, and earns $10,000 that only G can fund.
        var period = CommitmentPeriod.Create(new()
        {
            Start = new(2025, 6, 1),
            Rate = new Money(1000),
            Suppliers = [new("G", new(100), new(400_000)), new("H", default, default)],
            Events =
            [
                new()
                {
                    Start = new DateTimeOffset(2025, 6, 24, 22, 0, 0, TimeSpan.Zero),
                    Hours = 1,
                    SystemLoadMw = new Megawatts(120),
                    Provided = new Dictionary<string, Megawatts> { ["G"] = new(100), ["H"] = new(10) },
                },
            ],
        }).Valid();
        var design = Designs.Period(new() { Sharing = sharing, RatioCap = isCapped ? (Rational)1 : None });
        Assert.Equal(
            charge == 0 ? null : $"G delivers all of its 100 MW in the month from 2025-06-01, yet is charged {new Money(charge)}.",
            (PeriodInvariants.FullDeliveryNeverCharged.Judge(period, design.Run(period), design.Run) as Verdict.Broken)?.Reason.Text);
    }

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void A_planted_mistake_is_caught(string mistake)
    {
        var sound = Designs.Period(Limited);
        var (breaks, run) = Planted[mistake];
        var claim = sound.Guarantees.Single(claim => claim.Id == breaks);
        Assert.Contains(
            Generators.CommitmentPeriods().Sample(500), period => claim.Judge(period, run(period), run) is Verdict.Broken);
    }

    [Fact]
    public void A_broken_balanced_rule_and_an_overpaid_transition_are_caught()
    {
        var unbalanced = Designs.Load(ReductionRule.Balanced) with { Run = Designs.Load(ReductionRule.AsPublished).Run };
        var doubled =
            Designs.Transition with { Run = period => Scaled(Designs.Transition.Run(period), LineItem.TransitionPayment, 2) };
        Assert.IsType<Verdict.Broken>(Hunt.Run(unbalanced, Generators.LoadMonths(), Brief).Findings[0].Verdict);
        Assert.IsType<Verdict.Broken>(Hunt.Run(doubled, Generators.TransitionPeriods(), Brief).Findings[0].Verdict);
    }

    [Fact]
    public void Variations_of_a_balanced_month_find_the_reduction_that_unbalances_it()
    {
        var month = LoadMonth.Create(LoadChargeTests.Month(0, 2100, 18_900)).Valid();
        var report = Hunt.Run(Designs.Load(ReductionRule.AsPublished), Generators.Near(month), Brief);
        Assert.Equal("load-pays-suppliers", Assert.Single(report.Findings, finding => finding.Verdict is Verdict.Broken).Id);
    }

    private static Func<CommitmentPeriod, PeriodResult> Under(PeriodRules rules) => Designs.Period(rules).Run;

    private static Func<CommitmentPeriod, PeriodResult> Changing(LineItem item, int factor) => period =>
    {
        var result = Under(Limited)(period);
        return result with { Suppliers = Scaled(result.Suppliers, item, factor), Lses = Scaled(result.Lses, item, factor) };
    };

    private static Arr<Statement> Scaled(Arr<Statement> statements, LineItem item, int factor) => statements.Map(party =>
        party with { Lines = party.Lines.Map(line => line.Item == item ? line with { Amount = line.Amount * factor } : line) });
}
