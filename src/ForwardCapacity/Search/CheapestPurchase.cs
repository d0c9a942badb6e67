namespace ForwardCapacity;

/// <summary>The candidates that meet a need at the least payment, when every MW is paid the dearest one's price.</summary>
/// <param name="Taken">Each with the MW taken of it. None if the need cannot be met.</param>
/// <param name="Gap">The most by which another purchase could be cheaper, in MW x price. It is 0 if this one is proven.</param>
/// <param name="Steps">The work done.</param>
internal sealed record CheapestPurchase(Candidate[] Taken, Rational Gap, long Steps)
{
    /// <summary>Of equal payments, the lower price wins.</summary>
    /// <param name="candidates">What may be taken.</param>
    /// <param name="need">What they must meet, above 0.</param>
    /// <param name="held">The MW already bought, which are paid the same price.</param>
    /// <param name="rooms">The most need that each limited zone can meet.</param>
    /// <param name="steps">The work allowed.</param>
    public static CheapestPurchase Of(
        Candidate[] candidates, Rational need, Rational held, IReadOnlyDictionary<string, Rational> rooms, long steps)
    {
        Rational Payment(Rational more, Rational price) => (held + more) * price;

        var limit = new WorkLimit(steps);
        var (best, cost) = (System.Array.Empty<Candidate>(), (Rational?)null);
        var levels = candidates.Select(offer => offer.Price).Distinct().Order().ToArray();
        for (var at = 0; at < levels.Length && !(Payment(need, levels[at]) >= cost); at++)
        {
            var level = levels[at];
            var offers = new Purchase([.. candidates.Where(offer => offer.Price <= level)], need, rooms);
            var leanest = LeanestPurchase.Find(offers, toBeat: (cost / level) - held, limit);
            if ((leanest ?? (cost is null ? offers.InMeritOrder() : null)) is { } taken)
            {
                (best, cost) = (taken, Payment(taken.Total(pick => pick.Mw), taken.Max(pick => pick.Price)));
            }

            if (limit.IsSpent && cost is { } paid)
            {
                // No purchase at this price beats the one that splits offers, and none at a higher price buys less than the need.
                var split = offers.Bound(offers.Relax(new Rational?[offers.Bins.Length])!);
                var bounds = levels.Skip(at + 1).Take(1).Select(higher => Payment(need, higher));
                return new(best, paid - bounds.Append(Payment(split, level)).Append(paid).Min(), limit.Used);
            }
        }

        return new(best, 0, limit.Used);
    }
}
