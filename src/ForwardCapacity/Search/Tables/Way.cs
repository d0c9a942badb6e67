namespace ForwardCapacity;

/// <summary>MW that rationable offers can add, at a marginal cost that runs straight from one figure to another.</summary>
internal sealed record Stretch(Rational Mw, Rational From, Rational To)
{
    public Rational MarginalAt(Rational mw) => From == To ? From : From + ((To - From) * mw / Mw);

    public Rational CostOf(Rational mw) => From == To ? From * mw : (From + MarginalAt(mw)) * mw / 2;

    /// <summary>The same, net of what each MW earns.</summary>
    public Stretch Less(Rational price) => new(Mw, From - price, To - price);

    /// <summary>The least of its MW at which the marginal cost reaches a price, or all of them.</summary>
    public Rational UpTo(Rational price) => From >= price ? 0 : To <= price ? Mw : Mw * (price - From) / (To - From);
}

/// <summary>One choice of whole offers, with the total that it makes, or the stretch of totals, and the cost.</summary>
internal sealed class Way
{
    private Change[] _changes;
    private Change[] _more;

    public Way(Rational mw, Rational cost, Stretch? stretch, Change[] changes, Change[]? more = null)
    {
        (Mw, Cost, Stretch, _changes, _more) = (mw, cost, stretch, changes, more ?? []);
        LeastCost = stretch is null ? cost : cost + stretch.CostOf(stretch.UpTo(0));
    }

    public Rational Mw { get; }

    public Rational Cost { get; }

    public Stretch? Stretch { get; }

    public Rational LeastCost { get; }

    public Rational End => Stretch is null ? Mw : Mw + Stretch.Mw;

    /// <summary>No clearing that it is part of costs less.</summary>
    public Rational Hope { get; set; }

    /// <summary>The cost of one clearing that it is part of, if one is known.</summary>
    public Rational? Sure { get; set; }

    /// <summary>Most ways are dropped unread, so the two lists of a sum are merged only when asked for.</summary>
    public Change[] Changes
    {
        get
        {
            if (_more.Length > 0)
            {
                (_changes, _more) = (Change.Sum(_changes, _more), []);
            }

            return _changes;
        }
    }

    /// <summary>Above 0 if <paramref name="a"/> wins a tie.</summary>
    public static int ByIds(Way a, Way b)
    {
        var (first, second) = (Change.FirstDifference(a._changes, b._changes), Change.FirstDifference(a._more, b._more));
        return first.Rank != second.Rank ? (first.Rank < second.Rank ? first : second).More.Sign
            : (first.More + second.More).Sign is var order && (order != 0 || first.Rank == int.MaxValue) ? order
            : Change.Compare(a.Changes, b.Changes);
    }

    public Rational CostAt(Rational mw) => Stretch is null ? Cost : Cost + Stretch.CostOf(mw - Mw);

    public Rational MarginalAt(Rational mw) => Stretch?.MarginalAt(mw - Mw) ?? 0;

    /// <summary>The totals between which it is cheapest, if each MW earns a price.</summary>
    public (Rational Low, Rational High) CheapestAt(Rational price) =>
        Stretch is null ? (Mw, Mw)
        : Stretch.From == price && Stretch.To == price ? (Mw, End)
        : (Mw + Stretch.UpTo(price), Mw + Stretch.UpTo(price));

    /// <summary>The part of a stretch between two totals.</summary>
    public Way Between(Rational low, Rational high) =>
        new(low, CostAt(low), low == high ? null : new(high - low, MarginalAt(low), MarginalAt(high)), _changes, _more)
        {
            Hope = Hope,
        };

    /// <summary>The cheapest ways to make each total from both.</summary>
    public IEnumerable<Way> Plus(Way other) =>
        Stretch is { } mine && other.Stretch is { } theirs
            ? Along(Supply(mine).Plus(Supply(theirs)).Flipped, Mw + other.Mw, Cost + other.Cost, other.Changes)
            : [new(Mw + other.Mw, Cost + other.Cost, Stretch ?? other.Stretch, Changes, other.Changes)];

    /// <summary>The same with a cost added that depends on the total.</summary>
    public IEnumerable<Way> Plus(Valley valley) =>
        Stretch is null
            ? [new(Mw, Cost + valley.At(Mw), null, _changes, _more)]
            : Along(new Polyline([Mw, End], [Stretch.From, Stretch.To]).PlusWithin(valley.Line), 0, Cost + valley.At(Mw), []);

    private static Polyline Supply(Stretch stretch) => new([stretch.From, stretch.To], [0, stretch.Mw]);

    /// <summary>One way for each segment of a line of marginal cost against MW.</summary>
    private IEnumerable<Way> Along(Polyline line, Rational shift, Rational cost, Change[] more)
    {
        for (var point = 1; point < line.Count; point++)
        {
            if (line.X(point) != line.X(point - 1))
            {
                var stretch = new Stretch(line.X(point) - line.X(point - 1), line.Y(point - 1), line.Y(point));
                yield return new(shift + line.X(point - 1), cost, stretch, Changes, more);
                cost += stretch.CostOf(stretch.Mw);
            }
        }
    }
}
