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
        var anyReturn = false;
        var offers = (resources is Arr<Resource> listed ? listed : new(resources)).Map(resource =>
        {
            anyReturn |= resource is Entrant { ExistingMw.Value.Sign: > 0 };
            var floor = resource is Entrant entrant && !isLetOff(entrant) ? entrant.Floor.IfNone(Price.Zero) : Price.Zero;
            return new Offer(resource) { Floor = floor };
        });
        return anyReturn ? new(offers.AsEnumerable().SelectMany(WithExistingMw)) : offers;
    }

    /// <summary>An entrant's MW that won in an earlier year come first, as a price taker.</summary>
    private static Offer[] WithExistingMw(Offer offer) =>
        offer.Resource is Entrant { ExistingMw: { Value.Sign: > 0 } mw }
            ? [new(offer.Resource) { Part = OfferPart.Existing, Blocks = [new(mw, Price.Zero)], IsAllOrNothing = false }, offer]
            : [offer];
}
