namespace ForwardCapacity.Tests.Planted;

internal static partial class Spread
{
    private const int HighConstant = 2;

    // It runs in the static constructor that both files share, and is no use by the other file.
    private static readonly int HighField = new Unused().GetHashCode();

    private static IEnumerable<int> HighIterator()
    {
        yield return LowMethod();
    }
}

internal static class Extensions
{
    public static int Twice(this int number) => 2 * number;
}

internal static class Inlined
{
    public const int Value = 3;
}

internal enum Choice { One }

internal interface IMarker;

internal sealed class Argument;

internal sealed class Unused;
