using System.Buffers;

namespace ForwardCapacity;

/// <summary>What cleared in one zone.</summary>
/// <param name="Mw">The total in it and its sub-zones.</param>
/// <param name="DearestRationable">The price of the dearest of its own rationable steps that cleared, if any did.</param>
/// <param name="DearestWhole">The same of its whole steps.</param>
internal sealed record ClearedZone(Rational Mw, Rational? DearestRationable, Rational? DearestWhole);

/// <summary>The best clearing, offer by offer. It is the rules' way in to <see cref="BranchAndBound"/>.</summary>
internal sealed class Optimum
{
    // One array of a large market's size soon costs a full collection, so the MW are kept in pages.
    private const int PageSize = 1024;

    private readonly Rational[][] _pages;

    private Optimum(Rational[][] pages, ClearedZone[] zones, Rational surplus, Rational? gap) =>
        (_pages, Zones, Surplus, Gap) = (pages, zones, surplus, gap);

    public IReadOnlyList<ClearedZone> Zones { get; }

    /// <summary>In MW x price.</summary>
    public Rational Surplus { get; }

    /// <summary>Null if proven best, and otherwise the most that the surplus could fall short by.</summary>
    public Rational? Gap { get; }

    /// <summary>Solves the <see cref="ClearingProblem"/> of some steps, whose offers are numbered from 0.</summary>
    public static Optimum Of(
        IEnumerable<Step> steps, int offers, ZoneNode[] zones, Rational target, Func<int, string> idOf, long searchLimit)
    {
        var borrowed = Borrow(steps, offers);
        var clearing = BranchAndBound.Solve(new(borrowed, zones, target, idOf), new WorkLimit(searchLimit));
        var best = Read(borrowed, offers, clearing);
        ArrayPool<Step>.Shared.Return(borrowed.Array!);
        ArrayPool<Rational>.Shared.Return(clearing.Cleared.Array!);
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

        var (rationable, whole) = (new Rational?[clearing.ZoneMw.Length], new Rational?[clearing.ZoneMw.Length]);
        for (var at = 0; at < steps.Length; at++)
        {
            if (clearing.Cleared[at].Sign > 0)
            {
                ref readonly var step = ref steps[at];
                ref var dearest = ref (step.IsWhole ? whole : rationable)[step.Zone];
                if (dearest is null || step.Price > dearest.Value)
                {
                    dearest = step.Price;
                }

                pages[step.Offer / PageSize][step.Offer % PageSize] += clearing.Cleared[at];
            }
        }

        var zones = new ClearedZone[clearing.ZoneMw.Length];
        for (var zone = 0; zone < zones.Length; zone++)
        {
            zones[zone] = new(clearing.ZoneMw[zone], rationable[zone], whole[zone]);
        }

        return new(pages, zones, clearing.Surplus, clearing.Gap);
    }
}
