namespace ForwardCapacity;

/// <summary>
/// The MW that can move at no cost in a relaxed clearing. Each zone has a range that its curve allows, and a range that its
/// own offers and its sub-zones can supply.
/// </summary>
internal sealed class Leeway
{
    private readonly Book _book;
    private readonly ZoneRoom[] _rooms;

    /// <param name="book">The zones.</param>
    /// <param name="rooms">Each zone's ranges, counting only its own offers. It takes the array over.</param>
    public Leeway(Book book, ZoneRoom[] rooms)
    {
        (_book, _rooms) = (book, rooms);
        for (var zone = rooms.Length - 1; zone > 0; zone--)
        {
            rooms[book.Parent(zone)].Low += rooms[zone].Lowest;
            rooms[book.Parent(zone)].High += rooms[zone].Highest;
        }

        for (var zone = 0; zone < rooms.Length; zone++)
        {
            rooms[zone].Top = rooms[zone].Least == rooms[zone].Most ? zone : rooms[book.Parent(zone)].Top;
        }
    }

    public ref readonly ZoneRoom this[int zone] => ref _rooms[zone];

    /// <summary>The leeway of a clearing's tied rationable offers, and of its tied lumps within these ranges.</summary>
    public static Leeway Of(Relaxed relaxed, ReadOnlySpan<Bound> tied)
    {
        var rooms = new ZoneRoom[relaxed.Zones.Length];
        for (var zone = 0; zone < rooms.Length; zone++)
        {
            ref var state = ref relaxed.Zones[zone];
            rooms[zone] = new(state.Least, state.Most, state.Sure, state.Sure + relaxed.TiedRationable(zone));
        }

        foreach (var (lump, low, high) in tied)
        {
            var sure = relaxed.TakenBelow(lump, relaxed.Zones[lump.Zone].Level);
            rooms[lump.Zone].Low += low - sure;
            rooms[lump.Zone].High += high - sure;
        }

        return new(relaxed.Book, rooms);
    }

    public int Parent(int zone) => _book.Parent(zone);

    /// <summary>A top, and then the zones that it is the top of.</summary>
    public IEnumerable<int> Under(int top) => Enumerable.Range(top, _rooms.Length - top).Where(zone => _rooms[zone].Top == top);

    /// <summary>Changes the least that a zone below its top must clear.</summary>
    public void Require(int zone, Rational least)
    {
        var lowest = _rooms[zone].Lowest;
        _rooms[zone].Least = least;
        if (_rooms[zone].Lowest != lowest)
        {
            Move(Parent(zone), _rooms[zone].Lowest - lowest, 0);
        }
    }

    /// <summary>How far a zone's own MW may stand above the least that it can supply, and how far below the most.</summary>
    public (Rational Rise, Rational Fall) Slack(int zone)
    {
        ref var room = ref _rooms[zone];
        var (rise, fall) = (room.Most - room.Low, room.High - room.Least);
        if (room.Top == zone)
        {
            return (rise, fall);
        }

        var outside = Slack(_book.Parent(zone));
        return (Rational.Min(rise, outside.Rise + room.Lowest - room.Low),
            Rational.Min(fall, outside.Fall + room.High - room.Highest));
    }

    /// <summary>Moves the least and the most that a zone's own offers can supply.</summary>
    public void Move(int zone, Rational low, Rational high)
    {
        for (; ; zone = _book.Parent(zone))
        {
            ref var room = ref _rooms[zone];
            var (lowest, highest) = (room.Lowest, room.Highest);
            (room.Low, room.High) = (room.Low + low, room.High + high);
            if (room.Top == zone)
            {
                return;
            }

            (low, high) = (room.Lowest - lowest, room.Highest - highest);
        }
    }

    /// <summary>
    /// From the root down, a zone's own offers and its sub-zones each get the same share of the range between the least and
    /// the most that they could clear. Gives each zone's MW, with its sub-zones', and its share. One top's total may change.
    /// </summary>
    public (Rational Mw, Rational Share)[] ProRata(int top = 0, Rational change = default)
    {
        var shared = new (Rational Mw, Rational Share)[_rooms.Length];
        for (var zone = 0; zone < shared.Length; zone++)
        {
            ref var room = ref _rooms[zone];
            var mw = room.Top == zone
                ? room.Least + (zone == top ? change : 0)
                : room.Lowest + (room.Highest - room.Lowest) * shared[_book.Parent(zone)].Share;
            shared[zone] = (mw, room.High == room.Low ? 0 : (mw - room.Low) / (room.High - room.Low));
        }

        return shared;
    }
}

/// <summary>One zone's <see cref="Leeway"/>.</summary>
/// <param name="Least">The least MW that its curve allows.</param>
/// <param name="Most">The most.</param>
/// <param name="Low">The least that it can supply.</param>
/// <param name="High">The most.</param>
internal record struct ZoneRoom(Rational Least, Rational Most, Rational Low, Rational High)
{
    /// <summary>The nearest zone around it, or itself, whose total is fixed. MW can pass between zones with one top.</summary>
    public int Top { get; set; }

    public readonly Rational Lowest => Rational.Max(Least, Low);

    public readonly Rational Highest => Rational.Min(Most, High);
}
