namespace ForwardCapacity;

/// <summary>MW that a close may take back. An owner's candidates stand together, cheapest first.</summary>
/// <param name="Lot">The caller's number for it.</param>
/// <param name="Owner">Whose it is.</param>
/// <param name="Zone">Where it is.</param>
/// <param name="Mw">Its size.</param>
/// <param name="Price">The least price at which it can be had.</param>
/// <param name="Share">The need that each of its MW meets, above 0 and at most 1.</param>
/// <param name="IsWhole">Whether it is taken in full or not at all.</param>
internal sealed record Candidate(int Lot, string Owner, string Zone, Rational Mw, Rational Price, Rational Share, bool IsWhole);

/// <summary>Candidates that are alike but for size and price. <paramref name="Zone"/> is null outside export zones.</summary>
internal sealed record Bin(bool IsWhole, Rational Share, string? Zone, Candidate[] Offers)
{
    public Rational Mw { get; } = Offers.Total(offer => offer.Mw);
}

/// <summary>A need, the candidates that can meet it, and the room that each export zone has left.</summary>
internal sealed class Purchase(Candidate[] offers, Rational need, IReadOnlyDictionary<string, Room> rooms)
{
    /// <summary>Those that meet the most need per MW first, and all-or-nothing before rationable.</summary>
    public Bin[] Bins { get; } = offers
        .GroupBy(offer => (Whole: offer.IsWhole, offer.Share,
            Zone: rooms.ContainsKey(offer.Zone) ? offer.Zone : null))
        .Select(bin => new Bin(bin.Key.Whole, bin.Key.Share, bin.Key.Zone, [.. bin]))
        .OrderByDescending(bin => bin.Share).ThenByDescending(bin => bin.IsWhole).ThenBy(bin => bin.Zone, StringComparer.Ordinal)
        .ToArray();

    // With nothing rationable, every purchase is a multiple of this.
    private readonly Rational? _unit = offers.All(offer => offer.IsWhole)
        ? SubsetSums.CommonUnit(offers.Select(offer => offer.Mw))
        : null;

    /// <summary>The most MW of a bin that its zone has room for.</summary>
    public Rational RoomFor(Bin bin) => bin.Zone is null ? bin.Mw : Rational.Min(bin.Mw, rooms[bin.Zone].Mw);

    /// <summary>
    /// The least MW that a purchase can have, given a <see cref="Relax"/>ed one. Rounding up ends a walk among ties.
    /// </summary>
    public Rational Bound(Rational[] split) =>
        _unit is { } unit ? Rational.Of(-(-split.Total(mw => mw) / unit).Floor(), 1) * unit : split.Total(mw => mw);

    /// <summary>
    /// The MW from each bin that meet the need with the least MW, if the bins not yet <paramref name="settled"/> could be
    /// split, up to their sizes or some <paramref name="most"/>. Null if they cannot meet it.
    /// </summary>
    public Rational[]? Relax(Rational?[] settled, Rational[]? most = null)
    {
        var (unmet, taken) = (new Unmet(need, rooms), new Rational[Bins.Length]);
        foreach (var at in Enumerable.Range(0, Bins.Length).OrderBy(at => settled[at] is null))
        {
            var bin = Bins[at];
            taken[at] = settled[at] ?? Rational.Min(most?[at] ?? bin.Mw, unmet.Wanted(bin.Zone, bin.Share));
            if (!unmet.Fits(bin.Zone, taken[at]))
            {
                return null;
            }

            unmet.Meet(bin.Zone, taken[at], bin.Share);
        }

        return unmet.Need.Sign > 0 ? null : taken;
    }

    /// <summary>
    /// Some all-or-nothing blocks, and the rationable MW that make up the rest: cheapest first, ties pro rata.
    /// </summary>
    public Candidate[] Fill(IEnumerable<Candidate> whole)
    {
        var (unmet, taken) = (new Unmet(need, rooms), whole.ToList());
        taken.ForEach(pick => unmet.Meet(pick.Zone, pick.Mw, pick.Share));
        var ties = Bins.Where(bin => !bin.IsWhole).SelectMany(bin => bin.Offers)
            .GroupBy(offer => (offer.Share, offer.Price)).OrderByDescending(tie => tie.Key.Share)
            .ThenBy(tie => tie.Key.Price);
        foreach (var tie in ties.TakeWhile(_ => unmet.Need.Sign > 0))
        {
            var zones = tie.GroupBy(offer => offer.Zone, StringComparer.Ordinal).ToArray();
            var fractions = Crossing.ProRata(
                [.. zones.Select(zone => (zone.Total(offer => offer.Mw), (Rational)0, unmet.Wanted(zone.Key, tie.Key.Share)))],
                unmet.Need / tie.Key.Share);
            foreach (var pick in zones.SelectMany((zone, at) =>
                zone.Select(offer => offer with { Mw = offer.Mw * fractions[at] })))
            {
                unmet.Meet(pick.Zone, pick.Mw, pick.Share);
                taken.Add(pick);
            }
        }

        return taken.Where(pick => pick.Mw.Sign > 0).ToArray();
    }

    /// <summary>
    /// An answer with no search: all-or-nothing blocks that fit, in turn, until rationable MW can do the rest. Null if never.
    /// </summary>
    public Candidate[]? InMeritOrder()
    {
        var settled = Bins.Select(bin => bin.IsWhole ? 0 : (Rational?)null).ToArray();
        var (whole, unmet, passedOver) = (new List<Candidate>(), new Unmet(need, rooms), "");
        var blocks = Bins.Index().Where(bin => bin.Item.IsWhole)
            .SelectMany(bin => bin.Item.Offers, (bin, offer) => (bin.Index, offer));
        foreach (var (at, offer) in blocks.TakeWhile(_ => Relax(settled) is null))
        {
            if (offer.Owner == passedOver || !unmet.Fits(offer.Zone, offer.Mw))
            {
                passedOver = offer.Owner;
                continue;
            }

            unmet.Meet(offer.Zone, offer.Mw, offer.Share);
            settled[at] += offer.Mw;
            whole.Add(offer);
        }

        return Relax(settled) is null ? null : Fill(whole);
    }

    private sealed class Unmet(Rational need, IReadOnlyDictionary<string, Room> rooms)
    {
        private readonly Dictionary<string, Room> _rooms = new(rooms);

        public Rational Need { get; private set; } = need;

        /// <summary>The MW of one share that a zone could still use.</summary>
        public Rational Wanted(string? zone, Rational share) =>
            RoomIn(zone) is { } room ? Rational.Min(room.Mw, Rational.Min(Need, room.Need) / share) : Need / share;

        public bool Fits(string? zone, Rational mw) => RoomIn(zone) is not { } room || mw <= room.Mw;

        public void Meet(string? zone, Rational mw, Rational share)
        {
            var room = RoomIn(zone);
            var met = Rational.Min(mw * share, Rational.Min(Need, room?.Need ?? Need));
            Need -= met;
            if (room is not null)
            {
                _rooms[zone!] = new(room.Need - met, room.Mw - mw);
            }
        }

        private Room? RoomIn(string? zone) => zone is null ? null : _rooms.GetValueOrDefault(zone);
    }
}
