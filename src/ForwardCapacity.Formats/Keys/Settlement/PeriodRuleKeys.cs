namespace ForwardCapacity.Formats;

/// <summary>The <c>rules</c> of <c>settlement: period</c>.</summary>
internal static class PeriodRuleKeys
{
    private static readonly PeriodRules Papers = new();

    private static KeywordShape<Sharing> Sharings => Shapes.Keyword<Sharing>();

    public static PeriodRules Read(Fields keys)
    {
        Rational Multiple(string name, string help, Rational usual) => Number(keys, name, "", help).IfNone(usual);
        Rational Share(string name, string help, Rational usual)
        {
            var share = Multiple(name, help, usual);
            if (share > 1)
            {
                keys.Refuse(name, $"has {share} as its {name}, which is more than the whole annual payment",
                    "Give a fraction from 0 to 1, such as 0.05 or 5%.", FaultKind.OutOfRange);
            }

            return share;
        }

        Option<Money> Dollars(string name, string unit, string help) =>
            Number(keys, name, unit, help).Map(value => new Money(value));

        return new()
        {
            EventPenalty = Share("event-penalty", "The share of the annual payment lost in one shortage.", Papers.EventPenalty),
            DailyCap = Share("daily-cap", "The most lost in a day, as a share of the annual payment.", Papers.DailyCap),
            MonthlyCap = Multiple("monthly-cap", "The most lost in a month, in monthly payments.", Papers.MonthlyCap),
            HeatRate = Number(keys, "heat-rate", "Btu/kWh", "Times the fuel price, the strike for peak energy rent.")
                .IfNone(Papers.HeatRate),
            Sharing = keys.Get("sharing", Sharings, "How performance money comes to zero: pooled is PJM's way.", Papers.Sharing),
            RatioCap = Number(keys, "ratio-cap", "", "The most that the suppliers' balancing ratio may be."),
            MonthlyStopLoss = Dollars("monthly-stop-loss", "$/kW", "The most that performance may cost in a month, in $/kW."),
            AnnualStopLoss = Dollars("annual-stop-loss", "$/kW", "The most that performance may cost in the year, in $/kW."),
            DispatchPrice = Dollars("dispatch-price", "$/MWh", "The energy price that calls demand resources.")
                .IfNone(Papers.DispatchPrice),
            Reductions = LoadKeys.ReadReductions(keys),
            Deposit = Dollars("deposit", "$/kW", "New capacity's deposit at qualification, in $/kW.").IfNone(Papers.Deposit),
            RetirementAssurance = Multiple("retirement-assurance", "The monthly payments that a retiring resource posts.",
                Papers.RetirementAssurance),
        };
    }

    public static Mapping Write(PeriodRules rules)
    {
        Node? Changed(Func<PeriodRules, Rational> value) => Yaml.Unless(value(rules) == value(Papers), value(rules));
        return Yaml.Map(
            ("event-penalty", Changed(each => each.EventPenalty)),
            ("daily-cap", Changed(each => each.DailyCap)),
            ("monthly-cap", Changed(each => each.MonthlyCap)),
            ("heat-rate", Changed(each => each.HeatRate)),
            ("sharing", Yaml.Unless(rules.Sharing == Papers.Sharing, Sharings.Word(rules.Sharing))),
            ("ratio-cap", Yaml.Maybe(rules.RatioCap, cap => cap)),
            ("monthly-stop-loss", Yaml.Maybe(rules.MonthlyStopLoss, limit => limit)),
            ("annual-stop-loss", Yaml.Maybe(rules.AnnualStopLoss, limit => limit)),
            ("dispatch-price", Changed(each => each.DispatchPrice.Value)),
            ("reductions", LoadKeys.Word(rules.Reductions)),
            ("deposit", Changed(each => each.Deposit.Value)),
            ("retirement-assurance", Changed(each => each.RetirementAssurance)));
    }

    private static Option<Rational> Number(Fields keys, string name, string unit, string help)
    {
        var given = keys.Maybe(name, Shapes.Quantity(unit), help);
        if (given.Exists(value => value.Sign < 0))
        {
            keys.Refuse(name, $"has a negative {name}", "Give 0 or more.", FaultKind.OutOfRange);
        }

        return given.Map(value => Rational.Max(value, 0));
    }
}
