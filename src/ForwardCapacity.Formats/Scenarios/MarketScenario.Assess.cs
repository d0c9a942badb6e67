using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

public sealed partial record MarketScenario
{
    private const int UsualYears = 20;

    /// <summary>
    /// One document of a comparison, incentives, a hunt and futures, under each design; or the
    /// faults of its years.
    /// </summary>
    /// <param name="designs">
    /// What <see cref="Scenario.Under(string, string)"/> gave for each, with the baseline first.
    /// </param>
    /// <param name="options">How far each study goes.</param>
    public Validation<Fault, Report> Assess(
        IReadOnlyList<Scenario> designs,
        AssessOptions? options = null
    )
    {
        const int Thousandths = 1000;
        ArgumentOutOfRangeException.ThrowIfZero(designs.Count);
        var (asked, rivals) = (options ?? new(), designs.Cast<MarketScenario>().ToArray());
        var goesOn = LongRun with { DiscountRate = 0, ExitAfterYears = None } != new LongRun();
        var years =
            asked.Years > 0 ? asked.Years
            : Years.Count > 0 ? Years.Count
            : goesOn ? UsualYears
            : 0;
        var sized = (MarketScenario)Lasting(years);

        // Each design has two long steps, and the futures of all are the last.
        Action<int, int> Step(int at) =>
            (done, all) =>
                asked.Progress?.Invoke(
                    (at * Thousandths) + (int)((long)Thousandths * done / all),
                    ((2 * rivals.Length) + 1) * Thousandths
                );

        Assessed Study(int at, Comparison auction, Plan plan)
        {
            var (rival, stamp) = (rivals[at], rivals[at].Choice.Stamp());
            var moves = asked.Incentives with
            {
                Progress = Step(2 * at),
                Cancellation = asked.Cancellation,
            };
            var hunting = new CheckOptions
            {
                Cases = asked.Cases,
                Seed = asked.Seed,
                Progress = Step((2 * at) + 1),
                Cancellation = asked.Cancellation,
            };
            return new(
                stamp,
                Reports.InComparison(Market, auction, stamp),
                rival.Owners(rival.Design, moves).BestResponses(Market),
                rival.Hunted(hunting),
                plan.Run(verify: true),
                market => rival.For(market).ToYaml()
            );
        }

        Validation<Fault, Report> Studied(Plan[] plans)
        {
            var auctions = Comparison.Of(
                Market,
                [.. rivals.Select(rival => rival.Design)],
                verify: true
            );
            Assessed[] assessed = [.. plans.Select((plan, at) => Study(at, auctions[at], plan))];
            var drawing = new SimulateOptions
            {
                Draws = LongRun.Uncertainty == new Uncertainty() ? 0 : asked.Draws,
                Seed = asked.Seed,
                Progress = Step(2 * rivals.Length),
                Cancellation = asked.Cancellation,
            };
            return years == 0
                ? Reports.Assess(Title, new(Market, assessed, null))
                : sized
                    .Summarised(designs, drawing)
                    .Map(futures => Reports.Assess(Title, new(Market, assessed, futures)));
        }

        return sized.TooManyDraws(asked.Draws, designs.Count)
            ?? Locate(sized.PlannedUnder(designs).Bind(Studied));
    }

    /// <summary>
    /// The design's own claims, and then buyers-truthful, which needs markets of its own.
    /// </summary>
    private HuntReport<Market> Hunted(CheckOptions options)
    {
        var subject = SubjectOf(Design);
        var own = new Inquiry<Market, Outcome>(subject, Design, options).Search();
        var buyers = new Inquiry<Market, Outcome>(
            subject with
            {
                Samples = Samples with { Generated = Generators.IncentiveMarketsWithBuyers() },
            },
            Design with
            {
                Guarantees = [],
                Clauses = [],
                Aims = [Owners(Design, new() { Tick = IncentiveDocument.HuntTick }).BuyersTruthful],
            },
            options with
            {
                Progress = null,
                Cases = (options.Cases + 1) / 2,
            }
        ).Search();
        return own with { Findings = new([.. own.Findings, .. buyers.Findings]) };
    }
}
