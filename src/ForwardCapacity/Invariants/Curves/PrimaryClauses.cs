using static ForwardCapacity.Sources;
using Claim = ForwardCapacity.Invariant<ForwardCapacity.Market, ForwardCapacity.Outcome>;

namespace ForwardCapacity;

/// <summary>What an auction against the curves does with the offers that it is given.</summary>
internal static class PrimaryClauses
{
    /// <summary>Rival choices times the square of the offers, past which trying them all would take seconds.</summary>
    private const long MostWork = 500_000;

    public static Claim[] All { get; } =
    [
        Clause.OfAuctions("rationable-awards",
            "Rationable offers and load reduction bids clear up to the margin and no further, and those on it share pro rata.",
            AsRead(Caspr("sections 2 and 3")), RationableAwards, isCostly: true),
        Clause.OfAuctions("whole-awards",
            "Committed MW clear, and all-or-nothing blocks clear whole. No other choice of them has more surplus, or as much and a better claim in a tie.",
            AsRead(Caspr("section 2, \"A Two-Stage FCA\"")), WholeAwards, isCostly: true),
        Clause.OfAuctions("price-as-stated",
            "Each price is the lowest that meets the curves and covers the offers that cleared, up to the starting price.",
            AsRead(Caspr("section 3 and the appendix")), Prices),
        Clause.OfAuctions("surplus-as-stated",
            "The surplus is the area under the curves less the cleared offers, and is unproven only if the work could run out.",
            Caspr("section 2, \"A Two-Stage FCA\""), Surplus, isCostly: true),
    ];

    private static Verdict RationableAwards(Market market, string auction, PrimaryResult result)
    {
        var tape = Tape.Of(market, result);
        var prices = tape.MarginalPrices();
        return Margin.IsMet(auction, tape, prices) is Verdict.Broken broken ? broken : Margin.SharesTies(auction, tape, prices);
    }

    private static Verdict WholeAwards(Market market, string auction, PrimaryResult result)
    {
        var tape = Tape.Of(market, result);
        var (whole, prices) = (tape.Entries.Where(entry => entry.IsWhole).ToArray(), tape.MarginalPrices());
        var unsplit = Verdict.ForAll(whole, entry => entry.Wholes.Contains(entry.Won),
            entry => $"The {auction} clears {entry.Won} of {entry.Id}, where it could clear only {Compare.Listed(entry.Wholes.Select(mw => $"{mw}"))}.");
        if (unsplit is not Verdict.Holds || Margin.IsMet(auction, tape, prices) is Verdict.Broken)
        {
            return unsplit.TestedIf(false);
        }

        // A change to whole awards adds no more than those MW gain at the marginal prices, so few choices can compete.
        Rational Gain(Entry entry, Megawatts mw) =>
            ((mw - entry.Won).Value * prices[entry.Zone].Value) - entry.CostOf(mw) + entry.CostOf(entry.Won);

        Change[] Changes(Entry entry) => [.. entry.Wholes.Select(mw => new Change(entry with { Won = mw }, Gain(entry, mw)))];

        var options = whole.Select(Changes).ToArray();
        var most = options.Total(own => own.Max(change => change.Gain));
        var open = options.Select(own => own.Where(change => most - own.Max(best => best.Gain) + change.Gain >= 0).ToArray())
            .ToArray();
        var choices = Choices.Count(open.Select(own => own.Length));
        var rivals = Choices.Every(open).Where(choice => choice.Total(change => change.Gain).Sign >= 0)
            .Select(choice => choice.Select(change => change.Entry).ToArray())
            .Where(rival => !Compare.Lined(rival, whole, (theirs, mine) => theirs.Won == mine.Won));
        return choices == 1 ? Verdict.Upheld
            : choices > MostWork / tape.Entries.Length / tape.Entries.Length ? Verdict.Silent
            : unsplit.And(Verdict.All(rivals.Select(rival => IsNoBetter(market, auction, result.SurplusGap, tape, rival))));
    }

    private static Verdict IsNoBetter(Market market, string auction, Option<Money> gap, Tape tape, Entry[] rival)
    {
        IEnumerable<Rational> Rank(Megawatts total, IEnumerable<Entry> whole) =>
            new[] { -(total - tape.Target).Value.Abs(), total.Value }.Concat(Choices.Rank(whole));

        var empty = tape.Entries.Where(entry => !entry.IsWhole).Select(entry => entry with { Won = Megawatts.Zero });
        var filled = Filling.Of(Tape.Of(tape.Tree, tape.Curves, [.. rival, .. empty]));
        var (more, mine) = (market.PriceUnit.Dollars(filled.Surplus - tape.Surplus), tape.Entries.Where(entry => entry.IsWhole));
        var winsTie = more == Money.Zero && gap.IsNone
            && Compare.InTurn(Rank(filled.Total, rival), Rank(tape.Inside[0], mine)) > 0;
        return more > gap.IfNone(Money.Zero) ? Verdict.That(false,
                $"Of the all-or-nothing offers, the {auction} takes {Choices.Told(mine)}. Taking {Choices.Told(rival)} has {more} more surplus.")
            : winsTie ? Verdict.That(false,
                $"Of the all-or-nothing offers, the {auction} takes {Choices.Told(mine)}. Taking {Choices.Told(rival)} has the same surplus and wins the tie.")
            : Verdict.Upheld;
    }

    private static Verdict Prices(Market market, string auction, PrimaryResult result)
    {
        var tape = Tape.Of(market, result);
        var (tree, marginal, whole) = (tape.Tree, tape.MarginalPrices(), tape.Dearest(whole: true));
        var least = tree.Shape.FromLeaves(
            own: zone => Tape.Higher(Price.Max(Price.Zero, marginal[zone]), whole[zone]),
            join: (parents, zone, own) => tree[zone].Kind == ZoneKind.Export ? Tape.Higher(parents, own) : parents);
        var lifted = tree.Shape.FromRoot(
            root: least[0],
            next: (zone, parents) => Tape.Higher(least[zone], parents + marginal[zone] - marginal[tree.Shape.ParentOf(zone)]));
        Price Due(string zone) => lifted[tree.NumberOf(zone)]!.Value is var price
            ? Price.Min(price, market.Draft.StartingPrice.IfNone(price))
            : default;

        return Compare.Each(
            result.Prices, zone => $"The price in {zone.Zone} in the {auction}", zone => zone.Price, zone => Due(zone.Zone))
            .And(Compare.Each(result.Awards,
                award => $"The price of {award.Offer.Resource.Id} in the {auction}", award =>
                    award.Price, award => Due(award.Offer.Resource.Zone)));
    }

    private static Verdict Surplus(Market market, string auction, PrimaryResult result)
    {
        var tape = Tape.Of(market, result);
        var choices = Choices.Count(tape.Entries.Where(entry => entry.IsWhole).Select(entry => entry.Blocks.Length + 1));
        return Compare.Figure($"The surplus of the {auction}", result.Surplus, market.PriceUnit.Dollars(tape.Surplus))
            .And(Choices.IsHonest(
                auction, result.SurplusGap, choices, tape.Entries.Length + tape.Curves.Length, market.Draft.SearchLimit));
    }

    /// <summary>A whole offer with another award, and what that change gains at the marginal prices.</summary>
    private sealed record Change(Entry Entry, Rational Gain);
}
