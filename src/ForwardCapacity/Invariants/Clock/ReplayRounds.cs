namespace ForwardCapacity;

/// <summary>The auctioneer's table, from a <see cref="Replay"/>.</summary>
internal static class ReplayRounds
{
    public static Verdict Judge(Replay replay, ClockOutcome outcome)
    {
        static string Told(ClockRound round) =>
            $"{round.StartPrice} to {round.EndPrice} with {round.OfferedMw} in and an excess of {round.ExcessMw}"
            + string.Concat(round.ExportZones.Select(zone => $", and {zone.ExcessMw} in {zone.Id}"));
        static bool IsSame(ClockRound mine, ClockRound due) => mine.Round == due.Round
            && (mine.StartPrice, mine.EndPrice, mine.OfferedMw, mine.ExcessMw) == (due.StartPrice,
                due.EndPrice, due.OfferedMw, due.ExcessMw)
            && Compare.Lined(mine.ExportZones, due.ExportZones, (one, other) => one == other);

        var due = Due(replay);
        return Compare.Figure("The number of rounds", outcome.Rounds.Count, due.Length).And(Verdict.ForAll(
            outcome.Rounds.Zip(due, (mine, rule) => (Mine: mine, Due: rule)),
            round => IsSame(round.Mine, round.Due),
            round => $"Round {round.Mine.Round} is {Told(round.Mine)}, where the rule's round {round.Due.Round} is {Told(round.Due)}."));
    }

    private static ClockRound[] Due(Replay replay)
    {
        var sheet = replay.Sheet;
        var listed = sheet.Market.Draft.Rounds.Where(end => end < sheet.Start).ToArray();
        var tenths = Enumerable.Range(0, 10).Reverse().Select(tenth => sheet.Start * tenth / 10)
            .Where(end => listed.All(other => end < other));
        Price[] ends = [.. listed.Concat(tenths).Where(end => end > sheet.Lowest), sheet.Lowest];
        var held = replay.Apart.Values.Append(replay.Pool).Where(sale => sale.Ending != Ending.Inadequate).ToArray();
        return
        [
            .. ends.Select((end, at) => (End: end, Before: at == 0 ? (Price?)null : ends[at - 1], Number: at + 1))
                .Where(round => held.Any(sale => !(sale.Stop >= round.Before)))
                .Select(round => Round(replay, round.Number, round.Before, round.End)),
        ];
    }

    /// <summary>An import zone counts as bought from the round in which it stops, and the others from the next.</summary>
    private static ClockRound Round(Replay replay, int number, Price? before, Price end)
    {
        var sheet = replay.Sheet;
        bool HasClosed(Stake stake) => replay.In(stake.Zone) is var sale
            && (sale.Ending == Ending.Inadequate
                || sale.Stop >= (replay.Apart.ContainsKey(stake.Zone) && sale.Defers ? end : before));
        Megawatts Offered(Stake stake) => HasClosed(stake) ? replay.Won(stake) : stake.IsIn(end) ? stake.Mw : Megawatts.Zero;
        Megawatts Cover(Stake stake) => HasClosed(stake) ? replay.In(stake.Zone).Cover(stake) : sheet.Cover(stake, end);

        var start = before is { } last ? Price.Max(end, last - sheet.Rules.Tick) : sheet.Start;
        var alone = sheet.Market.Zones.Where(zone => zone.Kind == ZoneKind.Export && replay.Apart.ContainsKey(zone.Id));
        return new(number, start, end, sheet.Stakes.Total(Offered), sheet.Counted(sheet.Stakes, Cover) - sheet.Market.Draft.Icr)
        {
            ExportZones = new(alone.Select(zone => new ZoneExcess(zone.Id, sheet.In(zone.Id).Total(Offered) - zone.LimitMw))),
        };
    }
}
