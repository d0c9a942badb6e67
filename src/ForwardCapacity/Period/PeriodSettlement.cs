namespace ForwardCapacity;

/// <summary>A commitment period from end to end: suppliers' months, then load's share of them, then assurance.</summary>
public static class PeriodSettlement
{
    /// <summary>Every party's statement.</summary>
    /// <param name="period">The obligations, and what happened in the year.</param>
    /// <param name="rules">The thresholds.</param>
    /// <param name="share">How to share leftover performance money. The published way is <see cref="Leftover.Share"/>.</param>
    public static PeriodResult Settle(CommitmentPeriod period, PeriodRules rules, LeftoverRule share)
    {
        var rents = PeakEnergyRent.Lines(period, rules);
        var performance = PayForPerformance.Settle(period, rules, share);
        var suppliers = new Arr<Statement>(period.Draft.Suppliers.Select((supplier, at) => ByMonth(supplier.Id,
        [
            .. period.Months.Select(month => Payment(period, supplier, month)),
            .. rents[at].Lines,
            .. Availability.Penalties(period, supplier, -rents[at].Total, rules),
            .. performance[at].Lines,
            .. DemandResponse.Lines(period, supplier, rules),
        ])));
        var lses = period.Lses.IsEmpty ? Arr<Statement>.Empty : Charge(period, suppliers, rules);
        return new()
        {
            Suppliers = suppliers,
            Lses = lses,
            BalancingRatios =
                new(period.Draft.Events.Select(scarcity => PayForPerformance.BalancingRatio(period, scarcity, rules))),
            Assurance =
                period.Draft.Cone.Match(cone => FinancialAssurance.Schedule(period, lses, cone, rules), Arr<Posting>.Empty),
        };
    }

    /// <summary>One month of what the auction awarded a supplier. The 2007 slides, "Performance Requirements".</summary>
    public static StatementLine Payment(CommitmentPeriod period, Supplier supplier, DateOnly month)
    {
        var (unit, payment) = (period.Draft.PriceUnit, supplier.Payment);
        var each = unit == PriceUnit.KwMonth ? "kW-month" : "MW-day";
        return supplier.SelfSupplyFor.Case is string owner
            ? new(month, LineItem.CapacityPayment, Money.Zero,
                new("self-supply", $"Its {supplier.Mw} come off the share of {owner}, in place of {period.InMonth(payment, month)}."))
            : new(month, LineItem.CapacityPayment, period.InMonth(payment, month),
                supplier.Mw > Megawatts.Zero ? new("obligation", $"{supplier.Mw} at {unit.Rate(payment, supplier.Mw)}/{each}.")
                : payment == Money.Zero ? new("no-obligation", $"It has no obligation.")
                : new("bought-out", $"It has no obligation, and this is what its trades at auction left it."));
    }

    private static Arr<Statement> Charge(CommitmentPeriod period, Arr<Statement> suppliers, PeriodRules rules)
    {
        var (draft, shares) = (period.Draft, LoadShares.Among(period.Lses, rules.Reductions));
        var paid = suppliers.AsEnumerable().SelectMany(party => party.Lines).Where(line => line.Item != LineItem.ForwardReserve)
            .ToLookup(line => line.Date.Month(), line => line.Amount);
        var costs = period.Months.Map(month => (Month: month, Cost: paid[month].Total(amount => amount)));
        var (obligations, bought, rate) = (draft.ObligationMw, draft.BoughtMw, draft.Rate.IfNone(Money.Zero));
        var own = SelfSupply.ByOwner(draft.Suppliers);
        var events = draft.Events.OrderBy(scarcity => scarcity.Begins).ToArray();
        return period.Lses.Map(lse =>
        {
            // The net regional clearing price of equation (2) is the month's net payments over the obligations that are paid for.
            var share = shares.Of(lse, obligations) - own.Of(lse.Id);
            var based = costs.Map(month => new StatementLine(month.Month, LineItem.BaseCharge, month.Cost * (share / bought),
                new("base-charge", $"Its share is {share} of the {bought} for which suppliers get {month.Cost}.")));
            var scored = events.Select(scarcity =>
                Scored(scarcity, shares.Score(lse, scarcity, draft.AvailableMw.IfNone(Megawatts.Zero)), rate));
            return ByMonth(lse.Id, [.. based, .. scored]);
        });
    }

    private static StatementLine Scored(ScarcityEvent scarcity, DemandScore score, Money rate) =>
        new(scarcity.Day, LineItem.PerformanceCharge, rate * score.Mwh, new("demand-score",
            $"It used {score.LoadMw} against an allowance of {score.AllowanceMw} for {scarcity.Hours} h, at {rate}/MWh."))
        { ScoreMwh = score.Mwh };

    private static Statement ByMonth(string party, StatementLine[] lines) =>
        new(party, new(lines.OrderBy(line => line.Date.Month())));
}
