namespace ForwardCapacity.Benchmarks;

/// <summary>One auction, ready for the library or a rival solver to clear.</summary>
/// <param name="Clear">The library's surplus, and the most by which it could fall short.</param>
/// <param name="Model">The model for a solver's name and a time limit in seconds.</param>
public sealed record Auction(Func<(Money Surplus, Option<Money> Gap)> Clear, Func<string, int, Mip> Model)
{
    public static Auction Of(Market market, Stage stage) => stage == Stage.Primary ? Primary(market) : Second(market, stage);

    private static Auction Primary(Market market) => new(
        () => PrimaryAuction.Clear(market, Mopr.Apply(market.Resources)) is var result
            ? (result.Surplus, result.SurplusGap)
            : default,
        (solver, seconds) => new(solver, market, seconds));

    private static Auction Second(Market market, Stage stage)
    {
        var rules = new CasprRules { LumpyPricing = stage == Stage.NoLoss ? LumpyPricing.NoLoss : LumpyPricing.Uniform };
        var primary = PrimaryAuction.Clear(market, Mopr.Apply(market.Resources));
        return new(
            () => SubstitutionAuction.Clear(primary, rules) is var result ? (result.Surplus, result.SurplusGap) : default,
            (solver, seconds) => new(solver, SubstitutionBook.Open(primary, rules), seconds));
    }
}
