using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

public class SubsetSumsTests
{
    private static readonly Arbitrary<Rational[][]> Chains = Arb.From(
        from count in Gen.Choose(1, 10)
        from most in Gen.Elements(4, 40, 4000)
        from chains in Gen.Elements(1, 1, 1, 2, 3).SelectMany(Gen.Choose(1, most).Select(size => Rational.Of(size, 4)).ArrayOf)
            .ArrayOf(count)
        select chains);

    [Seeded]
    public Property Nearest_totals_agree_with_enumeration() =>
        Prop.ForAll(Chains, Gen.Choose(0, 100).ToArbitrary(), (chains, percent) =>
    {
        var sums = new SubsetSums(chains, new(WorkLimit.Default));
        var target = sums.Total * percent / 100;

        // Each chain's choices run from most to least, so the first way to make a total is the one that the rule picks.
        var ways =
            ReferencePrimary.Product(
                chains.Select(chain =>
                    Enumerable.Range(0, chain.Length + 1).Select(left => chain[..^left].Total(size => size)).ToArray()))
            .Select(taken => (Taken: taken, Total: taken.Total(size => size))).ToArray();
        Assert.Equal(ways.Where(way => way.Total <= target).MaxBy(way => way.Total).Taken, sums.AtMost(target));
        Assert.Equal(ways.Where(way => way.Total >= target).Min(way => way.Total), sums.LeastTotalFrom(target));
    });

    [Fact]
    public void It_gives_up_when_the_work_runs_out()
    {
        var random = new System.Random(1);
        var sums =
            new SubsetSums([.. Enumerable.Range(0, 60).Select(_ => new Rational[] { random.NextInt64(1L << 55) })], new(10_000));
        Assert.Null(sums.AtMost(sums.Total / 2));
    }
}
