using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace ForwardCapacity.Tests;

/// <summary>
/// C# builds <c>Arr&lt;T&gt; x = [a]</c> by calling Add and dropping what it returns, so x is empty and nothing warns.
/// No code of ours calls Add on purpose, so any call to it is that mistake.
/// </summary>
public class EmptyArrTests
{
    [Theory]
    [InlineData("ForwardCapacity.dll")]
    [InlineData("ForwardCapacity.Checking.dll")]
    [InlineData("ForwardCapacity.Formats.dll")]
    [InlineData("fcm.dll")]
    [InlineData("ForwardCapacity.Tests.dll")]
    public void No_Arr_is_built_by_a_collection_expression(string assembly)
    {
        using var file = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, assembly)));
        var metadata = file.GetMetadataReader();
        var owners = metadata.MemberReferences.Select(metadata.GetMemberReference)
            .Where(member => metadata.GetString(member.Name) == "Add" && member.Parent.Kind == HandleKind.TypeSpecification)
            .Select(member => GenericTypeName(metadata, (TypeSpecificationHandle)member.Parent));
        Assert.DoesNotContain("Arr`1", owners);
    }

    private static string GenericTypeName(MetadataReader metadata, TypeSpecificationHandle type)
    {
        var signature = metadata.GetBlobReader(metadata.GetTypeSpecification(type).Signature);
        signature.ReadBytes(2);
        return signature.ReadTypeHandle() is { Kind: HandleKind.TypeReference } handle
            ? metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)handle).Name)
            : "";
    }
}
