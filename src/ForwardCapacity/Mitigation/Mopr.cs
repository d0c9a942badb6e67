namespace ForwardCapacity;

/// <summary>
/// The minimum offer price rule: an entrant offers at no less than its floor. "Competitive Auctions with Subsidized
/// Policy Resources" (2017), sections 1 and 3.
/// </summary>
public static class Mopr
{
    /// <summary>Every resource's offer with its floor applied. Existing capacity has none.</summary>
    public static Arr<Offer> Apply(IReadOnlyList<Resource> resources) => Apply(resources, _ => false);

    /// <summary>Every resource's offer, with floors applied to all entrants but those that are let off.</summary>
    public static Arr<Offer> Apply(IReadOnlyList<Resource> resources, Func<Entrant, bool> isLetOff)
    {
        var offers = new List<Offer>(resources.Count);
        foreach (var resource in resources)
        {
            if (resource is Entrant { ExistingMw.Value.Sign: > 0 } returning)
            {
                Block taker = new(returning.ExistingMw, Price.Zero);
                offers.Add(new(resource) { Part = OfferPart.Existing, Blocks = [taker], IsAllOrNothing = false });
            }

            var floor = resource is Entrant entrant && !isLetOff(entrant) ? entrant.Floor.IfNone(Price.Zero) : Price.Zero;
            offers.Add(new(resource) { Floor = floor });
        }

        return new(offers);
    }
}
