namespace ForwardCapacity;

/// <summary>
/// Suppliers' scores and the money that they move, as ISO New England's demand resource contingency plan (2015)
/// describes them in Scenario 1 and Appendix B.
/// </summary>
internal static class PayForPerformance
{
    public static Rational BalancingRatio(CommitmentPeriod period, ScarcityEvent scarcity, PeriodRules rules)
    {
        var ratio = (scarcity.NetLoadMw + scarcity.ReserveRequirementMw) / period.Draft.ObligationMw;
        return Rational.Min(ratio, rules.RatioCap.IfNone(ratio));
    }

    /// <summary>Reserves count as performance.</summary>
    public static Megawatts Delivered(Supplier supplier, ScarcityEvent scarcity) =>
        scarcity.Provided.Of(supplier.Id) + scarcity.Reserves.Of(supplier.Id);

    /// <summary>Each supplier's performance lines, in the order of the suppliers.</summary>
    public static IReadOnlyList<StatementLine>[] Settle(CommitmentPeriod period, PeriodRules rules)
    {
        var accounts = period.Draft.Suppliers.Select(supplier => new PerformanceAccount(supplier, rules)).ToArray();
        var rate = period.Draft.Rate.IfNone(Money.Zero);
        var events = period.Draft.Events.OrderBy(scarcity => scarcity.Begins);
        foreach (var month in events.GroupBy(scarcity => EasternTime.Day(scarcity.Begins).Month()))
        {
            var scored = month.Select(scarcity => Scores(accounts, scarcity, BalancingRatio(period, scarcity, rules))).ToArray();
            System.Array.ForEach(accounts, account => account.BeginMonth());
            if (rules.Sharing == Sharing.Pooled)
            {
                System.Array.ForEach(scored, scores => Pool(scores, rate));
            }
            else
            {
                ProRata(accounts, scored.SelectMany(scores => scores), month.Key, rate);
            }
        }

        return [.. accounts.Select(account => account.Lines)];
    }

    private static Score[] Scores(PerformanceAccount[] accounts, ScarcityEvent scarcity, Rational ratio)
    {
        var day = EasternTime.Day(scarcity.Begins);
        return [.. accounts
            .Select(account =>
                new Score(account, day, Delivered(account.Supplier, scarcity), account.Supplier.Mw * ratio, scarcity.Hours))
            .Where(score => score.Account.Supplier.Mw > Megawatts.Zero || score.Delivered > Megawatts.Zero)];
    }

    private static void ProRata(PerformanceAccount[] accounts, IEnumerable<Score> scores, DateOnly month, Money rate)
    {
        foreach (var score in scores)
        {
            score.PayAt(rate);
        }

        System.Array.ForEach(accounts, account => account.StopLoss(month));
        Leftover.Share(accounts, -accounts.Total(account => account.InMonth), month);
    }

    private static void Pool(Score[] scores, Money rate)
    {
        var pool = -scores.Where(score => score.Mwh.Sign <= 0)
            .Total(score => score.PayAt(rate) + score.Account.StopLoss(score.Day));
        var bonuses = scores.Where(score => score.Mwh.Sign > 0).ToArray();
        var bonusMwh = bonuses.Total(score => score.Mwh);
        System.Array.ForEach(bonuses, score => score.PayAt(pool / bonusMwh));
        if (bonuses.Length == 0)
        {
            Leftover.Share([.. scores.Select(score => score.Account)], pool, scores[0].Day);
        }
    }

    private sealed record Score(PerformanceAccount Account, DateOnly Day, Megawatts Delivered, Megawatts Expected, Rational Hours)
    {
        public Rational Mwh => (Delivered - Expected).Value * Hours;

        public Money PayAt(Money rate) => Account.Post(new(Day, LineItem.PerformancePayment, rate * Mwh, new("performance-score",
            $"It provided {Delivered} against {Expected} expected for {Hours} h, at {rate}/MWh."))
        { ScoreMwh = Mwh });
    }
}
