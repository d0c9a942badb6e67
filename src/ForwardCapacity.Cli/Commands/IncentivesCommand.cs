using System.CommandLine;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Cli;

/// <summary><c>fcm incentives</c>, for the forward auctions.</summary>
internal static class IncentivesCommand
{
    public static Command Create(ScenarioCommands shared)
    {
        var moves = new MoveSwitches();
        return shared.Define(
            moves.AddTo(new("incentives", "Find what each owner gains by not offering its cost.") { shared.File }),
            job => job.Scenario switch
            {
                MarketScenario curves => Study(job, moves, curves.Market, options => Incentives.Under(curves.Design, options)),
                ClockScenario clock => Study(job, moves, clock.Market, options => Incentives.Under(clock.Design, options)),
                _ => job.DoesNotApply(),
            });
    }

    private static Reported Study<TMarket, TOutcome>(
        Job job, MoveSwitches moves, TMarket market, Func<IncentiveOptions, Incentives<TMarket, TOutcome>> under)
    {
        var (title, plays) = (job.Scenario.Title, job.Given.GetValue(moves.Play));
        return moves.With(job, steps: plays ? 2 : 1, options => under(options(0)).BestResponses(market).Bind(result => plays
            ? under(options(1)).PlayOut(market).Map(play => Reports.Incentives(title, result, play))
            : Reports.Incentives(title, result)));
    }
}
