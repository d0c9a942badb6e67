namespace ForwardCapacity.Formats;

/// <summary>.NET drops <c>folder/..</c> from a path as text, but the parent of a linked folder is its target's parent.</summary>
internal static class Links
{
    private const int MostFollowed = 40;

    /// <summary>The full path of the file that the system, and so any other program, would open.</summary>
    public static string Resolved(string path)
    {
        var followed = 0;
        return Walk(Directory.GetCurrentDirectory(), path, ref followed);
    }

    private static string Walk(string folder, string path, ref int followed)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var at = root == "" ? folder : Path.GetFullPath(root);
        foreach (var step in path[root.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar]))
        {
            while (step == ".." && new DirectoryInfo(at).LinkTarget is { } target)
            {
                at = ++followed <= MostFollowed
                    ? Walk(Path.GetDirectoryName(at)!, target, ref followed)
                    : throw new IOException("Its symbolic links go in a circle");
            }

            at = step is "" or "." ? at : step == ".." ? Path.GetDirectoryName(at) ?? at : Path.Combine(at, step);
        }

        return at;
    }
}
