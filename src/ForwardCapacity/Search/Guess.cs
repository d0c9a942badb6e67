namespace ForwardCapacity;

/// <summary>Where the first relaxed clearing starts to look. A poor guess costs time and changes no answer.</summary>
internal static class Guess
{
    /// <summary>The price at which all the offers would meet the root's curve if no other zone had one.</summary>
    public static ZoneState[] At(Book book)
    {
        var tallest = book.Stacks.MaxBy(stack => stack.Count)!;
        Rational OfferedBelow(Rational price) => book.Stacks.Total(stack => stack.MwBelow(stack.LevelsBelow(price)));
        bool Pays(int level) => tallest.Price(level) + book.Tolls[0].Line.At(OfferedBelow(tallest.Price(level))).Low < 0;

        var price = tallest.Count == 0 ? 0 : tallest.Price(Sorted.CountWhile(tallest.Count - 1, Pays));
        return System.Array.ConvertAll(book.Stacks, stack => new ZoneState(price, stack.LevelsBelow(price), 0, 0, 0));
    }
}
