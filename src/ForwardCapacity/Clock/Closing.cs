namespace ForwardCapacity;

/// <summary>The 2007 slides, "Closing the Auction: Minimizing Total Cost".</summary>
internal static class Closing
{
    /// <summary>
    /// Meets what is still needed at the stop price from the lots that have left, none dearer than <paramref name="top"/>, at
    /// the least total payment. Of equal payments, the lower price wins.
    /// </summary>
    public static Closure Complete(Closure start, Price top, WorkLimit limit)
    {
        var (area, need) = (start.Area, start.Area.Required - start.Covered);
        if (need <= Megawatts.Zero)
        {
            return start;
        }

        var rooms = area.Limits.ToDictionary(
            zone => zone.Key,
            zone => Rational.Max(0, (zone.Value - area.Lots.Where(lot => lot.Zone == zone.Key).Total(start.Cover)).Value),
            StringComparer.Ordinal);
        var left = area.Lots
            .Select(lot => new Candidate(lot, (lot.Mw - start.Won(lot)).Value, area.Replaced(lot, start.Stop)))
            .Where(offer => offer.Mw.Sign > 0 && offer.Share.Sign > 0 && offer.Lot.Price <= top)
            .ToArray();
        var held = area.Lots.Total(start.Won);
        Money Payment(Megawatts more, Price price) => PriceUnit.KwMonth.Cost(held + more, price);

        // What left at the stop price is enough, or the clock would have stopped sooner. So the first level has an answer,
        // unless a ramp has been given no width and the requirement jumps.
        var (best, cost, gap) = (start, (Money?)null, Money.Zero);
        var levels = left.Select(offer => offer.Lot.Price).Distinct().Order().ToArray();
        foreach (var level in levels.TakeWhile(level => !(Payment(need, level) >= cost)))
        {
            var offers = new Purchase(left.Where(offer => offer.Lot.Price <= level).ToArray(), need.Value, rooms);
            var toBeat = cost is { } least ? (least / PriceUnit.KwMonth.Cost(new(1), level)) - held.Value : (Rational?)null;
            if ((LeanestPurchase.Find(offers, toBeat, limit) ?? (cost is null ? offers.InMeritOrder() : null)) is { } taken)
            {
                best = With(start, taken);
                cost = Payment(new(taken.Total(pick => pick.Mw)), taken.Max(pick => pick.Lot.Price));
            }

            if (limit.IsSpent && cost is { } paid)
            {
                // No close at this price beats the one that splits offers, and none at a higher price buys less than the need.
                var split = new Megawatts(offers.Bound(offers.Relax(new Rational?[offers.Bins.Length])!));
                var bounds = levels.Where(higher => higher > level).Take(1).Select(higher => Payment(need, higher));
                gap = paid - bounds.Append(Payment(split, level)).Append(paid).Min();
                break;
            }
        }

        return best with { CostGap = gap };
    }

    private static Closure With(Closure start, Candidate[] taken)
    {
        var bought = start.Bought.ToDictionary();
        foreach (var pick in taken)
        {
            bought[pick.Lot] = start.Won(pick.Lot) + new Megawatts(pick.Mw);
        }

        return start with { Bought = bought, Price = Price.Max(start.Stop, taken.Max(pick => pick.Lot.Price)) };
    }
}
