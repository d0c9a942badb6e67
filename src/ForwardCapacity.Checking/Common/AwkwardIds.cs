namespace ForwardCapacity.Checking;

/// <summary>Ids that only an exact, ordinal comparison tells apart and puts in order.</summary>
internal static class AwkwardIds
{
    private static readonly string[] Odd =
    [
        "a b",
        "a-b",
        "ab",
        "_z",
        "Z z",
        "é",
        "e",
        "É",
        "f",
        "rop",
        "ROP2",
        "null",
        "007",
        "7",
        "1e3",
        "ß",
        "ss",
        "I.",
        "ı",
    ];

    /// <summary>
    /// Ways to turn a number into an id. The ids of the first differ only in case.
    /// </summary>
    private static readonly Func<int, string>[] Families =
    [
        at =>
            string.Concat(
                "generators".Select(
                    (letter, place) =>
                        ((at >> place) & 1) == 1 ? char.ToUpperInvariant(letter) : letter
                )
            ),
        at => $"{(char)((at % 2 == 0 ? 'a' : 'A') + (at % 26))}x{(Rational)(at / 26)}",
        at => $"unit{(char)('a' + (at / 9 % 26))}{(Rational)9 - (at % 9)}{new string('0', at % 9)}",
        at => "unit" + new string('1', at),
        at => Odd[at % Odd.Length] + new string('+', at / Odd.Length),
    ];

    /// <summary>
    /// All text in a draft is an id, and any but the rest of the pool's may change.
    /// </summary>
    public static string[] In(object draft) =>
        [
            .. Parts
                .All<string>(draft)
                .Select(part => part.Value)
                .Where(id => id != Zone.RestOfPool)
                .Distinct(),
        ];

    public static T Given<T>(T draft, Random dice)
        where T : notnull
    {
        var (ids, family) = (In(draft), dice.Chance(20) ? Families[0] : dice.OneOf(Families));
        dice.Shuffle(ids);
        return Renamed(draft, ids.Index().ToDictionary(id => id.Item, id => family(id.Index)));
    }

    /// <summary>
    /// Whether it is as a person would write it: a capital, and perhaps a number.
    /// </summary>
    public static bool IsPlain(string id) =>
        id is "Owner" || (id is [>= 'A' and <= 'Z', .. var rest] && rest.All(char.IsAsciiDigit));

    /// <summary>
    /// The draft with some ids made plain, by the kind of thing that each one names.
    /// </summary>
    public static T Plain<T>(T draft, IEnumerable<string> awkward)
        where T : notnull
    {
        var (places, taken) = (Parts.All<string>(draft), In(draft).ToHashSet());
        string Fresh(string id)
        {
            var holder = places
                .Where(place => place.Value == id)
                .OrderBy(place => !place.Field.IsId)
                .First()
                .Field;
            var letter = (holder.IsId ? holder.Holder.Name : "") switch
            {
                nameof(Resource) or nameof(Supplier) or nameof(TransitionSupplier) => "G",
                nameof(Lse) or nameof(LoadReduction) => "L",
                var name when name.Contains("Zone", StringComparison.Ordinal) => "Z",
                _ => "P",
            };
            return Enumerable
                .Range(1, int.MaxValue)
                .Select(number => $"{letter}{(Rational)number}")
                .First(taken.Add);
        }

        return Renamed(draft, awkward.Order(StringComparer.Ordinal).ToDictionary(id => id, Fresh));
    }

    public static T Renamed<T>(T draft, Dictionary<string, string> names)
        where T : notnull =>
        Parts.Map<T, string>(draft, (_, id) => names.GetValueOrDefault(id, id));
}
