namespace ForwardCapacity;

/// <summary>
/// What one 2007 auction leaves to the next. The 2007 slides, "FCA: Offers and Bids" and "Carry-Forward Rule".
/// </summary>
internal static class ClockSuccession
{
    /// <summary>Next year's market before any change, and all who have left for good by then.</summary>
    public static (ClockMarketDraft Draft, Arr<string> Retired) After(ClockYearResult last)
    {
        var (market, outcome) = (last.Market, last.Outcome);
        var next = market.WithTerms().Zip(outcome.Awards, (item, award) => (item.Terms, Resource: Next(award, item.Terms)))
            .ToArray();
        var draft = market.Draft with
        {
            Basis = outcome.NextBasis,
            Zones = [.. market.Zones.Zip(outcome.Closes.Skip(1), (zone, close) => zone with { Carried = close.Carried })],
            Resources = [.. next.Select(each => each.Resource).OfType<Resource>()],

            // Qualified MW are settled afresh each year. A judgement stands for as long as the bid or offer that it was on.
            Terms = [.. next.Where(each => each.Resource is not null).Select(each => each.Terms with { QualifiedMw = None })],
        };
        return (draft, last.Retired.AddRange(next.Where(each => each.Resource is null).Select(each => each.Terms.Id)));
    }

    /// <summary>Next year's: those that still run and those that this year's awards begin, all indexed.</summary>
    public static Arr<Commitment> Commitments(ClockYearResult last, Rational inflation)
    {
        var closes = last.Outcome.Closes.ToDictionary(close => close.Id, StringComparer.Ordinal);
        var begun = last.Market.WithTerms().Zip(last.Outcome.Awards).SelectMany(pair =>
            pair is ((NewResource entrant, { SelfSupply: false }), var award) && award.FinalMw > entrant.ExistingMw
                ? [new(entrant.Id, award.FinalMw - entrant.ExistingMw, closes[entrant.Zone].NewPrice, entrant.CommitmentYears)]
                : (Commitment[])[]);
        return ForwardCapacity.Commitments.Next(last.Commitments.AsEnumerable().Concat(begun), inflation);
    }

    /// <summary>Pays committed MW their locked price in place of what existing capacity gets.</summary>
    public static ClockOutcome Honour(ClockOutcome outcome, Arr<Commitment> commitments)
    {
        var closes = outcome.Closes.ToDictionary(close => close.Id, StringComparer.Ordinal);
        var awards = ForwardCapacity.Commitments.Honour(outcome.Awards, commitments, PriceUnit.KwMonth,
            held: award => award.FinalMw,
            paid: award => closes[award.Resource.Zone].ExistingPrice);
        return outcome with { Awards = awards };
    }

    private static Resource? Next(Award award, ClockTerms terms) => award.Resource switch
    {
        Entrant when terms.Import => award.Resource,

        // Price takers that shared a surplus at a price of 0 did not bid to leave.
        _ when award.Reasons.Exists(reason => reason.Rule == ClockReasons.ProRata) && award.Resource is ExistingResource bid =>
            Succession.Next(award with
            {
                PrimaryMw = terms.NeededForReliability || award.Reasons.Exists(reason => reason.Rule == ClockReasons.Rejected)
                    ? bid.Mw
                    : bid.Blocks.Where(block => block.Price == Price.Zero).Total(block => block.Mw),
            }),
        _ => Succession.Next(award),
    };
}
