namespace ForwardCapacity;

/// <summary>
/// A <see cref="ClearingProblem"/> scaled to whole numbers and sorted. Lumps are made only for the levels that the
/// search reaches, which are the few near the clearing price.
/// </summary>
internal sealed class Book
{
    private readonly Scale _mw = new();
    private readonly Scale _price = new();
    private readonly Lump[]?[][] _lumpsAt;
    private readonly Dictionary<int, Lump> _spanningLumps = [];
    private readonly Dictionary<string, Lump> _together = new(StringComparer.Ordinal);

    public Book(ClearingProblem problem, WorkLimit limit)
    {
        (Problem, Limit) = (problem, limit);
        var steps = problem.Steps.AsSpan();
        var counts = new int[problem.Zones.Length];
        foreach (ref readonly var step in steps)
        {
            _mw.Include(step.Mw);
            _price.Include(step.Price);
            counts[step.Zone]++;
        }

        foreach (var point in problem.Zones.SelectMany(zone => zone.Worth))
        {
            _mw.Include(point.Mw);
            _price.Include(point.Price);
        }

        var inZone = System.Array.ConvertAll(counts, count => new int[count]);
        for (var step = steps.Length - 1; step >= 0; step--)
        {
            inZone[steps[step].Zone][--counts[steps[step].Zone]] = step;
        }

        Stacks = System.Array.ConvertAll(inZone, own => new OfferStack(own, problem.Steps, _mw, _price));
        Tolls = System.Array.ConvertAll(problem.Zones, zone => new Toll(zone.Worth, _mw, _price));
        Target = _mw.Up(problem.Target);
        _lumpsAt = System.Array.ConvertAll(Stacks, stack => new Lump[]?[stack.Count]);
    }

    public ClearingProblem Problem { get; }

    public WorkLimit Limit { get; }

    public OfferStack[] Stacks { get; }

    public Toll[] Tolls { get; }

    public Rational Target { get; }

    public int ZoneCount => Stacks.Length;

    public int Parent(int zone) => Problem.Zones[zone].Parent;

    public Rational Unscaled(Rational mw) => mw / _mw.Factor;

    public Rational UnscaledSurplus(Rational surplus) => surplus / _mw.Factor / _price.Factor;

    /// <summary>The lumps that have a piece at one level of a zone's stack.</summary>
    public Lump[] LumpsAt(int zone, int level) => _lumpsAt[zone][level] ??= MakeLumps(zone, level);

    /// <summary>All of a zone's lumps, each once.</summary>
    public IEnumerable<Lump> LumpsIn(int zone) =>
        Enumerable.Range(0, Stacks[zone].Count).SelectMany(level => LumpsAt(zone, level)).Distinct();

    /// <summary>Some lumps' offers as one lump, which tells the totals that they can make together.</summary>
    public Lump Together(Lump[] lumps)
    {
        var key = string.Join(' ', lumps.Select(lump => (Rational)lump.First.FirstStep));
        return _together.GetValueOrDefault(key)
            ?? (_together[key] = new(
                0, [.. lumps.SelectMany(lump => lump.Offers)], [new(0, 0, lumps.Total(lump => lump.Mw))], Limit));
    }

    private Lump[] MakeLumps(int zone, int level)
    {
        var steps = Problem.Steps;
        var (lumps, atOnePrice) = (new List<Lump>(), new List<WholeOffer>());
        foreach (var step in Stacks[zone].Steps(level, level + 1))
        {
            if (!steps[step].IsWhole || (SameOffer(step - 1, step) && steps[step - 1].Price == steps[step].Price))
            {
                continue;
            }

            var offer = OfferWith(step);
            if (steps[offer.FirstStep].Price == steps[offer.FirstStep + offer.Sizes.Length - 1].Price)
            {
                atOnePrice.Add(offer);
            }
            else
            {
                lumps.Add(_spanningLumps.GetValueOrDefault(offer.FirstStep)
                    ?? (_spanningLumps[offer.FirstStep] = Spanning(zone, offer)));
            }
        }

        return atOnePrice.Count == 0
            ? [.. lumps]
            : [.. lumps, new Lump(zone, atOnePrice, [new(level, 0, atOnePrice.Total(offer => offer.Mw))], Limit)];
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
        var (pieces, offset) = (new List<Piece>(), (Rational)0);
        foreach (var (block, size) in offer.Sizes.Index())
        {
            var level = Stacks[zone].LevelsBelow(_price.Up(Problem.Steps[offer.FirstStep + block].Price));
            if (pieces.Count > 0 && pieces[^1].Level == level)
            {
                pieces[^1] = pieces[^1] with { Mw = pieces[^1].Mw + size };
            }
            else
            {
                pieces.Add(new(level, offset, size));
            }

            offset += size;
        }

        return new(zone, [offer], [.. pieces], Limit);
    }
}
