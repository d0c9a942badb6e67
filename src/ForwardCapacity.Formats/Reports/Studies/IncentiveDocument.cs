namespace ForwardCapacity.Formats;

/// <summary>
/// Owners by gain, and then the stories: flaws of the rules first, and market power after.
/// </summary>
internal static class IncentiveDocument
{
    /// <summary>The step in which owners move in a hunt. It is coarse, for speed.</summary>
    public static Price HuntTick => new(0.25m);

    private const int MostStories = 5;
    private const int MostCharts = 3;

    public static IEnumerable<ReportPart> Parts(
        IncentiveResult result,
        Play? play,
        string[] warnings
    )
    {
        var (all, unit) = (ByGain(result), result.Honest.PriceUnit);
        var gaining = all.Where(response => response.Portfolio.IsSome).ToArray();
        var flaws = all.SelectMany(response => response.BestAsPriceTaker.ToArray())
            .OrderByDescending(deviation => deviation.Gain)
            .Select(deviation => (deviation.Story, Some(deviation)))
            .ToArray();
        var power = gaining
            .Where(response => response.PortfolioGain > response.PriceTakerGain)
            .Select(StoryOf)
            .ToArray();
        return
        [
            Summary(result, gaining, flaws.Length),
            .. warnings.Select(warning => new ReportText(warning, Tone.Bad)),
            .. Tables(all, gaining, owners => PortfolioTable(result, owners)),
            new ReportText($"{ZonePieces.Units(unit).Text} {Terms(result)}", Tone.Muted),
            new ReportHeading("One block at a time"),
            .. Tables(all, [.. gaining.Where(response => response.Best.IsSome)], owners =>
                new ReportTable([OwnerColumn(owners), .. BlockColumns(owners)]).Rounded()
            ),
            new ReportText(Method(result), Tone.Muted),
            new ReportTable([
                OwnerColumn(all),
                .. CsvColumns(result, all),
                .. PlayPieces.Columns(play, all),
            ])
            {
                Shown = Shown.Never,
                IsCsv = true,
            },
            .. Stories(
                "Flaws of the rules",
                "These gains move no price, so they are open to the smallest bidder.",
                flaws,
                unit
            ),
            .. Stories(
                "Market power",
                "These gains come from moving a price, as whoever sets one can, or several blocks together.",
                power,
                unit
            ),
        ];
    }

    public static BestResponse[] ByGain(IncentiveResult result) =>
        [
            .. result
                .Responses.OrderByDescending(response => response.PortfolioGain)
                .ThenBy(response => response.Owner, StringComparer.Ordinal),
        ];

    /// <summary>Which moves were open.</summary>
    public static string Steps(IncentiveResult result) =>
        Sentences.Say($"in steps of {result.Tick}")
        + result.OfferCap.Match(
            cap => Sentences.Say($", with no existing block raised above {cap}"),
            () => ""
        );

    public static string Scope(IncentiveResult result)
    {
        var (tried, all) = (result.Responses.Count, result.Honest.Profits.Count);
        var names = RunSummary.Listed(result.Responses.Map(response => response.Owner));
        return tried < all
            ? Sentences.Say(
                $"Of {all:N0} owners, only {names} {(tried == 1 ? "was" : "were")} tried. "
            )
            : "";
    }

    public static int LowerBounds(IncentiveResult result) =>
        result.Responses.Count(response => !response.IsPortfolioProven);

    public static ReportTable PortfolioTable(IncentiveResult result, BestResponse[] owners) =>
        new ReportTable([OwnerColumn(owners), .. PortfolioColumns(result, owners)]).Rounded();

    public static ReportCell Proof(BestResponse response) =>
        response.IsPortfolioProven ? "exact" : "lower bound";

    public static ReportColumn[] CsvColumns(IncentiveResult result, BestResponse[] owners) =>
        [
            .. BlockColumns(owners),
            .. PortfolioColumns(result, owners)
                .Select(column =>
                    column.Header.StartsWith("Gain", StringComparison.Ordinal)
                        ? column with
                        {
                            Header = "Portfolio g" + column.Header[1..],
                        }
                        : column
                ),
        ];

    private static ReportText Summary(IncentiveResult result, BestResponse[] gaining, int flaws)
    {
        var (tried, unproven) = (result.Responses.Count, LowerBounds(result));
        var (opening, steps) = ($"{Scope(result)}Under {result.Design}", Steps(result));
        var among = tried < result.Honest.Profits.Count ? " tried" : "";
        var bounds =
            unproven == 0
                ? ""
                : Sentences.Say(
                    $" For {unproven:N0} {(unproven == 1 ? "owner" : "owners")} not every joint move was searched, so the gain shown is a lower bound."
                );
        if (gaining is not [var first, ..])
        {
            return unproven == 0
                ? ReportText.Of(
                    $"{opening}, no owner{among} gains by moving any of its prices {steps}."
                )
                : ReportText.Of(
                    $"{opening}, no gain was found for any owner{among} by moving its prices {steps}.{bounds}"
                );
        }

        var takers = flaws == 0 ? "None" : FormattableString.Invariant($"{flaws:N0}");
        var (atLeast, owners) = (
            result.Responses.Exists(each =>
                each is { IsPortfolioProven: false, Portfolio.IsNone: true }
            )
                ? "at least "
                : "",
            tried == 1 ? "owner" : "owners"
        );
        return ReportText.Of(
            $"{opening}, {atLeast}{gaining.Length:N0} of {tried:N0} {owners} can gain by moving prices {steps}. The largest gain found is {first.Owner}'s {first.PortfolioGain.Readable()}. {takers} can gain by moving one block as a price taker.{bounds}"
        );
    }

    private static string Terms(IncentiveResult result) =>
        "Each offer in the market is taken as a true cost, and each owner moves alone. An owner is pivotal if the others offer "
        + "fewer MW than clear. The price shown is the primary one, in the zone where it changes most."
        + (
            result.Responses.Exists(response => response.IsLoad)
                ? " The profit of an owner that is a load is less its charge."
                : ""
        );

    private static string Method(IncentiveResult result) =>
        result.TriedEveryTick
            ? "Every tick was cleared."
            : "Some prices were not cleared, but inferred from the outcomes on either side.";

    private static IEnumerable<ReportPart> Tables(
        BestResponse[] all,
        BestResponse[] gaining,
        Func<BestResponse[], ReportTable> table
    ) =>
        all.Length <= AwardPieces.MostRows
            ? [table(all)]
            :
            [
                table([.. gaining.Take(AwardPieces.MostRows)]) with
                {
                    Shown = gaining.Length == 0 ? Shown.Never : Shown.WithoutAll,
                },
                new ReportHint(option => $"{option} shows all {all.Length:N0} owners.")
                {
                    Shown = Shown.WithoutAll,
                },
                table(all) with
                {
                    Shown = Shown.WithAll,
                },
            ];

    private static ReportColumn OwnerColumn(BestResponse[] owners) =>
        owners.Column("Owner", response => response.Owner);

    private static ReportColumn[] PortfolioColumns(IncentiveResult result, BestResponse[] owners)
    {
        ReportColumn OfMove(string header, Func<PortfolioMove, ReportCell> cell) =>
            owners.Column(header, response =>
                response.Portfolio.Match(cell, () => ReportCell.Blank)
            );
        Price LargestChange(PortfolioMove move) =>
            move
                .Zones.Zip(result.Honest.Zones, (now, was) => now.PrimaryPrice - was.PrimaryPrice)
                .MaxBy(change => Price.Max(change, -change));

        var offered = result.Honest.Awards.Total(award => award.Resource.Mw);
        return
        [
            owners.Column("% of MW", response =>
                offered == Megawatts.Zero
                    ? ReportCell.Blank
                    : (100 * (response.Mw / offered)).Round(1)
            ),
            owners.Column("Pivotal", response => response.IsPivotal),
            owners.Column("Gain", response => response.PortfolioGain),
            owners.Column("Gain is", Proof),
            OfMove("Withholds MW", move => move.WithheldMw) with
            {
                StartsGroup = true,
            },
            OfMove("Price change", move => LargestChange(move)),
            OfMove("Load's cost change", move => move.LoadCostChange),
        ];
    }

    private static ReportColumn[] BlockColumns(BestResponse[] owners)
    {
        ReportColumn OfMove(string header, Func<Move, ReportCell> cell) =>
            owners.Column(header, response =>
                response.Best.Match(best => cell(best.Move), () => ReportCell.Blank)
            );

        return
        [
            owners.Column("Profit", response => response.Profit),
            owners.Column("Gain", response => response.Gain),
            owners.Column("Price-taker gain", response => response.PriceTakerGain),
            OfMove("Moves", move => move.Resource) with
            {
                StartsGroup = true,
            },
            OfMove("Block", move => move.Block),
            OfMove("Cost", move => move.Cost),
            OfMove("Offer", move => move.Price),
        ];
    }

    /// <summary>A move of one block is told as such, and has a profile to chart.</summary>
    private static (Reason Story, Option<Deviation> OneBlock) StoryOf(BestResponse response) =>
        response.PortfolioGain == response.Gain
            ? (((Deviation)response.Best).Story, response.Best)
            : (((PortfolioMove)response.Portfolio).Story, None);

    private static IEnumerable<ReportPart> Stories(
        string heading,
        string meaning,
        (Reason Story, Option<Deviation> OneBlock)[] gains,
        PriceUnit unit
    ) =>
        gains.Length == 0
            ? []
            :
            [
                new ReportHeading(heading),
                new ReportText(meaning, Tone.Muted),
                .. gains.Select(
                    (gain, at) =>
                        new ReportText(gain.Story.Text)
                        {
                            Shown = at < MostStories ? Shown.Always : Shown.WithAll,
                        }
                ),
                new ReportHint(option => $"{option} tells {gains.Length - MostStories:N0} more.")
                {
                    Shown = gains.Length > MostStories ? Shown.WithoutAll : Shown.Never,
                },
                .. gains
                    .SelectMany(gain => gain.OneBlock.ToArray())
                    .Take(MostCharts)
                    .Select(deviation => Chart(deviation, unit)),
            ];

    private static LineChart Chart(Deviation deviation, PriceUnit unit)
    {
        var move = deviation.Move;
        var points = deviation.Profile.Map(point => new ChartPoint(
            point.Price.Value,
            point.Profit.Value
        ));
        var best = deviation.Profile.Last(point => point.Price <= move.Price).Profit;
        var block =
            deviation.Award.Resource.Blocks.Count > 1
                ? FormattableString.Invariant($"block {move.Block} of ")
                : "";
        return new(
            $"Profit against the price of {block}{move.Resource}",
            "Offer, $/" + unit.Per(),
            "$ a " + unit.Period(),
            [new("Its owner's profit", [.. points])]
        )
        {
            Marks =
            [
                new(move.Price.Value, best.Value, $"Offer at {move.Price}"),
                new(move.Cost.Value, (best - deviation.Gain).Value, $"True cost, {move.Cost}"),
            ],
        };
    }
}
