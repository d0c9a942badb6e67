namespace ForwardCapacity.Formats;

/// <summary>The kinds of scenario that this folder reads.</summary>
internal static class ClockScenarios
{
    public static IReadOnlyList<ScenarioKind> Kinds => [ClockKeys.Kind, ReconfigurationKeys.Kind];

    /// <summary>The <c>price-unit</c> key, which has only one value in the 2007 market.</summary>
    public static void KwMonthOnly(this Fields keys)
    {
        if (keys.PriceUnit() != PriceUnit.KwMonth)
        {
            keys.Refuse("price-unit", "has prices in $/MW-day, which the 2007 market does not use", "Give them in $/kW-month.");
        }
    }
}
