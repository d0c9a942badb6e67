using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>
/// How the auction closes in one area (the system, or a zone by itself), as the clauses work it
/// out: by trying every choice of all-or-nothing offers.
/// </summary>
/// <param name="Reference">The market.</param>
/// <param name="Offers">The offers in the area.</param>
/// <param name="Required">The requirement that they must meet.</param>
/// <param name="AppliesQuantityRule">
/// False for an export zone by itself, which defers nothing.
/// </param>
internal sealed record ReferenceClose(
    ReferenceMarket Reference,
    ReferenceOffer[] Offers,
    Megawatts Required,
    bool AppliesQuantityRule = true
)
{
    /// <summary>
    /// The limit on choices x prices x offers. Past it, trying every choice would take seconds.
    /// </summary>
    private const long MostWork = 300_000;

    public Ending Ending { get; private init; }

    /// <summary>The price at which the clock stopped.</summary>
    public Price Stop { get; private init; }

    /// <summary>The stop price, or the dearest offer taken if higher.</summary>
    public Price Price { get; init; }

    public Megawatts Bought => Offers.Total(Awarded);

    /// <summary>The MW bought and deferred that count toward the requirement.</summary>
    public Megawatts Covered =>
        AppliesQuantityRule ? Reference.TotalWithinLimits(Offers, Contribution) : Bought;

    public Megawatts UnmetNeed => Megawatts.Max(Megawatts.Zero, Required - Covered);

    public Rational Payment => Bought.Value * Price.Value;

    /// <summary>
    /// Whether everything on offer at the starting price falls short of the requirement.
    /// </summary>
    public bool IsInadequate =>
        Reference.TotalWithinLimits(Offers, offer =>
            offer.Price <= Reference.Start
                ? offer.Mw
                : Reference.Contribution(offer, Reference.Start)
        ) < Required;

    private ImmutableDictionary<int, Megawatts> Awards { get; init; } =
        ImmutableDictionary<int, Megawatts>.Empty;

    public Megawatts Awarded(ReferenceOffer offer) => Awards.GetValueOrDefault(offer.Number);

    public Megawatts Contribution(ReferenceOffer offer) =>
        AppliesQuantityRule ? Reference.Contribution(offer, Awarded(offer), Stop) : Awarded(offer);

    public Rational ReplacedShare(ReferenceOffer offer) =>
        AppliesQuantityRule ? Reference.ReplacedShare(offer, Stop) : 1;

    /// <summary>The area once a zone has left it, having covered some of the requirement.</summary>
    public ReferenceClose Without(string zone, Megawatts covered) =>
        this with
        {
            Offers = [.. Offers.Where(offer => offer.Zone != zone)],
            Required = Required - covered,
        };

    /// <summary>
    /// The highest price at which the area has no excess supply. Null if there is excess at every
    /// price.
    /// </summary>
    public Price? FindStop()
    {
        Megawatts StillIn(Price price) =>
            AppliesQuantityRule
                ? Reference.TotalWithinLimits(Offers, offer => Reference.Contribution(offer, price))
                : Offers.Where(offer => offer.IsInAt(price)).Total(offer => offer.Mw);
        Megawatts Excess(Price price) => StillIn(price) - Required;

        var bends =
            from zone in Offers.GroupBy(offer => offer.Zone)
            let limit = Reference.ExportLimitOf(zone.Key)
            where AppliesQuantityRule && limit is not null
            select Reference.HighestWithoutExcess(
                [.. zone],
                price => zone.Total(offer => Reference.Contribution(offer, price)) - limit.Value,
                []
            );
        return Reference.HighestWithoutExcess(Offers, Excess, bends.OfType<Price>());
    }

    /// <summary>
    /// The area when the clock stops at a price: the offers that are still in are awarded.
    /// </summary>
    public ReferenceClose At(Price stop) =>
        (this with { Ending = Ending.Stopped, Stop = stop, Price = stop }).With(Offers, offer =>
            offer.IsInAt(stop) ? offer.Mw : Megawatts.Zero
        );

    public ReferenceClose With(
        IEnumerable<ReferenceOffer> offers,
        Func<ReferenceOffer, Megawatts> awarded
    ) =>
        this with
        {
            Awards = Awards.SetItems(
                offers.Select(offer => KeyValuePair.Create(offer.Number, awarded(offer)))
            ),
        };

    /// <summary>The close under inadequate supply, in which every offer is awarded.</summary>
    public ReferenceClose AllBought() =>
        At(Reference.Start).With(Offers, offer => offer.Mw) with
        {
            Ending = Ending.Inadequate,
        };

    /// <summary>
    /// The close when the clock ends with excess supply. At the collar's floor, every offer still
    /// in clears. With no floor, committed MW clear and the other price takers share the rest of
    /// the requirement.
    /// </summary>
    public ReferenceClose EndedInExcess(IReadOnlyList<ClockZone> imports)
    {
        var all = At(Reference.Lowest);
        var sharing = Offers
            .Where(offer => offer.IsPriceTaker && !offer.IsCommitted)
            .GroupBy(offer => offer.Zone)
            .ToArray();
        Megawatts Committed(string zone) =>
            Offers.Total(offer => offer.IsCommitted && offer.Zone == zone ? offer.Mw : default);
        Megawatts? Least(string zone) =>
            imports.FirstOrDefault(each => each.Id == zone)?.LimitMw - Committed(zone);
        Megawatts? Most(string zone) => Reference.ExportLimitOf(zone) - Committed(zone);

        var wanted =
            all.RequiredNow
            - Reference.TotalWithinLimits(Offers, offer =>
                offer.IsCommitted ? offer.Mw : Megawatts.Zero
            );
        var unshared = all.With(sharing.SelectMany(zone => zone), _ => Megawatts.Zero);
        return Reference.HasCollar
            ? all with
            {
                Ending = Ending.Floor,
            }
            : SharedProRata(unshared, sharing, wanted, Least, Most) with
            {
                Ending = Ending.Zero,
            };
    }

    /// <summary>
    /// The MW that load must pay for in this auction: the requirement, less what is deferred.
    /// </summary>
    public Megawatts RequiredNow =>
        Megawatts.Max(
            Megawatts.Zero,
            Required
                - (
                    AppliesQuantityRule
                        ? Covered - Reference.TotalWithinLimits(Offers, Awarded)
                        : default
                )
        );

    /// <summary>
    /// Every way to close that the rule allows: the least unmet need, then the least payment, then
    /// the lowest price. No offer above <paramref name="top"/> is taken, and no export limit is
    /// passed. Empty if there are too many choices to try.
    /// </summary>
    public ReferenceClose[] CheapestCloses(Price top)
    {
        if (UnmetNeed == Megawatts.Zero)
        {
            return [this];
        }

        var departed = Offers
            .Where(offer =>
                Awarded(offer) < offer.Mw && offer.Price <= top && ReplacedShare(offer).Sign > 0
            )
            .ToArray();
        var chains = departed
            .Where(offer => offer.Resource.IsAllOrNothing)
            .GroupBy(offer => offer.Resource.Id)
            .Select(chain =>
                Enumerable
                    .Range(0, chain.Count() + 1)
                    .Select(count => chain.Take(count).ToArray())
                    .ToArray()
            )
            .ToArray();
        var rationable = departed.Where(offer => !offer.Resource.IsAllOrNothing).ToArray();
        var levels = rationable
            .Select(offer => offer.Price)
            .Append(Price.Zero)
            .Distinct()
            .ToArray();
        var choices = WholeOfferChoices.Count(chains.Select(chain => chain.Length));
        if (choices > MostWork / levels.Length / (Offers.Length + 1))
        {
            Reference.HasSkippedAClose = true;
            return [];
        }

        var closes =
            from choice in WholeOfferChoices.Every(chains)
            let whole = Taking(choice.SelectMany(chain => chain), offer => offer.Mw)
            where
                choice.All(chain =>
                    chain.Length == 0
                    || !(whole.RoomIn(chain[0].Zone, whole.Awarded) < Megawatts.Zero)
                )
            from level in whole.UnmetNeed == Megawatts.Zero ? [Price.Zero] : levels
            select whole.FilledWith(rationable.Where(offer => offer.Price <= level));
        ReferenceClose[] equal =
        [
            .. closes
                .GroupBy(close => (close.UnmetNeed, close.Payment, close.Price))
                .MinBy(same => same.Key)!,
        ];

        // A search that is cut short can prove its payment and still leave a tie unsettled.
        return WholeOfferChoices.CouldRunOut(
            choices,
            Reference.SearchSize,
            Reference.Market.Draft.SearchLimit
        )
            ? equal
            : TieWinners(equal, departed);
    }

    /// <summary>
    /// Applies the tie rule to closes of equal payment: the fewest MW, then the most all-or-nothing
    /// MW, then the most from the cheaper offer, the larger and the first by id. Only the first
    /// step applies if offers differ in replaced share or export zone.
    /// </summary>
    private ReferenceClose[] TieWinners(ReferenceClose[] equal, ReferenceOffer[] departed)
    {
        ReferenceClose[] fewestMw =
        [
            .. equal.GroupBy(close => close.Bought).MinBy(same => same.Key)!,
        ];
        var rivals = departed.Where(offer => offer.Price <= equal[0].Price).ToArray();
        if (
            rivals
                .DistinctBy(offer =>
                    (
                        ReplacedShare(offer),
                        Reference.ExportLimitOf(offer.Zone) is null ? null : offer.Zone
                    )
                )
                .Count() > 1
        )
        {
            return fewestMw;
        }

        var whole = rivals.Where(offer => offer.Resource.IsAllOrNothing).ToArray();
        var byPriority = whole
            .GroupBy(offer => offer.Resource.Id, (_, own) => own.ToArray())
            .OrderBy(own => own[0].Price)
            .ThenByDescending(own => own.Total(offer => offer.Mw))
            .ThenBy(own => own[0].Resource.Id, StringComparer.Ordinal);
        return byPriority
            .Prepend(whole)
            .Aggregate(fewestMw, (closes, offers) =>
                [.. closes.GroupBy(close => offers.Total(close.Awarded)).MaxBy(same => same.Key)!]
            );
    }

    /// <summary>
    /// Shares an amount so that every offer gets the same fraction of its unawarded MW, except
    /// where that would take its zone below its least or above its most.
    /// </summary>
    private static ReferenceClose SharedProRata(
        ReferenceClose close,
        IGrouping<string, ReferenceOffer>[] zones,
        Megawatts amount,
        Func<string, Megawatts?> least,
        Func<string, Megawatts?> most
    )
    {
        Megawatts Size(IGrouping<string, ReferenceOffer> zone) =>
            zone.Total(offer => offer.Mw - close.Awarded(offer));
        Megawatts Part(IGrouping<string, ReferenceOffer> zone, Rational fraction)
        {
            var wanted = Megawatts.Max(Size(zone) * fraction, least(zone.Key) ?? default);
            var room = Megawatts.Min(Size(zone), most(zone.Key) ?? Size(zone));
            return Megawatts.Max(Megawatts.Zero, Megawatts.Min(wanted, room));
        }

        Megawatts Total(Rational fraction) => zones.Total(zone => Part(zone, fraction));

        var corners = zones
            .SelectMany(
                zone => new[] { least(zone.Key), most(zone.Key) }.OfType<Megawatts>(),
                (zone, mw) => mw / Size(zone)
            )
            .Select(fraction => Rational.Clamp(fraction, 0, 1))
            .Append(0)
            .Append(1)
            .Distinct()
            .Order()
            .ToArray();
        var under = corners.Count(fraction => Total(fraction) < amount);
        var (low, high) = (
            corners[Math.Max(0, under - 1)],
            corners[Math.Min(under, corners.Length - 1)]
        );
        var common =
            low == high
                ? low
                : low + ((high - low) * ((amount - Total(low)) / (Total(high) - Total(low))));
        return zones.Aggregate(close, (shared, zone) =>
            shared.With(zone, offer =>
                close.Awarded(offer)
                + ((offer.Mw - close.Awarded(offer)) * (Part(zone, common) / Size(zone)))
            )
        );
    }

    /// <summary>What is left of an export zone's limit. Null in any other zone.</summary>
    private Megawatts? RoomIn(string zone, Func<ReferenceOffer, Megawatts> used) =>
        Reference.ExportLimitOf(zone)
        - Offers.Total(offer => offer.Zone == zone ? used(offer) : Megawatts.Zero);

    /// <summary>
    /// The close with more MW awarded, and its price raised to the dearest of them.
    /// </summary>
    private ReferenceClose Taking(
        IEnumerable<ReferenceOffer> offers,
        Func<ReferenceOffer, Megawatts> awarded
    ) =>
        With(offers, awarded) with
        {
            Price = offers
                .Where(offer => awarded(offer) > Awarded(offer))
                .Select(offer => offer.Price)
                .Append(Price)
                .Max(),
        };

    /// <summary>
    /// Meets the unmet need with rationable MW: the highest replaced share first, then the
    /// cheapest, and ties pro rata.
    /// </summary>
    private ReferenceClose FilledWith(IEnumerable<ReferenceOffer> rationable) =>
        rationable
            .GroupBy(offer => (Share: ReplacedShare(offer), offer.Price))
            .OrderByDescending(tie => tie.Key.Share)
            .ThenBy(tie => tie.Key.Price)
            .Aggregate(this, (close, tie) =>
            {
                Megawatts? Most(string zone) =>
                    close.RoomIn(zone, close.Awarded) is { } room
                        ? Megawatts.Min(
                            room,
                            close.RoomIn(zone, close.Contribution)!.Value / tie.Key.Share
                        )
                        : null;

                return close.UnmetNeed == Megawatts.Zero
                    ? close
                    : close.Taking(
                        tie,
                        SharedProRata(
                            close,
                            [.. tie.GroupBy(offer => offer.Zone)],
                            close.UnmetNeed / tie.Key.Share,
                            _ => null,
                            Most
                        ).Awarded
                    );
            });
}
