namespace ForwardCapacity;

/// <summary>Where the first relaxed clearing starts to look. A poor guess costs time and changes no answer.</summary>
internal static class Guess
{
    /// <summary>The price at which all the offers would meet the root's curve if no other zone had one.</summary>
    public static ZoneState[] At(Book book)
    {
        var tallest = book.Stacks.MaxBy(stack => stack.Count)!;
        var (low, high) = (0, tallest.Count - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            var mw = book.Stacks.Total(stack => stack.MwBelow(stack.LevelsBelow(tallest.Price(middle))));
            (low, high) = tallest.Price(middle) + book.Tolls[0].Line.At(mw).Low < 0 ? (middle + 1, high) : (low, middle);
        }

        var price = tallest.Count == 0 ? 0 : tallest.Price(low);
        return System.Array.ConvertAll(book.Stacks, stack => new ZoneState(price, stack.LevelsBelow(price), 0, 0, 0));
    }
}
