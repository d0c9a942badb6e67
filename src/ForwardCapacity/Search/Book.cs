using System.Buffers;

namespace ForwardCapacity;

/// <summary>
/// A <see cref="ClearingProblem"/> scaled to whole numbers and sorted. Lumps are made only for the levels that the
/// search reaches, which are usually the few near the clearing price.
/// </summary>
internal sealed class Book
{
    /// <summary>A bound may round a price down to a whole number, which costs little if a dollar has this many parts.</summary>
    private const int FinestPrice = 10_000;

    /// <summary>Prices over many different weights have no useful common unit, and are quicker left as fractions.</summary>
    private const long MostPriceFactor = 100_000_000;

    private const int MostPools = 3;

    private readonly int[] _firstChild;
    private readonly Scale _mw = new(null);
    private readonly Scale _price = new(MostPriceFactor);
    private Dictionary<int, Lump>? _spanningLumps;
    private List<Together>? _pools;

    public Book(ClearingProblem problem, WorkLimit limit)
    {
        (Problem, Limit) = (problem, limit);
        var (zones, ends) = (problem.Zones, new int[problem.Zones.Length + 1]);
        var steps = problem.Steps.AsSpan();
        foreach (ref readonly var step in steps)
        {
            _mw.Include(step.Mw);
            _price.Include(step.Price);
            ends[step.Zone + 1]++;
            Rationable += step.IsWhole ? 0 : 1;
        }

        for (var zone = 0; zone < zones.Length; zone++)
        {
            ends[zone + 1] += ends[zone];
            foreach (var point in zones[zone].Worth)
            {
                _mw.Include(point.Mw);
                _price.Include(point.Price);
            }
        }

        _price.Refine(FinestPrice);
        var (byZone, keys) = (new int[steps.Length], ArrayPool<long>.Shared.Rent(steps.Length));
        for (var step = 0; step < steps.Length; step++)
        {
            byZone[ends[steps[step].Zone]++] = step;
        }

        (Stacks, Tolls) = (new OfferStack[zones.Length], new Toll[zones.Length]);
        for (var (zone, first) = (0, 0); zone < zones.Length; first = ends[zone++])
        {
            Stacks[zone] = new(new(byZone, first, ends[zone] - first), keys, steps, _mw, _price);
            Tolls[zone] = new(zones[zone].Worth, _mw, _price);
        }

        ArrayPool<long>.Shared.Return(keys);
        (Target, Least, _firstChild) = (_mw.Up(problem.Target), _mw.Up(problem.Least), ends);
        for (var (zone, child) = (0, 1); zone <= zones.Length; _firstChild[zone++] = child)
        {
            for (; child < zones.Length && Parent(child) < zone; child++) { }
        }
    }

    public ClearingProblem Problem { get; }

    public WorkLimit Limit { get; }

    public OfferStack[] Stacks { get; }

    public Toll[] Tolls { get; }

    public Rational Target { get; }

    public Rational Least { get; }

    /// <summary>How many steps are not whole.</summary>
    public long Rationable { get; }

    public int ZoneCount => Stacks.Length;

    /// <summary>The MW of all the steps.</summary>
    public Rational Offered => Stacks.Total(stack => stack.MwBelow(stack.Count));

    public int Parent(int zone) => Problem.Zones[zone].Parent;

    public Range Children(int zone) => _firstChild[zone].._firstChild[zone + 1];

    public Rational PriceOf(int step) => _price.Up(Problem.Steps[step].Price);

    public Rational Unscaled(Rational mw) => mw / _mw.Factor;

    public Rational UnscaledSurplus(Rational surplus) => surplus / (_mw.Factor * _price.Factor);

    /// <summary>The lumps that have a piece at one level of a zone's stack.</summary>
    public Lump[] LumpsAt(int zone, int level) => Stacks[zone].Lumps(level) ??= MakeLumps(zone, level);

    /// <summary>The rationable MW at one level of a zone's stack.</summary>
    public Rational RationableAt(int zone, int level)
    {
        var mw = Stacks[zone].MwBelow(level + 1) - Stacks[zone].MwBelow(level);
        foreach (var lump in LumpsAt(zone, level))
        {
            foreach (var piece in lump.Pieces)
            {
                mw -= piece.Level == level ? piece.Mw : 0;
            }
        }

        return mw;
    }

    /// <summary>Many branches share a pool, so what is known of the last few is kept.</summary>
    public Together Together(Bound[] ranges)
    {
        if ((_pools ??= []).Find(pool => pool.Ranges.SequenceEqual(ranges)) is not { } known)
        {
            _pools = [known = new(ranges, Limit), .. _pools.Take(MostPools - 1)];
        }

        return known;
    }

    private Lump[] MakeLumps(int zone, int level)
    {
        var steps = Problem.Steps;
        var (spanning, atOnePrice) = (default(List<Lump>), default(List<WholeOffer>));
        foreach (var step in Stacks[zone].Steps(level, level + 1))
        {
            if (!steps[step].IsWhole || (SameOffer(step - 1, step) && steps[step - 1].Price == steps[step].Price))
            {
                continue;
            }

            var offer = OfferWith(step);
            if (steps[offer.FirstStep].Price == steps[offer.FirstStep + offer.Sizes.Length - 1].Price)
            {
                (atOnePrice ??= new(1)).Add(offer);
            }
            else
            {
                (spanning ??= new(1)).Add((_spanningLumps ??= []).GetValueOrDefault(offer.FirstStep)
                    ?? (_spanningLumps[offer.FirstStep] = Spanning(zone, offer)));
            }
        }

        var group = atOnePrice is null ? null : Lump.AtOnePrice(zone, level, [.. atOnePrice], Limit);
        return group is null ? spanning?.ToArray() ?? [] : spanning is null ? [group] : [.. spanning, group];
    }

    private bool SameOffer(int step, int next) =>
        step >= 0 && next < Problem.Steps.Count && Problem.Steps[step].Offer == Problem.Steps[next].Offer;

    private WholeOffer OfferWith(int step)
    {
        var (first, last) = (step, step);
        for (; SameOffer(first - 1, first); first--) { }
        for (; SameOffer(last, last + 1); last++) { }
        var sizes = new Rational[last + 1 - first];
        for (var block = 0; block < sizes.Length; block++)
        {
            sizes[block] = _mw.Up(Problem.Steps[first + block].Mw);
        }

        return new(Problem.IdOf(Problem.Steps[step].Offer), first, sizes);
    }

    private Lump Spanning(int zone, WholeOffer offer)
    {
        var (pieces, offset) = (new List<Piece>(offer.Sizes.Length), (Rational)0);
        for (var block = 0; block < offer.Sizes.Length; offset += offer.Sizes[block++])
        {
            var level = Stacks[zone].LevelsBelow(PriceOf(offer.FirstStep + block));
            if (pieces.Count > 0 && pieces[^1].Level == level)
            {
                pieces[^1] = pieces[^1] with { Mw = pieces[^1].Mw + offer.Sizes[block] };
            }
            else
            {
                pieces.Add(new(level, offset, offer.Sizes[block]));
            }
        }

        return new(zone, [offer], [.. pieces], Limit);
    }
}
