namespace ForwardCapacity.Tests;

/// <summary>
/// One area's stop and close by brute force, from the rules' words and with the slides' thresholds. It knows no terms.
/// </summary>
/// <param name="resources">Those in the area.</param>
/// <param name="required">What they must meet.</param>
/// <param name="cone">The cost of new entry.</param>
/// <param name="limits">The export zones within it.</param>
/// <param name="defers">False for an export zone by itself.</param>
internal sealed class ReferenceClose(
    IEnumerable<Resource> resources, Rational required, Rational cone, Dictionary<string, Rational> limits, bool defers = true)
{
    private readonly Part[] _parts =
    [
        .. resources.SelectMany(resource => resource.Blocks
            .Select((block, at) =>
                new Part(resource, at, block.Mw.Value, Rational.Max(0, block.Price.Value), resource is Entrant))
            .Where(part => !part.IsNew || part.Price <= 2 * cone)
            .Append(new Part(resource, -1, (resource as Entrant)?.ExistingMw.Value ?? 0, 0, false))),
    ];

    public Rational Offered(Rational price) => _parts.Total(part => Held(part, price));

    public Rational Excess(Rational price) =>
        Counted(_parts.ToDictionary(part => part, part => Held(part, price)), price) - required;

    /// <summary>Whether there is no excess at a price, and some just above it or no price above it.</summary>
    public bool StopsAt(Rational price) =>
        Excess(price) <= 0 && (price == 2 * cone || Excess(price + Rational.Of(1, 1_000_000_000_000)) > 0);

    /// <summary>What some awards, each of its resource's cheapest MW, do for the requirement.</summary>
    public Rational Cover(Func<Resource, Rational> won, Rational stop) => Counted(
        _parts.ToDictionary(part => part, part => Rational.Clamp(
            won(part.Resource) - _parts.Where(other => other.Resource == part.Resource && other.At < part.At)
                .Total(other => other.Mw), 0, part.Mw)),
        stop);

    /// <summary>
    /// Over every set of whole blocks at every price up to a top: the least need left, then the least MW x price, then the lowest
    /// price.
    /// </summary>
    public (Rational Lacking, Rational Payment, Rational Price, Rational Mw) Cheapest(Rational stop, Rational top, Rational least)
    {
        var left = _parts.Where(part => !part.IsIn(stop) && part.Price <= top).ToArray();
        var wholes = left.Where(part => part.Resource.IsAllOrNothing).GroupBy(part => part.Resource.Id).Aggregate(
            (IEnumerable<Part[]>)[[]],
            (sets, chain) => sets.SelectMany(set =>
                Enumerable.Range(0, chain.Count() + 1).Select(count => (Part[])[.. set, .. chain.Take(count)])));
        return (
            from set in wholes
            from price in left.Select(part => part.Price).Append(least).Where(price => price >= least).Distinct()
            where set.All(part => part.Price <= price)
            let bought = Filled(set, left.Where(part => !part.Resource.IsAllOrNothing && part.Price <= price), stop)
            where limits.All(zone => In(bought, zone.Key) <= zone.Value)
            let mw = bought.Values.Total(each => each)
            select (Rational.Max(0, required - Counted(bought, stop)), mw * price, price, mw)).Min();
    }

    private static Rational Held(Part part, Rational price) => part.IsIn(price) ? part.Mw : 0;

    private static Rational In(Dictionary<Part, Rational> bought, string zone) =>
        bought.Total(each => each.Key.Resource.Zone == zone ? each.Value : 0);

    private Dictionary<Part, Rational> Filled(Part[] whole, IEnumerable<Part> rationable, Rational stop)
    {
        var bought = _parts.ToDictionary(part => part, part => whole.Contains(part) ? part.Mw : Held(part, stop));
        foreach (var part in rationable.Where(part => Share(part, stop) > 0).OrderByDescending(part => Share(part, stop)))
        {
            var before = Counted(bought, stop);
            var room = limits.TryGetValue(part.Resource.Zone, out var limit) ? limit - In(bought, part.Resource.Zone) : part.Mw;
            bought[part] = Rational.Clamp(room, 0, part.Mw);
            bought[part] = Rational.Max(0, Rational.Min(Counted(bought, stop), required) - before) / Share(part, stop);
        }

        return bought;
    }

    private Rational Counted(Dictionary<Part, Rational> bought, Rational price) =>
        _parts.GroupBy(part => part.Resource.Zone).Total(parts =>
    {
        var mw = parts.Total(part => bought[part] + ((part.Mw - bought[part]) * (1 - Share(part, price))));
        return defers && limits.TryGetValue(parts.Key, out var limit) ? Rational.Min(mw, limit) : mw;
    });

    private Rational Share(Part part, Rational price) =>
        !defers ? 1 : Rational.Clamp((part.Resource as ExistingResource)?.DeList switch
        {
            DeList.ForGood => (1.5m - (price / cone)) / 0.25m,
            DeList.Static or DeList.Export => (1.2m - (price / cone)) / 0.4m,
            _ => 1,
        }, 0, 1);

    private sealed class Part(Resource resource, int at, Rational mw, Rational price, bool isNew)
    {
        public Resource Resource => resource;

        public int At => at;

        public Rational Mw => mw;

        public Rational Price => price;

        public bool IsNew => isNew;

        public bool IsIn(Rational clock) => price < clock || at < 0 || (price == 0 && !isNew);
    }
}
