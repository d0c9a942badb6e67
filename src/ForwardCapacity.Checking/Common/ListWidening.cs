namespace ForwardCapacity.Checking;

/// <summary>
/// Makes a list long by cutting its items into equal pieces. Totals stay, so the case still clears
/// where it was aimed, and the pieces tie with one another.
/// </summary>
internal static class ListWidening
{
    // Dividing by one of these leaves a decimal.
    private static readonly int[] Cuts = [2, 4, 5, 8, 10, 16, 20, 25, 32, 40];

    /// <summary>The fields that hold a list with something in it.</summary>
    public static Field[] ListsIn(object draft) =>
        [
            .. Parts
                .All<object[]>(draft)
                .Where(list => list.Value.Length > 0)
                .Select(list => list.Field)
                .Distinct(),
        ];

    public static T Of<T>(T draft, Field list, Random dice)
        where T : notnull
    {
        var length = dice.OneOf(9, 13, 17, 21, 33);
        int PiecesOf(object[] items) =>
            Cuts.First(pieces => pieces * Math.Max(1, items.Length) >= length);

        var held = Parts
            .All<object[]>(draft)
            .Where(each => each.Field == list)
            .MaxBy(each => each.Value.Length)
            .Value;
        return held.Any(item => Parts.IdOf(item) is not null)
            ? Split(draft, [.. held.Select(Parts.IdOf).OfType<string>()], PiecesOf(held), dice)
            : Parts.Map<T, object[]>(draft, (field, items) =>
                field == list ? Repeated(items, PiecesOf(items)) : items
            );
    }

    /// <summary>Some named items in two halves, between which only an id can decide.</summary>
    public static T WithTwins<T>(T draft, Random dice)
        where T : notnull =>
        Split(draft, [.. AwkwardIds.In(draft).Where(_ => dice.Chance(35))], pieces: 2, dice);

    /// <summary>
    /// Cuts whatever has one of some ids, in every list, so that a party's terms and readings are
    /// cut with it. What referred to the whole refers to one of the pieces.
    /// </summary>
    private static T Split<T>(T draft, string[] ids, int pieces, Random dice)
        where T : notnull
    {
        bool IsCut(string? id) => id != Zone.RestOfPool && ids.Contains(id);
        static string Named(string id, int piece) => piece == 0 ? id : $"{id}.{(Rational)piece}";
        object PieceOf(object item, int piece) =>
            item is string id
                ? Named(id, piece)
                : Parts.Map<object, string>(Share(item, pieces), (field, text) =>
                    field.IsId ? Named(text, piece) : text
                );

        // An id that stands in a list of ids is cut like any other item.
        var referred = Parts.Map<T, string>(draft, (field, id) =>
            IsCut(id) && !field.IsId && field.Type != typeof(IReadOnlyList<string>)
                ? Named(id, dice.Next(pieces))
                : id
        );
        return Parts.Map<T, object[]>(referred, (_, items) =>
            [
                .. items.SelectMany(item =>
                    IsCut(Parts.IdOf(item))
                        ? Enumerable.Range(0, pieces).Select(piece => PieceOf(item, piece))
                        : [item]
                ),
            ]
        );
    }

    private static object[] Repeated(object[] items, int times) =>
        items switch
        {
            [CurvePoint, ..] => Subdivided<CurvePoint>(items, times, (left, right, way) =>
                new(
                    left.Mw + ((right.Mw - left.Mw) * way),
                    left.Price + ((right.Price - left.Price) * way * way)
                )
            ),
            [Price, ..] => Subdivided<Price>(items, times, (left, right, way) =>
                left + ((right - left) * way)
            ),
            _ => OnEachDay(System.Array.ConvertAll(items, item => Share(item, times)), times),
        };

    private static object[] OnEachDay(object[] items, int days)
    {
        var isDated = items.Any(item => Parts.All<DateTimeOffset>(item).Count > 0);
        return
        [
            .. Enumerable
                .Range(0, days)
                .SelectMany(day => items.Select(item => isDated ? Later(item, day) : item)),
        ];
    }

    private static object[] Subdivided<T>(
        object[] items,
        int steps,
        Func<T, T, Rational, T> between
    )
        where T : notnull =>
        [
            .. items
                .Zip(items.Skip(1), (left, right) =>
                    Enumerable
                        .Range(0, steps)
                        .Select(
                            object (step) => between((T)left, (T)right, Rational.Of(step, steps))
                        )
                )
                .SelectMany(run => run),
            items[^1],
        ];

    /// <summary>
    /// An equal part of an item: of its MW, its payment and its share of the peak.
    /// </summary>
    private static object Share(object item, int pieces) =>
        Parts.MapNumbers(item, (field, number) =>
            number.Unit == typeof(Megawatts) || field.Key is "payment" or "peak-share"
                ? number.Value / pieces
                : number.Value
        );

    /// <summary>Some days on, within its month, so that repeated events do not overlap.</summary>
    private static object Later(object item, int days) =>
        Parts.Map<object, DateTimeOffset>(item, (_, instant) =>
            DateWidening.OnAnotherDay(instant, day =>
                new(
                    day.Year,
                    day.Month,
                    ((day.Day - 1 + days) % DateTime.DaysInMonth(day.Year, day.Month)) + 1
                )
            )
        );
}
