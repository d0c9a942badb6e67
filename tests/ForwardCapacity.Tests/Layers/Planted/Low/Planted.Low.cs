namespace ForwardCapacity.Tests.Planted;

/// <summary>Each member but the first uses the folder High in a way of its own, for <see cref="LayerTests"/> to find.</summary>
internal static partial class Spread
{
    public static int LowMethod() => 1;

    public static Func<int, int> ByExtensionInLambda() => number => number.Twice();

    public static object ByTypeArgument() => new List<Argument[]>();

    public static int ByConstant() => Inlined.Value;

    public static int ByEnum() => (int)Choice.One;

    public static int ByOwnConstant() => HighConstant;

    public static int ByOwnField() => HighField;

    public static IEnumerable<int> ByOwnMethodInIterator()
    {
        yield return HighIterator().First();
    }
}

internal sealed class ByInterface : IMarker;
