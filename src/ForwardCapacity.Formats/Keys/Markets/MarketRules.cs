namespace ForwardCapacity.Formats;

/// <summary>
/// The <c>rules</c> of an auction on demand curves. A file holds those of every design, so that it can be compared.
/// </summary>
internal sealed record MarketRules(CasprRules Caspr, ExemptionRules Exemption)
{
    private static readonly KeywordShape<LumpyPricing> Lumpy =
        new(["uniform", "side-payment", "no-loss"], [LumpyPricing.Uniform, LumpyPricing.SidePayment, LumpyPricing.NoLoss]);

    private static readonly KeywordShape<NewEntry> Entry =
        new(["excluded", "forfeit", "paid"], [NewEntry.Excluded, NewEntry.Forfeit, NewEntry.Paid]);

    public static string[] DesignNames { get; } = ["caspr", "mopr", "no-mopr", "mopr-rtr", "two-tier", "repricing"];

    public static MarketRules Default { get; } = new(new(), new());

    public static MarketRules Read(Fields keys)
    {
        var (caspr, exemption) = Default;
        caspr = new()
        {
            LumpyPricing = keys.Get("lumpy-pricing", Lumpy,
                "caspr: what to do when buying out a whole unit needs an offer dearer than its bid.", caspr.LumpyPricing),
            NewEntry = keys.Get("new-entry", Entry,
                "caspr: whether competitive entrants can be bought out, and what they then earn.", caspr.NewEntry),
            TestPriceShare = keys.Get("test-price-share", Shapes.Number,
                "caspr: a bid is barred if this share of its test price is above the primary price.", caspr.TestPriceShare),
        };
        exemption = new()
        {
            AnnualMw = keys.Get("exemption-mw", Shapes.Mw, "mopr-rtr: the room that each year adds.", exemption.AnnualMw),
            MostMw = keys.Get("most-exemption-mw", Shapes.Mw, "mopr-rtr: the most room in one auction.", exemption.MostMw),
        };
        NotNegative(keys, "test-price-share", caspr.TestPriceShare);
        NotNegative(keys, "exemption-mw", exemption.AnnualMw.Value);
        NotNegative(keys, "most-exemption-mw", exemption.MostMw.Value);
        return new(caspr, exemption);
    }

    /// <summary>The one design that a setting has an effect in. Null if it has one in all.</summary>
    public static string? DesignOf(string setting) => setting switch
    {
        "lumpy-pricing" or "new-entry" or "test-price-share" => "caspr",
        "exemption-mw" or "most-exemption-mw" or "carried-exemption-mw" => "mopr-rtr",
        _ => null,
    };

    /// <summary>One of the <see cref="DesignNames"/> under these rules.</summary>
    public Design<Market, Outcome> Design(string name) => name switch
    {
        "caspr" => Designs.Caspr(Caspr),
        "mopr" => Designs.Mopr,
        "no-mopr" => Designs.NoMopr,
        "mopr-rtr" => Designs.MoprRtr(Exemption),
        "two-tier" => Designs.TwoTier,
        "repricing" => Designs.Repricing,
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "There is no such design."),
    };

    /// <summary>
    /// The rules that are not the defaults. CASPR's two choices are always stated for it, since results turn on them.
    /// </summary>
    public Mapping Write(string design) => Yaml.Map(
        ("lumpy-pricing", Yaml.Unless(design != "caspr" && Caspr.LumpyPricing == default, Lumpy.Word(Caspr.LumpyPricing))),
        ("new-entry", Yaml.Unless(design != "caspr" && Caspr.NewEntry == default, Entry.Word(Caspr.NewEntry))),
        ("test-price-share", Yaml.Unless(Caspr.TestPriceShare == Default.Caspr.TestPriceShare, Caspr.TestPriceShare)),
        ("exemption-mw", Yaml.Unless(Exemption.AnnualMw == Default.Exemption.AnnualMw, Exemption.AnnualMw)),
        ("most-exemption-mw", Yaml.Unless(Exemption.MostMw == Default.Exemption.MostMw, Exemption.MostMw)));

    private static void NotNegative(Fields keys, string name, Rational value)
    {
        if (value.Sign < 0)
        {
            keys.Refuse(name, $"has {name} at {value}", "Give 0 or more.", FaultKind.OutOfRange);
        }
    }
}
