using static ForwardCapacity.Sources;
using Claim = ForwardCapacity.Invariant<ForwardCapacity.Market, ForwardCapacity.Outcome>;

namespace ForwardCapacity;

/// <summary>
/// The clauses about an auction on demand curves: its awards, its prices and its surplus.
/// </summary>
internal static class PrimaryClauses
{
    /// <summary>
    /// The limit on rival choices x offers squared. Past it, trying every choice would take
    /// seconds.
    /// </summary>
    private const long MostWork = 500_000;

    // One function, so that the clauses share one record of each auction.
    private static readonly Func<Market, Outcome, Reading[]> Read = (market, outcome) =>
        [
            .. from auction in OutcomeShape.Auctions(outcome)
            let recorded = RecordedAuction.Of(market, auction.Result)
            select new Reading(auction.Name, auction.Result, recorded, recorded.MarginalPrices()),
        ];

    public static Claim[] All { get; } =
    [
        OfRecords(
            "rationable-awards",
            "Rationable offers and load reduction bids clear up to the margin and no further, and those on it share pro rata.",
            AsRead(Caspr("sections 2 and 3")),
            RationableAwards,
            isCostly: true
        ),
        OfRecords(
            "whole-awards",
            "Committed MW clear, and all-or-nothing blocks clear whole. No other choice of them has more surplus, or as much and a better claim in a tie.",
            AsRead(Caspr("section 2, \"A Two-Stage FCA\"")),
            WholeAwards,
            isCostly: true
        ),
        OfRecords(
            "price-as-stated",
            "Each price is the lowest that meets the curves and covers the offers that cleared, up to the starting price.",
            AsRead(Caspr("section 3 and the appendix")),
            Prices
        ),
        OfRecords(
            "surplus-as-stated",
            "The surplus is the area under the curves less the cleared offers, and is unproven only if the work could run out.",
            Caspr("section 2, \"A Two-Stage FCA\""),
            Surplus,
            isCostly: true
        ),
    ];

    private static Claim OfRecords(
        string id,
        string claim,
        string source,
        Func<Market, Reading, Verdict> judge,
        bool isCostly = false
    ) =>
        Claim.Prepared(
            id,
            claim,
            source,
            isCostly,
            OutcomeShape.IsWellFormed,
            Read,
            (market, _, readings) => Verdict.All(readings.Select(reading => judge(market, reading)))
        );

    private static Verdict RationableAwards(Market market, Reading reading)
    {
        var (auction, _, recorded, prices) = reading;
        return OptimalityConditions.AreMet(auction, recorded, prices) is Verdict.Broken broken
            ? broken
            : OptimalityConditions.SharesTies(auction, recorded, prices);
    }

    private static Verdict WholeAwards(Market market, Reading reading)
    {
        var (auction, _, recorded, prices) = reading;
        var whole = recorded.Offers.Where(entry => entry.IsWhole).ToArray();
        var unsplit = Verdict.ForAll(
            whole,
            entry => entry.FeasibleAwards.Contains(entry.Awarded),
            entry =>
                $"The {auction} clears {entry.Awarded} of {entry.Id}, where it could clear only {Compare.Listed(entry.FeasibleAwards.Select(mw => $"{mw}"))}."
        );
        if (
            unsplit is not Verdict.Holds
            || OptimalityConditions.AreMet(auction, recorded, prices) is Verdict.Broken
        )
        {
            return unsplit.TestedIf(false);
        }

        // A change to whole awards adds no more than those MW gain at the marginal prices, so few
        // choices can compete.
        Rational Gain(RecordedOffer entry, Megawatts mw) =>
            ((mw - entry.Awarded).Value * prices[entry.Zone].Value)
            - entry.CostOf(mw)
            + entry.CostOf(entry.Awarded);

        Change[] Changes(RecordedOffer entry) =>
            [
                .. entry.FeasibleAwards.Select(mw => new Change(
                    entry with
                    {
                        Awarded = mw,
                    },
                    Gain(entry, mw)
                )),
            ];

        var options = whole.Select(Changes).ToArray();
        var most = options.Total(own => own.Max(change => change.Gain));
        var open = options
            .Select(own =>
                own.Where(change => most - own.Max(best => best.Gain) + change.Gain >= 0).ToArray()
            )
            .ToArray();
        var choices = WholeOfferChoices.Count(open.Select(own => own.Length));
        var rivals = WholeOfferChoices
            .Every(open)
            .Where(choice => choice.Total(change => change.Gain).Sign >= 0)
            .Select(choice => choice.Select(change => change.RecordedOffer).ToArray())
            .Where(rival =>
                !Compare.Pairwise(rival, whole, (theirs, mine) => theirs.Awarded == mine.Awarded)
            );
        if (choices == 1 || choices > MostWork / recorded.Offers.Length / recorded.Offers.Length)
        {
            return Verdict.Upheld.TestedIf(choices == 1);
        }

        var (optimum, surplus) = (RationableOptimum.In(recorded), recorded.Surplus);
        return unsplit.And(
            Verdict.All(
                rivals.Select(rival => IsNoBetter(market, reading, surplus, rival, optimum(rival)))
            )
        );
    }

    private static Verdict IsNoBetter(
        Market market,
        Reading reading,
        Rational surplus,
        RecordedOffer[] rival,
        RationableOptimum filled
    )
    {
        var (auction, gap, recorded) = (reading.Name, reading.Result.SurplusGap, reading.Recorded);
        IEnumerable<Rational> Rank(Megawatts total, IEnumerable<RecordedOffer> whole) =>
            new[] { -(total - recorded.Target).Value.Abs(), total.Value }.Concat(
                WholeOfferChoices.TieRank(whole)
            );

        var (more, mine) = (
            market.PriceUnit.Dollars(filled.Surplus - surplus),
            recorded.Offers.Where(entry => entry.IsWhole)
        );
        var winsTie =
            more == Money.Zero
            && gap.IsNone
            && Compare.Lexicographic(Rank(filled.Total, rival), Rank(recorded.ClearedMw[0], mine))
                > 0;
        return more > gap.IfNone(Money.Zero)
                ? Verdict.That(
                    false,
                    $"Of the all-or-nothing offers, the {auction} takes {WholeOfferChoices.Describe(mine)}. Taking {WholeOfferChoices.Describe(rival)} has {more} more surplus."
                )
            : winsTie
                ? Verdict.That(
                    false,
                    $"Of the all-or-nothing offers, the {auction} takes {WholeOfferChoices.Describe(mine)}. Taking {WholeOfferChoices.Describe(rival)} has the same surplus and wins the tie."
                )
            : Verdict.Upheld;
    }

    private static Verdict Prices(Market market, Reading reading)
    {
        var (auction, result, recorded, marginal) = reading;
        var (tree, whole) = (recorded.Tree, recorded.Dearest(whole: true));
        var least = tree.Shape.FromLeaves(
            own: zone => RecordedAuction.Higher(Price.Max(Price.Zero, marginal[zone]), whole[zone]),
            join: (parents, zone, own) =>
                tree[zone].Kind == ZoneKind.Export ? RecordedAuction.Higher(parents, own) : parents
        );
        var lifted = tree.Shape.FromRoot(root: least[0], next: (zone, parents) =>
            RecordedAuction.Higher(
                least[zone],
                parents + marginal[zone] - marginal[tree.Shape.ParentOf(zone)]
            )
        );
        Price Due(string zone) =>
            lifted[tree.NumberOf(zone)]!.Value is var price
                ? Price.Min(price, market.Draft.StartingPrice.IfNone(price))
                : default;

        return Compare
            .Each(
                result.Prices,
                zone => $"The price in {zone.Zone} in the {auction}",
                zone => zone.Price,
                zone => Due(zone.Zone)
            )
            .And(
                Compare.Each(
                    result.Awards,
                    award => $"The price of {award.Offer.Resource.Id} in the {auction}",
                    award => award.Price,
                    award => Due(award.Offer.Resource.Zone)
                )
            );
    }

    private static Verdict Surplus(Market market, Reading reading)
    {
        var (auction, result, recorded, _) = reading;
        var choices = WholeOfferChoices.Count(
            recorded.Offers.Where(entry => entry.IsWhole).Select(entry => entry.Blocks.Length + 1)
        );
        return Compare
            .Figure(
                $"The surplus of the {auction}",
                result.Surplus,
                market.PriceUnit.Dollars(recorded.Surplus)
            )
            .And(
                WholeOfferChoices.GapIsJustified(
                    auction,
                    result.SurplusGap,
                    choices,
                    recorded.Offers.Length + recorded.Curves.Length,
                    market.Draft.SearchLimit
                )
            );
    }

    private sealed record Reading(
        string Name,
        PrimaryResult Result,
        RecordedAuction Recorded,
        Price[] MarginalPrices
    );

    /// <summary>
    /// A whole offer with another award, and what that change gains at the marginal prices.
    /// </summary>
    private sealed record Change(RecordedOffer RecordedOffer, Rational Gain);
}
