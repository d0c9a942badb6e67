namespace ForwardCapacity.Benchmarks;

/// <summary>Saves one of <see cref="FullSize"/>'s markets as an analyst would: a scenario and a table of offers.</summary>
internal static class ScenarioText
{
    public static string Write(string folder, MarketDraft draft)
    {
        var path = Path.Combine(folder, $"market-{draft.Resources.Count}");
        File.WriteAllLines(path + ".csv", draft.Resources.Select(Row).Prepend("id,kind,delist,zone,mw,price,floor"));
        File.WriteAllLines(path + ".yaml",
        [
            "format: 1",
            "design: caspr",
            $"demand: {Points(draft.Demand)}",
            $"resources: {Path.GetFileName(path)}.csv",
            "zones:",
            .. draft.Zones.Select(zone =>
                $"  - {{ id: {zone.Id}, kind: {zone.Kind}, parent: {zone.Parent}, curve: {Points(zone.Curve)} }}"),
        ]);
        return path + ".yaml";
    }

    private static string Points(Curve curve) =>
        $"[{string.Join(", ", curve.Points.Map(point => $"[{point.Mw.Value}, {point.Price.Value}]"))}]";

    private static string Row(Resource resource) => string.Join(
        ',',
        resource.Id,
        resource switch { NewResource => "new", SponsoredResource => "sponsored", _ => "existing" },
        (resource as ExistingResource)?.DeList.GetType().Name,
        resource.Zone,
        resource.Mw.Value,
        resource.Blocks[0].Price.Value,
        (resource as Entrant)?.Floor.IfNone(Price.Zero).Value);
}
