using static ForwardCapacity.ClockClauses;
using static ForwardCapacity.Sources;
using Claim = ForwardCapacity.Invariant<ForwardCapacity.ClockMarket, ForwardCapacity.ClockOutcome>;

namespace ForwardCapacity;

/// <summary>
/// The 2007 rules that take a <see cref="Replay"/> to judge. Each is silent once an earlier stage has departed.
/// </summary>
internal static class ReplayClauses
{
    public static Claim[] Under(ClockRules rules)
    {
        Func<ClockMarket, ClockOutcome, Replay?> study = (market, outcome) => Replay.Of(market, outcome, rules);
        Claim Of(string id, string claim, string source, Func<Replay, ClockOutcome, Verdict> judge) =>
            Claim.Studying(
                id, claim, source, isCostly: true, IsWellFormed, study, (_, outcome, replay) => judge(replay, outcome));
        Claim AfterClose(string id, string claim, string source, Func<Replay, ClockOutcome, Verdict> judge) =>
            Of(id, claim, source, (replay, outcome) =>
                outcome.CostGap.IsNone && replay.Agrees(outcome) ? judge(replay, outcome) : Verdict.Silent);

        return
        [
            Of("inadequate-supply",
                "Supply is inadequate where all that is offered at the starting price falls short. Only an export zone over its limit then holds an auction.",
                Slides("Inadequate Supply"), (replay, outcome) =>
                    Flags(outcome, "supply was inadequate", close => close.InadequateSupply, close =>
                        replay.In(close.Id).Ending == Ending.Inadequate)),
            Of("clock-stops",
                "The clock stops at the highest price with no excess under the quantity rule, or at its floor. An import zone may stop first, and an export zone last.",
                AsRead(Slides("Clearing In The FCA")), (replay, outcome) =>
                    outcome.CostGap.IsSome ? Verdict.Silent : Stops(replay, outcome)),
            Of("close-as-stated",
                "What is still in clears, and the need left is met at the least total payment within the export limits. Ties go to whole offers: the cheaper, the larger, the first by id. With excess at 0, price takers share.",
                AsRead(Slides("Closing the Auction")), Close),
            AfterClose("deferral", "De-listed MW that were not replaced are deferred, but no more than is still lacking.",
                AsRead(Slides("Quantity Rule")), (replay, outcome) => ReplayPrices.Deferred(replay) is var due
                    ? Zones(outcome, "deferred capacity", close => close.DeferredMw, close => due[close.Id])
                    : Verdict.Silent),
            AfterClose("price-as-stated",
                "A price is the stop price or the dearest offer taken, raised by the alternative price rule and held by a carried price. No import zone is below the pool.",
                AsRead(Slides("Alternative Price Rule")), Prices),
            AfterClose("price-rule",
                "A price's reason names the alternative price rule just where it lifted, and carry-forward where it held down.",
                Library, (replay, outcome) =>
                    Verdict.All(outcome.Zones.Zip(outcome.Closes, (zone, close) => Named(replay, zone, close)))),
            AfterClose("prices-paid",
                "New capacity is paid its zone's price, and existing capacity the least of that and its caps. At the floor both are prorated.",
                Slides("First Three Successful Auctions"), Paid),
            AfterClose("carry-forward",
                "An import zone carries forward what a new lump, or an earlier one, leaves above its requirement.",
                AsRead(Slides("Carry-Forward Rule")), Carried),
            AfterClose("rounds",
                "Rounds end at the listed prices and then at tenths of the start, until every zone has stopped. Each shows what is still in.",
                AsRead(Slides("Descending Clock Auction Mechanics")), ReplayRounds.Judge),
        ];
    }

    private static Verdict Zones<T>(ClockOutcome outcome, string figure, Func<ZoneClose, T> actual, Func<ZoneClose, T> due)
        where T : IQuantity, IEquatable<T> =>
        Compare.Each(outcome.Closes, close => $"The {figure} in {close.Id}", actual, due);

    private static Verdict Stops(Replay replay, ClockOutcome outcome) =>
        Zones(outcome, "stop price", close => close.StopPrice, close => replay.In(close.Id).Stop).And(Verdict.Upheld);

    private static Verdict Close(Replay replay, ClockOutcome outcome)
    {
        var sheet = replay.Sheet;
        var left = sheet.Stakes.Where(stake => stake.Resource.IsAllOrNothing && !stake.IsIn(replay.In(stake.Zone).Stop));
        var choices = Choices.Count(left.GroupBy(stake => stake.Resource.Id, (_, own) => own.Count() + 1));
        return outcome.CostGap.IsSome
            ? Choices.IsHonest("close", outcome.CostGap, choices, sheet.SearchSize, sheet.Market.Draft.SearchLimit)
                .TestedIf(false)
            : Stops(replay, outcome) is Verdict.Broken ? Verdict.Silent
            : Rows(outcome, "award", award => award.PrimaryMw, replay.ByResource(replay.Won)).And(
                Rows(outcome, "idle capacity", award => award.IdleMw,
                    replay.ByResource(
                        stake => stake.IsIn(replay.In(stake.Zone).Stop) ? stake.Mw - replay.Won(stake) : Megawatts.Zero)));
    }

    private static Verdict Prices(Replay replay, ClockOutcome outcome)
    {
        var due = outcome.Zones.ToDictionary(zone => zone.Id, zone => ReplayPrices.PriceIn(replay, zone.Id));
        return Compare.Each(
            outcome.Zones, zone => $"The price in {zone.Id}", zone => zone.PrimaryPrice, zone => due[zone.Id].Price)
            .And(Flags(outcome, "a new offer set the price", close => close.SetByNew, close => due[close.Id].SetByNew));
    }

    /// <summary>A price that is not the rules' own may have any name.</summary>
    private static Verdict Named(Replay replay, ZoneOutcome zone, ZoneClose close)
    {
        if (zone.PrimaryPrice != ReplayPrices.PriceIn(replay, zone.Id).Price)
        {
            return Verdict.Silent;
        }

        var (price, closed) = (zone.PrimaryPrice, ReplayPrices.Closed(replay, zone.Id).Price);
        var (isLifted, isHeld) = (price > closed, price < closed);

        // A zone that ends at the pool's price may owe it to the pool alone.
        var isPooled = zone.Id != Zone.RestOfPool && price == ReplayPrices.PriceIn(replay, Zone.RestOfPool).Price;
        var fits = close.PriceReason.Rule switch
        {
            "alternative-price" => isLifted,
            "carry-forward" => isHeld,
            _ => price == closed || isPooled,
        };
        return Verdict.That(
            fits, $"{zone.Id} closed at {closed} and ends at {price}, which {close.PriceReason.Rule} does not explain.");
    }

    private static Verdict Paid(Replay replay, ClockOutcome outcome)
    {
        var (sheet, prices) = (replay.Sheet, outcome.Zones.ToDictionary(zone => zone.Id, zone => zone.PrimaryPrice));
        Price Capped(ZoneClose close)
        {
            var uncompetitive = close.InsufficientCompetition
                ? sheet.Cone * sheet.Rules.InsufficientCompetitionCap
                : prices[close.Id];
            var collared = sheet.HasCollar ? sheet.Cone * sheet.Rules.Ceiling : prices[close.Id];
            return close.InadequateSupply
                ? sheet.Cone * sheet.Rules.InadequateSupplyPrice
                : Price.Min(prices[close.Id], Price.Min(uncompetitive, collared));
        }

        Rational Share(ZoneClose close) => ReplayPrices.PaidShare(replay.In(close.Id));

        return Zones(outcome, "pay of new capacity", close => close.NewPrice, close => prices[close.Id] * Share(close))
            .And(Zones(outcome, "pay of existing capacity", close => close.ExistingPrice, close => Capped(close) * Share(close)));
    }

    private static Verdict Carried(Replay replay, ClockOutcome outcome)
    {
        static string Told(CarriedForward? carried) => carried is null ? "nothing" : $"{carried.Mw} at {carried.Price}";

        var zones = outcome.Closes.Zip(outcome.Zones, (close, zone) => (
            close.Id,
            Has: close.Carried.Case as CarriedForward,
            Due: ReplayPrices.Carried(replay, close.Id, zone.PrimaryPrice, close.DeferredMw)));
        return Verdict.ForAll(zones.Where(zone => zone.Has is not null || zone.Due is not null), zone => zone.Has == zone.Due,
            zone => $"{zone.Id} carries {Told(zone.Has)} forward, where the rule gives {Told(zone.Due)}.");
    }
}
