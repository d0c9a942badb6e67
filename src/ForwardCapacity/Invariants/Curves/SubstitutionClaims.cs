namespace ForwardCapacity;

/// <summary>The claims about the substitution auction. None has anything to say until something trades.</summary>
internal static class SubstitutionClaims
{
    public static Verdict ZeroSum(Market _, Outcome outcome)
    {
        var credits = outcome.Awards.AsEnumerable().Where(award => award.SecondCredit != Money.Zero).ToArray();
        var (paid, charged) =
            (credits.Total(award => Money.Max(award.SecondCredit, Money.Zero)),
                -credits.Total(award => Money.Min(award.SecondCredit, Money.Zero)));
        return credits.Length == 0 && !HasTraded(outcome) ? new Verdict.Untested() : Verdict.That(paid == charged,
            $"The second stage pays out {paid} and takes in {charged}. Load {(paid > charged ? "pays" : "keeps")} the difference of {Money.Max(paid - charged, charged - paid)}.");
    }

    public static Verdict ConstantReliability(Market market, Outcome outcome)
    {
        // The weights are worked out again, so that a mistake in the auction's own cannot approve itself.
        var isGiven = market.Zones.Any(zone => zone.Weight.IsSome);
        var given = market.Zones.ToDictionary(zone => zone.Id, zone => zone.Weight.IfNone(1), StringComparer.Ordinal);
        var isPriced = outcome.Zones.Any(zone => zone.PrimaryPrice != Price.Zero);
        var raw = outcome.Zones.ToDictionary(
            zone => zone.Id,
            zone => isGiven ? given.GetValueOrDefault(zone.Id, 1) : isPriced ? zone.PrimaryPrice.Value : 1,
            StringComparer.Ordinal);
        var unit = raw[Zone.RestOfPool].Sign > 0 ? raw[Zone.RestOfPool] : raw.Values.Max();
        var changes = outcome.Awards.AsEnumerable().Where(award => award.FinalMw != award.PrimaryMw)
            .Select(award => (award.FinalMw - award.PrimaryMw) * (raw[award.Resource.Zone] / unit)).ToArray();
        var (entering, leaving) =
            (changes.Total(mw => Megawatts.Max(mw, Megawatts.Zero)), -changes.Total(mw => Megawatts.Min(mw, Megawatts.Zero)));
        return changes.Length == 0 ? new Verdict.Untested() : Verdict.That(entering == leaving,
            $"Weighted by reliability, {entering} enter but {leaving} leave. The system is no longer as reliable as load paid for.");
    }

    public static Verdict BystandersUntouched(Market market, Outcome outcome)
    {
        var prices = outcome.Zones.ToDictionary(zone => zone.Id, zone => zone.PrimaryPrice, StringComparer.Ordinal);
        var rules = outcome.Substitution.Match(auction => auction.Rules, () => new CasprRules());
        bool IsBystander(Award award) => award.Resource switch
        {
            SponsoredResource sponsored => award.PrimaryMw == sponsored.Mw,
            NewResource => rules.NewEntry == NewEntry.Excluded || award.PrimaryMw == Megawatts.Zero,
            _ => award.Resource.BidToLeave is not { } bid || award.PrimaryMw == Megawatts.Zero
                || bid.TestPrice.IfNone(Price.Zero) * rules.TestPriceShare > prices[award.Resource.Zone],
        };
        Money Due(Award award) => market.PriceUnit.Cost(award.PrimaryMw, prices[award.Resource.Zone]);

        var verdict = Verdict.ForAll(
            outcome.Awards.AsEnumerable().Where(IsBystander),
            award => award.FinalMw == award.PrimaryMw && award.Payment == Due(award),
            award => $"{award.Resource.Id} took no part in the substitution auction. It won {award.PrimaryMw} worth {Due(award)}, but ends with {award.FinalMw} and {award.Payment}.");
        return verdict is Verdict.Holds && !HasTraded(outcome) ? new Verdict.Untested() : verdict;
    }

    public static Verdict NoWorseOff(Market market, Outcome outcome)
    {
        Money Bid(Award award) => award.Resource.Blocks.Within(award.PrimaryMw).ToArray().Beyond(award.FinalMw)
            .Total(block =>
                market.PriceUnit.Cost(block.Mw, award.Resource.BidToLeave!.BuyoutPrice.IfNone(block.Price)));
        static Money Charge(Award award) => -(award.SecondCredit + award.Adjustment);

        return Verdict.ForAll(
            outcome.Awards.AsEnumerable().Where(award =>
                award.Resource.BidToLeave is not null
                    && (award.FinalMw < award.PrimaryMw || Charge(award) != Money.Zero)),
            award => Charge(award) <= Bid(award),
            award => $"{award.Resource.Id} bid at most {Bid(award)} to shed {award.PrimaryMw - award.FinalMw}, but is charged {Charge(award)}. It is {Charge(award) - Bid(award)} worse off than if it had kept its obligation.");
    }

    private static bool HasTraded(Outcome outcome) => outcome.Awards.Any(award => award.FinalMw != award.PrimaryMw);
}
