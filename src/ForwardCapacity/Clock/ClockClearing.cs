using System.Collections.Immutable;

namespace ForwardCapacity;

/// <summary>Who is bought in each zone, before the safeguards on price: what <see cref="ClockAuction.Close"/> gives.</summary>
[RecordJson]
public sealed record ClockClearing
{
    internal ClockClearing(ClockBook book, Closure pool, ImmutableDictionary<string, Closure> apart) =>
        (Book, Pool, Apart) = (book, pool, apart);

    /// <summary>What entered.</summary>
    public ClockBook Book { get; }

    /// <summary>The rest of the pool, with every zone whose limit did not bind.</summary>
    internal Closure Pool { get; init; }

    /// <summary>The zones whose limits bound.</summary>
    internal ImmutableDictionary<string, Closure> Apart { get; init; }

    /// <summary>Import zones that met their own need at the system's stop price and then took part in its close.</summary>
    internal ImmutableDictionary<string, Closure> ClosedFirst { get; init; } = ImmutableDictionary<string, Closure>.Empty;

    /// <summary>The price at which a zone closed: the dearest offer taken, or its stop price if higher.</summary>
    public Price ClosingPrice(string zone) => Of(zone).Price;

    /// <summary>Whether the book is the same, from which all else follows.</summary>
    public bool Equals(ClockClearing? other) => Book == other?.Book;

    /// <inheritdoc/>
    public override int GetHashCode() => Book.GetHashCode();

    /// <summary>What each zone leaves to reconfiguration auctions.</summary>
    internal IReadOnlyDictionary<string, Megawatts> Deferred { get; init; } = ImmutableDictionary<string, Megawatts>.Empty;

    /// <summary>The most by which cheaper closes could undercut these, if a search ran out of work.</summary>
    internal Money CostGap => Apart.Values.Concat(ClosedFirst.Values).Append(Pool).Total(close => close.CostGap);

    /// <summary>All that is bought, at the closing prices.</summary>
    internal Money Payment =>
        Apart.Values.Append(Pool).Total(close => PriceUnit.KwMonth.Cost(close.Area.Lots.Total(close.Won), close.Price));

    internal Closure Of(string zone) => Apart.GetValueOrDefault(zone, Pool);

    /// <summary>The close in which a zone met its own limit, if it had one.</summary>
    internal Closure? OwnClose(string zone) => Apart.GetValueOrDefault(zone) ?? ClosedFirst.GetValueOrDefault(zone);
}
