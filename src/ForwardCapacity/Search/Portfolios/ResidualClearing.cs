namespace ForwardCapacity;

/// <summary>One clearing of a <see cref="ResidualAuction"/>.</summary>
/// <param name="Terms">The auction's.</param>
/// <param name="Blocks">All that were offered.</param>
/// <param name="Cleared">The MW taken of each.</param>
/// <param name="Zones">What cleared in each zone.</param>
/// <param name="IsProven">Whether it is proven best.</param>
internal sealed record ResidualClearing(
    AuctionTerms Terms,
    SupplyBlock[] Blocks,
    Rational[] Cleared,
    ClearedZone[] Zones,
    bool IsProven
)
{
    /// <summary>
    /// A clearing with no settlement takes about a step for so many blocks, and a few to start.
    /// </summary>
    private const int BlocksPerStep = 12;
    private const int StepsToStart = 2;

    /// <summary>
    /// So many steps of the search among whole offers take as long as one step here.
    /// </summary>
    private const int InnerStepsPerStep = 200;

    private static readonly Rational Discount = Rational.Of(1, 10_000);

    public Rational[] MarginalPrices => field ??= Terms.MarginalPrices(Zones);

    public static ResidualClearing Of(AuctionTerms terms, SupplyBlock[] blocks, WorkLimit work)
    {
        var problem = new ClearingProblem(
            System.Array.ConvertAll(blocks, block => new OfferBlock(
                block.Offer,
                block.Zone,
                block.Mw,
                block.Price,
                block.IsWhole
            )),
            terms.Zones,
            terms.Zones[0].Demand[^1].Mw,
            offer => System.Array.Find(blocks, block => block.Offer == offer)!.Id
        );
        var inner = new WorkLimit(terms.SearchLimit);
        var clearing = ExactSearch.Solve(problem, inner);
        work.Spend(
            StepsToStart + (blocks.Length / BlocksPerStep) + (inner.Used / InnerStepsPerStep)
        );
        var result = new ResidualClearing(
            terms,
            blocks,
            [.. clearing.Cleared],
            clearing.Zones,
            clearing.Gap is null
        );
        clearing.Release();
        return result;
    }

    /// <summary>
    /// Whether another rationable block could take over some of this one's MW at no cost.
    /// </summary>
    public bool IsTied(int block)
    {
        var area = Terms.Tree.FromRoot(0, (zone, parents) =>
            Terms.IsFlatAt(zone, Zones[zone].Mw) ? parents : zone
        );
        return Blocks
            .Where((other, at) => at != block && !other.IsWhole)
            .Any(other =>
                area[other.Zone] == area[Blocks[block].Zone]
                && other.Price == MarginalPrices[other.Zone]
            );
    }

    /// <summary>
    /// Whether the order of the ids decided which prices' whole offers cleared. Offers at one price
    /// rank by their first id, so an owner can change that order by asking a rival's price.
    /// </summary>
    public bool DependsOnIds(WorkLimit work)
    {
        var lost = Enumerable.Range(0, Blocks.Length).Where(IsLost).ToArray();
        if (
            lost.Length == 0
            || Blocks
                .Where(block => block.IsWhole)
                .DistinctBy(block => (block.Zone, block.Price))
                .Count() < 2
        )
        {
            return false;
        }

        // If no loser wins even at a discount, none is in any clearing as good, and one try shows
        // it.
        var canDiscount = lost.All(at =>
            at == 0 || IsLost(at - 1) || Blocks[at - 1].Offer != Blocks[at].Offer
        );
        if (
            canDiscount
            && Discounted(work) is var other
            && other.IsProven
            && lost.All(other.IsLost)
        )
        {
            return false;
        }

        return lost.Select(at => Blocks[at].Offer)
            .Distinct()
            .Any(offer =>
                Differs(
                    Of(
                        Terms,
                        System.Array.ConvertAll(Blocks, block =>
                            block.Offer == offer ? block with { Id = "" } : block
                        ),
                        work
                    )
                )
            );
    }

    private bool IsLost(int block) => Blocks[block].IsWhole && Cleared[block].Sign == 0;

    private ResidualClearing Discounted(WorkLimit work) =>
        Of(
            Terms,
            [
                .. Blocks.Select(
                    (block, at) =>
                        IsLost(at) ? block with { Price = block.Price - Discount } : block
                ),
            ],
            work
        );

    private bool Differs(ResidualClearing other) =>
        !other.IsProven
        || Enumerable
            .Range(0, Blocks.Length)
            .Where(at => Blocks[at].IsWhole)
            .GroupBy(at => (Blocks[at].Zone, Blocks[at].Price))
            .Any(level => level.Total(at => other.Cleared[at] - Cleared[at]).Sign != 0);
}
