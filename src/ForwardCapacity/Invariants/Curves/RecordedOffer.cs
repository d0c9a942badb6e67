namespace ForwardCapacity;

/// <summary>
/// One offer or load reduction bid in a <see cref="RecordedAuction"/>, with the MW that the outcome
/// awards it.
/// </summary>
/// <param name="Id">Whose it is.</param>
/// <param name="Zone">Its zone's number.</param>
/// <param name="Blocks">
/// Those that took part, cheapest first, at the prices with which they entered.
/// </param>
/// <param name="IsWhole">Whether each clears in full or not at all.</param>
/// <param name="Awarded">The MW that cleared.</param>
internal sealed record RecordedOffer(
    string Id,
    int Zone,
    Block[] Blocks,
    bool IsWhole,
    Megawatts Awarded
)
{
    /// <summary>Whether a commitment binds it, so that it must clear in full.</summary>
    public bool IsCommitted { get; init; }

    /// <summary>The offered cost of its cheapest MW, in MW x price.</summary>
    public Rational CostOf(Megawatts mw) => Blocks.CostWithin(mw);

    /// <summary>
    /// The awards that an all-or-nothing offer allows: nothing, its first block, its first two, and
    /// so on.
    /// </summary>
    public IEnumerable<Megawatts> FeasibleAwards =>
        Enumerable
            .Range(0, Blocks.Length + 1)
            .Skip(IsCommitted ? Blocks.Length : 0)
            .Select(count => Blocks.Take(count).Total(block => block.Mw));

    public Megawatts Offered(Func<Price, bool> counts) =>
        Blocks.Total(block => counts(block.Price) ? block.Mw : Megawatts.Zero);
}
