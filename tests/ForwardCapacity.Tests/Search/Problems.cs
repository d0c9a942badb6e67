namespace ForwardCapacity.Tests;

internal static class Problems
{
    /// <summary>What the primary auction hands to the search, with floors applied.</summary>
    public static ClearingProblem Of(Market market)
    {
        var (offers, tree) = (Mopr.Apply(market.Resources), ZoneTree.Of(market.Zones));
        return new(
            PrimaryAuction.Supply(market, offers, tree).ToArray(),
            PrimaryAuction.Curves(market.Demand, tree),
            market.Demand.Points[^1].Mw.Value,
            offer => offers[offer].Resource.Id);
    }
}
