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
        static bool IsClaim(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Invariant<,>);

        var makers = Types.Where(type => type is { IsAbstract: true, IsSealed: true })
            .SelectMany(type => type.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.DeclaredOnly))
            .Where(method => IsClaim(method.ReturnType) && !method.IsGenericMethod).ToArray();
        Assert.NotEmpty(makers);
        Assert.All(makers, method => Assert.True(method.DeclaringType.IsPublic, method.Name));
    }

    [GeneratedRegex(@"`([A-Z]\w+)\.([A-Z]\w+)`")]
    private static partial Regex Member();
}
