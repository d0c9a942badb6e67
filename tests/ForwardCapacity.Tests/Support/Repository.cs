using System.Runtime.CompilerServices;

namespace ForwardCapacity.Tests;

/// <summary>The checkout that the tests run in, and the snapshots in its manual.</summary>
public static class Repository
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>The full path of a file under docs/examples, such as <c>caspr/table-7.yaml</c>.</summary>
    public static string Example(string name) => Path.Combine([Root, "docs", "examples", .. name.Split('/')]);

    /// <summary>Holds text against docs/examples/NAME.verified.txt.</summary>
    public static Task VerifyExample(string name, string text) =>
        Verify(text).UseDirectory(Path.GetDirectoryName(Example(name))).UseFileName(Path.GetFileName(name));

    /// <summary>The value, failing the test with the faults if there are any.</summary>
    public static T Valid<TFault, T>(this Validation<TFault, T> result) =>
        result.Match(value => value, faults => throw new Xunit.Sdk.XunitException(string.Join('\n', faults)));

    /// <summary>The faults, failing the test if there are none.</summary>
    public static TFault[] Invalid<TFault, T>(this Validation<TFault, T> result) =>
        result.Match(_ => throw new Xunit.Sdk.XunitException("The input was accepted."), faults => faults.ToArray());

    [ModuleInitializer]
    internal static void Initialize()
    {
        DiffEngine.DiffRunner.Disabled = true;
        VerifierSettings.UseUtf8NoBom();
    }

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Domain.sln")) ? folder.FullName : Find(folder.Parent);
}
