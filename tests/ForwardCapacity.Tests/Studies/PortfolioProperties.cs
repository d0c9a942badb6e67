using ForwardCapacity.Checking;
using ForwardCapacity.Formats;
using FsCheck;
using FsCheck.Fluent;
using Xunit.Abstractions;
using static ForwardCapacity.Tests.CrowdedMarkets;

namespace ForwardCapacity.Tests;

/// <summary>Every shortcut to a portfolio's gain, against clearing every joint move. FCM_SEEDS multiplies the cases.</summary>
public class PortfolioProperties(ITestOutputHelper output)
{
    private static readonly Price Tick = new(0.5m);

    public static TheoryData<string> Names => IncentiveTests.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void The_gain_is_the_most_that_any_joint_move_earns(string name) => ForAll(Of(4, 16, ownBlocks: 2, withLoads: true), 12, market =>
    {
        var (design, cap) = (IncentiveTests.OnCurves[name], CapIn(market));
        var response = Incentives.Under(design, new() { Tick = Tick, Owners = [Owner], OfferCap = cap }).BestResponses(market).Valid().Responses.Single();
        var asked = response.Portfolio.ToArray().SelectMany(found => found.Moves.AsEnumerable()).ToDictionary(move => (move.Resource, move.Block - 1), move => move.Price);

        Assert.True(response.IsPortfolioProven);
        Assert.Equal(MostProfit(design, market, cap), response.Profit + response.PortfolioGain);
        Assert.Equal(response.Profit + response.PortfolioGain, Profit(design, market, (resource, at) => asked.GetValueOrDefault((resource.Id, at), resource.Blocks[at].Price)));
        Assert.True(response.PortfolioGain >= response.Gain);
    });

    [Theory]
    [MemberData(nameof(Names))]
    public void The_exact_search_needs_no_help_from_the_local_one(string name) => SearchesExactly(name, ownBlocks: 2, count: 40);

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("mopr", 3, 80)]
    [InlineData("caspr", 3, 40)]
    [InlineData("no-mopr", 4, 8)]
    public void Nor_does_it_with_more_blocks(string name, int blocks, int count) => SearchesExactly(name, blocks, count);

    [Theory]
    [MemberData(nameof(Names))]
    public void Leaving_out_distant_offers_changes_no_move_of_one_block(string name) => ForAll(Of(20, 60, ownBlocks: 4, withLoads: true), 10, market =>
    {
        var options = new IncentiveOptions { Tick = new(0.1m), Owners = [Owner], PortfolioSteps = 0 };
        string Told(bool everyTick) =>
            IncentiveTests.Told(Incentives.Under(IncentiveTests.OnCurves[name], options with { EveryTick = everyTick }).BestResponses(market).Valid());

        Assert.Equal(Told(everyTick: true), Told(everyTick: false));
    });

    [Fact]
    public void The_2007_markets_shortcuts_change_no_gain() => ForAll(Generators.SmallClockMarkets(new()), 12, small =>
    {
        // Price takers are cut in pieces, so that there are some to merge.
        IEnumerable<Resource> Pieces(Resource resource, int at) =>
            at < 2 ? [resource with { Owner = Owner, Blocks = [resource.Blocks[0]] }]
            : !Moves.IsPlainPriceTaker(resource) || small.Draft.Terms.Any(terms => terms.Id == resource.Id) ? [resource]
            : Enumerable.Range(0, 10).Select(piece => resource with { Id = $"{resource.Id}.{piece}", Blocks = [new(resource.Mw / 10, Price.Zero)] });

        var market = ClockMarket.Create(small.Draft with { Resources = [.. small.Resources.Reverse().SelectMany(Pieces)] }).IfFail(small);
        var options = new IncentiveOptions { Tick = market.Draft.Basis.Cone(new()) / 5, Owners = [Moves.OwnerOf(market.Resources[0])], PortfolioSteps = 100_000_000 };
        (string, Money, bool) Told(bool everyTick) =>
            Incentives.Under(Designs.Fcm2007(new()), options with { EveryTick = everyTick }).BestResponses(market).Valid() is var result
                ? (IncentiveTests.Told(result), result.Responses[0].PortfolioGain, result.Responses[0].IsPortfolioProven)
                : default;

        if (market != small)
        {
            Assert.Equal(Told(everyTick: true), Told(everyTick: false));
        }
    });

    [Fact]
    public void Every_2007_blocks_profit_is_as_at_every_tick() => HasEveryTicksProfits(count: 40);

    [Fact]
    [Trait("Category", "Long")]
    public void So_it_is_in_many_more_markets() => HasEveryTicksProfits(count: 200);

    /// <summary>The ticks are fine, so that a block often sets a price over many of them.</summary>
    private static void HasEveryTicksProfits(int count)
    {
        var (design, inferred) = (Designs.Fcm2007(new()), 0);
        ForAll(Generators.ClockMarkets(new()), count, market =>
        {
            var options = new IncentiveOptions { Tick = market.Draft.Basis.Cone(new()) / 60 };
            BlockSearch[] Searches(bool everyTick)
            {
                var game = new Game<ClockMarket, ClockOutcome>(market, design.Run, new ClockArena(new()), new(options, everyTick, KnowsTheRules: !everyTick));
                return [.. game.Movers.Take(8).Select(owner => BlockSearch.Of(game, game.Honest(), owner, 0))];
            }

            foreach (var (quick, every) in Searches(everyTick: false).Zip(Searches(everyTick: true)))
            {
                Assert.Equal(every.Profile.ToArray(), quick.Profile.ToArray());
                Assert.Empty(quick.Trials.Select(trial => trial with { IsInferred = false }).Except(every.Trials));
                inferred += quick.Trials.Count - quick.Clearings;
            }
        });

        Assert.True(inferred > count, $"Only {inferred} ticks were read from a line.");
    }

    private static void ForAll<TMarket>(Arbitrary<TMarket> markets, int count, Action<TMarket> test) => Prop.ForAll(markets, test)
        .Check(Config.QuickThrowOnFailure.WithReplay((ulong)(2017 + count), 2007).WithMaxTest(count * Subjects.Seeds).WithQuietOnSuccess(true));

    private static Option<Price> CapIn(Market market) => market.Resources.Count % 4 == 0 ? new Price(2.5m) : None;

    /// <summary>Its cost, and every tick up to one above the curves' highest sum of $5.</summary>
    private static Price[] Asks(Resource resource, Block block, Option<Price> cap) =>
    [
        .. Enumerable.Range(0, 12).Select(tick => Tick * tick)
            .Where(price => resource is not ExistingResource || cap.ForAll(most => price <= Price.Max(most, block.Price)))
            .Append(block.Price).Distinct().Order(),
    ];

    private static MovableBlock[] Blocks(Market market, Option<Price> cap) =>
    [
        .. market.Resources.Where(resource => resource.Owner.Case is Owner)
            .SelectMany(resource => resource.Blocks, (resource, block) => new MovableBlock(resource, block, Asks(resource, block, cap))),
    ];

    private static Money MostProfit(Design<Market, Outcome> design, Market market, Option<Price> cap) => Blocks(market, cap)
        .Aggregate((IEnumerable<Price[]>)[[]], (earlier, block) => earlier.SelectMany(_ => block.Asks, (Price[] some, Price ask) => (Price[])[.. some, ask]))
        .Max(asks => Profit(design, market, asks));

    private static Money Profit(Design<Market, Outcome> design, Market market, Price[] asks)
    {
        var next = new Queue<Price>(asks);
        return Profit(design, market, (_, _) => next.Dequeue());
    }

    private static Money Profit(Design<Market, Outcome> design, Market market, Func<Resource, int, Price> ask)
    {
        var offered = Market.Sound(market.Draft with
        {
            Resources =
            [
                .. market.Resources.Select(resource => resource.Owner.Case is Owner
                    ? resource with { Blocks = [.. resource.Blocks.Select((block, at) => block with { Price = ask(resource, at) })] }
                    : resource),
            ],
        });
        var outcome = design.Run(offered);
        return Enumerable.Zip(market.Resources, outcome.Awards).Where(each => each.First.Owner.Case is Owner)
                .Total(each => each.Second.Profit(each.First, market.PriceUnit))
            - Bills.Of(offered, outcome).Filter(bill => bill.Id == Owner).Total(bill => bill.Charge);
    }

    private void SearchesExactly(string name, int ownBlocks, int count)
    {
        var (design, proven, gaining) = (IncentiveTests.OnCurves[name], 0, 0);
        ForAll(Of(4, 24, ownBlocks), count, market =>
        {
            var (cap, honest) = (CapIn(market), Profit(design, market, (resource, at) => resource.Blocks[at].Price));
            if (CurvePortfolio.Search(design.Run(market), Blocks(market, cap), honest, new(1_000_000), default) is { IsProven: true } found)
            {
                (proven, gaining) = (proven + 1, gaining + (found.Profit > honest ? 1 : 0));
                var profits = (MostProfit(design, market, cap), found.Asks is { } asks ? Profit(design, market, asks) : honest);
                Assert.True(profits == (found.Profit, found.Profit), $"{found.Profit}, not {profits}, with a cap of {cap}:\n{new MarketScenario(market).ToYaml()}");
            }
        });
        output.WriteLine($"{name}: {proven} of {count * Subjects.Seeds} proven, {gaining} with a gain");
        Assert.True(gaining > 0);
    }
}
