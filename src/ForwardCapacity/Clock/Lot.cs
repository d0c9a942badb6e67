namespace ForwardCapacity;

/// <summary>A resource that has been through qualification.</summary>
internal sealed class Bidder(Resource resource, ClockTerms terms, bool reviewed, bool rejected)
{
    public Resource Resource => resource;

    public ClockTerms Terms => terms;

    public bool WasReviewed => reviewed;

    public bool WasRejected => rejected;

    public bool IsOutOfMarket => resource is Entrant && (rejected || terms.SelfSupply);

    /// <summary>Its blocks that take part, cheapest first.</summary>
    public List<Lot> Lots { get; } = [];

    /// <summary>Those lots, less an entrant's MW from earlier years.</summary>
    public IEnumerable<Lot> Offered => Lots.Where(lot => lot.IsNew || resource is not Entrant);
}

/// <summary>One block in the clock, at the price with which it entered. Lots are told apart by reference.</summary>
internal sealed class Lot(Bidder bidder, Megawatts mw, Price price)
{
    public Bidder Bidder => bidder;

    public Megawatts Mw => mw;

    public Price Price => price;

    public bool IsNew { get; init; }

    public DeList DeList { get; init; } = new DeList.None();

    public string Zone => bidder.Resource.Zone;

    public bool IsPriceTaker => price == Price.Zero && (!IsNew || bidder.Terms.SelfSupply);

    /// <summary>An offer leaves when the clock reaches its price, and a price taker never does.</summary>
    public bool IsInAt(Price clock) => price < clock || IsPriceTaker;
}

/// <summary>The rules' multiples of CONE as one auction's prices.</summary>
internal sealed class ClockScale
{
    public ClockScale(ConeBasis basis, ClockRules rules)
    {
        (Rules, Cone, HasCollar) = (rules, basis.Cone(rules), basis.HasCollar(rules));
        (Start, DynamicLimit) = (Cone * rules.StartingMultiple, Cone * rules.DeListReview);
        Lowest = Price.Min(Start, Safeguards.Floor(basis, rules).IfNone(Price.Zero));
        Ceiling = Safeguards.Ceiling(basis, rules);
    }

    public ClockRules Rules { get; }

    public Price Cone { get; }

    public bool HasCollar { get; }

    public Price Start { get; }

    public Price DynamicLimit { get; }

    /// <summary>Where the clock ends if it has not stopped: the floor, or 0.</summary>
    public Price Lowest { get; }

    public Option<Price> Ceiling { get; }

    public IEnumerable<Price> RampEnds =>
        new[] { Rules.PermanentRampTop, Rules.PermanentRampBottom, Rules.StaticRampTop, Rules.StaticRampBottom }
            .Select(multiple => Cone * multiple);

    public Rational ReplacedShare(Lot lot, Price clock) => QuantityRule.ReplacedShare(lot.DeList, clock, Cone, Rules);
}
