using System.Text.RegularExpressions;

namespace ForwardCapacity.Tests;

/// <summary>A C# file, by its path from its project's folder, with its code less its lines of comment.</summary>
internal sealed partial record SourceFile(string Path, string Code)
{
    /// <summary>Such as <c>Reports/Charts</c>, or <c>.</c> for the project's own folder.</summary>
    public string Folder => Path.LastIndexOf('/') is > 0 and var end ? Path[..end] : ".";

    /// <summary>The types that it declares outside any other, as the runtime names them: <c>Grid`1</c>.</summary>
    public IEnumerable<string> Types => Declaration().Matches(Code).Select(match =>
        match.Groups["name"].Value + (match.Groups["of"].Success ? $"`{match.Groups["of"].Value.Split(',').Length}" : ""));

    public static SourceFile[] Under(string root) =>
    [
        .. from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
           let path = System.IO.Path.GetRelativePath(root, file).Replace('\\', '/')
           where path.Split('/')[0] is not ("bin" or "obj")
           select new SourceFile(path, Comment().Replace(File.ReadAllText(file), "")),
    ];

    // Namespaces are file-scoped, so only such a type starts at the margin.
    [GeneratedRegex(
        @"^(\w+ )*(class|struct|record|interface|enum|delegate [^(]+) (?<name>\w+)(<(?<of>[^>]+)>)?", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^\s*//.*", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
