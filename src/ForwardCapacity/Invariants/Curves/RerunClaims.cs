namespace ForwardCapacity;

/// <summary>The claims that are judged by running the design on a changed market.</summary>
internal static class RerunClaims
{
    public static Verdict SubsidyBlindPrice(
        Market market,
        Outcome outcome,
        Func<Market, Outcome> run
    )
    {
        var stated = market
            .Resources.OfType<SponsoredResource>()
            .Where(resource => resource.Floor.IsSome)
            .ToDictionary(resource => resource.Id, resource => (Price)resource.Floor);
        bool IsAnyBelow(Dictionary<string, Price> floors) =>
            market.Resources.Any(resource =>
                floors.TryGetValue(resource.Id, out var floor) && resource.Blocks[0].Price < floor
            );

        Outcome With(Dictionary<string, Price> floors, Func<Price, Price, Price> reprice)
        {
            Resource Repriced(Resource resource) =>
                floors.TryGetValue(resource.Id, out var floor)
                    ? resource with
                    {
                        Blocks =
                        [
                            .. resource.Blocks.Select(block =>
                                block.Price < floor
                                    ? block with
                                    {
                                        Price = reprice(block.Price, floor),
                                    }
                                    : block
                            ),
                        ],
                    }
                    : resource;

            return run(
                Market.Sound(
                    market.Draft with
                    {
                        Resources = [.. market.Resources.Select(Repriced)],
                    }
                )
            );
        }

        Verdict IsUnmoved(string change, Outcome other) =>
            Verdict.ForAll(
                outcome.Zones.Join(
                    other.Zones,
                    zone => zone.Id,
                    zone => zone.Id,
                    (zone, changed) => (zone.Id, Was: zone.PrimaryPrice, Now: changed.PrimaryPrice)
                ),
                zone => zone.Was == zone.Now,
                zone =>
                    $"The primary price in {zone.Id} is {zone.Was}, but would be {zone.Now} if sponsored prices {change}. The size of a subsidy moves what every other resource is paid."
            );

        if (!IsAnyBelow(stated))
        {
            return Verdict.Silent;
        }

        // An offer at 0 enters at the design's own floor, which reveals it. If the design has none,
        // the market's floor is used.
        static Price Free(Price price, Price _) => Price.Min(price, Price.Zero);
        var free = With(stated, Free);
        var entered = free
            .Primary.Awards.Select(award => award.Offer)
            .Where(offer => offer.Blocks.Count > 0)
            .ToLookup(offer => offer.Resource.Id, offer => offer.EntryPrice(offer.Blocks[0]));
        var own = stated.ToDictionary(
            each => each.Key,
            each =>
                entered[each.Key].Append(Price.Zero).Max() is { Value.Sign: > 0 } floor
                    ? floor
                    : each.Value
        );
        var isAsStated = own.All(each => each.Value == stated[each.Key]);
        return !IsAnyBelow(own)
            ? Verdict.Silent
            : IsUnmoved("were at their floors", With(own, (_, floor) => floor))
                .And(
                    IsUnmoved(
                        "below their floors were no more than 0",
                        isAsStated ? free : With(own, Free)
                    )
                );
    }

    public static Verdict OrderIndependent(
        Market market,
        Outcome outcome,
        Func<Market, Outcome> run
    )
    {
        var draft = market.Draft;
        var mine = Figures(outcome);
        Verdict With(string order, MarketDraft reordered)
        {
            var theirs = Figures(run(Market.Sound(reordered))).ToLookup(figure => figure.Id);
            IQuantity? Other(Figure figure) =>
                theirs[figure.Id].FirstOrDefault(other => other.What == figure.What)?.Value;

            return Verdict.ForAll(
                mine,
                figure => figure.Value.Equals(Other(figure)),
                figure =>
                    $"The {figure.What} {figure.Id} is {figure.Value}, but {Other(figure) ?? (object)"none"} with the input {order}."
            );
        }

        var reversed = draft with
        {
            Resources = [.. draft.Resources.Reverse()],
            Zones = [.. draft.Zones.Reverse()],
            LoadReductions = [.. draft.LoadReductions.Reverse()],
        };
        var interleaved = draft
            .Resources.Index()
            .OrderBy(each => each.Index % 2 == 0)
            .Select(each => each.Item);
        return draft.Resources.Count < 2 && draft.Zones.Count < 2 && draft.LoadReductions.Count < 2
            ? Verdict.Silent
            : With("reversed", reversed)
                .And(With("interleaved", draft with { Resources = [.. interleaved] }));
    }

    private static List<Figure> Figures(Outcome outcome) =>
        [
            .. outcome.Zones.Select(zone => new Figure(
                "primary price in",
                zone.Id,
                zone.PrimaryPrice
            )),
            .. outcome
                .Zones.Filter(zone => zone.SecondPrice.IsSome)
                .Select(zone => new Figure("second price in", zone.Id, (Price)zone.SecondPrice)),
            .. outcome.Awards.Select(award => new Figure(
                "obligation of",
                award.Resource.Id,
                award.FinalMw
            )),
            .. outcome.Awards.Select(award => new Figure(
                "primary award of",
                award.Resource.Id,
                award.PrimaryMw
            )),
            .. outcome.Awards.Select(award => new Figure(
                "payment to",
                award.Resource.Id,
                award.Payment
            )),
            .. outcome
                .Reductions.GroupBy(award => award.Bid.Lse, StringComparer.Ordinal)
                .Select(lse => new Figure(
                    "load reduction of",
                    lse.Key,
                    lse.Total(award => award.Mw)
                )),
        ];

    private sealed record Figure(string What, string Id, IQuantity Value);
}
