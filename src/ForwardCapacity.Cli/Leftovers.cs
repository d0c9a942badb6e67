using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary>Counterexamples of earlier checks, which could be taken for this one's. They are the user's, and so stay.</summary>
internal static class Leftovers
{
    public static void Warn(string folder, IEnumerable<string> saved, Inputs inputs)
    {
        var paths = Unless(() => Directory.GetFiles(folder == "" ? "." : folder, "*.yaml"), []);
        foreach (var path in paths.Order(StringComparer.Ordinal))
        {
            if (Unless(() => IsCounterexample(path), false) && !OutputFile.IsAmong(path, saved.Concat(inputs.Files)))
            {
                inputs.Warn(path, "This counterexample is from an earlier check, not this one. Delete it if it is not needed.");
            }
        }
    }

    // A pipe has no length, and is not opened.
    private static bool IsCounterexample(string path)
    {
        var start = new byte["# Claim: "u8.Length];
        if (new FileInfo(path) is not { LinkTarget: null } info || info.Length < start.Length)
        {
            return false;
        }

        using var file = info.OpenRead();
        file.ReadExactly(start);
        return "# Claim: "u8.SequenceEqual(start);
    }

    // What cannot be read is no reason to fail a check.
    private static T Unless<T>(Func<T> read, T unreadable)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return unreadable;
        }
    }
}
