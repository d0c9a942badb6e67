using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>Who gains by not offering its cost, under each design of an assessment.</summary>
internal static class MarketPowerSection
{
    private const int MostOwners = 5;

    public static Answer Largest(Assessed design)
    {
        if (design.Incentives.SuccessAsEnumerable().FirstOrDefault() is not { } result)
        {
            return new("not studied", Tone: Tone.Muted);
        }

        var isExact = IncentiveDocument.LowerBounds(result) == 0;
        return IncentiveDocument.ByGain(result) is [{ Portfolio.IsSome: true } best, ..]
            ? new(
                $"{best.Owner}, {(isExact ? "" : "at least ")}{best.PortfolioGain.Roughly()}",
                best.PortfolioGain.Value
            )
            : new(isExact ? "nobody" : "none found", 0);
    }

    public static Answer Buyers(Assessed design) =>
        BuyersFinding(design) switch
        {
            { Counterexample.IsSome: true } => new("yes, in a generated market"),
            { Exercised: > 0 } => new("no such market found"),
            _ => new("untested", Tone: Tone.Muted),
        };

    /// <summary>The cap on offers, and whether any gain is only a lower bound.</summary>
    public static IEnumerable<string> Scope(Assessment study)
    {
        var results = Results(study);
        return
        [
            .. results
                .Take(1)
                .SelectMany(result => result.OfferCap.ToArray())
                .Select(cap =>
                    Sentences.Say($"In gaming, no existing block is raised above {cap}.")
                ),
            .. results.Sum(IncentiveDocument.LowerBounds) == 0
                ? []
                : new[]
                {
                    "Not every joint move was searched, so some owners may gain more by gaming than was found.",
                },
        ];
    }

    public static IEnumerable<string> Warnings(Assessed design) =>
        design.Incentives.Match(
            result => result.IsProven ? [] : new[] { PlayPieces.Unproven },
            faults =>
                [
                    .. faults.Select(fault =>
                        $"Gaming was not studied. {fault.Problem} {fault.Remedy}"
                    ),
                ]
        );

    public static IEnumerable<ReportPart> Parts(Assessment study)
    {
        var results = Results(study);
        ReportPart[] owners =
            results.Length == 0
                ?
                [
                    new ReportText(
                        "Gaming was not studied, for the reason given under the first table."
                    ),
                ]
                :
                [
                    .. IncentiveComparison.Overview(results, []),
                    .. results.SelectMany(LargestGains),
                ];
        return
        [
            .. owners,
            new ReportHeading("Buyers"),
            ReportText.Of(
                $"The MOPR exists to stop a load from offering its own plant below cost. That was hunted in generated markets, one auction at a time and in steps of {IncentiveDocument.HuntTick}. In this scenario it is studied only where a resource's owner is a load."
            ),
            .. study.Designs.Select(design => new ReportText(BuyersStory(design))),
        ];
    }

    private static string BuyersStory(Assessed design) =>
        BuyersFinding(design) switch
        {
            { Counterexample.Case: Counterexample<Market> found } =>
                $"Under {design.Name}: {found.Reason.Text}",
            { Exercised: > 0 } => $"Under {design.Name}, no such gain was found.",
            _ => $"Under {design.Name}, no generated market tested this.",
        };

    private static IncentiveResult[] Results(Assessment study) =>
        [.. study.Designs.SelectMany(design => design.Incentives.SuccessAsEnumerable())];

    private static HuntFinding<Market>? BuyersFinding(Assessed design) =>
        design.Hunted.FirstOrDefault(finding => finding.Id == "buyers-truthful");

    private static IEnumerable<ReportPart> LargestGains(IncentiveResult result)
    {
        BestResponse[] gaining =
        [
            .. IncentiveDocument
                .ByGain(result)
                .Where(response => response.Portfolio.IsSome)
                .Take(MostOwners),
        ];
        var flaw = result
            .Responses.SelectMany(response => response.BestAsPriceTaker.ToArray())
            .MaxBy(deviation => deviation.Gain);
        return gaining.Length == 0
            ? []
            :
            [
                new ReportHeading($"The largest gains found under {result.Design}"),
                IncentiveDocument.PortfolioTable(result, gaining),
                .. flaw is null
                    ? []
                    : new[] { new ReportText("The largest flaw of the rules: " + flaw.Story.Text) },
            ];
    }
}
