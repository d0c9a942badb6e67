namespace ForwardCapacity.Tests;

/// <summary>Every fault of an input, word for word, for a snapshot.</summary>
internal static class Refusals
{
    public static string Of<T>(string what, Validation<Fault, T> input) =>
        $"# {what}\n" + string.Concat(input.Invalid().Select(fault => $"{fault.Kind} at {fault}\n"));

    public static string Page(params string[] refusals) => string.Join('\n', refusals);
}
