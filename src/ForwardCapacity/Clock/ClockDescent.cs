using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>
/// A clock that has run down to the system's stop, with the import zones that closed on the way: what
/// <see cref="ClockAuction.Descend"/> gives.
/// </summary>
[RecordJson]
public sealed record ClockDescent
{
    internal ClockDescent(ClockBook book) => (Book, Pool, StepsLeft) = (book, book.System, book.Market.Draft.SearchLimit);

    /// <summary>What entered.</summary>
    public ClockBook Book { get; }

    /// <summary>Where the system's excess ran out. None if it never did, or if supply is inadequate.</summary>
    public Option<Price> StopPrice { get; internal init; }

    /// <summary>Whether the book is the same, from which all else follows.</summary>
    public bool Equals(ClockDescent? other) => Book == other?.Book;

    /// <inheritdoc/>
    public override int GetHashCode() => Book.GetHashCode();

    /// <summary>The system, less the zones that have closed.</summary>
    internal Area Pool { get; private init; }

    /// <summary>Whether the system had too little on offer to start the clock.</summary>
    internal bool IsInadequate { get; init; }

    /// <summary>The zones that have closed by themselves.</summary>
    internal ImmutableDictionary<string, Closure> Apart { get; private init; } = ImmutableDictionary<string, Closure>.Empty;

    /// <summary>The import zones whose own excess runs out and that have not closed, the first to stop first.</summary>
    internal Arr<ZoneStop> Waiting { get; init; }

    /// <summary>The work that the closes still to come may do.</summary>
    internal long StepsLeft { get; private init; }

    internal IEnumerable<ClockZone> Open(ZoneKind kind) => Book.Zones(kind).Where(zone => !Apart.ContainsKey(zone.Id));

    internal ClockDescent AfterWork(Closure closure) => this with { StepsLeft = StepsLeft - closure.Steps };

    internal ClockDescent SetApart(string zone, Closure closure) => this with
    {
        Pool = Pool.Without(zone, closure.Covered),
        Apart = Apart.Add(zone, closure),
        Waiting = Waiting.Filter(next => next.Zone.Id != zone),
    };
}

/// <summary>The price at which a zone's own excess runs out.</summary>
internal sealed record ZoneStop(ClockZone Zone, Price Price);
