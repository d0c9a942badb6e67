using Google.OrTools.LinearSolver;

namespace ForwardCapacity.Benchmarks;

/// <summary>Either auction as a mixed-integer program, solved to a zero gap through OR-Tools.</summary>
public sealed class Mip : IDisposable
{
    private const int FirstTangents = 8;
    private const double Close = 1e-6;

    private readonly Solver _solver;
    private readonly MPSolverParameters _parameters = new();
    private readonly List<Slope> _slopes = [];
    private readonly int _seconds;

    private Mip(string solver, int seconds)
    {
        (_solver, _seconds) = (Solver.CreateSolver(solver), seconds);
        _solver.SuppressOutput();
        _solver.Objective().SetMaximization();
        _parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (solver == "SCIP")
        {
            // Its limit is then of processor time, which a busy machine does not use up.
            _solver.SetSolverSpecificParametersAsString("timing/clocktype = 1");
        }
        else if (solver == "HiGHS")
        {
            // It ignores the gap in MPSolverParameters.
            _solver.SetSolverSpecificParametersAsString("mip_rel_gap=0\nmip_abs_gap=0\noutput_flag=false");
        }
    }

    /// <summary>The primary auction's model for SCIP, CBC or HiGHS.</summary>
    public Mip(string solver, Market market, int seconds) : this(solver, seconds)
    {
        // In each zone, the MW supplied in it and its sub-zones equal the MW bought along its curve.
        var balances = market.Zones.ToDictionary(zone => zone.Id, zone => Buy(zone.Curve, zone.Curve.Points[^1].Price));
        balances[Zone.RestOfPool] = Buy(market.Demand, Price.Zero);
        var parents = market.Zones.ToDictionary(zone => zone.Id, zone => zone.Parent);
        foreach (var offer in Mopr.Apply(market.Resources))
        {
            var earlier = default(Variable);
            foreach (var block in offer.Blocks)
            {
                var share = earlier = Share(offer.IsAllOrNothing, -Number(block.Mw) * Number(offer.PriceOf(block)), earlier);
                for (var zone = offer.Resource.Zone; zone is not null; zone = parents.GetValueOrDefault(zone))
                {
                    balances[zone].SetCoefficient(share, Number(block.Mw));
                }
            }
        }
    }

    /// <summary>The substitution auction's.</summary>
    public Mip(string solver, SubstitutionBook book, int seconds) : this(solver, seconds)
    {
        var balance = _solver.MakeConstraint(0, 0);
        List<(Price Price, Variable Share)> Side(IEnumerable<SubstitutionOrder> orders, int sign)
        {
            var shares = new List<(Price, Variable)>();
            foreach (var blocks in orders.GroupBy(order => order.Resource.Id))
            {
                var earlier = default(Variable);
                foreach (var order in blocks)
                {
                    earlier = Share(order.IsAllOrNothing, sign * Number(order.Mw) * Number(order.Price), earlier);
                    balance.SetCoefficient(earlier, sign * Number(order.Mw * order.Weight));
                    shares.Add((order.BasePrice, earlier));
                }
            }

            return shares;
        }

        var (offers, bids) = (Side(book.Offers, -1), Side(book.Bids, 1));
        if (book.Rules.LumpyPricing == LumpyPricing.NoLoss)
        {
            ForbidLoss(offers, bids);
        }
    }

    /// <summary>
    /// The best surplus in dollars a month, or NaN if the solver did not prove one in time. Slopes are bounded by tangents,
    /// with more added wherever an answer overstates the area.
    /// </summary>
    public double Solve()
    {
        var until = Environment.CpuUsage.TotalTime + TimeSpan.FromSeconds(_seconds);
        while (until - Environment.CpuUsage.TotalTime is { TotalMilliseconds: > 1 and var left })
        {
            _solver.SetTimeLimit((long)left);
            if (_solver.Solve(_parameters) != Solver.ResultStatus.OPTIMAL)
            {
                break;
            }

            var points = _slopes.ConvertAll(slope =>
                (Slope: slope, Mw: slope.Bought.SolutionValue(), Lost: slope.Lost.SolutionValue()));

            // A tangent where one already touches would be within the solver's own tolerance.
            var overstated = points.FindAll(point =>
                point.Slope.LostAt(point.Mw) - point.Lost > Close && !point.Slope.Touched.Contains(Math.Round(point.Mw, 4)));
            if (overstated.Count == 0)
            {
                return (_solver.Objective().Value() - points.Sum(point => point.Slope.LostAt(point.Mw) - point.Lost)) * 1000;
            }

            overstated.ForEach(point => AddTangent(point.Slope, point.Mw));
        }

        return double.NaN;
    }

    public static double Number(IQuantity quantity) => (double)quantity.Value.ToDecimal();

    public void Dispose()
    {
        _parameters.Dispose();
        _solver.Dispose();
    }

    /// <summary>How much of a block clears. A whole one needs the block before it.</summary>
    private Variable Share(bool isWhole, double worth, Variable earlier)
    {
        var share = _solver.MakeVar(0, 1, isWhole, "");
        _solver.Objective().SetCoefficient(share, worth);
        if (isWhole && earlier is not null)
        {
            _solver.Add(share <= earlier);
        }

        return share;
    }

    /// <summary>Once an offer at some price clears, no bid below that price may.</summary>
    private void ForbidLoss(List<(Price Price, Variable Share)> offers, List<(Price Price, Variable Share)> bids)
    {
        var (reached, cheaper) = (new List<(Price Price, Variable Flag)>(), default(Variable));
        foreach (var level in offers.GroupBy(offer => offer.Price).OrderBy(level => level.Key))
        {
            reached.Add((level.Key, cheaper = Share(isWhole: true, 0, cheaper)));
            level.ToList().ForEach(offer => _solver.Add(offer.Share <= cheaper));
        }

        foreach (var bid in bids.Where(bid => bid.Price < reached[^1].Price))
        {
            _solver.Add(bid.Share + reached.First(level => level.Price > bid.Price).Flag <= 1);
        }
    }

    private Constraint Buy(Curve curve, Price beyond)
    {
        var balance = _solver.MakeConstraint(0, 0);
        var segments = curve.Points.Zip(
            curve.Points.Prepend(curve.Points[0] with { Mw = Megawatts.Zero }),
            (to, from) => (Mw: Number(to.Mw - from.Mw), From: from.Price, To: to.Price));
        var endless = (double.PositiveInfinity, beyond, beyond);
        foreach (var (mw, from, to) in segments.Where(segment => segment.Mw > 0).Append(endless))
        {
            var bought = _solver.MakeNumVar(0, mw, "");
            _solver.Objective().SetCoefficient(bought, Number(from));
            balance.SetCoefficient(bought, -1);
            if (from != to)
            {
                _slopes.Add(new(bought, _solver.MakeNumVar(0, double.PositiveInfinity, ""), Number(from - to) / mw));
                _solver.Objective().SetCoefficient(_slopes[^1].Lost, -1);
                Enumerable.Range(1, FirstTangents).ToList().ForEach(at => AddTangent(_slopes[^1], mw * at / FirstTangents));
            }
        }

        return balance;
    }

    private void AddTangent(Slope slope, double mw)
    {
        _solver.Add(slope.Lost >= (slope.Fall * mw * slope.Bought) - slope.LostAt(mw));
        slope.Touched.Add(Math.Round(mw, 4));
    }

    /// <summary>A sloping segment: the MW bought along it, the area that its fall takes off them, and its fall per MW.</summary>
    private sealed record Slope(Variable Bought, Variable Lost, double Fall)
    {
        public List<double> Touched { get; } = [];

        public double LostAt(double mw) => Fall * mw * mw / 2;
    }
}
