namespace ForwardCapacity;

/// <summary>How a <see cref="Pool"/>'s MW are split among its lumps, and how far they can move at no cost.</summary>
/// <param name="book">The zones.</param>
/// <param name="lumps">The pool's lumps.</param>
/// <param name="ranges">The least and the most that each may clear.</param>
/// <param name="taken">What each clears.</param>
/// <param name="slack">For each linked zone, how far its MW can fall and rise on the flat part of its curve.</param>
internal sealed class PoolSplit(
    Book book, Lump[] lumps, (Rational Low, Rational High)[] ranges, Rational[] taken, (Rational Down, Rational Up)?[] slack)
{
    public Rational[] Taken => taken;

    public bool IsStrictlyInside => slack.All(room => room is not var (down, up) || (down.Sign > 0 && up.Sign > 0));

    /// <summary>The most MW that can pass from one lump to another.</summary>
    public Rational Capacity(int from, int to) =>
        Apart(to, from).Select(zone => slack[zone]!.Value.Up)
            .Concat(Apart(from, to).Select(zone => slack[zone]!.Value.Down))
            .Aggregate(Rational.Min(taken[from] - ranges[from].Low, ranges[to].High - taken[to]), Rational.Min);

    public void Move(int from, int to, Rational mw)
    {
        Add(from, -mw);
        Add(to, mw);
    }

    /// <summary>The split with MW added or removed, shared in proportion to the room that each lump has for them.</summary>
    public Rational[] Changed(Rational change)
    {
        var rooms = taken.Select((mw, at) => (change.Sign > 0 ? ranges[at].High : ranges[at].Low) - mw).ToArray();
        var share = change / rooms.Total(room => room);
        return [.. taken.Select((mw, at) => mw + rooms[at] * share)];
    }

    private void Add(int lump, Rational mw)
    {
        taken[lump] += mw;
        foreach (var zone in Linked(lump))
        {
            slack[zone] = (slack[zone]!.Value.Down + mw, slack[zone]!.Value.Up - mw);
        }
    }

    /// <summary>The linked zones that hold one lump and not another.</summary>
    private IEnumerable<int> Apart(int lump, int other) => Linked(lump).Except(Linked(other));

    private IEnumerable<int> Linked(int lump)
    {
        for (var zone = lumps[lump].Zone; slack[zone] is not null; zone = book.Parent(zone))
        {
            yield return zone;
        }
    }
}
