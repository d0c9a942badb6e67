namespace ForwardCapacity;

/// <summary>Slices an offer's blocks by MW, counted from its cheapest end.</summary>
internal static class BlockMath
{
    /// <summary>The blocks, or parts of them, within the first <paramref name="mw"/>.</summary>
    public static IEnumerable<Block> Within(this IReadOnlyList<Block> blocks, Megawatts mw)
    {
        for (var at = 0; at < blocks.Count && mw > Megawatts.Zero; at++)
        {
            if (blocks[at].Mw > Megawatts.Zero)
            {
                yield return mw >= blocks[at].Mw ? blocks[at] : blocks[at] with { Mw = mw };
            }

            mw -= blocks[at].Mw;
        }
    }

    /// <summary>What the first <paramref name="mw"/> ask, in MW x price.</summary>
    public static Rational CostWithin(this Block[] blocks, Megawatts mw)
    {
        Rational cost = 0;
        for (var at = 0; at < blocks.Length && mw > Megawatts.Zero; mw -= blocks[at++].Mw)
        {
            cost += Megawatts.Min(mw, blocks[at].Mw).Value * blocks[at].Price.Value;
        }

        return cost;
    }

    /// <summary>The blocks, or parts of them, beyond the first <paramref name="mw"/>.</summary>
    public static IEnumerable<Block> Beyond(this IReadOnlyList<Block> blocks, Megawatts mw)
    {
        for (var at = 0; at < blocks.Count; at++)
        {
            if (blocks[at].Mw > Megawatts.Max(mw, Megawatts.Zero))
            {
                yield return mw <= Megawatts.Zero
                    ? blocks[at]
                    : blocks[at] with
                    {
                        Mw = blocks[at].Mw - mw,
                    };
            }

            mw -= blocks[at].Mw;
        }
    }
}
