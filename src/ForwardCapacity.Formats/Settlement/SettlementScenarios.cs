namespace ForwardCapacity.Formats;

/// <summary>The kinds of scenario that this folder reads.</summary>
internal static class SettlementScenarios
{
    public static IReadOnlyList<ScenarioKind> Kinds => [];
}
