namespace ForwardCapacity.Formats;

/// <summary>Bounds on a settlement, well above real use, that keep its statements within memory.</summary>
internal static class SettlementLimits
{
    public const int Lses = 2_000;
    public const int Suppliers = 20_000;
    public const int Events = 10_000;

    /// <summary>Parties times events: the lines that events can put on statements.</summary>
    public const int Lines = 250_000;

    public static IEnumerable<Fault> In(int parties, int events, string path) => (long)parties * events <= Lines ? [] :
    [
        new(FaultKind.OutOfRange, path, $"The input passes the limit of {Wording.Count(Lines)} for parties times {path}.",
            "Join neighbouring ones, or settle fewer parties."),
    ];
}
