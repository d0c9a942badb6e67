namespace ForwardCapacity;

/// <summary>
/// A price that a new resource has locked for several years. "The Forward Capacity Market in New England" (2007), "FCA:
/// Offers and Bids"; the CASPR paper's footnote 6 gives the later limit of seven years.
/// </summary>
/// <param name="Id">Whose it is.</param>
/// <param name="Mw">The MW that it covers.</param>
/// <param name="Price">The price won, indexed for inflation up to this year.</param>
/// <param name="YearsLeft">How many years it runs, this one included.</param>
public sealed record Commitment(string Id, Megawatts Mw, Price Price, int YearsLeft);

/// <summary>How commitments begin, run and are paid.</summary>
internal static class Commitments
{
    /// <summary>Next year's: those that still run and those that this year's awards begin, all indexed.</summary>
    public static Arr<Commitment> Next(
        IEnumerable<Commitment> running, IEnumerable<Award> awards, PriceUnit unit, Rational inflation) =>
        new(running.Concat(awards.SelectMany(award => Begun(award, unit)))
            .Where(commitment => commitment.YearsLeft > 1)
            .Select(commitment =>
                commitment with { Price = commitment.Price * (1 + inflation), YearsLeft = commitment.YearsLeft - 1 }));

    /// <summary>Adjusts each payment so that committed MW that hold an obligation earn their locked price.</summary>
    public static Arr<Award> Honour(Arr<Award> awards, Arr<Commitment> commitments, PriceUnit unit)
    {
        var byResource = commitments.ToLookup(commitment => commitment.Id, StringComparer.Ordinal);
        return awards.Map(award => byResource[award.Resource.Id]
            .Aggregate((Award: award, Left: Megawatts.Min(award.FinalMw, award.PrimaryMw)), (paid, commitment) =>
            {
                var mw = Megawatts.Min(paid.Left, commitment.Mw);
                return mw == Megawatts.Zero ? paid : (Honour(paid.Award, mw, commitment.Price, unit), paid.Left - mw);
            }).Award);
    }

    private static Award Honour(Award award, Megawatts mw, Price locked, PriceUnit unit)
    {
        var change = unit.Cost(mw, locked - unit.Rate(award.PrimaryCredit, award.PrimaryMw));
        return (award with { Adjustment = award.Adjustment + change }).Because(
            new Reason("commitment", $"Its commitment pays {locked} on {mw}, which adjusts its payment by {change}."));
    }

    private static Commitment[] Begun(Award award, PriceUnit unit) =>
        award.Resource is NewResource entrant && award.PrimaryMw > Megawatts.Zero
        && award.PrimaryMw + award.SecondMw - entrant.ExistingMw is { Value.Sign: > 0 } won
            ? [new(entrant.Id, won, unit.Rate(award.PrimaryCredit, award.PrimaryMw), entrant.CommitmentYears)]
            : [];
}
