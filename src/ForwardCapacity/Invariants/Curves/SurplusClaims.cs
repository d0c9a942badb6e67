namespace ForwardCapacity;

/// <summary>
/// The claim that no clearing is better. The outcome's awards and each rival clearing are valued here from the curves
/// and the offers, so a reported surplus counts for nothing. Rivals come from the search and, where there are few
/// all-or-nothing choices, from trying every one of them.
/// </summary>
internal static class SurplusClaims
{
    private const int MostChoices = 64;

    public static Verdict BestSurplus(Market market, Outcome outcome)
    {
        var holdingsOf = Part.In(outcome);
        var cleared =
            outcome.Awards.ToDictionary(award => award.Resource.Id,
                award => new Queue<Part>(holdingsOf(award)), StringComparer.Ordinal);
        var claimed = outcome.Primary.Awards.Map(award =>
            cleared.GetValueOrDefault(award.Offer.Resource.Id) is { Count: > 0 } held
                ? award with { Mw = held.Dequeue().Mw }
                : award);
        return InAuction("primary auction", market, outcome.Primary with { Awards = claimed })
            .And(outcome.SecondStep.Match(step => InAuction("second step", market, step), () => new Verdict.Untested()))
            .And(outcome.Substitution.Match(auction => InSubstitution(market, outcome, auction.Rules),
                () => new Verdict.Untested()));
    }

    private static Verdict InAuction(string name, Market market, PrimaryResult result)
    {
        var offers = result.Awards.Map(award => award.Offer);
        var rivals = EveryChoice(market, offers).Prepend(PrimaryAuction.Clear(market, offers));
        return OfferClaims.AreTheMarkets(name, market, result) is var sound && (sound is Verdict.Broken || offers.IsEmpty)
            ? sound
            : Compare(name, result.SurplusGap, Value(market, result), rivals.Select(rival => Value(market, rival)));
    }

    private static Verdict InSubstitution(Market market, Outcome outcome, CasprRules rules)
    {
        var best = SubstitutionAuction.Clear(outcome.Primary, rules with { LumpyPricing = LumpyPricing.Uniform });
        var changes = outcome.Awards.ToDictionary(award => award.Resource.Id, award => award.SecondMw, StringComparer.Ordinal);
        Money Worth(IEnumerable<SubstitutionOrder> orders, Func<IGrouping<string, SubstitutionOrder>, Megawatts> traded) =>
            orders.GroupBy(order => order.Resource.Id, StringComparer.Ordinal).Total(own =>
                own.Select(order => new Block(order.Mw, order.Price)).ToArray().Within(traded(own))
                    .Total(block => market.PriceUnit.Cost(block.Mw, block.Price)));
        static Megawatts InBest(IEnumerable<SubstitutionOrder> own) => own.Total(order => order.ClearedMw);

        return Compare(
            "substitution auction",
            outcome.Substitution.Match(auction => auction.SurplusGap, () => None),
            Worth(best.Bids, own => -changes.GetValueOrDefault(own.Key))
                - Worth(best.Offers, own => changes.GetValueOrDefault(own.Key)),
            TradeClaims.EveryChoice(best.Offers, best.Bids, best.Offers.Count + best.Bids.Count > MostChoices ? 0 : MostChoices)
                .Select(surplus => market.PriceUnit.Dollars(surplus))
                .Append(Worth(best.Bids, InBest) - Worth(best.Offers, InBest)));
    }

    /// <summary>An auction that owned up to a gap is held only to that, and does not count as a test of the claim.</summary>
    private static Verdict Compare(string name, Option<Money> gap, Money surplus, IEnumerable<Money> rivals)
    {
        var best = rivals.Aggregate(Money.Max);
        var verdict = Verdict.That(best <= surplus + gap.IfNone(Money.Zero),
            $"The {name} has a surplus of {surplus}, but another clearing has {best}. Gains from trade of {best - surplus} are left unmade.");
        return verdict is Verdict.Holds && gap.IsSome ? new Verdict.Untested() : verdict;
    }

    /// <summary>For each way to take whole blocks, the clearing of the rationable offers around it.</summary>
    private static IEnumerable<PrimaryResult> EveryChoice(Market market, Arr<Offer> offers)
    {
        var whole = offers.Filter(offer => offer.IsAllOrNothing);
        var choices = whole.Aggregate(1L, (count, offer) => Math.Min(MostChoices + 1, count * (offer.Blocks.Count + 1)));
        var rationable = offers.Filter(offer => !offer.IsAllOrNothing);
        for (var choice = 0; choices <= MostChoices && choice < choices; choice++)
        {
            var rest = choice;
            var taken = whole.Map(offer =>
            {
                (rest, var blocks) = Math.DivRem(rest, offer.Blocks.Count + 1);
                var mw = offer.Blocks.Take(blocks).Where(block => PrimaryAuction.Admits(market, offer.PriceOf(block)))
                    .Total(block => block.Mw);
                return new PrimaryAward(offer, mw, Price.Zero);
            });
            var around = PrimaryAuction.Clear(Without(market, taken), rationable);
            yield return around with { Awards = around.Awards.AddRange(taken) };
        }
    }

    /// <summary>The market that is left once some awards are made: every curve moves left by the MW under it.</summary>
    private static Market Without(Market market, Arr<PrimaryAward> awards)
    {
        var inside = Inside(market, awards.Map(award => (award.Offer.Resource.Zone, award.Mw)));
        return Market.Sound(market.Draft with
        {
            Demand = market.Draft.Demand.Shift(-inside[Zone.RestOfPool]),
            Zones = [.. market.Zones.Select(zone => zone with { Curve = zone.Curve.Shift(-inside[zone.Id]) })],
        });
    }

    private static Money Value(Market market, PrimaryResult result)
    {
        var inside = Inside(market, result.Awards.AsEnumerable().Select(award => (award.Offer.Resource.Zone, award.Mw))
            .Concat(result.Reductions.AsEnumerable().Select(award => (award.Bid.Zone, award.Mw))));
        var demand = market.Demand;
        return market.PriceUnit.Dollars(
            demand.Area(Megawatts.Min(inside[Zone.RestOfPool], demand.Points[^1].Mw))
            + market.Zones.Total(zone => zone.Curve.Area(inside[zone.Id]))
            - result.Awards.Total(award =>
                award.Offer.Blocks.Within(award.Mw).Total(block => block.Mw.Value * award.Offer.PriceOf(block).Value))
            - result.Reductions.Total(award => award.Mw.Value * award.Bid.Price.Value));
    }

    /// <summary>The MW in each zone and its sub-zones.</summary>
    private static Dictionary<string, Megawatts> Inside(Market market, IEnumerable<(string Zone, Megawatts Mw)> awards)
    {
        var parents = market.Zones.ToDictionary(zone => zone.Id, zone => zone.Parent, StringComparer.Ordinal);
        var inside = parents.Keys.Append(Zone.RestOfPool).ToDictionary(id => id, _ => Megawatts.Zero, StringComparer.Ordinal);
        foreach (var (home, mw) in awards)
        {
            for (var zone = home; zone is not null; zone = parents.GetValueOrDefault(zone))
            {
                inside[zone] += mw;
            }
        }

        return inside;
    }
}
