using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Tests;

/// <summary>What a .NET programmer expects of every public record, of those that are added later too.</summary>
public class RecordProperties
{
    private static readonly int[] Seeds = [1, 2, 3, 4];

    public static TheoryData<string> Records => Specimens.Names;

    [Theory]
    [MemberData(nameof(Records))]
    public void Two_made_alike_are_equal(string name) => Assert.All(Seeds, seed =>
    {
        var (one, other) = (new Specimens(seed).Make(Specimens.Named(name)), new Specimens(seed).Make(Specimens.Named(name)));
        Assert.True(one.Equals(other), $"Keep the lists of {name} in an Arr, and its dictionaries in a ById.");
        Assert.Equal(one.GetHashCode(), other.GetHashCode());
    });

    [Theory]
    [MemberData(nameof(Records))]
    public void Json_reads_back_the_same_or_refuses_what_is_no_input(string name)
    {
        var type = Specimens.Named(name);
        Assert.True(type.IsRecord(), $"Put [RecordJson] on {name}.");
        Assert.All(Seeds, seed =>
        {
            var record = new Specimens(seed).Make(type);
            var json = JsonSerializer.SerializeToElement(record, type);
            Assert.All(
                record.GetType().GetProperties().Where(property => property.SetMethod is { IsPublic: true })
                    .Where(property => !property.PropertyType.IsAssignableTo(typeof(Delegate)))
                    .Where(property => property.PropertyType != typeof(CancellationToken)),
                property => json.GetProperty(property.Name));
            try
            {
                Assert.True(record.Equals(json.Deserialize(type)), json.GetRawText());
            }
            catch (JsonException refusal) when (!IsInput(type))
            {
                Assert.EndsWith("can be written, but not read back.", refusal.Message, StringComparison.Ordinal);
            }
        });
    }

    [Fact]
    public void A_result_is_one_short_line() => Assert.All(
        Specimens.Records.Where(type => type.Name.EndsWith("Outcome", StringComparison.Ordinal)
            || type.Name.EndsWith("Result", StringComparison.Ordinal)),
        type => Assert.InRange(new Specimens(1).Make(type).ToString().Length, type.Name.Length, 400));

    [Fact]
    public void Every_Arr_parameter_has_a_preferred_twin_that_takes_a_collection_expression()
    {
        // A property cannot be overloaded. The manual warns of those.
        var methods = Specimens.PublicTypes.SelectMany(type => type.GetMembers().OfType<MethodBase>())
            .Where(method => !method.Name.StartsWith("set_", StringComparison.Ordinal));
        Assert.Empty(
            from method in methods
            from parameter in method.GetParameters()
            where parameter.ParameterType.Is(typeof(Arr<>)) && !IsOfTypeArgument(method)
            let wanted = method.GetParameters().Select(each => each == parameter
                ? typeof(List<>).MakeGenericType(each.ParameterType.GenericTypeArguments) : each.ParameterType)
            where !method.DeclaringType.GetMember(method.Name).OfType<MethodBase>().Any(twin =>
                Priority(twin) > Priority(method)
                && twin.GetParameters().Select(each => each.ParameterType).SequenceEqual(wanted))
            select $"{method.DeclaringType.Name}.{method.Name} should take {parameter.Name} as an IReadOnlyList.");

        static int Priority(MethodBase method) => method.GetCustomAttribute<OverloadResolutionPriorityAttribute>()?.Priority ?? 0;

        static bool IsOfTypeArgument(MethodBase method) => method.DeclaringType.IsConstructedGenericType;
    }

    private static bool IsInput(Type type) =>
        type.GetProperty("Draft") is not null || type.IsAssignableTo(typeof(Scenario))
        || ((string[])["Draft", "Rules", "YearChange", "Options", "Fault"])
            .Any(end => type.Name.EndsWith(end, StringComparison.Ordinal));
}
