namespace ForwardCapacity;

/// <summary>One supplier's running performance money against its stop-loss limits. It never outlives one settlement.</summary>
internal sealed class PerformanceAccount(Supplier supplier, PeriodRules rules)
{
    private readonly List<StatementLine> _lines = [];
    private Money _inYear;

    public Supplier Supplier => supplier;

    public IReadOnlyList<StatementLine> Lines => _lines;

    public Money InMonth { get; private set; }

    /// <summary>How much more it may lose this month, which is negative past a limit. None if there is no limit.</summary>
    public Option<Money> Room => Tightest.Map(limit => limit.Room);

    private Option<(string Span, Money Limit, Money Room)> Tightest
    {
        get
        {
            var monthly = Limit("monthly", rules.MonthlyStopLoss, InMonth);
            return Limit("annual", rules.AnnualStopLoss, _inYear)
                .Filter(annual => monthly.ForAll(other => annual.Room < other.Room)) | monthly;
        }
    }

    public void BeginMonth() => InMonth = Money.Zero;

    public Money Post(StatementLine line)
    {
        _lines.Add(line);
        (InMonth, _inYear) = (InMonth + line.Amount, _inYear + line.Amount);
        return line.Amount;
    }

    /// <summary>Forgives any loss past a limit, and gives the amount forgiven.</summary>
    public Money StopLoss(DateOnly date) => Tightest.Filter(limit => limit.Room < Money.Zero).Match(
        limit => Post(new(date, LineItem.StopLoss, -limit.Room,
            new($"{limit.Span}-stop-loss", $"Its loss stops at the {limit.Span} limit of {limit.Limit}."))),
        () => Money.Zero);

    private Option<(string Span, Money Limit, Money Room)> Limit(string span, Option<Money> perKw, Money soFar) =>
        perKw.Map(supplier.PerKw).Map(limit => (span, limit, limit + soFar));
}
