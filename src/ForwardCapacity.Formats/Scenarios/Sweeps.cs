namespace ForwardCapacity.Formats;

/// <summary><c>fcm sweep</c> for any kind of scenario, on every core.</summary>
internal static class Sweeps
{
    private const string Usage = "Write it as --vary WHAT=FROM:TO:STEP, such as S1.mw=0:400:50.";

    private static readonly string[] InputNames = ["mw", "price", "floor"];
    private static readonly SweptInput[] Inputs = [SweptInput.Mw, SweptInput.Price, SweptInput.Floor];

    /// <summary>Varies one resource's mw, price or floor, or a numeric setting, for which it reads and runs the file anew.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="request">What to vary.</param>
    /// <param name="resources">Its resources.</param>
    /// <param name="runWith">The report of the same scenario with these resources. It is called from several threads.</param>
    public static Validation<Fault, Report> Run(
        Scenario scenario, Request request, IReadOnlyList<Resource> resources, Func<Arr<Resource>, Validation<Fault, Report>> runWith) =>
        Run(scenario, request, resources, runWith, varied => varied.Run(request));

    /// <summary>Varies a numeric setting of a scenario that has no offers, such as a settlement's.</summary>
    public static Validation<Fault, Report> Run(Scenario scenario, Request request, Func<Scenario, Validation<Fault, Report>> run) =>
        Run(scenario, request, [], _ => run(scenario), run);

    private static Validation<Fault, Report> Run(
        Scenario scenario,
        Request request,
        IReadOnlyList<Resource> resources,
        Func<Arr<Resource>, Validation<Fault, Report>> runWith,
        Func<Scenario, Validation<Fault, Report>> run)
    {
        var (source, equals) = (Source.Option("--vary " + request.Vary), request.Vary.LastIndexOf('='));
        if (equals < 1 || request.Vary[(equals + 1)..].Split(':', StringSplitOptions.TrimEntries) is not { Length: 3 } ends)
        {
            return Refusal.Usage<Report>(source.Name, "A sweep needs an input and a range.", Usage);
        }

        var what = request.Vary[..equals].Trim();
        return Placed(Range(ends, source, resources.Count), source.Name).Bind(values =>
            Varier(what, scenario.File, source, resources, runWith, run)
                .Bind(vary => Points(values, vary, request, source))
                .Map(points => Reports.Sweep(scenario.Title, what, points)));
    }

    private static Validation<Fault, Arr<Rational>> Range(string[] ends, Source source, int resources)
    {
        var reader = new Reader(new()) { Key = "the range" };
        var numbers = System.Array.ConvertAll(ends, end => Shapes.Number.Read(new Scalar(source, 0, end), reader));
        return reader.FaultCount > 0 ? Refusal.Of<Arr<Rational>>(reader.Faults) : Sweep.Range(numbers[0], numbers[1], numbers[2]).Bind(values =>
            (long)values.Count * resources > Limits.ResultRows
                ? Refusal.Of<Arr<Rational>>(Limits.Passed(source, 0, Limits.ResultRows, "resources times points").Fault)
                : values);
    }

    private static Validation<Fault, Func<Rational, Validation<Fault, Report>>> Varier(
        string what,
        ScenarioFile file,
        Source source,
        IReadOnlyList<Resource> resources,
        Func<Arr<Resource>, Validation<Fault, Report>> runWith,
        Func<Scenario, Validation<Fault, Report>> run)
    {
        var settings = file.Settings.Where(key => key.Form is Form.Number or Form.Either { Single: Form.Number }).Select(key => key.Name).ToArray();
        var dot = what.LastIndexOf('.');
        if (Scalars.IndexOf(what.StartsWith("rules.", StringComparison.Ordinal) ? what[6..] : what, settings) is >= 0 and var setting
            && (dot < 0 || resources.All(resource => resource.Id != what[..dot])))
        {
            return Found(value => file.With(settings[setting], new Scalar(source, 0, Numbers.Write(value), Spelling.Exact)).ReadAgain().Bind(run));
        }

        if (dot < 1 || resources.Count == 0 || Scalars.IndexOf(what[(dot + 1)..], InputNames) is not (>= 0 and var input))
        {
            return Refusal.Usage<Func<Rational, Validation<Fault, Report>>>(source.Name, $"{Wording.Quote(what)} is not a number that can vary.",
                Wording.Suggest(what, resources.Count == 0 ? settings : [.. InputNames.Select(name => $"{(dot < 1 ? "ID" : what[..dot])}.{name}"), .. settings]));
        }

        return Found(value => Sweep.Vary(resources, what[..dot], Inputs[input], value).Bind(runWith));
    }

    private static Validation<Fault, Func<Rational, Validation<Fault, Report>>> Found(Func<Rational, Validation<Fault, Report>> vary) =>
        Validation<Fault, Func<Rational, Validation<Fault, Report>>>.Success(vary);

    private static Validation<Fault, (Rational, Report)[]> Points(
        Arr<Rational> values, Func<Rational, Validation<Fault, Report>> vary, Request request, Source source)
    {
        var (results, done) = (new Validation<Fault, Report>[values.Count], 0);

        // Every point before the first faulty one is still run, so the fault shown does not depend on the threads.
        var loop = Parallel.For(0, values.Count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, (at, state) =>
        {
            if ((results[at] = vary(values[at])).IsFail)
            {
                state.Break();
            }

            request.Progress(Interlocked.Increment(ref done), values.Count);
        });
        return loop.LowestBreakIteration is { } failed
            ? Refusal.Of<(Rational, Report)[]>(Refusal.In(Placed(results[failed], source.Name)))
            : values.Zip(results, (value, result) => (value, (Report)result)).ToArray();
    }

    private static Validation<Fault, T> Placed<T>(Validation<Fault, T> result, string place) =>
        result.IsSuccess ? result : Refusal.Of<T>(Refusal.In(result).Select(fault => fault with { Path = place }));
}
