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
        Price FloorOf(Resource resource) =>
            resource is Entrant entrant && !isLetOff(entrant) ? entrant.Floor.IfNone(Price.Zero) : Price.Zero;

        var listed = resources is Arr<Resource> already ? already : new(resources);
        var offers = listed.Map(resource => new Offer(resource) { Floor = FloorOf(resource) });
        return listed.Exists(HasWonBefore) ? new(offers.AsEnumerable().SelectMany(WithExistingMw)) : offers;
    }

    private static bool HasWonBefore(Resource resource) => resource.WonBefore > Megawatts.Zero;

    /// <summary>An entrant's MW that won in an earlier year come first, as a price taker.</summary>
    private static Offer[] WithExistingMw(Offer offer) =>
        HasWonBefore(offer.Resource) ? [PriceTaker(offer.Resource), offer] : [offer];

    private static Offer PriceTaker(Resource entrant) =>
        new(entrant) { Part = OfferPart.Existing, Blocks = [new(entrant.WonBefore, Price.Zero)], IsAllOrNothing = false };
}
