using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary>
/// A small run spends nearly all its time loading code. While the first core reads the arguments
/// and the file, a spare one loads what comes next by clearing a token market. Nothing is kept from
/// it.
/// </summary>
internal static class Warmup
{
    public static void Start(string[] args)
    {
        if (
            Environment.ProcessorCount > 1
            && args is ["run" or "compare" or "simulate" or "sweep" or "check", ..]
        )
        {
            new Thread(() =>
                Rehearse(System.Array.IndexOf(args, "--json") >= 0, verify: args[0] == "check")
            )
            {
                IsBackground = true,
            }.Start();
        }
    }

    private static void Rehearse(bool json, bool verify)
    {
        var market = (Market)
            Market.Create(
                new()
                {
                    Demand = new((10, 8), (20, 0)),
                    Resources =
                    [
                        new ExistingResource("E", 5, 1),
                        new ExistingResource("R", 5, 6) { DeList = new DeList.Retirement() },
                        new SponsoredResource("S", 5, 0) { Floor = new Price(9) },
                    ],
                }
            );
        var design = Designs.Caspr(new());
        var outcome = design.Run(market);
        var report = Reports.Run(
            "",
            design.Name,
            market,
            outcome,
            design.Judge(market, outcome, verify)
        );
        _ = json ? report.ToJson() : report.ToText();
    }
}
