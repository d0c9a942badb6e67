namespace ForwardCapacity;

/// <summary>
/// Whole offers of one size in one zone. The best clearing never takes a dearer one and leaves a cheaper, so a decision on
/// one settles many. Without that, a few dozen identical plants that cannot fit a need would be tried in every order.
/// </summary>
internal sealed class Twins(Book book)
{
    private readonly Dictionary<int, ILookup<Rational, Lump>> _bySize = [];

    /// <summary>What follows for the other lumps of its size once a lump is held between two totals.</summary>
    public IEnumerable<Bound> Implied(Bound bound)
    {
        var lump = bound.Lump;
        if (SizeOf(lump) is not { } size)
        {
            return [];
        }

        var (twins, level) = (InZone(lump.Zone)[size], lump.Pieces[0].Level);
        book.Limit.Spend(twins.Count());
        return twins
            .Where(twin => twin.Pieces[0].Level < level ? bound.Low.Sign > 0 : twin != lump && bound.High < lump.Mw)
            .Select(twin => twin.Pieces[0].Level < level ? new Bound(twin, twin.Mw, twin.Mw) : new(twin, 0, 0));
    }

    private static Rational? SizeOf(Lump lump) =>
        lump.Offers.TrueForAll(offer => offer.Sizes.Length == 1 && offer.Mw == lump.First.Mw) ? lump.First.Mw : null;

    private ILookup<Rational, Lump> InZone(int zone) =>
        _bySize.GetValueOrDefault(zone)
        ?? (_bySize[zone] = book.LumpsIn(zone).Where(lump => SizeOf(lump) is not null).ToLookup(lump => lump.First.Mw));
}
