namespace ForwardCapacity.Benchmarks;

/// <summary>
/// Invented markets of New England's size, the same for a seed on every machine: 43,000 MW in four zones, with sizes
/// spread over four orders of magnitude and about a fifth of the offers all-or-nothing.
/// </summary>
public static class FullSize
{
    private const decimal TotalMw = 43_000;
    private const double Spread = 1.7;
    private const decimal SharedFloor = 6.503m;

    private static readonly Curve System = new((33457, 18.624m), (34075, 11.64m), (34718, 7.03m), (35437, 7.03m), (37053, 0));

    private static readonly Zone[] Zones =
    [
        new("South", ZoneKind.Import, new((9000, 8), (10000, 2), (11500, 0))),
        new("North", ZoneKind.Export, new((8500, 0), (9500, -1), (10500, -5))),
        new("Far north", ZoneKind.Export, new((3600, 0), (4200, -1), (4800, -4))) { Parent = "North" },
    ];

    /// <summary>A market on sloped curves, whose new resources have prices of their own.</summary>
    /// <param name="seed">Which market.</param>
    /// <param name="count">How many resources.</param>
    /// <param name="spread">The standard deviation of the logarithms of their sizes.</param>
    public static MarketDraft Sloped(int seed, int count = 1200, double spread = Spread) =>
        new() { Demand = System, Zones = Zones, Resources = Resources(seed, count, 0, spread) };

    /// <summary>
    /// The same with every new resource held at one floor, and the curve moved so that only some of them are needed: a
    /// subset sum.
    /// </summary>
    public static MarketDraft AtOneFloor(int seed, int count = 1200)
    {
        var resources = Resources(seed, count, SharedFloor);
        var offered = Mopr.Apply(resources)
            .Total(offer => offer.Mw * (offer.PriceOf(offer.Blocks[0]).Value.CompareTo(SharedFloor) switch
            {
                < 0 => 1,
                0 => 0.5m,
                _ => 0,
            }));
        return new() { Demand = System.Shift(new((offered.Value - 35_550).Round(1))), Zones = Zones, Resources = resources };
    }

    /// <summary>
    /// A market in which a hundred whole retirement bids compete for sponsored MW that can replace about half of them.
    /// </summary>
    public static MarketDraft Retirements(int seed)
    {
        var random = new Random(seed);
        decimal Between(decimal low, decimal high) => decimal.Round(low + ((high - low) * (decimal)random.NextDouble()), 3);
        Resource[] resources =
        [
            .. Enumerable.Range(0, 100)
            .Select(at => new ExistingResource($"R{at}", Between(5, 150), Between(1, 6)) { DeList = new DeList.Retirement() }),
            .. Enumerable.Range(0, 60)
            .Select(at => new SponsoredResource($"S{at}", Between(5, 120), Between(0, 2)) { Floor = new Price(12) }),
        ];
        return new()
        {
            Demand = new((20_000, 7)),
            Zones = [new("South", ZoneKind.Import, new((0, 1.75m)))],
            Resources = [.. resources.Select(resource => random.Next(3) == 0 ? resource with { Zone = "South" } : resource)],
        };
    }

    /// <summary>The market with each sloping segment cut into ten steps, which is what a MIP solver can take.</summary>
    public static MarketDraft Stepped(this MarketDraft draft) =>
        draft with { Demand = Stepped(draft.Demand), Zones = [.. draft.Zones.Select(zone => zone with { Curve = Stepped(zone.Curve) })] };

    public static Market Valid(this MarketDraft draft) =>
        Market.Create(draft).Match(market => market, faults => throw new InvalidOperationException(string.Join('\n', faults)));

    private static Curve Stepped(Curve curve) => new(
    [
        .. from segment in curve.Points.Zip(curve.Points.Skip(1), (left, right) =>
            (Left: left, Mw: right.Mw - left.Mw, Price: right.Price - left.Price))
           where segment.Price != Price.Zero
           from step in Enumerable.Range(0, 10)
           from edge in Enumerable.Range(step, 2)
           select new CurvePoint(
               segment.Left.Mw + (segment.Mw * ((2 * step) + 1) / 20), segment.Left.Price + (segment.Price * edge / 10)),
    ]);

    private static Resource[] Resources(int seed, int count, decimal floor, double spread = Spread)
    {
        var random = new Random(seed);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        decimal Between(decimal low, decimal high) => decimal.Round(low + ((high - low) * (decimal)random.NextDouble()), 3);

        var sizes = Enumerable.Range(0, count).Select(_ => (decimal)Math.Min(180, Math.Exp(spread * Normal()))).ToArray();
        var scale = TotalMw / sizes.Sum();
        return [.. sizes.Select(size => Math.Max(0.001m, decimal.Round(size * scale, 3)))
            .Select((mw, at) => (random.Next(100) switch
        {
            < 67 => new ExistingResource($"U{at}", mw),
            < 78 => new ExistingResource($"U{at}", mw, Between(1, 5.5m)) { DeList = new DeList.Dynamic() },
            < 82 => new ExistingResource($"U{at}", mw, Between(5.5m, 10)) { DeList = new DeList.Static() },
            < 86 => new ExistingResource($"U{at}", mw, Between(2, 8)) { DeList = new DeList.Retirement() },
            < 95 => new NewResource($"U{at}", mw, Between(2, floor == 0 ? 12 : floor)) { Floor = new Price(floor) },
            _ => (Resource)new SponsoredResource($"U{at}", mw, Between(0, 4)) { Floor = new Price(11.025m) },
        }) with
        {
            Zone = random.Next(100) switch { < 46 => Zone.RestOfPool, < 75 => "South", < 90 => "North", _ => "Far north" },
        })];
    }
}
