using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

/// <summary>The two tests that every design's clauses must pass. FCM_SEEDS multiplies the markets that they try.</summary>
internal static class Subjects
{
    private static readonly Rational[] Steps = [1, -1, Rational.Of(1, 1000), 1000];

    public static int Seeds { get; } = int.Parse(
        Environment.GetEnvironmentVariable("FCM_SEEDS") ?? "1", CultureInfo.InvariantCulture);

    public static IEnumerable<T> Sample<T>(this Arbitrary<T> markets, int count) =>
        Enumerable.Range(1, count).Select(seed => markets.Generator.Sample(1, new Rnd((ulong)seed), 50)[0]);

    /// <summary>Every <see cref="Tampering"/> with an outcome breaks a clause, and makes no claim throw.</summary>
    /// <returns>How many changes were tried, and the kinds of them.</returns>
    public static (int Count, string[] Kinds) CatchesEveryChange<TMarket, TOutcome>(
        Design<TMarket, TOutcome> design, Arbitrary<TMarket> markets, int count)
    {
        var (tried, missed) = (new Dictionary<string, int>(), new Dictionary<string, string>());
        foreach (var (at, market) in markets.Sample(count * Seeds).Index())
        {
            foreach (var (path, changed) in new Tampering(Steps[at % Steps.Length]).Of(design.Run(market)))
            {
                // The promises rerun the design, which is slow, so they see only the first few changes of each kind.
                var kind = Tampering.Kind(path);
                if ((tried[kind] = tried.GetValueOrDefault(kind) + 1) <= Seeds * 2)
                {
                    design.Judge(market, changed, verify: true);
                }

                if (!design.Clauses.Any(clause => clause.Judge(market, changed, design.Run) is Verdict.Broken))
                {
                    missed.TryAdd(kind, $"market {at + 1}: {path}");
                }
            }
        }

        Assert.True(missed.Count == 0, string.Join('\n', missed.Values));
        return (tried.Values.Sum(), [.. tried.Keys]);
    }

    /// <summary>Each copy of some rules with one parameter changed, by the parameter's name.</summary>
    public static IEnumerable<(string Path, T Changed)> EachParameter<T>(T rules)
    {
        var changes = new Tampering(Rational.Of(1, 20)).Of(rules).ToArray();
        Assert.All(typeof(T).GetProperties().Where(property =>
            property.GetValue(rules) is not IReadOnlyCollection<object> { Count: 0 }),
            property =>
                Assert.Contains(changes, change => change.Path.StartsWith($".{property.Name}", StringComparison.Ordinal)));
        return changes;
    }

    /// <summary>Some clause of a design breaks when another function runs in its place.</summary>
    public static void Departs<TMarket, TOutcome>(
        Design<TMarket, TOutcome> design, Func<TMarket, TOutcome> run, IEnumerable<TMarket> markets, string what) =>
        Assert.True(
            markets.Any(market => run(market) is var outcome && design.Clauses.Any(clause =>
                clause.Judge(market, outcome, run) is Verdict.Broken)),
            $"No clause of {design.Name} broke with {what}.");
}
