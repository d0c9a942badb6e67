using FsCheck;
using FsCheck.Fluent;
using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

/// <summary>
/// <c>fcm check</c> for any kind of scenario: <c>new CheckSubject&lt;M, O&gt; { ... }.Run(this, market, request)</c>.
/// </summary>
internal sealed record CheckSubject<TMarket, TOutcome>
{
    public required Design<TMarket, TOutcome> Design { get; init; }

    /// <summary>The generator and its shrinker.</summary>
    public required Arbitrary<TMarket> Generated { get; init; }

    /// <summary>Small variations of the file's own market.</summary>
    public required Func<TMarket, Arbitrary<TMarket>> Near { get; init; }

    /// <summary>From a title and a market to a scenario under the same rules, with everything inline.</summary>
    public required Func<string, TMarket, string> Write { get; init; }

    /// <summary>From a title and a market to its report, with every claim judged.</summary>
    public required Func<string, TMarket, Report> Show { get; init; }

    /// <summary>For <c>--exhaustive</c>: every market on a small grid, and that grid in a few sentences.</summary>
    public required Grid<TMarket> Grid { get; init; }

    /// <summary>How many resources or parties the file's own market has. A large one gets fewer variations.</summary>
    public int Size { get; init; }

    public Validation<Fault, Report> Run(Scenario scenario, TMarket own, Request request) =>
        Faults(request).ToArray() is [_, ..] faults
            ? Refusal.Of<Report>(faults)
            : Reported(Search(scenario.File.IsBlank ? [] : [own], request), scenario, request);

    private IEnumerable<Fault> Faults(Request request)
    {
        var ids = Design.Guarantees.Concat(Design.Aims).Select(claim => claim.Id).ToArray();
        foreach (var id in request.Require.Where(id => !ids.Contains(id)))
        {
            yield return new(
                FaultKind.Unknown,
                "--require",
                $"No invariant {Wording.Quote(id)} applies to {Design.Name}.",
                Wording.Suggest(id, ids));
        }
    }

    private HuntReport<TMarket> Search(TMarket[] own, Request request)
    {
        TMarket[]? all = request.Exhaustive ? [.. own, .. Grid.Markets] : null;
        var options = new HuntOptions
        {
            Cases = request.Cases,
            Seed = request.Seed,
            Progress = done => request.Progress(done, all?.Length ?? Math.Max(request.Cases, own.Length)),
        };

        // A variation takes about as long to judge as its size in generated markets would.
        var mixed = own is [var market]
            ? Arb.From(
                Gen.Frequency((Math.Max(2, Size / 25), Generated.Generator), (1, Near(market).Generator)), Generated.Shrinker)
            : Generated;
        return all is null ? Hunt.Run(Design, mixed, options, own) : Hunt.Over(Design, all, Generated.Shrinker, options);
    }

    private Report Reported(HuntReport<TMarket> hunt, Scenario scenario, Request request)
    {
        var files = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var finding in hunt.Findings)
        {
            if (finding.Counterexample.Case is Counterexample<TMarket> found)
            {
                var yaml = Write($"A counterexample to {finding.Id} under {Design.Name}", found.Market);
                files[finding.Id] = request.Save(
                    finding.Id, Yaml.Comment($"Claim: {finding.Claim}") + Yaml.Comment(found.Reason.Text) + yaml);
            }
        }

        return Reports.Check(scenario.Title, hunt, new()
        {
            Files = files,
            Show = market => Show("", market),
            Grid = request.Exhaustive
                ? Grid.Description + (scenario.File.IsBlank ? "" : " The file's own market counts as one more.")
                : null,
            Required = request.Require,
        });
    }
}
