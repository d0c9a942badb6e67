namespace ForwardCapacity;

/// <summary>
/// Finds by bisection every price tick at which a result changes. A result that is the same at two
/// ticks is assumed to hold between them.
/// </summary>
internal static class TickSearch
{
    /// <summary>
    /// A note for each tick that was tried or inferred, in order. Both ends of every run of equal
    /// results are among them.
    /// </summary>
    /// <param name="count">Ticks run from 0 to one less than this.</param>
    /// <param name="landmarks">
    /// Positions, in ticks, at which the result may change and change back, so that no run may span
    /// one. With null, every tick is tried.
    /// </param>
    /// <param name="exceptions">
    /// Positions whose result may differ from the run around them, and so are tried by themselves.
    /// </param>
    /// <param name="result">The result at a tick. Only a few are held at once.</param>
    /// <param name="areAlike">Whether two results are the same.</param>
    /// <param name="note">What to keep of a result.</param>
    /// <param name="lines">What is known of results that change at every tick, if anything.</param>
    public static List<TNote> Over<T, TNote>(
        int count,
        Rational[]? landmarks,
        IEnumerable<Rational> exceptions,
        Func<int, T> result,
        Func<T, T, bool> areAlike,
        Func<int, T, TNote> note,
        StraightLines<T, TNote>? lines = null
    )
    {
        var notes = new SortedDictionary<int, TNote>();
        T Try(int tick)
        {
            var found = result(tick);
            notes[tick] = note(tick, found);
            return found;
        }

        var alone = landmarks is null
            ? Enumerable.Range(0, count).ToHashSet()
            :
            [
                .. landmarks
                    .Concat(exceptions)
                    .Where(place => place.IsTick(count))
                    .Select(place => (int)place.Floor()),
            ];
        var rest = Enumerable.Range(0, count).Where(tick => !alone.Contains(tick)).ToArray();

        // A result most often changes at a bend, so a run is cut beside one before it is halved.
        var bends = lines?.Bends ?? [];
        int Before(Rational place) => Sorted.CountWhile(rest, tick => tick < place);
        int[] beside =
        [
            .. bends
                .SelectMany(bend =>
                    (int[])[Before(bend) - 1, Sorted.CountWhile(rest, tick => tick <= bend)]
                )
                .Distinct()
                .Order(),
        ];
        int Middle(int low, int high)
        {
            var (from, to) = (
                Sorted.CountWhile(beside, at => at <= low),
                Sorted.CountWhile(beside, at => at < high)
            );
            return from < to ? beside[(from + to) / 2] : (low + high) / 2;
        }

        void Halve(int low, T atLow, int high, T atHigh)
        {
            if (high - low <= 1 || areAlike(atLow, atHigh))
            {
                return;
            }

            var (first, last) = (rest[low], rest[high]);
            var hasBend =
                Sorted.CountBelow(bends, first) < Sorted.CountWhile(bends, bend => bend <= last);
            if (!hasBend && lines?.Between((first, atLow), (last, atHigh)) is { } infer)
            {
                System.Array.ForEach(rest[(low + 1)..high], tick => notes[tick] = infer(tick));
                return;
            }

            var middle = Middle(low, high);
            var atMiddle = Try(rest[middle]);
            Halve(low, atLow, middle, atMiddle);
            Halve(middle, atMiddle, high, atHigh);
        }

        int[] cuts = [.. (landmarks ?? []).Select(Before), 0, rest.Length];
        cuts = [.. cuts.Distinct().Order()];
        foreach (var (first, last) in cuts.Zip(cuts.Skip(1), (from, to) => (from, to - 1)))
        {
            var atFirst = Try(rest[first]);
            Halve(first, atFirst, last, last == first ? atFirst : Try(rest[last]));
        }

        foreach (var tick in alone)
        {
            Try(tick);
        }

        return [.. notes.Values];
    }

    private static bool IsTick(this Rational place, int count) =>
        place.Denominator.IsOne && place.Sign >= 0 && place < count;
}

/// <summary>Where a result that changes at every tick may do so in a straight line.</summary>
/// <param name="Bends">The positions, in ticks and lowest first, that no line may reach.</param>
/// <param name="Between">
/// For the results at two ticks, the note of any tick between them. Null if they are not on a line.
/// </param>
internal sealed record StraightLines<T, TNote>(
    Rational[] Bends,
    Func<(int Tick, T Result), (int Tick, T Result), Func<int, TNote>?> Between
);
