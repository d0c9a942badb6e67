using static ForwardCapacity.FaultKind;

namespace ForwardCapacity;

/// <summary>
/// What may enter the clock. The 2007 slides, "Role of Market Monitor in the FCA" and "Existing
/// Capacity: De-List Bids".
/// </summary>
public static class Qualification
{
    /// <summary>
    /// Whether the market monitor must review a resource's bid or offer, at a CONE in $/kW-month.
    /// </summary>
    public static bool NeedsReview(Resource resource, Price cone, ClockRules rules) =>
        resource switch
        {
            ExistingResource { DeList: DeList.ForGood } => Dearest(resource)
                > cone * rules.PermanentReview,
            ExistingResource { DeList: DeList.Static or DeList.Export } => Dearest(resource)
                > cone * rules.DeListReview,
            Entrant => resource.Blocks.Any(block => block.Price < cone * rules.OfferReview),
            _ => false,
        };

    /// <summary>
    /// The market, or every fault in the draft, in the rules, and between the two. A market made by
    /// <see cref="ClockMarket.Create"/> alone still clears: a dynamic bid that is too high enters
    /// at its limit, and a needless judgement or round is passed over.
    /// </summary>
    public static Validation<Fault, ClockMarket> Check(ClockMarketDraft draft, ClockRules rules)
    {
        Fault[] inRules = [.. ClockRuleFaults.In(rules)];
        var cone = draft.Basis.Cone(rules);
        return inRules
            .Concat(ClockFaults.In(draft))
            .Concat(
                inRules.Length == 0 && cone > Price.Zero ? PastThresholds(draft, cone, rules) : []
            )
            .OrElse(() => new ClockMarket(draft));
    }

    /// <summary>
    /// The resources as they enter the clock, in the market's order. A de-list bid that the monitor
    /// or the ISO refused stands at 0, and a new block above the starting price has no MW.
    /// </summary>
    public static Arr<Resource> Admitted(ClockMarket market, ClockRules rules)
    {
        var thresholds = ClockThresholds.Of(market.Draft.Basis, rules);
        return new(
            market
                .WithTerms()
                .Select(item =>
                {
                    var bidder = Review(item.Resource, item.Terms, thresholds);
                    Block[] blocks = [.. Offered(bidder, thresholds)];
                    return item.Resource with
                    {
                        Blocks = blocks.Length > 0 ? blocks : [new(Megawatts.Zero, Price.Zero)],
                    };
                })
        );
    }

    internal static ClockBook Book(ClockMarket market, ClockRules rules)
    {
        var thresholds = ClockThresholds.Of(market.Draft.Basis, rules);
        var bidders = new Arr<Bidder>(
            market.WithTerms().Select(item => Review(item.Resource, item.Terms, thresholds))
        );
        var pooled = PooledZones(market, bidders, thresholds);
        var placed =
            pooled.Count == 0
                ? bidders
                : bidders.Map(bidder =>
                    pooled.ContainsKey(bidder.Zone)
                        ? bidder with
                        {
                            Zone = Zone.RestOfPool,
                        }
                        : bidder
                );
        var (lots, own) = (new List<Lot>(placed.Count), new Range[placed.Count]);
        var (ids, places) = (
            placed.MapToArray(bidder => bidder.Resource.Id),
            Sequences.Tabulate(placed.Count, at => at)
        );
        System.Array.Sort(ids, places, StringComparer.Ordinal);
        foreach (var at in places)
        {
            var first = lots.Count;
            AddLots(lots, placed[at], thresholds);
            own[at] = first..lots.Count;
        }

        var limits = market
            .Zones.Where(zone => zone.Kind == ZoneKind.Export && !pooled.ContainsKey(zone.Id))
            .ToDictionary(zone => zone.Id, zone => zone.LimitMw);
        return new(
            market,
            placed,
            own,
            pooled,
            new(thresholds, [.. lots], market.Draft.Icr) { Limits = limits }
        );
    }

    internal static Price Dearest(Resource resource) => resource.Blocks[^1].Price;

    internal static Bidder Review(Resource resource, ClockTerms terms, ClockThresholds thresholds)
    {
        var isReviewed = terms.WasReviewed
            ?? NeedsReview(resource, thresholds.Cone, thresholds.Rules);
        return new(resource, terms, isReviewed, WasRejected: isReviewed && terms.MonitorRejects);
    }

    /// <summary>
    /// Its blocks as they enter. A new offer above the starting price takes no part, and a de-list
    /// bid up there has left before round 1.
    /// </summary>
    private static IEnumerable<Block> Offered(Bidder bidder, ClockThresholds thresholds)
    {
        var (resource, blocks) = (bidder.Resource, bidder.Resource.Blocks);
        for (var at = 0; at < blocks.Count; at++)
        {
            var block = blocks[at];
            var price =
                bidder.MustStay ? Price.Zero
                : resource is ExistingResource { DeList: DeList.Dynamic }
                    ? Price.Min(block.Price, thresholds.DynamicLimit)
                : Price.Max(block.Price, Price.Zero);
            if (block.Mw > Megawatts.Zero && (resource is not Entrant || price <= thresholds.Start))
            {
                yield return price == block.Price ? block : block with { Price = price };
            }
        }
    }

    private static Dictionary<string, Reason> PooledZones(
        ClockMarket market,
        Arr<Bidder> bidders,
        ClockThresholds thresholds
    )
    {
        if (!thresholds.Rules.DesignateZones)
        {
            return [];
        }

        var all = new List<Lot>();
        foreach (var bidder in bidders)
        {
            AddLots(all, bidder, thresholds);
        }

        var lots = all.ToLookup(lot => lot.Zone);
        return market
            .Zones.Select(zone => (zone.Id, Why: Designation.WhyPooled(zone, lots[zone.Id])))
            .Where(zone => zone.Why is not null)
            .ToDictionary(zone => zone.Id, zone => zone.Why!);
    }

    /// <summary>
    /// An entrant's MW from earlier years come first, as an existing price taker. Committed MW are
    /// lots of their own.
    /// </summary>
    private static void AddLots(List<Lot> lots, Bidder bidder, ClockThresholds thresholds)
    {
        var committed = bidder.Resource.CommittedMw;
        void Add(Megawatts mw, Price price, bool isNew)
        {
            var bound = Megawatts.Min(committed, mw);
            committed -= bound;
            if (bound > Megawatts.Zero)
            {
                lots.Add(
                    new(bidder, bound, price, isNew) { Number = lots.Count, IsCommitted = true }
                );
            }

            if (mw > bound)
            {
                lots.Add(new(bidder, mw - bound, price, isNew) { Number = lots.Count });
            }
        }

        Add(bidder.Resource.WonBefore, Price.Zero, isNew: false);
        foreach (var block in Offered(bidder, thresholds))
        {
            Add(block.Mw, block.Price, isNew: bidder.Resource is Entrant);
        }
    }

    private static IEnumerable<Fault> PastThresholds(
        ClockMarketDraft draft,
        Price cone,
        ClockRules rules
    )
    {
        var (start, limit) = (cone * rules.StartingMultiple, cone * rules.DeListReview);
        var judged = draft
            .Terms.Where(terms => terms.MonitorRejects)
            .Select(terms => terms.Id)
            .ToHashSet(StringComparer.Ordinal);
        foreach (
            var (at, resource) in draft.Resources.Index().Where(each => each.Item.Blocks.Count > 0)
        )
        {
            if (
                resource is ExistingResource { DeList: DeList.Dynamic }
                && Dearest(resource) > limit
            )
            {
                yield return new(
                    OutOfRange,
                    $"resources/{at}/{(resource.Blocks.Count == 1 ? "price" : "blocks")}",
                    $"Resource {resource.Id} has a dynamic bid of {Dearest(resource)}, above {rules.DeListReview} x CONE.",
                    $"Bid {limit} or less, or make it a static de-list."
                );
            }

            if (judged.Contains(resource.Id) && !NeedsReview(resource, cone, rules))
            {
                yield return new(
                    Inconsistent,
                    $"resources/{at}/monitor-rejects",
                    $"Resource {resource.Id} needs no review at a CONE of {cone}.",
                    "Leave out monitor-rejects, or change its price."
                );
            }
        }

        if (draft.Rounds is [var end, ..] && end >= start)
        {
            yield return new(
                OutOfRange,
                "rounds/0",
                $"The first round ends at {end}, but the clock starts at {start}.",
                "End it below the starting price."
            );
        }
    }
}
