namespace ForwardCapacity.Formats;

/// <summary>The kinds of scenario that this folder reads.</summary>
internal static class ClockScenarios
{
    public static IReadOnlyList<ScenarioKind> Kinds => [];
}
