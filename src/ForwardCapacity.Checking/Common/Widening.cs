using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Checking;

/// <summary>
/// The aimed generators make small, round and tidy cases. This turns some of them into long, large,
/// fine or awkward ones, in the same ways for every kind of market.
/// </summary>
/// <param name="Open">A case's draft.</param>
/// <param name="Close">The case that a draft makes, or none if it has a fault.</param>
internal sealed record Widening<TCase, TDraft>(
    Func<TCase, TDraft> Open,
    Func<TDraft, IEnumerable<TCase>> Close
)
    where TDraft : notnull
{
    private const int PercentWidened = 40;

    /// <summary>Rules whose own figures are thresholds to aim at.</summary>
    public IReadOnlyList<IRules> Rules { get; init; } = [];

    /// <summary>
    /// Puts a draft exactly on a threshold that depends on several of its figures.
    /// </summary>
    public Func<TDraft, Random, TDraft> Aim { get; init; } = (draft, _) => draft;

    /// <summary>What the kind's own shrinker lowers. No general step may raise it.</summary>
    public Func<TDraft, long> Size { get; init; } = _ => 0;

    /// <summary>The cases, some of them widened, with a shrinker that can undo that.</summary>
    public Arbitrary<TCase> Of(Arbitrary<TCase> small) =>
        DrawLimit.Counted(
            from drawn in small.Generator
            from isWidened in Draw.Chance(PercentWidened)
            from seed in Gen.Choose(0, int.MaxValue - 1)
            select isWidened ? Widened(drawn, new(seed)) : drawn,
            found =>
                Narrowed(found, Narrowing.AllAtOnce)
                    .Concat(small.Shrinker(found))
                    .Concat(Narrowed(found, Narrowing.OneAtATime))
        );

    /// <summary>Takes some steps in turn. One that would leave a fault is passed over.</summary>
    public TCase Widened(TCase small, Random dice) =>
        Steps(Open(small), dice)
            .Aggregate(small, (wide, step) =>
                Open(wide) is var draft
                && step(draft, dice) is var wider
                && ReferenceEquals(wider, draft)
                    ? wide
                    : Close(wider).FirstOrDefault(wide)
            );

    private IEnumerable<Func<TDraft, Random, TDraft>> Steps(TDraft small, Random dice)
    {
        IEnumerable<Func<TDraft, Random, TDraft>> Maybe(
            int percent,
            Func<TDraft, Random, TDraft> step
        ) => dice.Chance(percent) ? [step] : [];

        var lists = dice.Chance(20) ? ListWidening.ListsIn(small) : [];
        return
        [
            .. Maybe(40, NumberWidening.Filled),
            .. Maybe(25, ListWidening.WithTwins),
            .. lists.SelectMany(list =>
                Maybe(50, (draft, _) => ListWidening.Of(draft, list, dice))
            ),
            .. Maybe(50, DateWidening.Moved),
            .. Maybe(30, DateWidening.Recounted),
            .. Maybe(12, NumberWidening.OneOutOfScale),
            .. Maybe(35, NumberWidening.Nudged),
            .. Maybe(30, NumberWidening.Scaled),
            .. Maybe(40, (draft, _) => NumberWidening.Pinned(draft, Rules, dice)),
            .. Maybe(40, Aim),
            .. Maybe(60, AwkwardIds.Given),
        ];
    }

    private IEnumerable<TCase> Narrowed(TCase wide, Func<TDraft, IEnumerable<TDraft>> ways)
    {
        (long, long) Sizes(TDraft draft) => (Size(draft), Narrowing.Size(draft));

        // Most cases are not wide, and have no way to narrow.
        (long, long)? sizes = null;
        foreach (
            var narrower in ways(Open(wide))
                .Where(other => Sizes(other).CompareTo(sizes ??= Sizes(Open(wide))) < 0)
                .SelectMany(Close)
        )
        {
            yield return narrower;
        }
    }
}

/// <summary>Choices made from a seed that FsCheck drew.</summary>
internal static class Dice
{
    public static bool Chance(this Random dice, int percent) => dice.Next(100) < percent;

    public static T OneOf<T>(this Random dice, params IReadOnlyList<T> choices) =>
        choices[dice.Next(choices.Count)];

    /// <summary>Mostly 0, and otherwise a very little to either side of it.</summary>
    public static Rational TinyOffset(this Random dice) =>
        dice.OneOf<Rational>(0, 0, 0, 0, 0, 0, 0.001m, -0.001m, 0.000_001m, -0.000_001m);
}
