using ForwardCapacity.Checking;
using ForwardCapacity.Formats;

namespace ForwardCapacity.Tests;

public sealed class CancellationTests : IDisposable
{
    private static readonly string Table7 = Repository.Example("caspr/table-7.yaml");

    private readonly CancellationTokenSource _stop = new();

    public void Dispose() => _stop.Dispose();

    [Fact]
    public void A_check_stops_after_the_markets_in_hand_and_saves_nothing()
    {
        var told = new List<int>();
        Assert.Throws<OperationCanceledException>(() => Checker.Check(Designs.Mopr, new()
        {
            Cancellation = _stop.Token,
            Progress = (done, _) =>
            {
                told.Add(done);
                _stop.Cancel();
            },
            Save = (_, _) => throw new InvalidOperationException("It saved."),
        }));
        Assert.Single(told);
    }

    [Fact]
    public void A_hunt_stops_while_it_shrinks()
    {
        var design = Designs.Mopr with { Aims = [new("never", "It never holds.", (_, _) => Verdict.That(false, $"No."))] };
        var shrinks = 0;
        IEnumerable<Market> Shrink(Market market)
        {
            _stop.Cancel();
            return ++shrinks < 100 ? [market] : [];
        }

        Assert.Throws<OperationCanceledException>(() =>
            Hunt.Over(design, [Paper.Table1], Shrink, new() { Cancellation = _stop.Token }));
        Assert.Equal(1, shrinks);
    }

    [Fact]
    public void A_sweep_stops_after_the_values_in_hand()
    {
        var (values, run) = (Sweep.Range(1, 5000, 1).Valid(), 0);
        Assert.Throws<OperationCanceledException>(() => Scenario.Load(Table7).Valid().Sweep("S1.mw", values, new()
        {
            Cancellation = _stop.Token,
            Progress = (_, _) =>
            {
                Interlocked.Increment(ref run);
                _stop.Cancel();
            },
        }));
        Assert.InRange(run, 1, 1000);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("incentives")]
    [InlineData("sweep", "--vary", "S1.mw=0:100:50")]
    public void Ctrl_C_shows_the_cursor_again_and_prints_no_result(params string[] command)
    {
        static IDisposable AtOnce(Action stop, Action abandon)
        {
            stop();
            return null;
        }

        var run = Fcm.On(plain => plain with { IsWatched = () => true, OnInterrupt = AtOnce }, [.. command, Table7]);
        Assert.Equal((130, ""), (run.ExitCode, run.Out));
        Assert.Equal('h', run.Error[run.Error.LastIndexOf("\e[?25", StringComparison.Ordinal) + "\e[?25".Length]);
    }
}
