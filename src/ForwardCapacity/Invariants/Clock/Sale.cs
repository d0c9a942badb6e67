using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>One area's auction as the clauses work it out: by trying every way to close it.</summary>
/// <param name="Sheet">The market.</param>
/// <param name="Stakes">Those in the area.</param>
/// <param name="Required">What they must meet.</param>
/// <param name="Defers">False for an export zone by itself.</param>
internal sealed record Sale(Sheet Sheet, Stake[] Stakes, Megawatts Required, bool Defers = true)
{
    /// <summary>Choices times prices times stakes, past which trying them all would take seconds.</summary>
    private const long MostWork = 300_000;

    public Ending Ending { get; private init; }

    public Price Stop { get; private init; }

    /// <summary>The stop price, or the dearest offer taken if higher.</summary>
    public Price Price { get; init; }

    public Megawatts Bought => Stakes.Total(Won);

    public Megawatts Covered => Defers ? Sheet.Counted(Stakes, Cover) : Bought;

    public Megawatts Lacking => Megawatts.Max(Megawatts.Zero, Required - Covered);

    public Rational Payment => Bought.Value * Price.Value;

    public bool IsInadequate =>
        Sheet.Counted(Stakes, stake => stake.Price <= Sheet.Start ? stake.Mw : Sheet.Cover(stake, Sheet.Start)) < Required;

    private ImmutableDictionary<int, Megawatts> Awards { get; init; } = ImmutableDictionary<int, Megawatts>.Empty;

    public Megawatts Won(Stake stake) => Awards.GetValueOrDefault(stake.At);

    public Megawatts Cover(Stake stake) => Defers ? Sheet.Cover(stake, Won(stake), Stop) : Won(stake);

    public Rational Replaced(Stake stake) => Defers ? Sheet.Replaced(stake, Stop) : 1;

    public Sale Without(string zone, Megawatts covered) =>
        this with { Stakes = [.. Stakes.Where(stake => stake.Zone != zone)], Required = Required - covered };

    /// <summary>Where its excess runs out, if it does.</summary>
    public Price? Stops()
    {
        Megawatts Standing(Price price) => Defers
            ? Sheet.Counted(Stakes, stake => Sheet.Cover(stake, price))
            : Stakes.Where(stake => stake.IsIn(price)).Total(stake => stake.Mw);
        Megawatts Excess(Price price) => Standing(price) - Required;

        var bends =
            from zone in Stakes.GroupBy(stake => stake.Zone)
            let limit = Sheet.LimitOf(zone.Key)
            where Defers && limit is not null
            select Sheet.Stop([.. zone], price => zone.Total(stake => Sheet.Cover(stake, price)) - limit.Value, []);
        return Sheet.Stop(Stakes, Excess, bends.OfType<Price>());
    }

    /// <summary>What is still in when the clock stops.</summary>
    public Sale At(Price stop) =>
        (this with { Ending = Ending.Stopped, Stop = stop, Price = stop })
            .With(Stakes, stake => stake.IsIn(stop) ? stake.Mw : Megawatts.Zero);

    public Sale With(IEnumerable<Stake> stakes, Func<Stake, Megawatts> won) =>
        this with { Awards = Awards.SetItems(stakes.Select(stake => KeyValuePair.Create(stake.At, won(stake)))) };

    public Sale AllBought() => At(Sheet.Start).With(Stakes, stake => stake.Mw) with { Ending = Ending.Inadequate };

    /// <summary>
    /// At the floor all that is in clears. With none, price takers share the requirement, and commitments come first.
    /// </summary>
    public Sale WithExcess(IReadOnlyList<ClockZone> imports)
    {
        var all = At(Sheet.Lowest);
        var sharing = Stakes.Where(stake => stake.IsPriceTaker && !stake.IsCommitted).GroupBy(stake => stake.Zone).ToArray();
        Megawatts Committed(string zone) => Stakes.Total(stake => stake.IsCommitted && stake.Zone == zone ? stake.Mw : default);
        Megawatts? Least(string zone) => imports.FirstOrDefault(each => each.Id == zone)?.LimitMw - Committed(zone);
        Megawatts? Most(string zone) => Sheet.LimitOf(zone) - Committed(zone);

        var wanted = all.Wanted - Sheet.Counted(Stakes, stake => stake.IsCommitted ? stake.Mw : Megawatts.Zero);
        var unshared = all.With(sharing.SelectMany(zone => zone), _ => Megawatts.Zero);
        return Sheet.HasCollar
            ? all with { Ending = Ending.Floor }
            : Shared(unshared, sharing, wanted, Least, Most) with { Ending = Ending.Zero };
    }

    /// <summary>What load must pay for: the requirement, less what is deferred.</summary>
    public Megawatts Wanted =>
        Megawatts.Max(Megawatts.Zero, Required - (Defers ? Covered - Sheet.Counted(Stakes, Won) : default));

    /// <summary>
    /// Every preferred close that leaves the least lacking and then pays the least, at the lowest price. It takes nothing dearer
    /// than <paramref name="top"/>, and keeps every ceiling. None if there are too many to try.
    /// </summary>
    public Sale[] Closes(Price top)
    {
        if (Lacking == Megawatts.Zero)
        {
            return [this];
        }

        var left = Stakes.Where(stake => Won(stake) < stake.Mw && stake.Price <= top && Replaced(stake).Sign > 0).ToArray();
        var chains = left.Where(stake => stake.Resource.IsAllOrNothing).GroupBy(stake => stake.Resource.Id)
            .Select(chain => Enumerable.Range(0, chain.Count() + 1).Select(count => chain.Take(count).ToArray()).ToArray())
            .ToArray();
        var rationable = left.Where(stake => !stake.Resource.IsAllOrNothing).ToArray();
        var levels = rationable.Select(stake => stake.Price).Append(Price.Zero).Distinct().ToArray();
        var choices = Choices.Count(chains.Select(chain => chain.Length));
        if (choices > MostWork / levels.Length / (Stakes.Length + 1))
        {
            return [];
        }

        var closes =
            from choice in Choices.Every(chains)
            let whole = Taking(choice.SelectMany(chain => chain), stake => stake.Mw)
            where choice.All(chain => chain.Length == 0 || !(whole.RoomIn(chain[0].Zone, whole.Won) < Megawatts.Zero))
            from level in whole.Lacking == Megawatts.Zero ? [Price.Zero] : levels
            select whole.Filled(rationable.Where(stake => stake.Price <= level));
        Sale[] equal = [.. closes.GroupBy(close => (close.Lacking, close.Payment, close.Price)).MinBy(same => same.Key)!];

        // A search that is cut short can prove its payment and still leave a tie unsettled.
        return Choices.CouldRunOut(choices, Sheet.SearchSize, Sheet.Market.Draft.SearchLimit) ? equal : Preferred(equal, left);
    }

    /// <summary>
    /// Of equal closes, those with the fewest MW, then the most all-or-nothing MW, then the most of the cheaper, the larger and
    /// the first by id. Offers that differ in their replaced shares or export limits have no such order.
    /// </summary>
    private Sale[] Preferred(Sale[] equal, Stake[] left)
    {
        Sale[] leanest = [.. equal.GroupBy(close => close.Bought).MinBy(same => same.Key)!];
        var rivals = left.Where(stake => stake.Price <= equal[0].Price).ToArray();
        if (rivals.DistinctBy(stake => (Replaced(stake), Sheet.LimitOf(stake.Zone) is null ? null : stake.Zone)).Count() > 1)
        {
            return leanest;
        }

        var whole = rivals.Where(stake => stake.Resource.IsAllOrNothing).ToArray();
        var inTurn = whole.GroupBy(stake => stake.Resource.Id, (_, own) => own.ToArray())
            .OrderBy(own => own[0].Price).ThenByDescending(own => own.Total(stake => stake.Mw))
            .ThenBy(own => own[0].Resource.Id, StringComparer.Ordinal);
        return inTurn.Prepend(whole).Aggregate(leanest, (closes, stakes) =>
            [.. closes.GroupBy(close => stakes.Total(close.Won)).MaxBy(same => same.Key)!]);
    }

    /// <summary>Each zone's stakes get one fraction of what they have left, or else the zone's least or most.</summary>
    private static Sale Shared(
        Sale sale, IGrouping<string, Stake>[] zones, Megawatts amount,
        Func<string, Megawatts?> least, Func<string, Megawatts?> most)
    {
        Megawatts Size(IGrouping<string, Stake> zone) => zone.Total(stake => stake.Mw - sale.Won(stake));
        Megawatts Part(IGrouping<string, Stake> zone, Rational fraction)
        {
            var wanted = Megawatts.Max(Size(zone) * fraction, least(zone.Key) ?? default);
            var room = Megawatts.Min(Size(zone), most(zone.Key) ?? Size(zone));
            return Megawatts.Max(Megawatts.Zero, Megawatts.Min(wanted, room));
        }

        Megawatts Total(Rational fraction) => zones.Total(zone => Part(zone, fraction));

        var corners = zones
            .SelectMany(zone => new[] { least(zone.Key), most(zone.Key) }.OfType<Megawatts>(), (zone, mw) => mw / Size(zone))
            .Select(fraction => Rational.Clamp(fraction, 0, 1)).Append(0).Append(1).Distinct().Order().ToArray();
        var under = corners.Count(fraction => Total(fraction) < amount);
        var (low, high) = (corners[Math.Max(0, under - 1)], corners[Math.Min(under, corners.Length - 1)]);
        var common = low == high ? low : low + ((high - low) * ((amount - Total(low)) / (Total(high) - Total(low))));
        return zones.Aggregate(sale, (shared, zone) =>
            shared.With(zone, stake => sale.Won(stake) + ((stake.Mw - sale.Won(stake)) * (Part(zone, common) / Size(zone)))));
    }

    private Megawatts? RoomIn(string zone, Func<Stake, Megawatts> used) =>
        Sheet.LimitOf(zone) - Stakes.Total(stake => stake.Zone == zone ? used(stake) : Megawatts.Zero);

    private Sale Taking(IEnumerable<Stake> stakes, Func<Stake, Megawatts> won) => With(stakes, won) with
    {
        Price = stakes.Where(stake => won(stake) > Won(stake)).Select(stake => stake.Price).Append(Price).Max(),
    };

    /// <summary>
    /// Rationable MW make up the rest: those that meet the most need first, then the cheapest, and ties pro rata.
    /// </summary>
    private Sale Filled(IEnumerable<Stake> rationable) => rationable
        .GroupBy(stake => (Share: Replaced(stake), stake.Price))
        .OrderByDescending(tie => tie.Key.Share).ThenBy(tie => tie.Key.Price)
        .Aggregate(this, (sale, tie) =>
        {
            Megawatts? Most(string zone) => sale.RoomIn(zone, sale.Won) is { } room
                ? Megawatts.Min(room, sale.RoomIn(zone, sale.Cover)!.Value / tie.Key.Share)
                : null;

            return sale.Lacking == Megawatts.Zero
                ? sale
                : sale.Taking(
                    tie, Shared(sale, [.. tie.GroupBy(stake => stake.Zone)], sale.Lacking / tie.Key.Share, _ => null, Most).Won);
        });
}
