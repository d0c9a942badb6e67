namespace ForwardCapacity;

/// <summary>
/// Solves a <see cref="ClearingProblem"/>. <see cref="BranchAndBound"/> is quickest when few lumps stand between two totals, and
/// <see cref="Tabulation"/> when many do. They take turns with growing effort, and each pass narrows what is left to branch on.
/// </summary>
internal static class ExactSearch
{
    // The first turn at branching may cost about as much as the first tables would, which is enough for most markets.
    private const int FirstSteps = 4000;
    private const int StepsPerZone = 700;
    private const int StepsPerRationable = 50;
    private const int CostOfFractions = 4;

    private const int FirstWidth = 16;
    private const int Growth = 4;

    /// <summary>From this width on, branching gets as much work as the tables did. Before it, wider tables pay better.</summary>
    private const int EvenWidth = 256;

    /// <summary>Bounds the memory that a table takes.</summary>
    private const int MostWidth = 1 << 17;

    public static Clearing Solve(ClearingProblem problem, WorkLimit limit)
    {
        var book = new Book(problem, limit);
        var root = Relaxation.Root(book);
        var effort = FirstSteps + (StepsPerZone * book.ZoneCount) + (StepsPerRationable * book.Rationable);
        return Solve(root, root.Surplus.IsLong ? effort : CostOfFractions * effort, FirstWidth);
    }

    /// <summary>Starts with some work for branching and some width for the tables. Neither changes a proven answer.</summary>
    public static Clearing Solve(Relaxed root, long effort, int width)
    {
        var limit = root.Book.Limit;
        for (var tables = default(Tabulation); ; width = Math.Min(Growth * width, MostWidth))
        {
            var best = BranchAndBound.Best(root, effort);
            if (best.Settled is not null)
            {
                return Allocation.Of(best, null);
            }

            var before = limit.Used;
            var branch = (tables ??= new(root.Book)).Pass(root, width);
            if (tables.IsProven || limit.IsSpent)
            {
                var (found, ceiling) = (tables.Best(root), Rational.Min(best.Surplus, tables.Ceiling!.Value));
                return Allocation.Of(found, tables.IsProven ? null : ceiling - found.Surplus);
            }

            (root, effort) = (Relaxation.Solve(branch, root)!, (limit.Used - before) * Math.Min(width, EvenWidth) / EvenWidth);
        }
    }
}
