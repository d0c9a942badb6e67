namespace ForwardCapacity;

/// <summary>One block on offer, of a size above 0. An offer's steps stand together, cheapest first.</summary>
/// <param name="Offer">Which offer it belongs to.</param>
/// <param name="Zone">Its place in <see cref="ClearingProblem.Zones"/>.</param>
/// <param name="Mw">Its size.</param>
/// <param name="Price">Its cost for each unit of size.</param>
/// <param name="IsWhole">Whether it clears in full or not at all.</param>
internal readonly record struct Step(int Offer, int Zone, Rational Mw, Rational Price, bool IsWhole);

/// <summary>A point of a curve.</summary>
internal readonly record struct Corner(Rational Mw, Rational Price);

/// <summary>A node in the tree of zones.</summary>
/// <param name="Parent">An earlier zone's place, or -1 for the root.</param>
/// <param name="Worth">What one more MW in it and its sub-zones is worth. It is flat past its last point.</param>
internal readonly record struct ZoneNode(int Parent, Corner[] Worth);

/// <summary>
/// What both auctions come down to: take steps so that the area under the zones' curves, less the steps' cost, is
/// greatest. Ties go to the total closest to the target, then to the larger total, then as <see cref="Lump"/> says.
/// </summary>
/// <param name="Steps">Everything on offer.</param>
/// <param name="Zones">The root first, and then in the order of their parents.</param>
/// <param name="Target">The total to aim for among equal surpluses.</param>
/// <param name="IdOf">An offer's id, for breaking ties.</param>
internal sealed record ClearingProblem(ArraySegment<Step> Steps, ZoneNode[] Zones, Rational Target, Func<int, string> IdOf)
{
    /// <summary>
    /// The least total allowed. The steps must be able to make it, and up to it the root's curve must be above all their prices.
    /// </summary>
    public Rational Least { get; init; }

    /// <summary>Negative if the first total wins a tie.</summary>
    public static int Nearer(Rational total, Rational other, Rational target) =>
        (total - target).Abs().CompareTo((other - target).Abs()) is var order and not 0 ? order : other.CompareTo(total);
}

/// <summary>What cleared in one zone.</summary>
/// <param name="Mw">The total in it and its sub-zones.</param>
/// <param name="DearestRationable">The price of the dearest of its own rationable steps that cleared, if any did.</param>
/// <param name="DearestWhole">The same of its whole steps.</param>
internal readonly record struct ClearedZone(Rational Mw, Rational? DearestRationable, Rational? DearestWhole);

/// <summary>The answer to a <see cref="ClearingProblem"/>.</summary>
/// <param name="Cleared">The MW taken of each step, until it is released.</param>
/// <param name="Zones">What cleared in each zone.</param>
/// <param name="Surplus">In MW x price.</param>
/// <param name="Gap">Null if proven best, and otherwise the most that the surplus could fall short by.</param>
internal sealed record Clearing(ArraySegment<Rational> Cleared, ClearedZone[] Zones, Rational Surplus, Rational? Gap)
{
    /// <summary>Gives the array of MW back to the shared pool.</summary>
    public void Release() => System.Buffers.ArrayPool<Rational>.Shared.Return(Cleared.Array!);
}
