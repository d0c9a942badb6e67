using Reported = LanguageExt.Validation<ForwardCapacity.Fault, ForwardCapacity.Formats.Report>;

namespace ForwardCapacity.Formats;

/// <summary><c>fcm sweep</c> for any kind of scenario, on every core.</summary>
internal static class Sweeps
{
    private static readonly string[] InputNames = ["mw", "price", "floor"];
    private static readonly SweptInput[] Inputs = [SweptInput.Mw, SweptInput.Price, SweptInput.Floor];

    /// <summary>Varies one resource's mw, price or floor, or a numeric setting.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="request">What to vary.</param>
    /// <param name="resources">Its resources.</param>
    /// <param name="runWith">The report of the same scenario with these resources. It is called from several threads.</param>
    public static Reported Run(
        Scenario scenario, Request request, IReadOnlyList<Resource> resources, Func<Arr<Resource>, Reported> runWith)
    {
        var subject = new Subject(scenario, request, resources, runWith);
        var (source, equals) = (Source.Option("--vary " + request.Vary), request.Vary.LastIndexOf('='));
        if (equals < 1 || request.Vary[(equals + 1)..].Split(':', StringSplitOptions.TrimEntries) is not { Length: 3 } ends)
        {
            return Refusal.Usage<Report>(
                source.Name, "A sweep needs an input and a range.", "Write it as WHAT=FROM:TO:STEP, such as S1.mw=0:400:50.");
        }

        var what = request.Vary[..equals].Trim();
        if (ScenarioFile.SettingNamed(what, subject.Settings) is { } setting)
        {
            scenario.WarnOfIgnored([setting]);
        }

        var result = (subject.OfOffer(what) ?? subject.OfSetting(what, source)) is { } vary
            ? Range(ends, source, resources.Count)
                .Bind(values => Points(values, vary, request.Progress))
                .Map(points => Reports.Sweep(scenario.Title, what, points))
            : Refusal.Usage<Report>("", $"{Wording.Quote(what)} is not a number that can vary.", subject.Suggest(what));
        return result.IsSuccess
            ? result
            : Refusal.Of<Report>(Refusal.In(result).Select(fault => fault with { Path = source.Name }));
    }

    private static Validation<Fault, Arr<Rational>> Range(string[] ends, Source source, int resources)
    {
        var reader = new Reader(new()) { Key = "the range" };
        var numbers = System.Array.ConvertAll(ends, end => Shapes.Number.Read(new Scalar(source, 0, end), reader));
        return reader.FaultCount > 0
            ? Refusal.Of<Arr<Rational>>(reader.Faults)
            : Sweep.Range(numbers[0], numbers[1], numbers[2]).Bind(values => (long)values.Count * resources > Limits.ResultRows
                ? Refusal.Of<Arr<Rational>>(Limits.Passed(source, 0, Limits.ResultRows, "resources times points").Fault)
                : values);
    }

    private static Validation<Fault, (Rational, Report)[]> Points(
        Arr<Rational> values, Func<Rational, Reported> vary, Action<int, int> progress)
    {
        var (results, done) = (new Reported[values.Count], 0);

        // Every point before the first faulty one is still run, so the fault shown does not depend on the threads.
        var loop = Parallel.For(0, values.Count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, (at, state) =>
        {
            if ((results[at] = vary(values[at])).IsFail)
            {
                state.Break();
            }

            progress(Interlocked.Increment(ref done), values.Count);
        });
        return loop.LowestBreakIteration is { } failed
            ? Refusal.Of<(Rational, Report)[]>(Refusal.In(results[failed]))
            : values.Zip(results, (value, result) => (value, (Report)result)).ToArray();
    }

    private sealed record Subject(
        Scenario Scenario, Request Request, IReadOnlyList<Resource> Resources, Func<Arr<Resource>, Reported> RunWith)
    {
        public string[] Settings =>
        [
            .. Scenario.File.Settings
                .Where(key => key.Form is Form.Number or Form.Either { Single: Form.Number })
                .Select(key => key.Name),
        ];

        // An id may have points of its own, so the last one ends it.
        public Func<Rational, Reported>? OfOffer(string what) =>
            what.LastIndexOf('.') is > 0 and var dot && Scalars.IndexOf(what[(dot + 1)..], InputNames) is >= 0 and var input
                ? value => Sweep.Vary(Resources, what[..dot], Inputs[input], value).Bind(RunWith)
                : null;

        // The file is read anew for each value, so that every check of the rules applies to it.
        public Func<Rational, Reported>? OfSetting(string what, Source source) =>
            ScenarioFile.SettingNamed(what, Settings) is { } name
                ? value => Scenario.File.With(name, new Scalar(source, 0, Numbers.Write(value))).ReadAgain()
                    .Bind(varied => varied.Run(Request))
                : null;

        public string Suggest(string what)
        {
            var id = what.LastIndexOf('.') is > 0 and var dot ? what[..dot] : "ID";
            return Wording.Suggest(what, InputNames.Select(name => $"{id}.{name}").Concat(Settings));
        }
    }
}
