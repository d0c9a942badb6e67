using static ForwardCapacity.FaultKind;

namespace ForwardCapacity;

/// <summary>Faults in a tree of zones and in references to it.</summary>
internal static class ZoneFaults
{
    public static IEnumerable<Fault> InTree(IReadOnlyList<(string Id, string Parent)> zones)
    {
        if (zones.Count == 0)
        {
            yield break;
        }

        var parents = new Dictionary<string, string>(StringComparer.Ordinal);
        var ids = zones
            .Select(zone => zone.Id)
            .Prepend(Zone.RestOfPool)
            .ToHashSet(StringComparer.Ordinal);
        foreach (var (at, (id, parent)) in zones.Index())
        {
            if (string.IsNullOrWhiteSpace(id))
            {
                yield return new(Missing, $"zones/{at}/id", "A zone has no id.", "Give it one.");
            }
            else if (id == Zone.RestOfPool)
            {
                yield return new(
                    Repeated,
                    $"zones/{at}/id",
                    $"Zone {id} always exists.",
                    "Leave it out, or use another id."
                );
            }
            else if (!parents.TryAdd(id, parent))
            {
                yield return new(
                    Repeated,
                    $"zones/{at}/id",
                    $"Two zones have the id {id}.",
                    "Give each its own id."
                );
            }

            foreach (var fault in IfUnknown(parent, ids, $"zones/{at}/parent", $"Zone {id}"))
            {
                yield return fault;
            }
        }

        foreach (
            var (at, (id, _)) in zones.Index().Where(zone => HoldsItself(zone.Item.Id, parents))
        )
        {
            yield return new(
                Inconsistent,
                $"zones/{at}/parent",
                $"Zone {id} lies inside itself.",
                $"Make its chain of parents end at {Zone.RestOfPool}."
            );
        }
    }

    public static Fault[] IfUnknown(
        string zone,
        IReadOnlySet<string> zones,
        string path,
        string subject
    ) =>
        zones.Contains(zone)
            ? []
            :
            [
                new(
                    Unknown,
                    path,
                    $"{subject} is in zone {zone}, which does not exist.",
                    $"Add that zone, or use one of: {string.Join(", ", Usable(zones).Take(20))}."
                ),
            ];

    private static IEnumerable<string> Usable(IEnumerable<string> ids) =>
        ids.Where(id => !string.IsNullOrWhiteSpace(id)).Order(StringComparer.Ordinal);

    private static bool HoldsItself(string id, Dictionary<string, string> parents)
    {
        var zone = id;
        for (var steps = 0; steps < parents.Count && parents.TryGetValue(zone, out zone); steps++)
        {
            if (zone == id)
            {
                return true;
            }
        }

        return false;
    }
}
