namespace ForwardCapacity.Benchmarks;

public enum Stage { Primary, Substitution, NoLoss }

public enum Sizes { Round, ToTheKw }

public enum Prices { Spread, Few, One }

public enum Curves { Vertical, Stairs, Sloped }

/// <summary>
/// A recipe for markets that are hard on purpose: nearly every offer is whole, and every zone's curve bends near the MW that
/// it would clear. A seed gives the same market on every machine.
/// </summary>
public sealed record Awkward
{
    private static readonly int[] RoundSizes = [50, 100, 150, 200, 300, 500];

    public Stage Stage { get; init; }

    public int Offers { get; init; } = 300;

    /// <summary>With the rest of the pool.</summary>
    public int Zones { get; init; } = 1;

    public bool IsNested { get; init; }

    public Sizes Sizes { get; init; }

    public Prices Prices { get; init; }

    public Curves Curves { get; init; }

    public int PercentRationable { get; init; }

    public int MostBlocks { get; init; } = 1;

    /// <summary>A recipe drawn from the whole range.</summary>
    public static Awkward Any(int seed)
    {
        var random = Scattered(seed);
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        var zones = Pick(1, 1, 2, 4, 10, 30, 100, 200);
        return new()
        {
            Stage = Pick(Stage.Primary, Stage.Primary, Stage.Primary, Stage.Primary, Stage.Substitution, Stage.NoLoss),
            Offers = Math.Max(Pick(30, 100, 300, 600), zones * Pick(2, 5)),
            Zones = zones,
            IsNested = Pick(false, true),
            Sizes = Pick(Sizes.Round, Sizes.ToTheKw),
            Prices = Pick(Prices.Spread, Prices.Spread, Prices.Few, Prices.One),
            Curves = Pick(Curves.Vertical, Curves.Vertical, Curves.Stairs, Curves.Sloped),
            PercentRationable = Pick(0, 0, 2, 20),
            MostBlocks = Pick(1, 1, 3),
        };
    }

    /// <summary>The draws of <see cref="Random"/> follow its seed in step, which would tie one choice to another.</summary>
    public static Random Scattered(int seed) =>
        new(BitConverter.ToInt32(System.Security.Cryptography.SHA256.HashData(BitConverter.GetBytes(seed))));

    public Market Market(int seed)
    {
        var random = Scattered(-seed);
        var parents = Enumerable.Range(0, Zones).Select(zone => zone == 0 ? -1 : IsNested ? random.Next(zone) : 0).ToArray();
        var homes = Enumerable.Range(0, Offers).Select(_ => random.Next(Zones)).ToArray();
        var resources = homes.Select((zone, at) => Resource(random, at) with { Zone = Name(zone) }).ToArray();

        bool IsIn(int zone, int outer) => zone == outer || (zone > 0 && IsIn(parents[zone], outer));
        decimal OfferedIn(int zone) =>
            resources.Where((_, at) => IsIn(homes[at], zone)).Total(resource => resource.Mw).Value.ToDecimal();

        return new MarketDraft
        {
            Demand = Stage == Stage.Primary ? Bend(random, OfferedIn(0), 14, 0) : new((OfferedIn(0), 10)),
            Zones =
            [
                .. Enumerable.Range(1, Zones - 1)
                    .Select(zone => Zone(random, Name(zone), OfferedIn(zone)) with { Parent = Name(parents[zone]) }),
            ],
            Resources = resources,
        }.Valid();
    }

    public override string ToString() =>
        $"{Stage} {Offers} offers, {Zones} {(IsNested ? "nested " : "")}zones, {Sizes} {Prices} {Curves}, "
        + $"{PercentRationable}% rationable, {MostBlocks} blocks";

    private static string Name(int zone) => zone == 0 ? ForwardCapacity.Zone.RestOfPool : $"Z{zone}";

    /// <summary>In a substitution auction a zone only sets a weight, by a flat adder on a price of $10.</summary>
    private Zone Zone(Random random, string id, decimal offered) =>
        Stage != Stage.Primary ? new(id, ZoneKind.Import, new((0, IsNested ? 0 : Adder(random))))
        : random.Next(2) == 0 ? new(id, ZoneKind.Import, Bend(random, offered, 3, 0))
        : new(id, ZoneKind.Export, Bend(random, offered, 0, -3));

    private decimal Adder(Random random) => Prices == Prices.Spread ? random.Next(2000) / 1000m : random.Next(3);

    /// <summary>A curve that falls from one price to another at a third to two thirds of the MW on offer.</summary>
    private Curve Bend(Random random, decimal offered, decimal high, decimal low)
    {
        var middle = decimal.Round(offered * random.Next(350, 650) / 1000, Sizes == Sizes.Round ? 0 : 3);
        var quarter = Math.Floor(offered / 40);
        return Curves switch
        {
            Curves.Vertical => new((middle, high), (middle, low)),
            Curves.Sloped => new((middle - (2 * quarter), high), (middle + (2 * quarter), low)),
            _ => new(
            [
                .. from stair in Enumerable.Range(0, 4)
                   from edge in Enumerable.Range(stair, 2)
                   select (middle + ((stair - 2) * quarter), high - ((high - low) * edge / 4)),
            ]),
        };
    }

    private Resource Resource(Random random, int at)
    {
        var isEntering = Stage != Stage.Primary && at % 4 == 0;
        var blocks = Enumerable.Range(0, random.Next(MostBlocks) + 1)
            .Select(_ => new Block(new(Size(random, isEntering)), new(Price(random, isEntering))))
            .ToArray();
        var rationable = random.Next(100) < PercentRationable;
        return Stage == Stage.Primary ? new NewResource($"U{at}", blocks) { Rationable = rationable }
            : isEntering ? new SponsoredResource($"U{at}", blocks) { Floor = new Price(20) }
            : new ExistingResource($"U{at}", blocks) { DeList = new DeList.Retirement(), Rationable = rationable };
    }

    /// <summary>Sponsored sizes are never round, or round bids would always fit them.</summary>
    private decimal Size(Random random, bool isEntering) =>
        Sizes == Sizes.ToTheKw ? random.Next(5_000, 300_000) / 1000m
        : isEntering ? random.Next(20, 400)
        : RoundSizes[random.Next(RoundSizes.Length)];

    /// <summary>Under no-loss the offers overlap the bids, or the rule would never bind.</summary>
    private decimal Price(Random random, bool isEntering) =>
        isEntering ? random.Next(Stage == Stage.NoLoss ? 9000 : 2000) / 1000m
        : Prices switch
        {
            Prices.Spread => random.Next(4000, 9000) / 1000m,
            Prices.Few => random.Next(4, 9),
            _ => 6.5m,
        };
}
