namespace ForwardCapacity;

/// <summary>Blocks that clear together, and how many of their MW the outcome says cleared the primary auction.</summary>
internal sealed record Part(IReadOnlyList<Block> Blocks, bool IsAllOrNothing, Megawatts Mw)
{
    /// <summary>
    /// Each row's holdings. A resource that made one offer is read from the market and its row alone; only one whose parts
    /// cleared separately is read from the auction's record.
    /// </summary>
    public static Func<Award, Part[]> In(Outcome outcome)
    {
        var parts = outcome.Primary.Awards.AsEnumerable()
            .Where(award => award.Offer.Resource is Entrant || award.Offer.Resource.CommittedMw > Megawatts.Zero)
            .ToLookup(award => award.Offer.Resource.Id, StringComparer.Ordinal);
        return award => parts[award.Resource.Id].Skip(1).Any()
            ? [.. parts[award.Resource.Id].Select(part => new Part(part.Offer.Blocks, part.Offer.IsAllOrNothing, part.Mw))]
            : [new(award.Resource.Blocks, award.Resource.IsAllOrNothing, award.PrimaryMw)];
    }

    /// <summary>Whether it could hold this many MW.</summary>
    public bool Allows(Megawatts mw)
    {
        var total = Megawatts.Zero;
        for (var at = 0; at < Blocks.Count && total < mw; at++)
        {
            total += Blocks[at].Mw;
        }

        return mw >= Megawatts.Zero && (IsAllOrNothing ? total == mw : total >= mw);
    }
}
