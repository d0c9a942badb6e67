namespace ForwardCapacity;

/// <summary>One block on offer, of a size above 0. An offer's steps stand together, cheapest first.</summary>
/// <param name="Offer">Which offer it belongs to.</param>
/// <param name="Zone">Its place in <see cref="ClearingProblem.Zones"/>.</param>
/// <param name="Mw">Its size.</param>
/// <param name="Price">Its cost for each unit of size.</param>
/// <param name="IsWhole">Whether it clears in full or not at all.</param>
internal readonly record struct Step(int Offer, int Zone, Rational Mw, Rational Price, bool IsWhole);

/// <summary>A point of a curve.</summary>
internal sealed record Corner(Rational Mw, Rational Price);

/// <summary>A node in the tree of zones.</summary>
/// <param name="Parent">An earlier zone's place, or -1 for the root.</param>
/// <param name="Worth">What one more MW in it and its sub-zones is worth. It is flat past its last point.</param>
internal sealed record ZoneNode(int Parent, IReadOnlyList<Corner> Worth);

/// <summary>
/// What both auctions come down to: take steps so that the area under the zones' curves, less the steps' cost, is
/// greatest. Ties go to the total closest to the target, then to the larger total, then as <see cref="Lump"/> says.
/// </summary>
/// <param name="Steps">Everything on offer.</param>
/// <param name="Zones">The root first, and every parent before its children.</param>
/// <param name="Target">The total to aim for among equal surpluses.</param>
/// <param name="IdOf">An offer's id, for breaking ties.</param>
internal sealed record ClearingProblem(ArraySegment<Step> Steps, ZoneNode[] Zones, Rational Target, Func<int, string> IdOf)
{
    /// <summary>Whether any total but the target is ruled out. Taking whole steps only must then be enough to meet it.</summary>
    public bool MustMeetTarget { get; init; }
}

/// <summary>The answer to a <see cref="ClearingProblem"/>.</summary>
/// <param name="Cleared">The MW taken of each step, in an array that the caller may give back to the shared pool.</param>
/// <param name="ZoneMw">The MW taken in each zone and its sub-zones.</param>
/// <param name="Surplus">In MW x price.</param>
/// <param name="Gap">Null if proven best, and otherwise the most that the surplus could fall short by.</param>
internal sealed record Clearing(ArraySegment<Rational> Cleared, Rational[] ZoneMw, Rational Surplus, Rational? Gap);
