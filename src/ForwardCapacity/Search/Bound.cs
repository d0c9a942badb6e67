namespace ForwardCapacity;

/// <summary>What a branch of the search has decided about a lump: the least and the most that it may clear.</summary>
internal sealed class Bound(Lump lump, Rational low, Rational high)
{
    public Lump Lump => lump;

    public Rational Low => low;

    public Rational High => high;

    /// <summary>For each piece, the MW that no longer answer to the price, and those of them that clear regardless.</summary>
    public (int Level, Rational Withdrawn, Rational Forced)[] Effects { get; } = System.Array.ConvertAll(lump.Pieces, piece =>
    {
        var forced = Rational.Clamp(low - piece.Offset, 0, piece.Mw);
        return (piece.Level, piece.Mw - Rational.Clamp(high - piece.Offset, 0, piece.Mw) + forced, forced);
    });
}
