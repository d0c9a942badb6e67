namespace ForwardCapacity;

/// <summary>A cost that depends on a total, and whose marginal cost never falls.</summary>
internal sealed class Valley
{
    private readonly Rational[] _costs;
    private readonly Rational[] _bends;

    /// <param name="line">The marginal cost against MW, from the least total to the most.</param>
    /// <param name="first">The cost of the least total.</param>
    /// <param name="datum">What costs are measured from. By default it is about the lowest, which keeps fractions short.</param>
    public Valley(Polyline line, Rational first, Rational? datum = null)
    {
        Bottom = line.Flipped.At(0);
        Line = line.PlusWithin(new([Bottom.Low.FloorOver(1)], [0]));
        (_costs, _bends) = (new Rational[Line.Count], new Rational[Line.Count]);
        _costs[0] = first;
        for (var point = 1; point < Line.Count; point++)
        {
            var (mw, rise) = (Line.X(point) - Line.X(point - 1), Line.Y(point) - Line.Y(point - 1));
            _bends[point] = mw.Sign == 0 || rise.Sign == 0 ? 0 : rise / (2 * mw);
            _costs[point] = _costs[point - 1] + (mw * (Line.Y(point - 1) + (_bends[point] * mw)));
        }

        Datum = datum ?? At(Bottom.Low).FloorOver(1);
        for (var point = 0; point < _costs.Length; point++)
        {
            _costs[point] -= Datum;
        }

        Lowest = At(Bottom.Low);
    }

    public Polyline Line { get; }

    public Rational Datum { get; }

    public Rational Lowest { get; }

    /// <summary>The totals between which it is lowest.</summary>
    public (Rational Low, Rational High) Bottom { get; }

    public Rational At(Rational mw)
    {
        var next = Line.CountBelow(mw);
        var from = next == Line.Count || (next > 0 && Line.Y(next - 1).Sign >= 0) ? next - 1 : next;
        var (away, bend) = (mw - Line.X(from), next < Line.Count ? _bends[next] : 0);
        return _costs[from] + (away * (bend.Sign == 0 ? Line.Y(from) : Line.Y(from) + (bend * away)));
    }

    /// <summary>The totals between which the marginal cost stands at some figure, or the nearer end.</summary>
    public (Rational Low, Rational High) Where(Rational marginal) => Line.Flipped.At(marginal);
}
