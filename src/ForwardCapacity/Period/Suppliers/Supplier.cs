namespace ForwardCapacity;

/// <summary>A resource in the commitment period: its obligation, and what the auction pays it.</summary>
public sealed record Supplier
{
    /// <summary>An existing resource that is not a demand resource.</summary>
    public Supplier(string id, Megawatts mw, Money payment) => (Id, Mw, Payment) = (id, mw, payment);

    /// <summary>Unique among the period's suppliers.</summary>
    public string Id { get; init; }

    /// <summary>Its capacity supply obligation. With none it can still be paid, for a buy-out or for performing.</summary>
    public Megawatts Mw { get; init; }

    /// <summary>One month's money, or one day's at prices per MW-day. A buy-out can leave it negative.</summary>
    public Money Payment { get; init; }

    /// <summary>Whether it cuts demand. Such a resource owes no peak energy rent and is outside the energy market.</summary>
    public bool DemandResource { get; init; }

    /// <summary>What it earns each month in the forward reserve market.</summary>
    public Money ForwardReserve { get; init; }

    /// <summary>The new capacity that it qualified for the auction, on which it paid a deposit.</summary>
    public Megawatts QualifiedNewMw { get; init; }

    /// <summary>The part of its obligation that is new capacity.</summary>
    public Megawatts NewMw { get; init; }

    /// <summary>Whether it retires at the end of the period.</summary>
    public bool Retiring { get; init; }

    /// <summary>
    /// The id of the load-serving entity whose own supply it is. Its <see cref="Mw"/> then come off that entity's share, and its
    /// <see cref="Payment"/> is not paid, but still measures its penalties and assurance.
    /// </summary>
    public Option<string> SelfSupplyFor { get; init; }

    /// <summary>The supplier that an award of any design makes: its final MW and its whole payment.</summary>
    internal static Supplier From(Award award)
    {
        var existing = award.Resource is Entrant entrant ? entrant.ExistingMw : award.Resource.Mw;
        return new(award.Resource.Id, award.FinalMw, award.Payment)
        {
            QualifiedNewMw = award.Resource.Mw - existing,
            NewMw = Megawatts.Max(Megawatts.Zero, award.FinalMw - existing),
        };
    }

    /// <summary>An amount per kW, on all of its obligation.</summary>
    internal Money PerKw(Money amount) => amount * (Mw.Value * 1000);
}
