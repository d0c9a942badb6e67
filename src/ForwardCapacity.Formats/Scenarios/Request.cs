namespace ForwardCapacity.Formats;

/// <summary>The options of a command, other than those that change the file or choose a format.</summary>
internal sealed record Request
{
    public const int UsualCases = 2000;

    /// <summary>Whether to judge the invariants that need a second clearing too.</summary>
    public bool Verify { get; init; }

    /// <summary>For compare. Empty means all that apply.</summary>
    public IReadOnlyList<string> Designs { get; init; } = [];

    /// <summary>For sweep: <c>WHAT=FROM:TO:STEP</c>.</summary>
    public string Vary { get; init; } = "";

    public int Cases { get; init; } = UsualCases;

    public ulong Seed { get; init; } = 1;

    /// <summary>Given an invariant's id and its counterexample as YAML, keeps the file and returns its path.</summary>
    public Func<string, string, string> Save { get; init; } = (id, _) => id + ".yaml";

    /// <summary>Invariants whose break fails a check though the design does not guarantee them.</summary>
    public IReadOnlyList<string> Require { get; init; } = [];

    public bool Exhaustive { get; init; }

    /// <summary>Told how many steps are done and how many there are, from any thread.</summary>
    public Action<int, int> Progress { get; init; } = (_, _) => { };
}
