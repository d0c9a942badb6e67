using static ForwardCapacity.Checking.Shrinking;

namespace ForwardCapacity.Checking;

/// <summary>Simpler drafts of a market. Some have faults, and the caller drops those.</summary>
internal static class MarketShrinking
{
    // One block or zone fewer outweighs any number of options.
    private const long BlockOrZone = 10_000 * Feature;

    public static IEnumerable<MarketDraft> Simpler(MarketDraft draft)
    {
        var size = Size(draft);
        Func<MarketDraft, IEnumerable<MarketDraft>>[] ways =
        [
            FewerResources,
            FewerZones,
            FewerOptions,
            Sponsorships.Simpler,
            PlausibleMarkets.Variants,
            SimplerParts,
            Rescaled,
            SizesTogether,
        ];
        return ways.SelectMany(way => way(draft)).Where(other => Size(other) < size);
    }

    public static long Size(MarketDraft draft) =>
        draft.Resources.Sum(resource =>
            (BlockOrZone * resource.Blocks.Count) + Shrinking.Size(resource)
        )
        + Size(draft.Demand)
        + (3 * Feature * PlausibleMarkets.Oddities(draft))
        + draft.Zones.Sum(zone =>
            BlockOrZone
            + Size(zone.Curve)
            + Features(zone.Parent != Zone.RestOfPool)
            + zone.Weight.Match(weight => Feature + Shrinking.Size(weight), () => 0)
        )
        + draft.LoadReductions.Sum(bid =>
            BlockOrZone
            + (5 * Feature)
            + Shrinking.Size(bid.Mw.Value)
            + Shrinking.Size(bid.Price.Value)
        )
        + Shrinking.Size(draft.StartingPrice)
        + Sponsorships.Size(draft.Loads)
        + Features(
            draft.PriceUnit != PriceUnit.KwMonth,
            draft.ForecastReductionMw != Megawatts.Zero,
            draft.CarriedExemptionMw != Megawatts.Zero
        );

    /// <summary>
    /// Names resources as the CASPR paper does: E for existing, R for retiring, N for new and S for
    /// sponsored.
    /// </summary>
    public static Resource[] Numbered(IEnumerable<Resource> resources) =>
        [
            .. resources
                .GroupBy(resource =>
                    resource switch
                    {
                        ExistingResource { DeList: DeList.ForGood } => "R",
                        ExistingResource => "E",
                        NewResource => "N",
                        _ => "S",
                    }
                )
                .SelectMany(kind =>
                    kind.Select(
                        (resource, at) => resource with { Id = $"{kind.Key}{(Rational)at + 1}" }
                    )
                ),
        ];

    /// <summary>
    /// The draft with the gaps that shrinking left in its ids closed, if it has any.
    /// </summary>
    public static IEnumerable<MarketDraft> Renumbered(MarketDraft draft)
    {
        var numbered = Numbered(draft.Resources);
        if (!numbered.Select(Id).SequenceEqual(draft.Resources.Select(Id), StringComparer.Ordinal))
        {
            yield return draft with
            {
                Resources = numbered,
            };
        }

        var zones = draft
            .Zones.Index()
            .ToDictionary(zone => zone.Item.Id, zone => $"Z{(Rational)zone.Index + 1}");
        if (zones.Any(zone => zone.Key != zone.Value))
        {
            yield return AwkwardIds.Renamed(draft, zones);
        }
    }

    public static MarketDraft ScaledMw(MarketDraft draft, Rational factor) =>
        factor == 1 ? draft : WithSizes(draft, mw => mw * factor);

    private static string Id(Resource resource) => resource.Id;

    private static long Size(Curve curve) =>
        curve.Points.Sum(point =>
            Feature + Shrinking.Size(point.Mw.Value) + Shrinking.Size(point.Price.Value)
        );

    // A resource that cleared can often go only if the demand that it met goes with it, or a
    // neighbour takes over its MW.
    private static IEnumerable<MarketDraft> FewerResources(MarketDraft draft) =>
        Fewer(draft.Resources)
            .SelectMany(fewer =>
                (MarketDraft[])
                    [
                        draft with
                        {
                            Resources = fewer,
                        },
                        draft with
                        {
                            Resources = fewer,
                            Demand = draft.Demand.Shift(
                                fewer.Total(kept => kept.Mw)
                                    - draft.Resources.Total(each => each.Mw)
                            ),
                        },
                    ]
            )
            .Concat(
                draft.Resources.Count > 12
                    ? []
                    : Merged(draft.Resources).Select(merged => draft with { Resources = merged })
            );

    private static IEnumerable<Resource[]> Merged(IReadOnlyList<Resource> resources) =>
        from gone in resources
        from merged in OneSimpler(
            [.. resources.Where(resource => resource.Id != gone.Id)],
            (Resource kept) =>
                [
                    kept with
                    {
                        Blocks =
                        [
                            kept.Blocks[0] with
                            {
                                Mw = kept.Blocks[0].Mw + gone.Mw,
                            },
                            .. kept.Blocks.Skip(1),
                        ],
                    },
                ]
        )
        select merged;

    private static IEnumerable<MarketDraft> FewerZones(MarketDraft draft) =>
        draft.Zones.Select(gone =>
        {
            string Moved(string zone) => zone == gone.Id ? gone.Parent : zone;
            return draft with
            {
                Zones =
                [
                    .. draft
                        .Zones.Where(zone => zone.Id != gone.Id)
                        .Select(zone => zone with { Parent = Moved(zone.Parent) }),
                ],
                Resources =
                [
                    .. draft.Resources.Select(resource =>
                        resource with
                        {
                            Zone = Moved(resource.Zone),
                        }
                    ),
                ],
                LoadReductions =
                [
                    .. draft.LoadReductions.Select(bid => bid with { Zone = Moved(bid.Zone) }),
                ],
                Loads = Sponsorships.Moved(draft.Loads, Moved),
            };
        });

    private static IEnumerable<MarketDraft> FewerOptions(MarketDraft draft) =>
        [
            .. Fewer(draft.LoadReductions).Select(fewer => draft with { LoadReductions = fewer }),
            .. Numbers(draft.StartingPrice).Select(price => draft with { StartingPrice = price }),
            draft with
            {
                PriceUnit = PriceUnit.KwMonth,
            },
            draft with
            {
                CarriedExemptionMw = Megawatts.Zero,
            },
            draft with
            {
                ForecastReductionMw = Megawatts.Zero,
                Demand = draft.Demand.Shift(-draft.ForecastReductionMw),
            },
        ];

    private static IEnumerable<MarketDraft> SimplerParts(MarketDraft draft) =>
        Simpler(draft.Demand)
            .Select(demand => draft with { Demand = demand })
            .Concat(
                OneSimpler(draft.Resources, Shrinking.Simpler)
                    .Select(resources => draft with { Resources = resources })
            )
            .Concat(OneSimpler(draft.Zones, Simpler).Select(zones => draft with { Zones = zones }))
            .Concat(
                OneSimpler(draft.LoadReductions, Simpler)
                    .Select(bids => draft with { LoadReductions = bids })
            );

    private static IEnumerable<Curve> Simpler(Curve curve) =>
        Fewer(curve.Points)
            .Concat(
                OneSimpler(curve.Points, point =>
                    Numbers(point.Mw.Value)
                        .Select(mw => point with { Mw = new(mw) })
                        .Concat(Numbers(point.Price).Select(price => point with { Price = price }))
                )
            )
            .Where(points => points.Length > 0)
            .Select(points => new Curve(points));

    private static IEnumerable<Zone> Simpler(Zone zone) =>
        [
            zone with
            {
                Parent = Zone.RestOfPool,
            },
            zone with
            {
                Weight = None,
            },
            .. zone.Weight.Match(Numbers, () => []).Select(weight => zone with { Weight = weight }),
            .. Simpler(zone.Curve).Select(curve => zone with { Curve = curve }),
        ];

    private static IEnumerable<LoadReduction> Simpler(LoadReduction bid) =>
        Numbers(bid.Mw)
            .Select(mw => bid with { Mw = mw })
            .Concat(Numbers(bid.Price).Select(price => bid with { Price = price }));

    private static IEnumerable<MarketDraft> Rescaled(MarketDraft draft) =>
        ((Rational[])[10, 0.1m, 0.2m, 0.5m, Rational.Of(1, 3), 2]).Select(factor =>
            ScaledMw(draft, factor)
        );

    // An exact fit survives only if the sizes that are equal change together.
    private static IEnumerable<MarketDraft> SizesTogether(MarketDraft draft) =>
        from size in draft
            .Resources.SelectMany(resource => resource.Blocks)
            .Select(block => block.Mw)
            .Distinct()
        from rounder in Numbers(size)
        select WithSizes(draft, mw => mw == size ? rounder : mw);

    private static MarketDraft WithSizes(MarketDraft draft, Func<Megawatts, Megawatts> change)
    {
        Curve Resized(Curve curve) =>
            new(curve.Points.Map(point => point with { Mw = change(point.Mw) }));
        return draft with
        {
            Demand = Resized(draft.Demand),
            Zones = [.. draft.Zones.Select(zone => zone with { Curve = Resized(zone.Curve) })],
            LoadReductions =
            [
                .. draft.LoadReductions.Select(bid => bid with { Mw = change(bid.Mw) }),
            ],
            Resources =
            [
                .. draft.Resources.Select(resource =>
                    (
                        resource is Entrant entrant
                            ? entrant with
                            {
                                ExistingMw = change(entrant.ExistingMw),
                            }
                            : resource
                    ) with
                    {
                        Blocks =
                        [
                            .. resource.Blocks.Select(block =>
                                block with
                                {
                                    Mw = change(block.Mw),
                                }
                            ),
                        ],
                        CommittedMw = change(resource.CommittedMw),
                    }
                ),
            ],
        };
    }
}
