using System.Buffers;

namespace ForwardCapacity;

/// <summary>
/// The Forward Capacity Auction on sloped demand curves. "Competitive Auctions with Subsidized Policy Resources" (2017),
/// section 2, "A Two-Stage FCA", and section 3, "The Primary FCA Results".
/// </summary>
public static class PrimaryAuction
{
    /// <summary>
    /// The awards that maximise surplus, exactly, and the zones' prices. Among equal surpluses it takes the total closest
    /// to the system curve's last point, then the larger total. Tied rationable offers share pro rata, and ids settle
    /// what is left.
    /// </summary>
    /// <param name="market">The curves, zones and load reduction bids.</param>
    /// <param name="offers">The market's resources after mitigation, as <see cref="Mopr"/> gives them.</param>
    public static PrimaryResult Clear(Market market, Arr<Offer> offers)
    {
        var tree = new ZoneTree(market.Zones);
        var problem = Problem(market, offers, tree);
        var steps = problem.Steps;
        var clearing = BranchAndBound.Solve(problem, new WorkLimit(market.Draft.SearchLimit));
        var prices = ZonePricing.Of(market, tree, steps, clearing);

        // Steps stand in the order of the offers and then the load reduction bids, so one pass reads off every award.
        var (next, number) = (0, 0);
        Megawatts NextCleared()
        {
            var mw = (Rational)0;
            for (; next < steps.Count && steps[next].Offer == number; next++)
            {
                mw += clearing.Cleared[next];
            }

            number++;
            return new(mw);
        }

        PrimaryAward NextAward(Offer offer)
        {
            var zone = next < steps.Count && steps[next].Offer == number ? steps[next].Zone : tree.NumberOf(offer.Resource.Zone);
            return new(offer, NextCleared(), prices[zone]);
        }

        var awards = offers.Map(NextAward);
        var reductions = market.Draft.LoadReductions.Select(bid => new ReductionAward(bid, NextCleared())).ToArr();

        // These are borrowed, because new arrays of a large market's size soon cost a full collection.
        ArrayPool<Step>.Shared.Return(steps.Array!);
        ArrayPool<Rational>.Shared.Return(clearing.Cleared.Array!);
        return new()
        {
            Market = market,
            Awards = awards,
            Reductions = reductions,
            Prices =
                new(market.Zones.Select(zone => zone.Id).Prepend(Zone.RestOfPool)
                    .Select(id => new ZonePrice(id, prices[tree.NumberOf(id)]))),
            Surplus = market.PriceUnit.Dollars(clearing.Surplus),
            SurplusGap = clearing.Gap is { } gap ? Some(market.PriceUnit.Dollars(gap)) : None,
        };
    }

    /// <summary>Whether a price is low enough to take part: not above the starting price.</summary>
    internal static bool Admits(Market market, Price price) =>
        market.Draft.StartingPrice.IsNone || price <= (Price)market.Draft.StartingPrice;

    internal static ClearingProblem Problem(Market market, Arr<Offer> offers, ZoneTree tree) =>
        new(Steps(market, offers, tree), Curves(market.Demand, tree), market.Demand.Points[^1].Mw.Value,
            offer => offers[offer].Resource.Id);

    private static ArraySegment<Step> Steps(Market market, Arr<Offer> offers, ZoneTree tree)
    {
        var reductions = market.Draft.LoadReductions;
        var (steps, count) = (ArrayPool<Step>.Shared.Rent(offers.Count + reductions.Count + 1), 0);
        void Add(int offer, int zone, Megawatts mw, Price price, bool isWhole)
        {
            if (mw.Value.Sign > 0 && Admits(market, price))
            {
                if (count == steps.Length)
                {
                    System.Array.Resize(ref steps, 2 * count);
                }

                steps[count++] = new(offer, zone, mw.Value, price.Value, isWhole);
            }
        }

        for (var at = 0; at < offers.Count; at++)
        {
            var (offer, zone) = (offers[at], tree.NumberOf(offers[at].Resource.Zone));
            for (var block = 0; block < offer.Blocks.Count; block++)
            {
                Add(at, zone, offer.Blocks[block].Mw, offer.PriceOf(offer.Blocks[block]), offer.IsAllOrNothing);
            }
        }

        // Moving demand left at and above a price is the same as adding rationable supply at that price.
        foreach (var (at, bid) in reductions.Index())
        {
            Add(offers.Count + at, tree.NumberOf(bid.Zone), bid.Mw, bid.Price, false);
        }

        return new(steps, 0, count);
    }

    private static ZoneNode[] Curves(Curve demand, ZoneTree tree) =>
    [
        new(-1, [.. demand.Points, demand.Points[^1] with { Price = Price.Zero }]),
        .. Enumerable.Range(1, tree.Count - 1).Select(zone => new ZoneNode(tree.ParentOf(zone), tree[zone].Curve.Points)),
    ];
}
