namespace ForwardCapacity.Tests;

/// <summary>
/// The stop and the close by brute force, from the rules' words and with the slides' thresholds. It knows export limits, and
/// neither import zones nor terms.
/// </summary>
internal sealed class ReferenceClose(ClockMarketDraft market, Rational cone)
{
    private readonly Part[] _parts =
    [
        .. market.Resources.SelectMany(resource => resource.Blocks
            .Select((block, at) => new Part(resource, at, block.Mw.Value, block.Price.Value, resource is Entrant))
            .Where(part => !part.IsNew || part.Price <= 2 * cone)
            .Append(new Part(resource, -1, (resource as Entrant)?.ExistingMw.Value ?? 0, 0, false))),
    ];

    public Rational Excess(Rational price) =>
        Counted(_parts.ToDictionary(part => part, part => Held(part, price)), price) - market.Icr.Value;

    public bool AnExportZoneIsOver(Rational price) =>
        market.Zones.Any(zone =>
            _parts.Where(part => part.Resource.Zone == zone.Id).Total(part => Held(part, price)) > zone.LimitMw.Value);

    /// <summary>
    /// The least MW x price, and the lowest price that gives it, over every set of whole blocks at every price.
    /// </summary>
    public (Rational Payment, Rational Price) Cheapest(Rational stop)
    {
        var left = _parts.Where(part => !part.IsIn(stop) && part.Price <= 2 * cone).ToArray();
        var wholes = left.Where(part => part.Resource.IsAllOrNothing).GroupBy(part => part.Resource.Id).Aggregate(
            (IEnumerable<Part[]>)[[]],
            (sets, chain) => sets.SelectMany(set =>
                Enumerable.Range(0, chain.Count() + 1).Select(count => (Part[])[.. set, .. chain.Take(count)])));
        return wholes.SelectMany(set => left.Select(part => part.Price).Append(stop).Distinct()
            .Where(price => set.All(part => part.Price <= price))
            .SelectMany(price => Filled(set, left.Where(part => !part.Resource.IsAllOrNothing && part.Price <= price), stop)
                .Select(mw => (mw * price, price)))).Min();
    }

    private static Rational Held(Part part, Rational price) => part.IsIn(price) ? part.Mw : 0;

    private Option<Rational> Filled(Part[] whole, IEnumerable<Part> rationable, Rational stop)
    {
        var bought = _parts.ToDictionary(part => part, part => whole.Contains(part) ? part.Mw : Held(part, stop));
        foreach (var part in rationable.Where(part => Share(part, stop) > 0).OrderByDescending(part => Share(part, stop)))
        {
            var before = Counted(bought, stop);
            bought[part] = part.Mw;
            bought[part] = Rational.Max(0, Rational.Min(Counted(bought, stop), market.Icr.Value) - before) / Share(part, stop);
        }

        return Counted(bought, stop) >= market.Icr.Value ? bought.Values.Total(mw => mw) : None;
    }

    private Rational Counted(Dictionary<Part, Rational> bought, Rational price) =>
        _parts.GroupBy(part => part.Resource.Zone).Total(parts =>
    {
        var mw = parts.Total(part => bought[part] + ((part.Mw - bought[part]) * (1 - Share(part, price))));
        return market.Zones.FirstOrDefault(zone => zone.Id == parts.Key) is { } export
            ? Rational.Min(mw, export.LimitMw.Value)
            : mw;
    });

    private Rational Share(Part part, Rational price) => Rational.Clamp((part.Resource as ExistingResource)?.DeList switch
    {
        DeList.ForGood => (1.5m - (price / cone)) / 0.25m,
        DeList.Static or DeList.Export => (1.2m - (price / cone)) / 0.4m,
        _ => 1,
    }, 0, 1);

    private sealed class Part(Resource resource, int at, Rational mw, Rational price, bool isNew)
    {
        public Resource Resource => resource;

        public Rational Mw => mw;

        public Rational Price => price;

        public bool IsNew => isNew;

        public bool IsIn(Rational clock) => price < clock || at < 0 || (price == 0 && !isNew);
    }
}
