namespace ForwardCapacity.Cli;

/// <summary>What <c>--help</c> adds under the options, so that it is enough to start from.</summary>
internal static class HelpNotes
{
    private const string Designs = """
        Designs:
          caspr      A primary auction, then sponsored resources buy out retiring ones.
          mopr       One auction, with new offers raised to their floors.
          no-mopr    One auction, with no floors.
          mopr-rtr   mopr, with an exemption for some renewables.
          two-tier   Two prices, with obligations prorated.
          repricing  Awards without the floors, and the price with them.
          fcm-2007   The descending clock of 2007. Its files have keys of their own.

        Common rules, for --set:
          lumpy-pricing=uniform|side-payment|no-loss  caspr
          new-entry=excluded|forfeit|paid             caspr
          exemption-mw=200                            mopr-rtr
          starting-price=15                           any design


        """;

    private const string Compare = """
        --design chooses the baseline, against which gains and losses are given.
        With --designs, the first of those is the baseline, and --design has no effect.


        """;

    private const string Check = """
        With no FILE, --design may also be reconfiguration, load, period or transition.


        """;

    private const string Settle = """
        --design, --resources and --sheet change the auction that the file names.
        So does --set, unless the settlement has a rule or a value of that name.


        """;

    private static readonly (string Command, string Arguments)[] Examples =
    [
        ("init", "study"),
        ("run", "study/scenario.yaml --set lumpy-pricing=no-loss"),
        ("compare", "study/scenario.yaml --designs mopr,caspr"),
        ("simulate", "study/scenario.yaml --design no-mopr"),
        ("sweep", "study/scenario.yaml --vary S1.mw=0:400:50"),
        ("incentives", "study/scenario.yaml --tick 0.25 --play"),
        ("check", "--design caspr --cases 500"),
        ("settle", "year.yaml --design mopr --html year.html"),
        ("schema", "> scenario.schema.json"),
    ];

    public static string For(string command)
    {
        var own = System.Array.FindAll(Examples, example => example.Command == command);
        var notes = command switch
        {
            "init" or "schema" => "",
            "compare" => Compare + Designs,
            "check" => Check + Designs,
            "settle" => Settle + Designs,
            _ => Designs,
        };
        return notes.ReplaceLineEndings("\n") + (own.Length > 0 ? "Example:\n" : "Examples:\n")
            + string.Concat((own.Length > 0 ? own : Examples).Select(each => $"  fcm {each.Command} {each.Arguments}\n"));
    }
}
