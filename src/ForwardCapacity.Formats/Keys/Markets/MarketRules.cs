namespace ForwardCapacity.Formats;

/// <summary>
/// The <c>design</c> and <c>rules</c> of an auction on demand curves. It holds the rules of every design, so that they can be
/// compared.
/// </summary>
[RecordJson]
public sealed record MarketRules
{
    internal static readonly string[] Names = ["caspr", "mopr", "no-mopr", "mopr-rtr", "two-tier", "repricing"];

    private static readonly (string Setting, string Design)[] UsedOnlyBy =
    [
        ("lumpy-pricing", "caspr"), ("new-entry", "caspr"), ("test-price-share", "caspr"),
        ("exemption-mw", "mopr-rtr"), ("most-exemption-mw", "mopr-rtr"), ("carried-exemption-mw", "mopr-rtr"),
    ];

    /// <summary>The designs that clear on demand curves, as files name them.</summary>
    public static IReadOnlyList<string> DesignNames => Names.AsReadOnly();

    /// <summary>The design in force: <c>caspr</c> by default.</summary>
    /// <exception cref="ArgumentException">It is not one of the <see cref="DesignNames"/>.</exception>
    public string DesignName
    {
        get;
        init => field = System.Array.IndexOf(Names, value) >= 0
            ? value
            : throw new ArgumentException($"There is no design '{value}'. Use one of: {string.Join(", ", Names)}.");
    } = "caspr";

    /// <summary>The rules of <c>caspr</c>.</summary>
    public CasprRules Caspr { get; init; } = new();

    /// <summary>The rules of <c>mopr-rtr</c>.</summary>
    public ExemptionRules Exemption { get; init; } = new();

    internal Design<Market, Outcome> Design => DesignName switch
    {
        "caspr" => Designs.Caspr(Caspr),
        "mopr" => Designs.Mopr,
        "no-mopr" => Designs.NoMopr,
        "mopr-rtr" => Designs.MoprRtr(Exemption),
        "two-tier" => Designs.TwoTier,
        "repricing" => Designs.Repricing,
        _ => throw new System.Diagnostics.UnreachableException(DesignName),
    };

    /// <summary>A warning for each of these settings, in any spelling, that none of these designs uses.</summary>
    public static IEnumerable<string> Ignored(IEnumerable<string> settings, IReadOnlyList<string> designs) =>
        from typed in settings
        from only in UsedOnlyBy
        where Overrides.SettingNamed(typed, [only.Setting]) is not null && !designs.Contains(only.Design)
        select $"{only.Setting}: This has no effect under {string.Join(" or ", designs)}. Only {only.Design} uses it.";
}
