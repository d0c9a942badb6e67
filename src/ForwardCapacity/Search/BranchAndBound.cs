namespace ForwardCapacity;

/// <summary>Always splits the best relaxed clearing whose tied lumps cannot make their totals.</summary>
internal sealed class BranchAndBound
{
    /// <summary>Bounds the memory that the open clearings take, counted in zones.</summary>
    private const int MostOpen = 100_000;

    private static readonly Comparer<Relaxed> BestFirst = Comparer<Relaxed>.Create(Relaxed.BestFirst);

    private readonly PriorityQueue<Pool?, Relaxed> _open = new(BestFirst);
    private readonly WorkLimit _limit;
    private readonly long _effort;
    private long? _until;

    private BranchAndBound(WorkLimit limit, long effort) => (_limit, _effort) = (limit, effort);

    /// <summary>
    /// The best clearing within a relaxed one's branch. If the effort allowed runs out first, it is one that is not settled, and
    /// that no true clearing beats.
    /// </summary>
    public static Relaxed Best(Relaxed root, long effort)
    {
        if (root.Tied is [])
        {
            return root with { Settled = [] };
        }

        var (search, best, pool) = (new BranchAndBound(root.Book.Limit, effort), root, default(Pool));
        while (best.Settled is null && search.TryExpand(best, pool))
        {
            search._open.TryDequeue(out pool, out best!);
            if (search.IsOverdue(root))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Lumps with one top, the fewest offers first, since they are the quickest to fail.</summary>
    private static Bound[][] ByTop(Bound[] tied, Leeway leeway)
    {
        if (tied.Length < 2)
        {
            return tied.Length == 0 ? [] : [tied];
        }

        var groups = new Dictionary<int, List<Bound>>();
        foreach (var bound in tied)
        {
            (System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(groups, leeway[bound.Lump.Zone].Top, out _)
                ??= new(1)).Add(bound);
        }

        Bound[][] tops = [.. groups.Values.Select(bounds => bounds.ToArray())];
        System.Array.Sort(System.Array.ConvertAll(tops, bounds => bounds.Sum(bound => bound.Lump.Offers.Length)), tops);
        return tops;
    }

    private bool IsOverdue(Relaxed any) => _limit.Used >= _until || _open.Count * any.Zones.Length > MostOpen;

    /// <summary>Queues what takes the place of a clearing, which may be a pool's tightened one. False if out of work.</summary>
    private bool TryExpand(Relaxed relaxed, Pool? pool)
    {
        var leeway = Leeway.Of(relaxed, relaxed.Tied);
        var (totals, widest, holes) = (new List<Bound>(), default(Tie.Hole), 0);
        foreach (var lumps in ByTop(relaxed.Tied, leeway))
        {
            if (widest is not null && lumps is not [{ Lump.IsSmall: true }])
            {
                continue;
            }

            var search = new TieBreak(leeway, lumps, _limit);
            var tie = search.Greedy();
            if (tie is Tie.Hole first && lumps.Length > 1)
            {
                if (pool is null && new Pool(relaxed, leeway, lumps) is var found && found.Tightened() is { } tightened)
                {
                    _until ??= _limit.After(_effort);
                    _open.Enqueue(found, tightened);
                    foreach (var other in found.Others().TakeWhile(_ => !IsOverdue(relaxed)))
                    {
                        Open(other, relaxed);
                    }

                    return !IsOverdue(relaxed);
                }

                tie = search.Thorough(first, _until ?? _limit.After(_effort));
            }

            switch (tie)
            {
                case Tie.Broken broken:
                    totals.AddRange(broken.Totals);
                    break;
                case Tie.Hole hole:
                    (widest, holes) = (widest?.Width >= hole.Width ? widest : hole, holes + 1);
                    break;
                default:
                    return false;
            }
        }

        // Each hole can double the search, so with many it is worth little effort.
        _until ??= _limit.After(_effort / Math.Max(1, holes - 3));
        return widest is not null ? Split(widest, pool?.Branch ?? relaxed.Branch, relaxed)
            : TrySettle(relaxed with { Settled = [.. totals] }, pool);
    }

    private bool TrySettle(Relaxed settled, Pool? pool)
    {
        switch (pool?.Split(settled, _until!.Value))
        {
            case null:
                _open.Enqueue(null, settled);
                return true;
            case Tie.Broken shared:
                var branch = settled.Branch.With([.. settled.Settled!, .. shared.Totals]);
                _open.Enqueue(null, Relaxation.Solve(branch, settled)! with { Settled = [] });
                return true;
            case Tie.Hole hole:
                return Split(hole, pool.Branch, settled);
            default:
                return false;
        }
    }

    private bool Split(Tie.Hole hole, Branch branch, Relaxed near)
    {
        var (low, high) = branch.RangeOf(hole.Lump);
        Open(branch.With(new Bound(hole.Lump, low, hole.Below)), near);
        Open(branch.With(new Bound(hole.Lump, hole.Above, high)), near);
        return true;
    }

    private void Open(Branch branch, Relaxed near)
    {
        if (Relaxation.Solve(branch, near) is { } best)
        {
            _open.Enqueue(null, best);
        }
    }
}
