namespace ForwardCapacity.Formats;

/// <summary>
/// What the command line changes in a file: <c>--design</c>, <c>--set</c>, <c>--resources</c> and <c>--sheet</c>.
/// </summary>
internal sealed record Overrides
{
    public string? Design { get; init; }

    /// <summary>Each as <c>RULE=VALUE</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    public string? Resources { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The settings of the settlement that passed these on, since a slip may be for one of those.</summary>
    public string[] OuterNames { get; private init; } = [];

    /// <summary>A settlement keeps the settings that it has. All else is for its auction.</summary>
    public (Overrides Own, Overrides? Auction) Split(ScenarioFile settlement)
    {
        if (settlement.Root["auction"] == Node.Absent)
        {
            var option = Design is not null ? "--design" : Resources is not null ? "--resources" : "--sheet";
            return (Design ?? Resources ?? Sheet) is null ? (this, null) : throw Source.Option(option).Unreadable(
                0, "This option changes a settlement's auction, and this one has none.", "Leave it out.");
        }

        var names = settlement.Settings.Select(key => key.Name).ToArray();
        var isOwn = Settings.ToLookup(setting => ScenarioFile.SettingNamed(setting.Split('=')[0], names) is not null);
        return (new() { Settings = [.. isOwn[true]] }, this with { Settings = [.. isOwn[false]], OuterNames = names });
    }
}
