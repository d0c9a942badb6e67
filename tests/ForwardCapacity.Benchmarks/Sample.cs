namespace ForwardCapacity.Benchmarks;

/// <summary>One generated market, named by its kind and seed.</summary>
public sealed record Sample(string Kind, int Seed)
{
    public const string Stepped = "stepped", OneFloor = "one floor", Large = "12,000";
    public const string Round = "round", RoundInZones = "round in zones", Zones100 = "100 zones", Zones200 = "200 zones";

    /// <summary>The kinds that the rival solvers clear too.</summary>
    public static readonly string[] Contested = [Stepped, OneFloor, Large, Round, RoundInZones];

    /// <summary>The kinds that a run is limited to, if any.</summary>
    public static string[] Only { get; set; } = [];

    public static IEnumerable<Sample> Of(params string[] kinds) =>
        from kind in kinds
        where Only.Length == 0 || Only.Contains(kind)
        from seed in Enumerable.Range(1, 10)
        select new Sample(kind, seed);

    public Market Market() => Kind switch
    {
        Stepped => FullSize.Sloped(Seed).Stepped().Valid(),
        OneFloor => FullSize.AtOneFloor(Seed).Stepped().Valid(),
        Large => FullSize.Sloped(Seed, 12_000).Stepped().Valid(),
        Round => new Awkward().Market(Seed),
        RoundInZones => new Awkward { Zones = 4 }.Market(Seed),
        Zones100 => InZones(100).Market(Seed),
        Zones200 => InZones(200).Market(Seed),
        "sloped" => FullSize.Sloped(Seed).Valid(),
        "sloped floor" => FullSize.AtOneFloor(Seed).Valid(),
        _ => FullSize.Retirements(Seed).Valid(),
    };

    public override string ToString() => $"{Kind} {Seed}";

    private static Awkward InZones(int zones) =>
        new() { Zones = zones, Offers = 12 * zones, Sizes = Sizes.ToTheKw, Curves = Curves.Stairs, PercentRationable = 80 };
}

/// <summary>A rival solver and a market.</summary>
public sealed record Attempt(string Solver, Sample Sample)
{
    public override string ToString() => $"{Solver} {Sample}";
}
