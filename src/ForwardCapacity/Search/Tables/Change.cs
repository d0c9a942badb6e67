namespace ForwardCapacity;

/// <summary>
/// More or fewer MW for a lump, or for one offer of a lump. Ranks follow the tie rule, so of two sorted lists of changes the
/// one with more at the first difference wins a tie. That holds whatever is added to both.
/// </summary>
internal sealed class Change(int rank, Rational mw)
{
    public int Rank => rank;

    public Rational Mw => mw;

    public static Change[] Sum(Change[] a, Change[] b, int sign = 1)
    {
        if (b.Length == 0 || (a.Length == 0 && sign > 0))
        {
            return b.Length == 0 ? a : b;
        }

        var (sum, mine, count) = (new Change[a.Length + b.Length], 0, 0);
        foreach (var change in b)
        {
            for (; mine < a.Length && a[mine].Rank < change.Rank; mine++)
            {
                sum[count++] = a[mine];
            }

            if (mine == a.Length || a[mine].Rank != change.Rank)
            {
                sum[count++] = sign > 0 ? change : new(change.Rank, -change.Mw);
            }
            else if (a[mine++].Mw + (sign * change.Mw) is { Sign: not 0 } net)
            {
                sum[count++] = new(change.Rank, net);
            }
        }

        a.AsSpan(mine).CopyTo(sum.AsSpan(count));
        count += a.Length - mine;
        return count == sum.Length ? sum : sum[..count];
    }

    /// <summary>Above 0 if <paramref name="a"/> wins a tie.</summary>
    public static int Compare(Change[] a, Change[] b) => FirstDifference(a, b).More.Sign;

    /// <summary>The first rank at which two lists differ, and how much more the first has there.</summary>
    public static (int Rank, Rational More) FirstDifference(Change[] a, Change[] b)
    {
        var at = a == b ? a.Length : 0;
        for (; at < a.Length && at < b.Length && (a[at] == b[at] || (a[at].Rank == b[at].Rank && a[at].Mw == b[at].Mw)); at++) { }

        var (mine, theirs) = (at < a.Length ? a[at].Rank : int.MaxValue, at < b.Length ? b[at].Rank : int.MaxValue);
        return mine < theirs ? (mine, a[at].Mw)
            : theirs < mine ? (theirs, -b[at].Mw)
            : (mine, at < a.Length ? a[at].Mw - b[at].Mw : 0);
    }

    public static Rational At(Change[] changes, int rank) =>
        Sorted.CountWhile(changes, change => change.Rank < rank) is var at && at < changes.Length && changes[at].Rank == rank
            ? changes[at].Mw
            : 0;
}
