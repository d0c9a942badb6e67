namespace ForwardCapacity.Formats;

/// <summary>What a reader of load's charges should know, for one month or for a period.</summary>
internal static class SettlementWarnings
{
    /// <param name="lses">The entities.</param>
    /// <param name="overdrawn">The ids of those whose share of the obligations is below 0.</param>
    public static IEnumerable<string> OfLoad(IReadOnlyList<Lse> lses, IEnumerable<string> overdrawn)
    {
        // A spreadsheet's thirds miss 1 in the sixteenth place, which moves no cent.
        var sum = lses.Total(lse => lse.PeakShare.IfNone(0)).Round(12);
        if (sum.Sign > 0 && sum != 1)
        {
            yield return $"The peak shares sum to {sum.ToString(12)}, so they are scaled to 1. Check that no LSE is left out.";
        }

        foreach (var ids in Wording.Naming(overdrawn))
        {
            yield return $"Reductions and self-supply are more than the whole share of {ids}, so the base charge is negative.";
        }
    }
}
