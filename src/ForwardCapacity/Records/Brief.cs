using System.Collections;

namespace ForwardCapacity;

/// <summary>A result on one line, however large its market: its own figures, the length of each list, the name of each part.</summary>
internal static class Brief
{
    public static string Of(object record) =>
        $"{record.GetType().Name} {{ {string.Join(", ", record.GetType().Data().Select(each => $"{each.Name} = {Shown(each.GetValue(record))}"))} }}";

    private static string Shown(object? value) => value switch
    {
        IOptional option => option.MatchUntyped(Shown, () => "None"),
        IEnumerable items and not string => FormattableString.Invariant($"[{items.Cast<object>().Count()}]"),
        not null when value.GetType().IsRecord() => value.GetType().Name,
        _ => FormattableString.Invariant($"{value}"),
    };
}
