using FsCheck.Xunit;

namespace ForwardCapacity.Tests;

/// <summary>An FsCheck property that meets the same cases on every run.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SeededAttribute : PropertyAttribute
{
    public SeededAttribute() => (Replay, MaxTest, QuietOnSuccess) = ("2017,2007", 300, true);
}
