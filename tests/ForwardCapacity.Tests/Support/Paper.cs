namespace ForwardCapacity.Tests;

/// <summary>The CASPR paper's example, and short ways to write markets and read outcomes.</summary>
public static class Paper
{
    /// <summary>The paper's curve is a lost figure; this one passes through its 625 MW at $8.</summary>
    public static readonly Curve Demand = new((500, 14), (625, 8), (725, 5), (1000, 0));

    /// <summary>A straight curve that pays $5 at 150 MW.</summary>
    public static readonly Curve Sloped = new((100, 10), (200, 0));

    public static readonly ExistingResource E1 = new("E1", 300, 4) { DeList = new DeList.Static() };
    public static readonly ExistingResource E2 = new("E2", 175, 5) { DeList = new DeList.Static() };
    public static readonly ExistingResource R1 = Retiring("R1", 50, 6);
    public static readonly ExistingResource R2 = Retiring("R2", 100, 7);
    public static readonly SponsoredResource S1 = Sponsored("S1", 50, 0, 9);
    public static readonly SponsoredResource S2 = Sponsored("S2", 75, 2, 10);
    public static readonly SponsoredResource S3 = Sponsored("S3", 50, 4, 11);

    public static readonly Market Table1 = On(Demand, E1, E2, R1, R2, S1, S2, S3);

    public static readonly Market TableA1 = Of(new()
    {
        Demand = Demand,
        Zones = [new("ICZ", ZoneKind.Import, new((175, 6), (275, 2), (375, 0)))],
        Resources = [E1, E2 with { Zone = "ICZ" }, R1, R2 with { Zone = "ICZ" }, S1, S2, S3 with { Zone = "ICZ" }],
    });

    /// <summary>S3 asks more than R1 bids, yet buying R1 out adds surplus.</summary>
    public static readonly Market Footnote23 = On(Demand, E1, E2, R1, R2, S1, S2, Sponsored("S3", 50, 9, 11));

    public static Market Of(MarketDraft draft) => Market.Create(draft).Valid();

    public static Market On(Curve demand, params Resource[] resources) => Of(new() { Demand = demand, Resources = resources });

    public static ExistingResource Retiring(string id, decimal mw, decimal price) =>
        new(id, mw, price) { DeList = new DeList.Retirement() };

    public static SponsoredResource Sponsored(string id, decimal mw, decimal price, decimal floor) =>
        new(id, mw, price) { Floor = new Price(floor) };

    public static Block[] Blocks(params (decimal Mw, decimal Price)[] blocks) =>
        [.. blocks.Select(block => new Block(new(block.Mw), new(block.Price)))];

    public static Outcome Caspr(Market market, LumpyPricing pricing = default, NewEntry entry = default) =>
        Designs.Caspr(new() { LumpyPricing = pricing, NewEntry = entry }).Run(market);

    public static Award Row(this Outcome outcome, string id) => outcome.Awards.Single(award => award.Resource.Id == id);

    public static string[] Rules(this Award award) => [.. award.Reasons.Map(reason => reason.Rule)];

    /// <summary>A reason as its rule, a colon and its text.</summary>
    public static string Said(this Reason reason) => $"{reason.Rule}: {reason.Text}";

    public static void Says(this Award award, params string[] reasons) =>
        Assert.Equal(reasons, award.Reasons.Map(Said).ToArray());

    public static void EndsWith(this Award award, params string[] reasons) =>
        Assert.Equal(reasons, award.Reasons.Map(Said).ToArray().TakeLast(reasons.Length));

    /// <summary>A curve that buys exactly so many MW at up to $10.</summary>
    public static Curve Needing(decimal mw) => new((mw, 10), (mw, 0));

    public static void Column(this Outcome outcome, Func<Award, IQuantity> figure, params Rational[] expected) =>
        Assert.Equal(expected, outcome.Awards.Map(award => figure(award).Value).ToArray());

    public static void PrimaryPrices(this Outcome outcome, params Rational[] expected) =>
        Assert.Equal(expected, outcome.Zones.Map(zone => zone.PrimaryPrice.Value).ToArray());

    public static void SecondPrices(this Outcome outcome, params Rational[] expected) =>
        Assert.Equal(expected, outcome.Zones.AsEnumerable().SelectMany(zone => zone.SecondPrice.ToArray())
            .Select(price => price.Value));

    public static void Is(this IQuantity actual, Rational expected) => Assert.Equal(expected, actual.Value);
}
