using System.Buffers;

namespace ForwardCapacity;

/// <summary>The best clearing, offer by offer. It is the rules' way in to <see cref="ExactSearch"/>.</summary>
internal sealed class Optimum
{
    // One array of a large market's size soon costs a full collection, so the MW are kept in pages.
    private const int PageSize = 4096;

    private readonly Rational[][] _pages;

    private Optimum(Rational[][] pages, ClearedZone[] zones, Rational surplus, Rational? gap) =>
        (_pages, Zones, Surplus, Gap) = (pages, zones, surplus, gap);

    public ClearedZone[] Zones { get; }

    /// <summary>In MW x price.</summary>
    public Rational Surplus { get; }

    /// <summary>Null if proven best, and otherwise the most that the surplus could fall short by.</summary>
    public Rational? Gap { get; }

    /// <summary>Solves the <see cref="ClearingProblem"/> of some steps, whose offers are numbered from 0.</summary>
    public static Optimum Of(
        IEnumerable<Step> steps, int offers, ZoneNode[] zones, Rational target, Func<int, string> idOf, long searchLimit)
    {
        var borrowed = Borrow(steps, offers);
        var clearing = ExactSearch.Solve(new(borrowed, zones, target, idOf), new WorkLimit(searchLimit));
        var best = Read(borrowed, offers, clearing);
        ArrayPool<Step>.Shared.Return(borrowed.Array!);
        clearing.Release();
        return best;
    }

    public Rational Cleared(int offer) => _pages[offer / PageSize][offer % PageSize];

    private static ArraySegment<Step> Borrow(IEnumerable<Step> steps, int expected)
    {
        var (array, count) = (ArrayPool<Step>.Shared.Rent(expected + 1), 0);
        foreach (var step in steps)
        {
            if (count == array.Length)
            {
                System.Array.Resize(ref array, 2 * count);
            }

            array[count++] = step;
        }

        return new(array, 0, count);
    }

    private static Optimum Read(ReadOnlySpan<Step> steps, int offers, Clearing clearing)
    {
        var pages = new Rational[(offers / PageSize) + 1][];
        for (var page = 0; page < pages.Length; page++)
        {
            pages[page] = new Rational[Math.Min(PageSize, offers - (page * PageSize))];
        }

        var cleared = clearing.Cleared.AsSpan();
        for (var at = 0; at < steps.Length; at++)
        {
            if (cleared[at].Sign > 0)
            {
                ref var won = ref pages[steps[at].Offer / PageSize][steps[at].Offer % PageSize];
                won = won.Sign == 0 ? cleared[at] : won + cleared[at];
            }
        }

        return new(pages, clearing.Zones, clearing.Surplus, clearing.Gap);
    }
}
