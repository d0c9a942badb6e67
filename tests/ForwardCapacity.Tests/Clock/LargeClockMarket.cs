namespace ForwardCapacity.Tests;

/// <summary>How the all-or-nothing offers of a <see cref="LargeClockMarket"/> are priced.</summary>
public enum LargeClockPrices
{
    /// <summary>To the cent, from 0.8 to 1.6 x CONE.</summary>
    Spread,

    /// <summary>Every new offer at CONE, so that the close is a subset sum.</summary>
    OnePrice,

    /// <summary>
    /// New offers and de-lists alike at 1.1 x CONE, so that the close also weighs MW that are partly deferred.
    /// </summary>
    OnePriceOnARamp,
}

/// <summary>
/// Seeded 2007 markets of 1,200 resources in four zones, 200 of them all-or-nothing. Sizes go to a thousandth of a MW.
/// </summary>
public static class LargeClockMarket
{
    private static readonly string[] Zones = [Zone.RestOfPool, Zone.RestOfPool, "CT", "NEMA", "ME"];

    /// <summary>
    /// A market whose requirement takes about half of the all-or-nothing MW. The kinds come in turn, new offers first, so a
    /// smaller market has them all only if it takes one resource in <paramref name="every"/> few.
    /// </summary>
    public static ClockMarket Of(int seed, LargeClockPrices prices, int count = 1200, int every = 1)
    {
        var random = new Random(seed);
        var resources = Enumerable.Range(0, count)
            .Select(at => Make(at * every, random, prices) with { Zone = Zones[random.Next(Zones.Length)] }).ToArray();
        Megawatts Wanted(IEnumerable<Resource> some, decimal share) =>
            new(some.Total(resource => resource.IsAllOrNothing ? resource.Mw * share : resource.Mw).Value.Round(3));
        ClockZone Limited(string id, ZoneKind kind, decimal share) =>
            new(id, kind, Wanted(resources.Where(each => each.Zone == id), share));
        var draft = new ClockMarketDraft
        {
            Icr = Wanted(resources, 0.5m),
            Basis = new ConeBasis.Stated(new(10)),
            Resources = resources,
            Zones = [Limited("CT", ZoneKind.Import, 0.7m), Limited("NEMA", ZoneKind.Import, 0.2m),
                Limited("ME", ZoneKind.Export, 0.4m)],
        };
        return ClockMarket.Create(draft)
            .Match(market => market, faults => throw new InvalidOperationException(faults.Head.ToString()));
    }

    private static Resource Make(int at, Random random, LargeClockPrices prices)
    {
        var (id, small, large) =
            (FormattableString.Invariant($"R{at}"), random.Next(500, 60_000) / 1000m, random.Next(5000, 120_000) / 1000m);
        var spread = random.Next(800, 1600) / 100m;
        var tied = prices == LargeClockPrices.OnePriceOnARamp ? 11 : spread;
        return at switch
        {
            < 150 => new NewResource(id, large, prices == LargeClockPrices.OnePrice ? 10 : tied),
            < 175 => new ExistingResource(id, large, tied) { DeList = new DeList.Static() },
            < 185 => new ExistingResource(id, large, tied) { DeList = new DeList.Export() },
            < 200 => new ExistingResource(id, large, tied) { DeList = new DeList.Permanent() },
            < 400 => new ExistingResource(id, small, random.Next(100, 800) / 100m) { DeList = new DeList.Dynamic() },
            _ => new ExistingResource(id, small),
        };
    }
}
