using System.Text.Json;
using ForwardCapacity.Checking;
using ForwardCapacity.Formats;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Tests;

public class RoundTripProperties
{
    // What YAML would take for a number, a flag, nothing or syntax.
    private static readonly Gen<string> Texts = Gen.OneOf(
        Gen.Elements(
            "007", "NO", "null", "~", "1e3", "a: b", "a #b", "[red]", "*x", "<<", " x ", "\"q\"", "a\\b", "Québec", "😀", "a\nb"),
        ArbMap.Default.GeneratorFor<NonWhiteSpaceString>().Select(text => text.Get));

    private static readonly Gen<Rational> Factors = Gen.Elements(1, 1, 0.001m, 12345.678m, (Rational)1 / 3, (Rational)22 / 7);

    private static readonly Gen<Written> Scenarios =
        from market in Generators.Markets().Generator
        from title in Texts
        from ids in Texts.ArrayOf(market.Resources.Count)
        from factor in Factors
        from design in Gen.Elements(MarketRules.DesignNames)
        from lumpy in Gen.Elements(Enum.GetValues<LumpyPricing>())
        from entry in Gen.Elements(Enum.GetValues<NewEntry>())
        from unit in Gen.Elements(Enum.GetValues<PriceUnit>())
        from years in Gen.Choose(0, 2)
        let resources = market.Resources.Select((resource, at) => Changed(resource, ids.Take(at)
            .Contains(ids[at]) ? $"R{at}x" : ids[at], factor)).ToArray()
        select new Written(
            title,
            design,
            new(
                new() { LumpyPricing = lumpy, NewEntry = entry, TestPriceShare = factor },
                new() { AnnualMw = new(factor), MostMw = new(years) }),
            market.Draft with
            {
                Resources = resources,
                PriceUnit = unit,
                CarriedExemptionMw = new(years),
                ForecastReductionMw = new(factor),
                SearchLimit = years + 1
            },
            [.. Enumerable.Range(0, years).Select(year => new YearChange
            {
                GrowthMw = new(-factor * year),
                Inflation = factor * year,
                Resources = [.. resources.Take(year)],
            })]);

    [Seeded]
    public Property Writing_and_reading_a_scenario_gives_it_back() => Prop.ForAll(Scenarios.ToArbitrary(), written =>
    {
        var yaml = MarketKeys.Write(written.Title, written.Design, written.Rules, written.Draft, written.Years);
        var read = (MarketScenario)ScenarioLoader.Parse(yaml, new("test", null)).Valid();
        Assert.Equal(Dump(written), Dump(new Written(read.Title, read.Design.Name, read.Rules, read.Market.Draft, read.Years)));
    });

    private static Resource Changed(Resource resource, string id, Rational factor) => resource switch
    {
        NewResource entrant when factor != 1 => entrant with { CommitmentYears = 3, ExistingMw = new(factor) },
        _ => resource,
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
        string or bool or int or long or Enum => JsonSerializer.Serialize(value),
        System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Dump))}]",
        _ => $"{value.GetType().Name}({string.Join(", ", value.GetType()
            .GetProperties(System.Reflection.BindingFlags.Public | System.Reflection.BindingFlags.Instance)
            .Select(property => $"{property.Name}: {Dump(property.GetValue(value))}"))})",
    };

    private sealed record Written(
        string Title, string Design, MarketRules Rules, MarketDraft Draft, IReadOnlyList<YearChange> Years);
}
