using static ForwardCapacity.FaultKind;
using static ForwardCapacity.Faults;
using static ForwardCapacity.PartyFaults;

namespace ForwardCapacity;

/// <summary>What the types of a <see cref="PeriodDraft"/> cannot rule out.</summary>
internal static class PeriodFaults
{
    public static IEnumerable<Fault> In(PeriodDraft draft)
    {
        var calendar = InCalendar(draft).ToArray();
        return
        [
            .. calendar,
            .. InSettings(draft),
            .. InIds(draft.Suppliers.Select(supplier => supplier.Id), "suppliers", "supplier"),
            .. draft.Suppliers.SelectMany(InSupplier),
            .. LoadFaults.InLses(draft.Lses),
            .. InZones(draft),
            .. InAwards(draft, draft.AwardedReductions, "a demand reduction obligation"),
            .. InAwards(draft, draft.AwardedSelfSupply, "self-supply"),
            .. InAwards(draft, SelfSupply.ByOwner(draft.Suppliers), "self-supply"),
            .. LoadFaults.InEvents(draft.Events, [.. draft.AwardedLses]),
            .. InSuppliersReadings(draft),
            .. calendar.Length == 0 ? DateFaults.In(draft) : [],
        ];
    }

    private static IEnumerable<Fault> InCalendar(PeriodDraft draft) =>
    [
        .. If(draft.Start.Day != 1 || draft.Start.Year is < 1987 or > 2200, OutOfRange, "start",
            $"The period starts on {draft.Start.Text()}.",
            "Give the first day of a month from 1987 to 2200, such as 2010-06-01."),
        .. If(draft.Months is < 1 or > 12, OutOfRange, "months",
            $"The period has {(Rational)draft.Months} months.", "Give 1 to 12."),
    ];

    private static IEnumerable<Fault> InSettings(PeriodDraft draft)
    {
        var (scarce, charged) = (draft.Events.Count > 0, draft.Lses.Count > 0);
        return
        [
            .. If(draft.Suppliers.Count == 0, Missing, "suppliers",
                "The period has no suppliers.", "List them, or name an auction."),
            .. If(draft.Suppliers.Count > 0 && draft.ObligationMw == Megawatts.Zero && (scarce || charged),
                Inconsistent, "suppliers",
                "No supplier has an obligation, so there is nothing to score or to share among load.",
                "Give one more than 0 MW."),
            .. If(charged && draft.ObligationMw > Megawatts.Zero && draft.BoughtMw == Megawatts.Zero, Inconsistent, "lses",
                "Every obligation is self-supply, so there is no price to charge load.", "Leave out the lses."),
            .. If(scarce && draft.Shortages.Count > 0, Inconsistent, "shortages", "The period has both shortages and events.",
                "Keep the shortages for the 2007 penalties, or the events for pay-for-performance, which replaced them."),
            .. If(scarce && draft.Rate.IsNone, Missing, "rate",
                "There are scarcity events but no performance rate.", "Give it in $/MWh."),
            .. If(scarce && charged && draft.AvailableMw.IsNone, Missing, "available-mw",
                "Load's scores need the available capacity.",
                $"Give the {draft.ObligationMw} of obligations less the capacity expected to be out at the peak."),
            .. draft.AvailableMw.Match(available => LoadFaults.InAvailable(available, draft.ObligationMw), () => []),
            .. IfNegative(draft.Rate.IfNone(Money.Zero), "rate", "The performance rate"),
            .. IfNegative(draft.Cone.IfNone(Price.Zero), "cone", "The cost of new entry"),
        ];
    }

    private static IEnumerable<Fault> InSupplier(Supplier supplier, int at) =>
    [
        .. IfNegative(supplier.Mw, $"suppliers/{at}/mw", $"The obligation of {supplier.Id}"),
        .. IfNegative(supplier.ForwardReserve, $"suppliers/{at}/forward-reserve",
            $"The forward reserve revenue of {supplier.Id}"),
        .. IfNegative(supplier.NewMw, $"suppliers/{at}/new-mw", $"The new capacity of {supplier.Id}"),
        .. If(supplier.NewMw > Megawatts.Max(supplier.Mw, Megawatts.Zero), Inconsistent, $"suppliers/{at}/new-mw",
            $"{supplier.Id} has {supplier.NewMw} of new capacity in an obligation of {supplier.Mw}.",
            "Give no more than its mw."),
        .. If(supplier.NewMw > supplier.QualifiedNewMw, Inconsistent, $"suppliers/{at}/qualified-new-mw",
            $"{supplier.Id} won {supplier.NewMw} of new capacity but qualified {supplier.QualifiedNewMw}.",
            "Give at least what it won."),
    ];

    private static IEnumerable<Fault> InZones(PeriodDraft draft)
    {
        var zones = draft.Zones.Select(zone => zone.Zone).ToHashSet(StringComparer.Ordinal);
        Fault[] Unpriced(Lse lse, string zone, string path) => zones.Count == 0
            ? [new(Missing, path, $"{lse.Id} is in zone {zone}, but no zone has a price.", "Name an auction, or list the zones.")]
            : ZoneFaults.IfUnknown(zone, zones, path, lse.Id);

        return
        [
            .. InIds(draft.Zones.Select(zone => zone.Zone), "zones", "zone"),
            .. draft.Lses.SelectMany((lse, at) => lse.Zone.Match(zone => Unpriced(lse, zone, $"lses/{at}/zone"), () => [])),
        ];
    }

    // With no entities listed, load is not settled and its awards do not matter.
    private static IEnumerable<Fault> InAwards(PeriodDraft draft, IReadOnlyDictionary<string, Megawatts> awards, string what) =>
        awards.Where(_ => draft.Lses.Count > 0).OrderBy(award => award.Key, StringComparer.Ordinal).SelectMany(award =>
            IfNegative(award.Value, "lses", $"The award to {award.Key}").Concat(
                If(draft.Lses.All(lse => lse.Id != award.Key), Unknown, "lses",
                    $"{award.Key} holds {what} but is not a known {LoadFaults.Entity}.",
                    "List it, or name a listed one as the bid's lse, the resource's owner or self-supply-for.")));

    private static IEnumerable<Fault> InSuppliersReadings(PeriodDraft draft)
    {
        var ids = draft.Suppliers.Select(supplier => supplier.Id).ToHashSet(StringComparer.Ordinal);
        var named = draft.Suppliers.Where(supplier => supplier.Id is not null).ToArray();

        // With no entities, self-supply needs no reading, since it could not be given as its owner's.
        var obliged = named.Where(each => each.Mw > Megawatts.Zero && (each.SelfSupplyFor.IsNone || draft.Lses.Count > 0)).ToArray();
        return draft.Events.SelectMany<ScarcityEvent, Fault>((scarcity, at) =>
        [
            .. IfNegative(scarcity.ReserveRequirementMw, $"events/{at}/reserve-requirement-mw", "The reserve requirement"),
            .. InReadings(scarcity.Provided, $"events/{at}/provided", ids, "supplier"),
            .. InReadings(scarcity.Reserves, $"events/{at}/reserves", ids, "supplier"),
            .. IfAbsent(obliged.Where(supplier => !scarcity.HasReading(supplier)).Select(supplier => supplier.Id),
                $"events/{at}/provided", "MW provided"),
        ]).Concat(draft.Shortages.SelectMany((shortage, at) =>
            InReadings(shortage.Unavailable, $"shortages/{at}/unavailable", ids, "supplier").Concat(named
                .Where(supplier => shortage.Unavailable.Of(supplier.Id) > Megawatts.Max(supplier.Mw, Megawatts.Zero))
                .Select(supplier => new Fault(OutOfRange, $"shortages/{at}/unavailable/{supplier.Id}",
                    $"{supplier.Id} has {shortage.Unavailable.Of(supplier.Id)} unavailable but an obligation of {supplier.Mw}.",
                    "Give only the part of its obligation that was unavailable.")))));
    }
}
