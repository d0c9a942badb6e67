using System.Collections.Concurrent;
using ForwardCapacity.Checking;
using ForwardCapacity.Formats;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

/// <summary>One kind of case, generated once for each seed. <paramref name="Name"/> ends "It is true ...".</summary>
public sealed record Setting<TMarket>(string Name, Arbitrary<TMarket> Cases)
{
    private readonly ConcurrentDictionary<(int, int), Lazy<TMarket>> _drawn = new();

    public IEnumerable<TMarket> Draw(int count, int seed) =>
        Enumerable
            .Range(0, count)
            .Select(at =>
                _drawn
                    .GetOrAdd((seed, at), _ =>
                        new(() => Cases.Generator.Sample(1, new Rnd((ulong)((seed * 1_000_003) + at)), 50)[0]))
                    .Value);

    /// <summary>The cases of one shape: others are made into it, and shrinking keeps to it.</summary>
    public Setting<TMarket> Only(string name, Func<TMarket, bool> has, Func<TMarket, TMarket> make = null) =>
        new(
            name,
            Arb.From(Cases.Generator.Select(make ?? (market => market)).Where(has), market => Cases.Shrinker(market).Where(has)));
}

/// <summary>Where a claim is tried: under a design, in settings that run from the widest to the kindest.</summary>
public sealed record Ground<TMarket, TOutcome>(
    Design<TMarket, TOutcome> Design,
    Func<TMarket, Scenario> Write,
    params Setting<TMarket>[] Settings)
{
    public int Cases { get; init; } = 500;

    public Ground<TMarket, TOutcome> In(params Setting<TMarket>[] settings) => this with { Settings = settings };

    public HuntFinding<TMarket> Hunt(Invariant<TMarket, TOutcome> claim, int setting, int seed) =>
        Checking
            .Hunt.Over(
                Design with
                {
                    Guarantees = [],
                    Aims = [claim],
                    Clauses = [],
                },
                Settings[setting].Draw(Cases, seed),
                Settings[setting].Cases.Shrinker,
                new())
            .Findings.Single();
}

/// <summary>What the hunts made of a claim. A refuted one has the story and the scenario of its counterexample.</summary>
public sealed record Ruling(string Verdict, string Story = null, string Yaml = null);

/// <summary>One claim of a paper, with the verdict that we derived for it. A hunt that finds otherwise fails the test.</summary>
public sealed record Entry(string Id, string Place, string Sentence, bool IsImplied)
{
    private const int FewestCases = 10;

    public Func<int, Ruling> Rule { get; private init; }

    /// <summary>Why it is refuted, or what to know of the test.</summary>
    public string Note { get; private init; } = "";

    public static Entry Says(string id, string place, string sentence) => new(id, place, sentence, IsImplied: false);

    public static Entry Implies(string id, string place, string sentence) => new(id, place, sentence, IsImplied: true);

    public Entry NotModelled(string needs) => this with { Rule = _ => new("not modelled. It would take " + needs) };

    public Entry Upheld<TMarket, TOutcome>(Ground<TMarket, TOutcome> ground, Invariant<TMarket, TOutcome> claim) =>
        this with
        {
            Rule = seed => new($"**upheld** in {Holding(ground.Hunt(claim, 0, seed), FewestCases, ground.Write)}"),
        };

    /// <summary>
    /// For a claim that something can happen. It holds of the cases in which it does, and is silent of the rest.
    /// </summary>
    public Entry Shown<TMarket, TOutcome>(Ground<TMarket, TOutcome> ground, Invariant<TMarket, TOutcome> claim) =>
        this with
        {
            Rule = seed => new($"**upheld**: it happens in {Holding(ground.Hunt(claim, 0, seed), 1, ground.Write)}"),
        };

    /// <param name="ground">Where to try it.</param>
    /// <param name="claim">The claim.</param>
    /// <param name="trueIn">The place of the widest setting in which it is true, or null if it fails even in the kindest.</param>
    /// <param name="why">What undoes it.</param>
    public Entry Refuted<TMarket, TOutcome>(
        Ground<TMarket, TOutcome> ground,
        Invariant<TMarket, TOutcome> claim,
        int? trueIn,
        string why) =>
        this with
        {
            Note = why,
            Rule = seed =>
            {
                var failing = (trueIn ?? ground.Settings.Length) - 1;
                var finding = ground.Hunt(claim, failing, seed);
                Assert.True(
                    finding.Counterexample.IsSome,
                    $"It held in {finding.Exercised} cases {ground.Settings[failing].Name}.");
                var found = (Counterexample<TMarket>)finding.Counterexample;
                var extent =
                    trueIn is { } kinder
                        ? $", but true {ground.Settings[kinder].Name} ({Holding(ground.Hunt(claim, kinder, seed), FewestCases, ground.Write)})"
                    : failing > 0 ? $", even {ground.Settings[failing].Name}"
                    : "";
                return new(
                    $"[**refuted**](#{Id.ToLowerInvariant()}){extent}",
                    found.Reason.Text,
                    ground.Write(found.Market).ToYaml());
            },
        };

    private static string Holding<TMarket>(HuntFinding<TMarket> finding, int fewest, Func<TMarket, Scenario> write)
    {
        finding.Counterexample.IfSome(found => Assert.Fail($"{found.Reason}\n{write(found.Market).ToYaml()}"));
        Assert.True(finding.Exercised >= fewest, $"Only {finding.Exercised} cases tested it.");
        return FormattableString.Invariant($"{finding.Exercised:N0} {(finding.Exercised == 1 ? "case" : "cases")}");
    }
}
