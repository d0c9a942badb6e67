namespace ForwardCapacity;

/// <summary>Stretches of an offer's blocks, measured in MW from its cheapest end.</summary>
internal static class BlockMath
{
    /// <summary>The blocks, or parts of them, within the first <paramref name="mw"/>.</summary>
    public static IEnumerable<Block> Within(this IReadOnlyList<Block> blocks, Megawatts mw)
    {
        for (var at = 0; at < blocks.Count && mw > Megawatts.Zero; mw -= blocks[at++].Mw)
        {
            if (blocks[at].Mw > Megawatts.Zero)
            {
                yield return mw >= blocks[at].Mw ? blocks[at] : blocks[at] with { Mw = mw };
            }
        }
    }

    /// <summary>The blocks, or parts of them, beyond the first <paramref name="mw"/>.</summary>
    public static IEnumerable<Block> Beyond(this IReadOnlyList<Block> blocks, Megawatts mw)
    {
        for (var at = 0; at < blocks.Count; mw -= blocks[at++].Mw)
        {
            if (blocks[at].Mw > Megawatts.Max(mw, Megawatts.Zero))
            {
                yield return mw <= Megawatts.Zero ? blocks[at] : blocks[at] with { Mw = blocks[at].Mw - mw };
            }
        }
    }
}
