namespace ForwardCapacity;

/// <summary>Binary search.</summary>
internal static class Sorted
{
    /// <summary>How many items pass a test that all the early ones pass and all the later ones fail.</summary>
    public static int CountWhile<T>(IReadOnlyList<T> items, Func<T, bool> test) =>
        CountWhile(items.Count, at => test(items[at]));

    /// <summary>The same, of the places from 0 up to <paramref name="count"/>.</summary>
    public static int CountWhile(int count, Func<int, bool> test)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = test(middle) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>How many of the first <paramref name="count"/> numbers, which never fall, are below a value.</summary>
    public static int CountBelow(Rational[] numbers, int count, Rational value)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = numbers[middle] < value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
