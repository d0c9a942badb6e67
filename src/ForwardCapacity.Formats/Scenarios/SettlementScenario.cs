using FsCheck;

namespace ForwardCapacity.Formats;

/// <summary>A settlement file of any kind, for <c>fcm settle</c> and <c>fcm check</c>.</summary>
internal sealed class SettlementScenario<TInput, TResult>(ScenarioFile file, TInput own) : Scenario(file)
{
    public required Design<TInput, TResult> Design { get; init; }

    public required Func<string, TInput, TResult, Arr<Finding>, Report> Reported { get; init; }

    /// <summary>The keys of an input under this file's rules, with every table inline.</summary>
    public required Func<TInput, Mapping> Keys { get; init; }

    /// <summary>A function, so that settling never loads the checker.</summary>
    public required Func<Arbitrary<TInput>> Generated { get; init; }

    public required Func<Checking.Grid<TInput>> Grid { get; init; }

    public required Func<TInput, Arbitrary<TInput>> Near { get; init; }

    /// <summary>Roughly the work of judging the file. One claim settles it again for each load-serving entity.</summary>
    public required long Size { get; init; }

    public override Validation<Fault, Report> Settle(Request request) => Settle(Title, own, request.Verify);

    public override Validation<Fault, Report> Check(Request request) => new CheckSubject<TInput, TResult>
    {
        Design = Design,
        Generated = Generated(),
        Grid = Grid(),
        Near = Near,
        Size = (int)Math.Min(Size, 1_000_000),
        Write = Write,
        Show = (title, found) => Settle(title, found, verify: true),
    }.Run(this, own, request);

    public override Option<string> Write() => Write(Title, own);

    private string Write(string title, TInput input) => Yaml.Scenario(title, Keys(input));

    private Report Settle(string title, TInput input, bool verify)
    {
        var result = Design.Run(input);
        return Reported(title, input, result, Design.Judge(input, result, verify));
    }
}
