using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Checking;

/// <summary>Small generators that the larger ones share.</summary>
internal static class Draw
{
    /// <summary>Mostly a few round sizes, so that ties and exact fits are common.</summary>
    public static readonly Gen<Megawatts> Size = Gen.Frequency(
        (16, Gen.Choose(1, 6).Select(tens => new Megawatts(10 * tens))),
        (3, Gen.Choose(1, 150).Select(mw => new Megawatts(mw))),
        (1, Gen.Choose(1, 999).Select(tenths => new Megawatts(Rational.Of(tenths, 10))))
    );

    /// <summary>A price in whole dollars, or now and then in quarters.</summary>
    public static Gen<Price> Price(int from, int to) =>
        Gen.Choose(1, 10)
            .SelectMany(roll =>
            {
                var parts = roll < 10 ? 1 : 4;
                return Gen.Choose(parts * from, parts * to)
                    .Select(count => new Price((Rational)count / parts));
            });

    /// <summary>
    /// The resource, now and then with all or half of its existing MW that take any price
    /// committed.
    /// </summary>
    public static Gen<Resource> Committing(Resource resource)
    {
        var taking = resource is Entrant entrant
            ? entrant.ExistingMw
            : resource.Blocks.Total(block => block.Price == default ? block.Mw : Megawatts.Zero);
        return taking == Megawatts.Zero
            ? Gen.Constant(resource)
            : Gen.Frequency(
                (4, Gen.Constant(resource)),
                (
                    1,
                    Gen.Elements(1, 2)
                        .Select(parts => resource with { CommittedMw = taking / parts })
                )
            );
    }

    public static Gen<bool> Chance(int percent) =>
        Gen.Choose(1, 100).Select(roll => roll <= percent);

    public static Gen<Option<T>> Sometimes<T>(this Gen<T> values, int percent) =>
        Gen.Choose(1, 100)
            .SelectMany(roll =>
                roll <= percent ? values.Select(Some) : Gen.Constant(Option<T>.None)
            );

    public static Gen<T[]> Several<T>(this Gen<T> values, int least, int most) =>
        Gen.Choose(least, most).SelectMany(values.ArrayOf);

    public static Gen<T[]> Each<TSource, T>(
        IEnumerable<TSource> sources,
        Func<TSource, Gen<T>> make
    ) =>
        sources.Aggregate(Gen.Constant<T[]>([]), (made, source) =>
            made.SelectMany(_ => make(source), (T[] earlier, T next) => (T[])[.. earlier, next])
        );
}
