namespace ForwardCapacity;

/// <summary>Solves a <see cref="ClearingProblem"/> by always splitting the best relaxed clearing that is not a true one.</summary>
internal static class BranchAndBound
{
    private static readonly Comparer<Relaxed> BestFirst = Comparer<Relaxed>.Create(Relaxed.BestFirst);

    public static Clearing Solve(ClearingProblem problem, WorkLimit limit)
    {
        var book = new Book(problem, limit);
        var open = new PriorityQueue<Relaxed, Relaxed>(BestFirst);
        for (var best = Relaxation.Solve(book, [], null)!; ; best = open.Dequeue())
        {
            var holes = Holes(best, tied => tied.Lump.Around(tied.Mw));
            if (holes is { Count: 0 })
            {
                return Allocation.Of(book, best, null);
            }

            if (holes is null || limit.IsSpent)
            {
                var rounded = Round(best);
                return Allocation.Of(book, rounded, best.Surplus - rounded.Surplus);
            }

            var (lump, below, above) = holes.Aggregate((a, b) => b.Above - b.Below > a.Above - a.Below ? b : a);
            foreach (var branch in Feasible(best.With(lump, null, below), best.With(lump, above, null)))
            {
                open.Enqueue(branch, branch);
            }
        }
    }

    /// <summary>A true clearing near a relaxed one, for when the work has run out: each step settles a lump for good.</summary>
    private static Relaxed Round(Relaxed relaxed)
    {
        while (Holes(relaxed, tied => tied.Lump.Roughly(tied.Mw)) is [var (lump, below, above), ..])
        {
            relaxed = Feasible(relaxed.With(lump, below, below), relaxed.With(lump, above, above)).Min(BestFirst)!;
        }

        return relaxed;
    }

    private static IEnumerable<Relaxed> Feasible(params Relaxed?[] branches) => branches.OfType<Relaxed>();

    /// <summary>The lumps that cannot make their totals, with totals on either side. Null if the work ran out.</summary>
    private static List<Hole>? Holes(Relaxed relaxed, Func<TiedLump, (Rational Below, Rational Above)?> around)
    {
        var holes = new List<Hole>();
        foreach (var tied in relaxed.Tied)
        {
            if (around(tied) is not var (below, above))
            {
                return null;
            }

            if (below != tied.Mw)
            {
                holes.Add(new(tied.Lump, below, above));
            }
        }

        return holes;
    }

    private sealed record Hole(Lump Lump, Rational Below, Rational Above);
}
