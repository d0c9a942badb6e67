namespace ForwardCapacity.Benchmarks;

/// <summary>One generated market, named by its kind and seed.</summary>
public sealed record Sample(string Kind, int Seed)
{
    public const string Stepped = "stepped", OneFloor = "one floor", Large = "12,000";

    public static IEnumerable<Sample> Of(params string[] kinds) =>
        from kind in kinds from seed in Enumerable.Range(1, 10) select new Sample(kind, seed);

    public Market Market() => (Kind switch
    {
        Stepped => FullSize.Sloped(Seed).Stepped(),
        OneFloor => FullSize.AtOneFloor(Seed).Stepped(),
        Large => FullSize.Sloped(Seed, 12_000).Stepped(),
        "sloped" => FullSize.Sloped(Seed),
        "sloped floor" => FullSize.AtOneFloor(Seed),
        _ => FullSize.Retirements(Seed),
    }).Valid();

    public override string ToString() => $"{Kind} {Seed}";
}

/// <summary>A rival solver and a market.</summary>
public sealed record Attempt(string Solver, Sample Sample)
{
    public override string ToString() => $"{Solver} {Sample}";
}
