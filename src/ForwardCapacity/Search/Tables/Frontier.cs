namespace ForwardCapacity;

/// <summary>
/// The cheapest way to make each total in one zone, as its parts join one at a time. It keeps only the most hopeful, and
/// remembers the best hope that it gave up, so that what it leaves out can later be shown not to matter.
/// </summary>
/// <param name="start">Every part at its start.</param>
/// <param name="width">The most ways to keep.</param>
/// <param name="slack">How much dearer than the best a way may be. Null for any amount.</param>
/// <param name="dominance">What makes a way needless.</param>
/// <param name="limit">The work allowed. Past it only one way is kept.</param>
internal sealed class Frontier(Way start, int width, Rational? slack, Dominance dominance, WorkLimit limit)
{
    private const int StepsPerWay = 8;

    /// <summary>Two full tables make the square of their width in sums, so a join stops after this many widths.</summary>
    private const int MostTries = 16;
    private const int FewWays = 16;

    private List<Way> _next = [];
    private List<Way> _spare = [];
    private readonly List<Way> _fresh = [];
    private Rational _leastCost = start.Cost;
    private Rational? _cut = start.Sure + slack;
    private bool _hasStretch;
    private long _added;

    /// <summary>Sorted by MW.</summary>
    public List<Way> Ways { get; private set; } = [start];

    /// <summary>No way that was given up costs less. Null if none was.</summary>
    public Rational? Floor { get; private set; }

    private int Width => limit.IsSpent ? 1 : width;

    /// <summary>Whether a part is too dear to move at all. It then counts as joined.</summary>
    public bool Skips(TablePart part, Valley valley) => IsTooDear(part.NextCost!.Value + _leastCost + valley.Lowest);

    /// <summary>Joins a part, given as its moves with the cheapest first.</summary>
    public void Join(Way[] moves, Outlook outlook)
    {
        _added = 0;
        foreach (var move in moves)
        {
            var hope = move.LeastCost + _leastCost + outlook.Valley.Lowest;
            if (IsTooDear(hope) || (_added > (long)MostTries * Width && move.Changes.Length > 0))
            {
                GiveUp(hope);
                break;
            }

            AddFresh(move, outlook);
            MergeFresh();
            if (_next.Count > 2 * Width)
            {
                Trim();
            }
        }

        Trim();
        (Ways, _next) = (_next, Ways);
        _next.Clear();
        (_leastCost, _hasStretch, _cut) = (Ways[0].LeastCost, false, null);
        foreach (var way in Ways)
        {
            (_leastCost, _hasStretch) = (Rational.Min(_leastCost, way.LeastCost), _hasStretch || way.Stretch is not null);
            Lower(CutBy(way));
        }
    }

    private bool IsTooDear(Rational hope)
    {
        if (!(hope > _cut))
        {
            return false;
        }

        GiveUp(hope);
        return true;
    }

    private void GiveUp(Rational hope) => Floor = Floor < hope ? Floor : hope;

    /// <summary>Above the floor a table is no longer whole, so a way there is kept only if it could be the best.</summary>
    private Rational? CutBy(Way way) =>
        way.Sure is not { } sure ? null
        : Floor is { } floor && !(sure + slack <= floor) ? Rational.Max(sure, floor)
        : sure + slack;

    private void Lower(Rational? cut) => _cut = cut is null || _cut < cut ? _cut : cut;

    private void AddFresh(Way move, Outlook outlook)
    {
        var isStill = move is { Stretch: null, Mw.Sign: 0, Cost.Sign: 0, Changes: [] };
        var (from, to) = Ways.Count <= FewWays || _hasStretch || move.Stretch is not null ? (0, Ways.Count) : Near(move, outlook);
        var least = move.LeastCost + outlook.Valley.Lowest;
        limit.Spend(StepsPerWay + to - from);
        for (var at = from; at < to; at++)
        {
            var way = Ways[at];
            if (IsTooDear(way.LeastCost + least))
            {
                continue;
            }

            if (way.Stretch is null && move.Stretch is null)
            {
                var (mw, cost) = (way.Mw + move.Mw, way.Cost + move.Cost);
                limit.Spend(mw.IsLong && cost.IsLong ? 2 : 20);
                if (outlook.Allows(mw) && cost + outlook.Hope(mw) is var hope && !IsTooDear(hope))
                {
                    Add(isStill ? way : new(mw, cost, null, way.Changes, move.Changes), hope, outlook);
                }

                continue;
            }

            foreach (var sum in isStill ? [way] : way.Plus(move))
            {
                limit.Spend(sum.Mw.IsLong && sum.LeastCost.IsLong ? 20 : 200);
                if (outlook.Allows(sum.End) && outlook.Hope(sum) is var hope && !IsTooDear(hope))
                {
                    Add(sum, hope, outlook);
                }
            }
        }

        if (_hasStretch && move.Stretch is not null)
        {
            _fresh.Sort(static (a, b) => a.Mw.CompareTo(b.Mw));
        }
    }

    private void Add(Way way, Rational hope, Outlook outlook)
    {
        (way.Hope, way.Sure) = (hope, way.Sure ?? outlook.Sure(way));
        Lower(CutBy(way));
        limit.Spend(StepsPerWay);
        _fresh.Add(way);
        _added++;
    }

    /// <summary>The ways that a move leaves near enough to the valley's bottom, so that two tables meet in the middle.</summary>
    private (int From, int To) Near(Way move, Outlook outlook)
    {
        bool IsFar(int at) => IsTooDear(_leastCost + move.Cost + outlook.SmoothHope(Ways[at].Mw + move.Mw));

        var middle = Sorted.CountWhile(Ways, way => way.Mw + move.Mw < outlook.Valley.Bottom.Low);
        limit.Spend(4 * StepsPerWay);
        return (Sorted.CountWhile(middle, IsFar), middle + Sorted.CountWhile(Ways.Count - middle, at => !IsFar(middle + at)));
    }

    private void MergeFresh()
    {
        if (_fresh.Count == 0)
        {
            return;
        }

        var mine = 0;
        foreach (var way in _fresh)
        {
            for (; mine < _next.Count && _next[mine].Mw < way.Mw; mine++)
            {
                _spare.Add(_next[mine]);
            }

            var isSame = mine < _next.Count && _next[mine].Mw == way.Mw && (way.Stretch ?? _next[mine].Stretch) is null;
            _spare.Add(isSame && Dominance.Beats(_next[mine++], way, way.Mw, way.Mw) ? _next[mine - 1] : way);
        }

        _spare.AddRange(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_next)[mine..]);
        limit.Spend(_spare.Count / 2);
        (_next, _spare) = (_spare, _next);
        _spare.Clear();
        _fresh.Clear();
    }

    /// <summary>Keeps the most hopeful ways, and always the best so far.</summary>
    private void Trim()
    {
        dominance.Thin(_next, limit);
        var best = _next.MinBy(static way => way.Sure);
        _next.RemoveAll(way => way != best && IsTooDear(way.Hope));
        if (_next.Count <= Width)
        {
            return;
        }

        limit.Spend(StepsPerWay * _next.Count);
        var last = _next.ConvertAll(way => way.Hope).Order().ElementAt(Width);
        var equal = _next.FindAll(way => way.Hope == last);
        var room = Math.Max(1, Width - _next.Count(way => way.Hope < last));

        // Of equals, half are those nearest the start, for fine changes, and half are spread out, for large ones.
        var (middle, every) = (Sorted.CountWhile(equal, way => way.Mw < start.Mw), (2 * equal.Count / room) + 1);
        var at = -1;
        _next.RemoveAll(way =>
            (way.Hope == last ? Math.Abs(++at - middle) > room / 4 && at % every > 0 && at < equal.Count - 1 : way.Hope > last)
            && way != best);
        GiveUp(last);
        Lower(Rational.Max(last, best?.Hope ?? last));
    }
}
