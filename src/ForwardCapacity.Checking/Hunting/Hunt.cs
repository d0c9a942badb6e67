using System.Runtime.ExceptionServices;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Checking;

/// <summary>
/// Looks for the smallest market in which each of a design's claims breaks, on every core. An
/// exception from a design or a claim reaches the caller as it was thrown, with the smallest market
/// found to cause one of its type in <c>Data["market"]</c>. The same seed gives the same market.
/// </summary>
public static class Hunt
{
    private const int BatchSize = 200;
    private const int GeneratorSize = 50;

    // Shrinking is greedy and can stop at a local minimum, so several breaks are shrunk and the
    // smallest result is kept. The larger half of those found is passed over, as it takes longest.
    private const int BreaksToShrink = 8;
    private const int BreaksToKeep = 2 * BreaksToShrink;

    private static readonly TimeSpan PatienceForFirstCase = TimeSpan.FromSeconds(30);

    /// <summary>Hunts through the markets of <see cref="Generators.Markets()"/>.</summary>
    public static HuntReport<Market> Run(Design<Market, Outcome> design, HuntOptions options) =>
        Run(
            design,
            Generators.Markets(
                design.Rules as CasprRules ?? new(),
                design.Rules as ExemptionRules ?? new()
            ),
            options
        );

    /// <summary>Hunts through generated markets.</summary>
    /// <param name="design">The rules and their claims.</param>
    /// <param name="markets">The generator and its shrinker.</param>
    /// <param name="options">The number of cases and the seed.</param>
    /// <param name="first">
    /// Markets to try before any generated one. They count among the cases.
    /// </param>
    /// <exception cref="InvalidOperationException">
    /// The generator has a filter that nothing passes.
    /// </exception>
    public static HuntReport<TMarket> Run<TMarket, TOutcome>(
        Design<TMarket, TOutcome> design,
        Arbitrary<TMarket> markets,
        HuntOptions options,
        params TMarket[] first
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(options.Cases);
        if (options.Cases > first.Length)
        {
            DrawLimit.Probe(
                () => Drawn(markets.Generator, options.Seed, first.Length),
                PatienceForFirstCase,
                options.Cancellation
            );
        }

        var cases = Enumerable
            .Range(0, Math.Max(options.Cases, first.Length))
            .Select<int, Func<TMarket>>(at =>
                () => at < first.Length ? first[at] : Drawn(markets.Generator, options.Seed, at)
            );
        return Judge(design, cases, markets.Shrinker, options);
    }

    /// <summary>
    /// Hunts through every one of some markets, such as those of <see cref="Generators.Grid"/>.
    /// </summary>
    /// <param name="design">The rules and their claims.</param>
    /// <param name="markets">The markets.</param>
    /// <param name="shrink">A market's simpler variants.</param>
    /// <param name="options">Where to report progress. The number of cases is ignored.</param>
    public static HuntReport<TMarket> Over<TMarket, TOutcome>(
        Design<TMarket, TOutcome> design,
        IEnumerable<TMarket> markets,
        Func<TMarket, IEnumerable<TMarket>> shrink,
        HuntOptions options
    ) =>
        Judge(
            design,
            markets.Select<TMarket, Func<TMarket>>(market => () => market),
            shrink,
            options
        );

    /// <summary>
    /// Each case has a seed of its own, so it does not matter which thread makes it.
    /// </summary>
    internal static TMarket Drawn<TMarket>(Gen<TMarket> markets, ulong seed, int at) =>
        DrawLimit.Within(() =>
            markets.Sample(
                1,
                new Rnd(unchecked((seed * 1_000_000_007) + (ulong)at)),
                GeneratorSize
            )[0]
        );

    private static HuntReport<TMarket> Judge<TMarket, TOutcome>(
        Design<TMarket, TOutcome> design,
        IEnumerable<Func<TMarket>> cases,
        Func<TMarket, IEnumerable<TMarket>> shrink,
        HuntOptions options
    )
    {
        try
        {
            return Report(design, cases, shrink, options);
        }
        catch (Exception mistake)
            when (!options.Cancellation.IsCancellationRequested
                && mistake.Data["market"] is TMarket market
            )
        {
            Exception? Again(TMarket other) =>
                Attempts.Thrown(() => Try(design, other)) is { } thrown
                && thrown.GetType() == mistake.GetType()
                    ? thrown
                    : null;

            var smallest = GreedyShrinking.From(
                (market, mistake),
                shrink,
                Again,
                options.Cancellation
            );
            smallest.Failure.Data["market"] = smallest.Market;
            ExceptionDispatchInfo.Throw(smallest.Failure);
            throw;
        }
    }

    private static HuntReport<TMarket> Report<TMarket, TOutcome>(
        Design<TMarket, TOutcome> design,
        IEnumerable<Func<TMarket>> cases,
        Func<TMarket, IEnumerable<TMarket>> shrink,
        HuntOptions options
    )
    {
        var claims = design.Guarantees.Concat(design.Aims).Concat(design.Clauses).ToArray();
        var (exercised, breaks, count) = (
            new int[claims.Length],
            new List<(int Claim, Counterexample<TMarket> Found)>(),
            0
        );
        var (room, unproven) = (claims.Select(_ => BreaksToKeep).ToArray(), 0);
        var survey = new Survey();
        foreach (var batch in cases.Chunk(BatchSize))
        {
            foreach (
                var (market, findings, isProven) in Attempts.OnEveryCore(
                    batch,
                    make => Try(design, make()),
                    options.Cancellation
                )
            )
            {
                unproven += isProven ? 0 : 1;
                survey.Add((object?)market ?? "");
                foreach (var (claim, finding) in findings.Index())
                {
                    exercised[claim] += finding.Verdict is Verdict.Untested ? 0 : 1;
                    if (finding.Verdict is Verdict.Broken broken && room[claim]-- > 0)
                    {
                        breaks.Add((claim, new(market, broken.Reason)));
                    }
                }
            }

            count += batch.Length;
            options.Progress?.Invoke(count);
        }

        var smallest = breaks
            .GroupBy(each => each.Claim)
            .SelectMany(own =>
                own.OrderBy(each => Narrowing.Size((object?)each.Found.Market ?? ""))
                    .Take(BreaksToShrink)
            );
        var shrunk = Attempts
            .OnEveryCore(
                [.. smallest],
                each =>
                    (
                        each.Claim,
                        Found: Shrink(
                            design,
                            claims[each.Claim],
                            each.Found,
                            shrink,
                            options.Cancellation
                        )
                    ),
                options.Cancellation
            )
            .ToLookup(each => each.Claim, each => each.Found);
        return new()
        {
            Design = design.Name,
            Origin = design.Origin,
            Unproven = unproven,
            Seed = options.Seed,
            Cases = count,
            Coverage = survey.Coverage,
            Findings = new(
                claims.Select(
                    (claim, at) =>
                        new HuntFinding<TMarket>
                        {
                            Id = claim.Id,
                            Claim = claim.Claim,
                            Guaranteed = at < design.Guarantees.Count,
                            IsClause = at >= design.Guarantees.Count + design.Aims.Count,
                            Source = claim.Source,
                            Exercised = exercised[at],
                            Counterexample = Optional(
                                shrunk[at].MinBy(found => Size(found.Market, shrink))!
                            ),
                        }
                )
            ),
        };
    }

    private static (TMarket Market, Arr<Finding> Findings, bool IsProven) Try<TMarket, TOutcome>(
        Design<TMarket, TOutcome> design,
        TMarket market
    ) => Blaming(market, () =>
        {
            var outcome = design.Run(market);
            return (market, design.Judge(market, outcome, verify: true), IsProven(outcome));
        });

    private static bool IsProven<TOutcome>(TOutcome outcome) =>
        outcome switch
        {
            Outcome curves => curves.Primary.SurplusGap.IsNone
                && curves.SecondStep.ForAll(step => step.SurplusGap.IsNone)
                && curves.Substitution.ForAll(trades => trades.SurplusGap.IsNone),
            ClockOutcome clock => clock.CostGap.IsNone,
            Arr<YearResult> years => years.ForAll(year => IsProven(year.Outcome)),
            Arr<ClockYearResult> years => years.ForAll(year => IsProven(year.Outcome)),
            _ => true,
        };

    private static T Blaming<TMarket, T>(TMarket market, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception mistake)
        {
            mistake.Data["market"] = market;
            throw;
        }
    }

    private static Counterexample<TMarket> Shrink<TMarket, TOutcome>(
        Design<TMarket, TOutcome> design,
        Invariant<TMarket, TOutcome> claim,
        Counterexample<TMarket> found,
        Func<TMarket, IEnumerable<TMarket>> shrink,
        CancellationToken cancellation
    )
    {
        Reason? Break(TMarket market) =>
            (
                Blaming(market, () => claim.Judge(market, design.Run(market), design.Run))
                as Verdict.Broken
            )?.Reason;

        var (smallest, reason, isCutShort) = GreedyShrinking.From(
            (found.Market, found.Reason),
            shrink,
            Break,
            cancellation
        );
        return new(smallest, reason) { IsCutShort = isCutShort };
    }

    /// <summary>
    /// Of a kind of market that we know nothing about, the one with fewer ways to shrink is taken
    /// as the smaller.
    /// </summary>
    private static long Size<TMarket>(TMarket market, Func<TMarket, IEnumerable<TMarket>> shrink) =>
        market is Market known
            ? MarketShrinking.Size(known.Draft)
            : shrink(market).Take(GreedyShrinking.MostTries).Count();
}
