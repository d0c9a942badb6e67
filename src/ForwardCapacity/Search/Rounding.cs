namespace ForwardCapacity;

/// <summary>A true clearing near a relaxed one, for when the work has run out.</summary>
internal static class Rounding
{
    /// <summary>
    /// Settling one lump can unsettle the next, all the way along the stack, so only this many are taken singly.
    /// </summary>
    private const int MostSingly = 50;

    public static Relaxed Of(Book book, Relaxed relaxed)
    {
        for (var settled = 0; FirstHole(relaxed) is var (lump, below, above); settled++)
        {
            relaxed = settled < MostSingly
                ? Best(relaxed.With(lump, below, below), relaxed.With(lump, above, above))
                : AllAtOnce(book, relaxed);
        }

        return relaxed;
    }

    private static (Lump Lump, Rational Below, Rational Above)? FirstHole(Relaxed relaxed)
    {
        foreach (var (lump, mw, _) in relaxed.Undecided)
        {
            if (lump.Roughly(mw) is var (below, above) && below != mw)
            {
                return (lump, below, above);
            }
        }

        return null;
    }

    /// <summary>Every lump rounded down, or up, or taken in full, which always meets a required target.</summary>
    private static Relaxed AllAtOnce(Book book, Relaxed relaxed)
    {
        var lumps = Enumerable.Range(0, book.ZoneCount).SelectMany(book.LumpsIn).ToArray();
        Relaxed? Held(Func<Lump, Rational> mw) =>
            Relaxation.Solve(
                book, [.. lumps.Zip(lumps.Select(mw), (lump, total) => new Bound(lump, total, total))], relaxed.Zones);

        return Best(
            Held(lump => lump.Roughly(relaxed.Taken(lump)).Below),
            Held(lump => lump.Roughly(relaxed.Taken(lump)).Above),
            Held(lump => lump.Mw));
    }

    private static Relaxed Best(params Relaxed?[] choices) =>
        choices.OfType<Relaxed>().Aggregate((best, next) => Relaxed.BestFirst(next, best) < 0 ? next : best);
}
