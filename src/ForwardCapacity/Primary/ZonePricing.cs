namespace ForwardCapacity;

/// <summary>
/// The primary auction's prices, once its awards are known. Arrays follow the <see cref="ZoneTree"/>'s numbers.
/// </summary>
internal static class ZonePricing
{
    public static Price[] Of(Market market, ZoneTree tree, ReadOnlySpan<Step> steps, Clearing clearing)
    {
        var (rationable, whole) = (new Price?[tree.Count], new Price?[tree.Count]);
        for (var at = 0; at < steps.Length; at++)
        {
            ref var dearest = ref (steps[at].IsWhole ? whole : rationable)[steps[at].Zone];
            if (clearing.Cleared[at].Sign > 0 && (dearest is null || steps[at].Price > dearest.Value.Value))
            {
                dearest = new(steps[at].Price);
            }
        }

        var prices = CoverWholeOffers(tree, Marginal(tree, market.Demand, clearing.ZoneMw, rationable), whole);
        return System.Array.ConvertAll(prices, price => Price.Min(price, market.Draft.StartingPrice.IfNone(price)));
    }

    /// <summary>
    /// Step 1: the lowest prices that reach the system curve just right of the total, cover each zone's cleared rationable
    /// offers, and differ from their parents' by what the zones' curves say.
    /// </summary>
    private static Price[] Marginal(ZoneTree tree, Curve demand, Rational[] zoneMw, Price?[] needed)
    {
        var total = new Megawatts(zoneMw[0]);
        needed[0] = AtLeast(total >= demand.Points[^1].Mw ? Price.Zero : demand.After(total), needed[0]);
        for (var zone = tree.Count - 1; zone > 0; zone--)
        {
            if (needed[zone] is { } need)
            {
                needed[tree.ParentOf(zone)] =
                    AtLeast(need - tree[zone].Curve.Before(new(zoneMw[zone])), needed[tree.ParentOf(zone)]);
            }
        }

        var prices = new Price[tree.Count];
        prices[0] = needed[0]!.Value;
        for (var zone = 1; zone < tree.Count; zone++)
        {
            prices[zone] = AtLeast(prices[tree.ParentOf(zone)] + tree[zone].Curve.After(new(zoneMw[zone])), needed[zone]);
        }

        return prices;
    }

    /// <summary>
    /// Step 2: raises prices as little as it can so that none is below 0 or below a cleared all-or-nothing offer, no gap
    /// to a parent narrows, and no export zone is above its parent.
    /// </summary>
    private static Price[] CoverWholeOffers(ZoneTree tree, Price[] marginal, Price?[] dearestWhole)
    {
        var prices = new Price[tree.Count];
        for (var zone = tree.Count - 1; zone >= 0; zone--)
        {
            prices[zone] = AtLeast(Price.Max(prices[zone], marginal[zone]), dearestWhole[zone]);
            if (zone > 0 && tree[zone].Kind == ZoneKind.Export)
            {
                prices[tree.ParentOf(zone)] = Price.Max(prices[tree.ParentOf(zone)], prices[zone]);
            }
        }

        for (var zone = 1; zone < tree.Count; zone++)
        {
            var parent = tree.ParentOf(zone);
            prices[zone] = Price.Max(prices[zone], prices[parent] + marginal[zone] - marginal[parent]);
        }

        return prices;
    }

    private static Price AtLeast(Price price, Price? least) => Price.Max(price, least ?? price);
}
