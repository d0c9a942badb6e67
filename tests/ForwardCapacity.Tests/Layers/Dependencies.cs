using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace ForwardCapacity.Tests;

/// <summary>One file's use of a type or a member that another file declares.</summary>
internal sealed record Use(SourceFile From, SourceFile To, string Name);

/// <summary>
/// Which file uses which, read from a compiled assembly and its symbols, since one namespace spans every folder. Each member
/// of a partial class belongs to the file that declares it.
/// </summary>
internal sealed class Dependencies
{
    private readonly ModuleDefinition _module;
    private readonly string _root;
    private readonly Dictionary<string, SourceFile> _files;
    private readonly ILookup<string, SourceFile> _declaring;

    private Dependencies(ModuleDefinition module, string root, SourceFile[] files)
    {
        (_module, _root, _files) = (module, $"/{root}/", files.ToDictionary(file => file.Path));
        _declaring = files.SelectMany(file => file.Types, (file, name) => (file, name))
            .ToLookup(each => each.name, each => each.file);
    }

    /// <param name="assembly">The name of a file beside the tests.</param>
    /// <param name="root">The folder of its sources, from the top of the repository.</param>
    /// <param name="files">Those sources.</param>
    public static Use[] In(string assembly, string root, SourceFile[] files)
    {
        using var module = ModuleDefinition.ReadModule(
            Path.Combine(AppContext.BaseDirectory, assembly), new ReaderParameters { ReadSymbols = true });
        var all = new Dependencies(module, root, files);
        return [.. module.GetTypes().SelectMany(all.Uses).Where(use => use.From != use.To).Distinct()];
    }

    private IEnumerable<Use> Uses(TypeDefinition type) =>
        from mention in Declarations(type).Concat(type.Methods.SelectMany(Instructions)).Concat(Constants(type))
        where mention.File is not null
        from used in Parts(mention.Member)
        let home = Home(used)
        where home is not null
        select new Use(mention.File, home, used is TypeDefinition ? used.Name : $"{used.DeclaringType.Name}.{used.Name}");

    private IEnumerable<(SourceFile File, MemberReference Member)> Declarations(TypeDefinition type)
    {
        IEnumerable<(SourceFile, MemberReference)> By(IMemberDefinition member, params IEnumerable<TypeReference> types) =>
            types.Concat(member.CustomAttributes.Select(each => each.AttributeType))
                .Select(each => (Home(member), (MemberReference)each));

        static IEnumerable<TypeReference> Bounds(IGenericParameterProvider owner) =>
            owner.GenericParameters.SelectMany(each => each.Constraints).Select(each => each.ConstraintType);

        return
        [
            .. By(type, [type.BaseType, .. type.Interfaces.Select(each => each.InterfaceType), .. Bounds(type)]),
            .. type.Fields.SelectMany(field => By(field, field.FieldType)),
            .. type.Methods.SelectMany(method =>
                By(method, [method.ReturnType, .. method.Parameters.Select(each => each.ParameterType), .. Bounds(method)])),
            .. type.Methods.Where(method => method.HasBody).SelectMany(method => By(method,
            [
                .. method.Body.Variables.Select(each => each.VariableType),
                .. method.Body.ExceptionHandlers.Select(each => each.CatchType),
            ])),
        ];
    }

    // One static constructor holds the initializers of every file of a partial class.
    private IEnumerable<(SourceFile File, MemberReference Member)> Instructions(MethodDefinition method)
    {
        var (file, points) = (Home(method), method.DebugInformation.SequencePoints.ToLookup(point => point.Offset));
        foreach (var instruction in method.Body?.Instructions ?? [])
        {
            file = points[instruction.Offset].Select(FileOf).FirstOrDefault(file);
            yield return (file, instruction.Operand as MemberReference);
        }
    }

    // The compiler copies a constant or an enum's member to where it is used, so only the source shows that use.
    private IEnumerable<(SourceFile File, MemberReference Member)> Constants(TypeDefinition type) =>
        from constant in type.Fields
        where constant.IsLiteral
        from file in _files.Values
        where file.Code.Contains(constant.Name, StringComparison.Ordinal)
        let owner = type.Name.Split('`')[0]
        let isInScope = _declaring[type.Name].Contains(file) || Regex.IsMatch(file.Code, $@"using static [\w.]*\b{owner};")
        where Regex.IsMatch(file.Code, isInScope ? $@"\b{constant.Name}\b" : $@"\b{owner}(<.*>)?\.{constant.Name}\b")
        select (file, (MemberReference)constant);

    /// <summary>The types and members of this assembly that a reference is made of.</summary>
    private IEnumerable<IMemberDefinition> Parts(MemberReference member) => member switch
    {
        null or GenericParameter => [],
        GenericInstanceType type => type.GenericArguments.Append(type.ElementType).SelectMany(Parts),
        GenericInstanceMethod method => method.GenericArguments.SelectMany(Parts).Concat(Parts(method.ElementMethod)),
        TypeSpecification type => Parts(type.ElementType),
        TypeReference type => type.Scope == _module ? [type.Resolve()] : [],
        { DeclaringType: not ArrayType and var type } when type.Scope == _module => [member.Resolve(), .. Parts(type)],
        _ => Parts(member.DeclaringType),
    };

    /// <summary>Null for what the compiler made, and for a partial class as a whole.</summary>
    private SourceFile Home(IMemberDefinition member)
    {
        var outer = member;
        while (outer.DeclaringType is not null)
        {
            outer = outer.DeclaringType;
        }

        var files = _declaring[outer.Name].ToArray();
        return files.Length == 1 ? files[0] : member switch
        {
            MethodDefinition method =>
                FileOf(Body(method).DebugInformation.SequencePoints.FirstOrDefault()) ?? Home(method.DeclaringType),
            TypeDefinition { IsNested: false } => null,
            { DeclaringType.IsNested: true } => Home(member.DeclaringType),
            _ => files.FirstOrDefault(file => Declares(file, member)),
        };
    }

    private static bool Declares(SourceFile file, IMemberDefinition member) =>
        Regex.IsMatch(file.Code, $@"^    \w[^=(\n]* {Regex.Escape(member.Name.Split('`')[0])}\b", RegexOptions.Multiline);

    // An iterator's lines are those of its state machine.
    private static MethodDefinition Body(MethodDefinition method) => method.CustomAttributes
        .Where(each => each.AttributeType.Name.EndsWith("StateMachineAttribute", StringComparison.Ordinal))
        .SelectMany(each => ((TypeReference)each.ConstructorArguments[0].Value).Resolve().Methods)
        .FirstOrDefault(each => each.Name == "MoveNext", method);

    private SourceFile FileOf(SequencePoint point) =>
        point is null ? null : _files.GetValueOrDefault(point.Document.Url.Replace('\\', '/').Split(_root)[^1]);
}
