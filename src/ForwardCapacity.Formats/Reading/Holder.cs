namespace ForwardCapacity.Formats;

/// <summary>A mapping or a row, as a fault names it.</summary>
internal readonly struct Holder(Node node, string noun)
{
    /// <summary>Such as "resource R1", or "this resource" if it has no id.</summary>
    public string Subject =>
        Name("id") is { } id ? $"{noun} {id}"
        : Name("lse") is { } lse ? $"the {noun} of {lse}"
        : IsTop ? $"the {noun}" : $"this {noun}";

    public bool IsTop => noun is "scenario" or "set of rules";

    private string? Name(string key) =>
        (node as Mapping)?[key] is Scalar { IsNull: false, Text: { Length: > 0 and <= 100 } name } ? name : null;
}
