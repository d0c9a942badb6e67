namespace ForwardCapacity;

/// <summary>The claims that are judged by running the design on a changed market.</summary>
internal static class RerunClaims
{
    public static Verdict SubsidyBlindPrice(Market market, Outcome outcome, Func<Market, Outcome> run)
    {
        static bool IsSubsidised(Resource resource) =>
            resource is SponsoredResource { Floor.IsSome: true } sponsored && sponsored.Blocks[0].Price < (Price)sponsored.Floor;

        Verdict With(string change, Func<Price, Price, Price> reprice)
        {
            Resource Repriced(Resource resource) => !IsSubsidised(resource) ? resource : resource with
            {
                Blocks =
                    [.. resource.Blocks.Select(block =>
                        block with { Price = reprice(block.Price, (Price)((Entrant)resource).Floor) })],
            };

            var other = run(Market.Sound(market.Draft with { Resources = [.. market.Resources.Select(Repriced)] }));
            return Verdict.ForAll(
                outcome.Zones.AsEnumerable()
                    .Zip(other.Zones, (zone, changed) => (zone.Id, Was: zone.PrimaryPrice, Now: changed.PrimaryPrice)),
                zone => zone.Was == zone.Now,
                zone => $"The primary price in {zone.Id} is {zone.Was}, but would be {zone.Now} if sponsored prices {change}. The size of a subsidy moves what every other resource is paid.");
        }

        return !market.Resources.Any(IsSubsidised)
            ? new Verdict.Untested()
            : With("were at their floors", Price.Max)
                .And(With("below their floors were no more than 0", (price, floor) =>
                    price < floor ? Price.Min(price, Price.Zero) : price));
    }

    public static Verdict OrderIndependent(Market market, Outcome outcome, Func<Market, Outcome> run)
    {
        var draft = market.Draft;
        var mine = Figures(outcome).ToArray();
        Verdict With(string order, MarketDraft reordered)
        {
            var theirs = Figures(run(Market.Sound(reordered)))
                .ToDictionary(figure => figure.Name, figure => figure.Value, StringComparer.Ordinal);
            return Verdict.ForAll(
                mine,
                figure => figure.Value.Equals(theirs.GetValueOrDefault(figure.Name)),
                figure => $"{figure.Name} is {figure.Value}, but {theirs.GetValueOrDefault(figure.Name) ?? (object)"none"} with the input {order}.");
        }

        return draft.Resources.Count < 2 && draft.Zones.Count < 2 && draft.LoadReductions.Count < 2
            ? new Verdict.Untested()
            : With("reversed", draft with
            {
                Resources = [.. draft.Resources.Reverse()],
                Zones = [.. draft.Zones.Reverse()],
                LoadReductions = [.. draft.LoadReductions.Reverse()],
            }).And(With("interleaved",
            draft with { Resources = [.. draft.Resources.Index().OrderBy(each => each.Index % 2 == 0).Select(each => each.Item)] }));
    }

    private static IEnumerable<Figure> Figures(Outcome outcome) =>
    [
        .. outcome.Zones.Map(zone => new Figure($"The primary price in {zone.Id}", zone.PrimaryPrice)),
        .. outcome.Zones.Filter(zone => zone.SecondPrice.IsSome)
        .Map(zone => new Figure($"The second price in {zone.Id}", (Price)zone.SecondPrice)),
        .. outcome.Awards.Map(award => new Figure($"The obligation of {award.Resource.Id}", award.FinalMw)),
        .. outcome.Awards.Map(award => new Figure($"The primary award of {award.Resource.Id}", award.PrimaryMw)),
        .. outcome.Awards.Map(award => new Figure($"The payment to {award.Resource.Id}", award.Payment)),
        .. outcome.Reductions.GroupBy(award => award.Bid.Lse, StringComparer.Ordinal)
            .Select(lse => new Figure($"The load reduction of {lse.Key}", lse.Total(award => award.Mw))),
    ];

    private sealed record Figure(string Name, IQuantity Value);
}
