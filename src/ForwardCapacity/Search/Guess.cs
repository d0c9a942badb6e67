namespace ForwardCapacity;

/// <summary>Where the first relaxed clearing starts to look. A poor guess costs time and changes no answer.</summary>
internal static class Guess
{
    /// <summary>The price at which all the offers would meet the root's curve if no other zone had one.</summary>
    public static Rational Price(Book book)
    {
        var tallest = book.Stacks[0];
        foreach (var stack in book.Stacks)
        {
            tallest = stack.Count > tallest.Count ? stack : tallest;
        }

        var (low, high) = (0, tallest.Count - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Pays(book, tallest.Price(middle)) ? (middle + 1, high) : (low, middle);
        }

        return tallest.Count == 0 ? 0 : tallest.Price(low);
    }

    private static bool Pays(Book book, Rational price)
    {
        var offered = (Rational)0;
        foreach (var stack in book.Stacks)
        {
            offered += stack.MwBelow(stack.LevelsBelow(price));
        }

        return price + book.Tolls[0].Line.At(offered).Low < 0;
    }
}
