using Google.OrTools.LinearSolver;

namespace ForwardCapacity.Benchmarks;

/// <summary>The primary auction on stepped curves as a mixed-integer program, solved to a zero gap through OR-Tools.</summary>
public sealed class Mip : IDisposable
{
    private readonly Solver _solver;
    private readonly MPSolverParameters _parameters = new();

    /// <summary>Builds the model for SCIP, CBC or HiGHS.</summary>
    public Mip(string solver, Market market, int seconds)
    {
        _solver = Solver.CreateSolver(solver);
        _solver.SuppressOutput();
        _solver.SetTimeLimit(seconds * 1000);
        _solver.Objective().SetMaximization();
        _parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (solver == "HiGHS")
        {
            // It ignores the gap in MPSolverParameters.
            _solver.SetSolverSpecificParametersAsString("mip_rel_gap=0\nmip_abs_gap=0\noutput_flag=false");
        }

        // In each zone, the MW supplied in it and its sub-zones equal the MW bought along its curve.
        var balances = market.Zones.ToDictionary(zone => zone.Id, zone => Buy(zone.Curve, zone.Curve.Points[^1].Price));
        balances[Zone.RestOfPool] = Buy(market.Demand, Price.Zero);
        var parents = market.Zones.ToDictionary(zone => zone.Id, zone => zone.Parent);
        foreach (var offer in Mopr.Apply(market.Resources))
        {
            var block = offer.Blocks.Single();
            var share = _solver.MakeVar(0, 1, offer.IsAllOrNothing, "");
            _solver.Objective().SetCoefficient(share, -Number(block.Mw) * Number(offer.PriceOf(block)));
            for (var zone = offer.Resource.Zone; zone is not null; zone = parents.GetValueOrDefault(zone))
            {
                balances[zone].SetCoefficient(share, Number(block.Mw));
            }
        }
    }

    /// <summary>The best surplus in dollars a month, or NaN if the solver did not prove one.</summary>
    public double Solve() =>
        _solver.Solve(_parameters) == Solver.ResultStatus.OPTIMAL ? _solver.Objective().Value() * 1000 : double.NaN;

    public static double Number(IQuantity quantity) => (double)quantity.Value.ToDecimal();

    public void Dispose()
    {
        _parameters.Dispose();
        _solver.Dispose();
    }

    private Constraint Buy(Curve curve, Price beyond)
    {
        var balance = _solver.MakeConstraint(0, 0);
        var steps =
            curve.Points.Select((point, at) =>
                (Mw: Number(point.Mw - (at == 0 ? Megawatts.Zero : curve.Points[at - 1].Mw)), point.Price));
        foreach (var (mw, price) in steps.Where(step => step.Mw > 0).Append((double.PositiveInfinity, beyond)))
        {
            var bought = _solver.MakeNumVar(0, mw, "");
            _solver.Objective().SetCoefficient(bought, Number(price));
            balance.SetCoefficient(bought, -1);
        }

        return balance;
    }
}
