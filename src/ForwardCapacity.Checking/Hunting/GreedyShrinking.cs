namespace ForwardCapacity.Checking;

/// <summary>Follows a shrinker greedily, for a bounded number of steps.</summary>
internal static class GreedyShrinking
{
    public const int MostSteps = 2_000;
    public const int MostTries = 200_000;

    /// <summary>
    /// The last market that still fails, with its failure, and whether the steps ran out.
    /// </summary>
    /// <param name="found">A market that fails, and how.</param>
    /// <param name="shrink">A market's simpler variants.</param>
    /// <param name="fail">How a market fails, or null if it does not.</param>
    /// <param name="cancellation">Is heeded before each try.</param>
    public static (TMarket Market, TFailure Failure, bool IsCutShort) From<TMarket, TFailure>(
        (TMarket Market, TFailure Failure) found,
        Func<TMarket, IEnumerable<TMarket>> shrink,
        Func<TMarket, TFailure?> fail,
        CancellationToken cancellation
    )
        where TFailure : class
    {
        var (tries, start) = (0, 0);
        for (var steps = 0; steps < MostSteps && tries < MostTries; steps++)
        {
            var simpler = Rotated(shrink(found.Market), start)
                .Take(MostTries - tries)
                .Select(variant =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    tries++;
                    return (variant.Index, Market: variant.Item, Failure: fail(variant.Item));
                })
                .FirstOrDefault(tried => tried.Failure is not null);
            if (simpler.Failure is null)
            {
                return (found.Market, found.Failure, tries == MostTries);
            }

            (start, found) = (simpler.Index, (simpler.Market, simpler.Failure));
        }

        return (found.Market, found.Failure, true);
    }

    /// <summary>
    /// The variants before the last one that worked have just been tried on a market much like
    /// this, so they come last.
    /// </summary>
    private static IEnumerable<(int Index, T Item)> Rotated<T>(IEnumerable<T> variants, int start)
    {
        var earlier = new List<(int, T)>();
        foreach (var variant in variants.Index())
        {
            if (variant.Index < start)
            {
                earlier.Add(variant);
            }
            else
            {
                yield return variant;
            }
        }

        foreach (var variant in earlier)
        {
            yield return variant;
        }
    }
}
