using System.Reflection;
using System.Text.RegularExpressions;

namespace ForwardCapacity.Tests;

public partial class RuleBookTests
{
    private static readonly Type[] Types = typeof(Market).Assembly.GetTypes();

    [Theory]
    [InlineData("rules.md")]
    [InlineData("market-2007.md")]
    [InlineData("settlement.md")]
    [InlineData("own-rules.md")]
    public void Every_function_that_a_rule_book_names_is_public(string page)
    {
        var names = Member().Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", page)));
        Assert.NotEmpty(names);
        Assert.All(names, name => Assert.True(
            Types.Any(
                type => type.IsPublic && type.Name == name.Groups[1].Value && type.GetMember(name.Groups[2].Value).Length > 0),
            name.Value));
    }

    [Fact]
    public void Every_invariant_is_public()
    {
        var offered = Types.Where(type => type.IsPublic && type.Name.EndsWith("Invariants", StringComparison.Ordinal))
            .SelectMany(type => type.GetMembers(BindingFlags.Static | BindingFlags.Public))
            .Select(member => member.Name.ToUpperInvariant());
        static IEnumerable<string> Promises<TMarket, TOutcome>(Design<TMarket, TOutcome> design) =>
            design.Guarantees.Concat(design.Aims).Select(claim => claim.Id.Replace("-", "").ToUpperInvariant());

        string[] promised =
        [
            .. Promises(Designs.Caspr(new())), .. Promises(Designs.TwoTier), .. Promises(Designs.Fcm2007(new())),
            .. Promises(Designs.Reconfiguration), .. Promises(Designs.Period(new())), .. Promises(Designs.Load(default)),
            .. Promises(Designs.Transition),
        ];
        Assert.Empty(promised.Except(offered));
    }

    [GeneratedRegex(@"`([A-Z]\w+)\.([A-Z]\w+)`")]
    private static partial Regex Member();
}
