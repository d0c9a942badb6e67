using System.Text.Json;
using ForwardCapacity.Checking;
using ForwardCapacity.Formats;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

/// <summary>A scenario of each kind, made in code, is written and read back. These use the public API alone.</summary>
public class RoundTripProperties
{
    // What YAML would take for a number, a flag, nothing or syntax.
    private static readonly Gen<string> Texts = Gen.OneOf(
        Gen.Elements(
            "007", "NO", "null", "~", "1e3", "a: b", "a #b", "[red]", "*x", "<<", " x ", "\"q\"", "a\\b", "Québec", "😀", "a\nb"),
        ArbMap.Default.GeneratorFor<NonWhiteSpaceString>().Select(text => text.Get));

    private static readonly Gen<Rational> Factors = Gen.Elements(1, 1, 0.001m, 12345.678m, (Rational)1 / 3, (Rational)22 / 7);

    private static readonly Gen<MarketScenario> Scenarios =
        from market in Generators.Markets().Generator
        from title in Texts
        from ids in Texts.ArrayOf(market.Resources.Count)
        from factor in Factors
        from design in Gen.Elements(MarketRules.DesignNames.ToArray())
        from lumpy in Gen.Elements(Enum.GetValues<LumpyPricing>())
        from entry in Gen.Elements(Enum.GetValues<NewEntry>())
        from unit in Gen.Elements(Enum.GetValues<PriceUnit>())
        from years in Gen.Choose(0, 2)
        let resources = market.Resources.Select((resource, at) => Changed(resource, ids.Take(at)
            .Contains(ids[at]) ? $"R{at}x" : ids[at], factor)).ToArray()
        let draft = market.Draft with
        {
            Resources = resources,
            PriceUnit = unit,
            CarriedExemptionMw = new(years),
            ForecastReductionMw = new(factor),
            SearchLimit = years + 1,
        }
        select new MarketScenario(Market.Create(draft).Valid())
        {
            Title = title,
            Rules = new()
            {
                DesignName = design,
                Caspr = new() { LumpyPricing = lumpy, NewEntry = entry, TestPriceShare = factor },
                Exemption = new() { AnnualMw = new(factor), MostMw = new(years) },
            },
            Years = [.. Enumerable.Range(0, years).Select(year => new YearChange
            {
                GrowthMw = new(-factor * year),
                Inflation = factor * year,
                Resources = [.. resources.Take(year)],
            })],
        };

    [Seeded]
    public Property An_auction_on_demand_curves_reads_back() =>
        ReadsBack(Scenarios, made => [made.Rules, made.Market.Draft, made.Years]);

    // Terms that say nothing are not written, and their order has no meaning.
    [Seeded(MaxTest = 100)]
    public Property A_2007_auction_reads_back() => ReadsBack(
        from share in Gen.Elements<Rational>(0.5m, (Rational)5 / 9)
        let rules = new ClockRules { Floor = share, Tick = new(share / 10), CollarAuctions = 2 }
        from market in Generators.ClockMarkets(rules).Generator
        from factor in Factors
        let year = new ClockYearChange { GrowthMw = new(factor), Inflation = factor, ZoneGrowthMw = [("NO", new(2))] }
        select new ClockScenario(market) { Rules = rules, Years = [new(), year with { Resources = market.Resources }] },
        made =>
        [
            made.Rules,
            made.Years,
            made.Market.Draft with
            {
                Terms = [.. made.Market.Draft.Terms.Where(terms => Dump(terms) != Dump(new ClockTerms(terms.Id)))
                    .OrderBy(terms => terms.Id, StringComparer.Ordinal)],
            },
        ]);

    [Seeded(MaxTest = 100)]
    public Property A_reconfiguration_reads_back() => ReadsBack(
        Generators.Reconfigurations().Generator.Select(auction => new ReconfigurationScenario(auction)), made => [made.Market]);

    [Seeded(MaxTest = 100)]
    public Property A_month_of_load_reads_back() => ReadsBack(
        from month in Generators.LoadMonths().Generator
        from rule in Gen.Elements(Enum.GetValues<ReductionRule>())
        select new LoadScenario(month) { Rules = rule },
        made => [made.Rules, made.Market]);

    [Seeded(MaxTest = 100)]
    public Property A_period_reads_back() => ReadsBack(
        from period in Generators.CommitmentPeriods().Generator
        from factor in Factors
        from sharing in Gen.Elements(Enum.GetValues<Sharing>())
        from reductions in Gen.Elements(Enum.GetValues<ReductionRule>())
        let rules = new PeriodRules
        {
            EventPenalty = 1 / (1 + factor),
            DailyCap = 1 / (2 + factor),
            MonthlyCap = factor,
            HeatRate = factor * 2,
            Sharing = sharing,
            RatioCap = factor * 3,
            MonthlyStopLoss = new Money(factor * 4),
            AnnualStopLoss = new Money(factor * 5),
            DispatchPrice = new(factor * 6),
            Reductions = reductions,
            Deposit = new(factor * 7),
            RetirementAssurance = factor * 8,
        }
        select new PeriodScenario(period) { Rules = rules },

        // A file stands alone, so it writes what an auction awarded as the entities' own.
        made => [made.Rules, made.Market.Draft with
        {
            Lses = made.Market.Lses, AwardedReductions = Periods.Mw(), AwardedSelfSupply = Periods.Mw(),
        }]);

    [Seeded(MaxTest = 100)]
    public Property A_transition_reads_back() => ReadsBack(
        Generators.TransitionPeriods().Generator.Select(period => new TransitionScenario(period)), made => [made.Market]);

    private static Property ReadsBack<T>(Gen<T> scenarios, Func<T, object[]> parts) where T : Scenario =>
        Prop.ForAll(scenarios.ToArbitrary(), Texts.ToArbitrary(), (made, comment) =>
        {
            var read = Assert.IsType<T>(Scenario.Parse(made.ToYaml(comment)).Valid());
            Assert.Equal((made.Title, made.Name, Dump(parts(made))), (read.Title, read.Name, Dump(parts(read))));
        });

    private static Resource Changed(Resource resource, string id, Rational factor) => resource switch
    {
        NewResource entrant when factor != 1 =>
            entrant with { CommitmentYears = 3, ExistingMw = new(factor), CommittedMw = new(factor / 2) },
        _ => resource with { CommittedMw = resource.CommittedMw * Rational.Min(factor, 1) },
    } with
    {
        Id = id,
        Owner = factor == 1 ? None : Some(id),
        Blocks = [.. resource.Blocks.Select(block => new Block(block.Mw * factor, block.Price / factor))],
    };

    // Every public value, found by reflection so that a property which the writer forgets shows up here.
    private static string Dump(object value) => value switch
    {
        null => "null",
        Rational number => $"{number.Numerator}/{number.Denominator}",
        DateOnly day => $"{day.DayNumber}",
        DateTimeOffset instant => $"{instant.UtcTicks}",
        string or bool or int or long or Enum => JsonSerializer.Serialize(value),
        System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Dump))}]",
        _ => $"{value.GetType().Name}({string.Join(", ", value.GetType()
            .GetProperties(System.Reflection.BindingFlags.Public | System.Reflection.BindingFlags.Instance)
            .Select(property => $"{property.Name}: {Dump(property.GetValue(value))}"))})",
    };
}
