namespace ForwardCapacity;

/// <summary>The least and the most that a lump may clear.</summary>
internal sealed record Bound(Lump Lump, Rational Low, Rational High)
{
    /// <summary>The MW of a piece that clear whatever the price.</summary>
    public Rational Forced(Piece piece) => Rational.Clamp(Low - piece.Offset, 0, piece.Mw);

    /// <summary>The MW of a piece that never clear.</summary>
    public Rational Barred(Piece piece) => piece.Mw - Rational.Clamp(High - piece.Offset, 0, piece.Mw);
}

/// <summary>What a branch of the search has decided: the bounds of some lumps, sorted by zone.</summary>
internal sealed class Branch
{
    public static readonly Branch Root = new([], []);

    private readonly long[] _keys;
    private readonly Bound[] _bounds;

    private Branch(long[] keys, Bound[] bounds) => (_keys, _bounds) = (keys, bounds);

    public ReadOnlySpan<Bound> All => _bounds;

    public ReadOnlySpan<Bound> In(int zone) =>
        _bounds.Length == 0 ? [] : _bounds.AsSpan(CountBelow((long)zone << 32)..CountBelow((long)(zone + 1) << 32));

    /// <summary>Whether another branch has the very same bounds in a zone.</summary>
    public bool Matches(Branch other, int zone)
    {
        var mine = In(zone);
        var theirs = other.In(zone);
        var same = 0;
        for (; same < mine.Length && same < theirs.Length && ReferenceEquals(mine[same], theirs[same]); same++) { }
        return same == mine.Length && same == theirs.Length;
    }

    public (Rational Low, Rational High) RangeOf(Lump lump) =>
        _keys.AsSpan().BinarySearch(KeyOf(lump)) is var at and >= 0 ? (_bounds[at].Low, _bounds[at].High) : (0, lump.Mw);

    /// <summary>The branch with these bounds in place of any that their lumps had.</summary>
    public Branch With(params ReadOnlySpan<Bound> changes)
    {
        var count = _bounds.Length;
        foreach (var bound in changes)
        {
            count += _keys.AsSpan().BinarySearch(KeyOf(bound.Lump)) < 0 ? 1 : 0;
        }

        var (keys, bounds) = (new long[count], new Bound[count]);
        _keys.CopyTo(keys, 0);
        _bounds.CopyTo(bounds, 0);
        foreach (var bound in changes)
        {
            var at = _keys.AsSpan().BinarySearch(KeyOf(bound.Lump)) is var known and >= 0 ? known : --count;
            (keys[at], bounds[at]) = (KeyOf(bound.Lump), bound);
        }

        System.Array.Sort(keys, bounds);
        return new(keys, bounds);
    }

    private static long KeyOf(Lump lump) => ((long)lump.Zone << 32) + lump.First.FirstStep;

    private int CountBelow(long key) => _keys.AsSpan().BinarySearch(key) is var at && at >= 0 ? at : ~at;
}
