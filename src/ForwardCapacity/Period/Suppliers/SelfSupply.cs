namespace ForwardCapacity;

/// <summary>
/// Self-supply that is a supplier is scored as one. Netting its output from its owner's load as well, as footnote 46 of the 2015
/// contingency plan does for self-supply that is not, would count that output twice.
/// </summary>
internal static class SelfSupply
{
    /// <summary>The MW of the suppliers that each entity, by its id, owns.</summary>
    public static IReadOnlyDictionary<string, Megawatts> ByOwner(IEnumerable<Supplier> suppliers) =>
        Readings.Sum(suppliers.Where(IsOwned).Select(plant => ((string)plant.SelfSupplyFor, plant.Mw)));

    /// <summary>
    /// The draft with each entity's reading shared by MW among its self-supply that has no reading of its own. What is left to
    /// the entity is the output of its <see cref="Lse.SelfSupplyMw"/>.
    /// </summary>
    public static PeriodDraft Metered(PeriodDraft draft)
    {
        var plants =
            draft.Suppliers.Where(plant => IsOwned(plant) && plant.Id is not null && plant.Mw > Megawatts.Zero).ToArray();
        var own = Readings.Sum(draft.AwardedLses.Where(lse => lse.Id is not null).Select(lse => (lse.Id, lse.SelfSupplyMw)));
        var owners = plants.Select(plant => (string)plant.SelfSupplyFor).Intersect(draft.Lses.Select(lse => lse.Id))
            .ToHashSet(StringComparer.Ordinal);

        ScarcityEvent Shared(ScarcityEvent scarcity)
        {
            var unmetered = plants.Where(plant => !scarcity.HasReading(plant)).ToLookup(plant => (string)plant.SelfSupplyFor);
            var isShared = scarcity.SelfSupply.ToLookup(output => owners.Contains(output.Key) && output.Value >= Megawatts.Zero);
            var parts = isShared[true].Select(output =>
                (Owner: output.Key, Output: output.Value,
                    Among: own.Of(output.Key) + unmetered[output.Key].Total(each => each.Mw)));
            var provided = parts.SelectMany(part => unmetered[part.Owner]
                .Select(plant => KeyValuePair.Create(plant.Id, part.Output * (plant.Mw / part.Among))));
            var left = parts.Where(part => own.ContainsKey(part.Owner))
                .Select(part => KeyValuePair.Create(part.Owner, part.Output * (own[part.Owner] / part.Among)));
            return !isShared.Contains(true) ? scarcity : scarcity with
            {
                Provided = Readings.Copy(scarcity.Provided.Concat(provided).DistinctBy(reading => reading.Key)),
                SelfSupply = Readings.Copy(isShared[false].Concat(left)),
            };
        }

        return owners.Count == 0 ? draft : draft with { Events = [.. draft.Events.Select(Shared)] };
    }

    private static bool IsOwned(Supplier supplier) => supplier.SelfSupplyFor.IsSome;
}
