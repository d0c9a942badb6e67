namespace ForwardCapacity.Formats;

/// <summary>The <c>rules</c> of an auction on demand curves, read and written.</summary>
internal static class MarketRuleKeys
{
    private static readonly KeywordShape<LumpyPricing> Lumpy =
        new(["uniform", "side-payment", "no-loss"], [LumpyPricing.Uniform, LumpyPricing.SidePayment, LumpyPricing.NoLoss]);

    private static readonly KeywordShape<NewEntry> Entry =
        new(["excluded", "forfeit", "paid"], [NewEntry.Excluded, NewEntry.Forfeit, NewEntry.Paid]);

    private static readonly MarketRules Default = new();

    public static MarketRules Read(Fields keys)
    {
        var (caspr, exemption) = (Default.Caspr, Default.Exemption);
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
        return new() { Caspr = caspr, Exemption = exemption };
    }

    /// <summary>
    /// The rules that are not the defaults. CASPR's two choices are always stated for it, since results turn on them.
    /// </summary>
    public static Mapping Write(MarketRules rules)
    {
        var (caspr, exemption, isOther) = (rules.Caspr, rules.Exemption, rules.DesignName != "caspr");
        return Yaml.Map(
            ("lumpy-pricing", Yaml.Unless(isOther && caspr.LumpyPricing == default, Lumpy.Word(caspr.LumpyPricing))),
            ("new-entry", Yaml.Unless(isOther && caspr.NewEntry == default, Entry.Word(caspr.NewEntry))),
            ("test-price-share", Yaml.Unless(caspr.TestPriceShare == Default.Caspr.TestPriceShare, caspr.TestPriceShare)),
            ("exemption-mw", Yaml.Unless(exemption.AnnualMw == Default.Exemption.AnnualMw, exemption.AnnualMw)),
            ("most-exemption-mw", Yaml.Unless(exemption.MostMw == Default.Exemption.MostMw, exemption.MostMw)));
    }

    private static void NotNegative(Fields keys, string name, Rational value)
    {
        if (value.Sign < 0)
        {
            keys.Refuse(name, $"has {name} at {value}", "Give 0 or more.", FaultKind.OutOfRange);
        }
    }
}
