namespace ForwardCapacity;

/// <summary>
/// Solves a <see cref="ClearingProblem"/> by always splitting the best relaxed clearing that is not a true one.
/// </summary>
internal static class BranchAndBound
{
    /// <summary>
    /// Most searches end within this many splits, which are far cheaper without <see cref="Pool"/> and <see cref="Twins"/>.
    /// </summary>
    private const int PlainSplits = 24;

    /// <summary>A hole this many times wider than a pool's first lump's would take too long to cross step by step.</summary>
    private const int WideHole = 32;

    private static readonly Comparer<Relaxed> BestFirst = Comparer<Relaxed>.Create(Relaxed.BestFirst);

    public static Clearing Solve(ClearingProblem problem, WorkLimit limit, int plainSplits = PlainSplits)
    {
        var book = new Book(problem, limit);
        var twins = new Twins(book);
        var (open, root) = (new PriorityQueue<Node, Relaxed>(BestFirst), Relaxation.Solve(book, [], null)!);
        for (var (node, isPooling) = (new Node(root), false); ; node = open.Dequeue())
        {
            var best = node.Best;
            var holes = Holes(best);
            if (holes is { Count: 0 })
            {
                return Allocation.Of(book, best, null);
            }

            if (holes is null || limit.IsSpent)
            {
                var rounded = Rounding.Of(book, best);
                return Allocation.Of(book, rounded, best.Surplus - rounded.Surplus);
            }

            if (node.Pooled is not null || plainSplits-- > 0 || Pool.Of(book, best) is not { } pool)
            {
                open.EnqueueRange(Branches(node, holes, plainSplits < 0 ? twins : null)
                    .Select(branch => (new Node(branch), branch)));
            }
            else if (isPooling)
            {
                open.EnqueueRange(Feasible(pool.Tightened()).Select(tighter => (new Node(tighter, pool.Lumps), tighter)));
            }
            else
            {
                // The splits so far cut the pool's lumps into ranges that would each be searched anew, so start again.
                isPooling = true;
                open.Clear();
                open.Enqueue(new(root), root);
            }
        }
    }

    /// <summary>Splits at the widest hole, unless it is in a pool and settling the pool's first lump would do better.</summary>
    private static IEnumerable<Relaxed> Branches(Node node, List<Hole> holes, Twins? twins)
    {
        var outside = holes.FindAll(hole => node.Pooled?.Contains(hole.Lump) is not true);
        var widest = (outside.Count > 0 ? outside : holes).MaxBy(hole => hole.Width)!;
        var chosen = outside.Count == 0 && Beside(node.Best, node.Pooled![0]) is { } first
            && widest.Width < first.Width * WideHole
            ? first
            : widest;
        var (best, (lump, below, above)) = (node.Best, chosen);
        var (mw, (low, high)) = (best.Taken(lump), best.RangeOf(lump));
        return Feasible(
            mw > low ? best.With(lump, null, below, twins) : null,
            mw < high ? best.With(lump, above, null, twins) : null,

            // Held at a total that it can make, it leaves the pool, and one subset sum tells if the others can make the rest.
            holes.Exists(hole => hole.Lump == lump) ? null : best.With(lump, mw, mw, twins));
    }

    /// <summary>
    /// The nearest totals that a lump can make strictly on either side of what it clears. Null if the work ran out.
    /// </summary>
    private static Hole? Beside(Relaxed relaxed, Lump lump)
    {
        var mw = relaxed.Taken(lump);
        var (under, over) = (Rational.Of(-(-mw).Floor() - 1, 1), Rational.Of(mw.Floor() + 1, 1));
        return lump.Around(Rational.Max(0, under)) is var (below, _) && lump.Around(Rational.Min(lump.Mw, over)) is var (_, above)
            ? new(lump, below, above)
            : null;
    }

    private static IEnumerable<Relaxed> Feasible(params Relaxed?[] branches) => branches.OfType<Relaxed>();

    /// <summary>The lumps that cannot make their totals, with totals on either side. Null if the work ran out.</summary>
    private static List<Hole>? Holes(Relaxed relaxed)
    {
        var holes = new List<Hole>();
        foreach (var tied in relaxed.Undecided)
        {
            if (tied.Lump.Around(tied.Mw) is not var (below, above))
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

    /// <summary>A branch's best relaxed clearing, and the lumps of the pool that has been bounded in it, if any.</summary>
    private sealed record Node(Relaxed Best, Lump[]? Pooled = null);

    private sealed record Hole(Lump Lump, Rational Below, Rational Above)
    {
        public Rational Width => Above - Below;
    }
}
