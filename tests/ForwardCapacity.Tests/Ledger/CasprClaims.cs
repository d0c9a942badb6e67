using ForwardCapacity.Checking;
using static ForwardCapacity.Tests.Curves;
using static ForwardCapacity.Tests.Entry;
using static ForwardCapacity.Tests.Saying;
using Claim = ForwardCapacity.Invariant<ForwardCapacity.Market, ForwardCapacity.Outcome>;
using Run = ForwardCapacity.Timeline<ForwardCapacity.Market, ForwardCapacity.YearChange>;

namespace ForwardCapacity.Tests;

/// <summary>"Competitive Auctions with Subsidized Policy Resources" (2017), in the paper's order.</summary>
public static partial class CasprClaims
{
    private const string Lumps = "Whole offers are chosen as a set, so ";

    private static readonly Ground<Market, Outcome> Caspr = Under("caspr");
    private static readonly Ground<Market, Outcome> Gamed = Caspr.In(Bidders) with { Cases = 300 };
    private static readonly Ground<Market, Outcome> Paid = Under("caspr", new() { NewEntry = NewEntry.Paid });
    private static readonly Ground<Market, Outcome> Forfeit = Under("caspr", new() { NewEntry = NewEntry.Forfeit });

    public static Entry[] All => [.. Problems, .. Approach, .. Example, .. Properties, .. Elements, .. Appendix];

    private static Entry[] Problems =>
        [
            Says("C22", "1, \"FCM Implications\"",
                "Under the MOPR alone, obligations and unsold sponsored MW add up to more than under CASPR.")
                .Upheld(Caspr,
                    Against(Designs.Mopr, (caspr, mopr) =>
                        When(caspr.HasTraded(), () =>
                            Verdict.That(Built(mopr) > Built(caspr), $"The MOPR leaves {Built(mopr)}, and CASPR {Built(caspr)}.")))),
            Says("C21", "1, \"FCM Implications\"", "With no MOPR, sponsored entry can hold the price down year after year.")
                .Shown(Under("no-mopr").OverYears(),
                    Against(Years.Over(Designs.Mopr), (free, mopr) =>
                        Seen(free.Zip(mopr, (one, other) => Pool(one.Outcome) < Pool(other.Outcome)).All(lower => lower)))),
            Says("C20", "footnote 6", "Entrants that expect suppressed prices raise their offers, and each raises them further.")
                .NotModelled("entrants' beliefs about later years. Offers are inputs."),
            Says("C23", "1; 4, objective 1", "How deep a subsidy is makes no difference to the primary price.")
                .Upheld(Caspr, Invariants.SubsidyBlindPrice),
        ];

    private static Entry[] Approach =>
        [
            Says("C39", "2, \"A Two-Stage FCA\"; footnote 23", "Each stage finds the most surplus, and splits no whole bid.")
                .Upheld(Caspr, Both(Invariants.BestSurplus, Invariants.WholeOrNothing)),
            Says("C40", "2, \"A Two-Stage FCA\"", "A retirement bid below the price wins an obligation.")
                .Refuted(Caspr,
                    RetireesInMeritClear,
                    Divisible,
                    Lumps + "one below the price is left out when it would overshoot the demand."),
            Implies("C7", "2, \"A Two-Stage FCA\"",
                "A sponsored resource that sets no price does best to offer its subsidised cost.")
                .Refuted(Gamed with { Cases = 1500 },
                    Truthful((resource, _) => resource is SponsoredResource),
                    Divisible,
                    Lumps + "an offer can change which set wins and leave the prices where they were."),
            Says("C27", "2, \"A Two-Stage FCA\"; 3",
                "Sponsored MW that lose offer again next year, and those that win are then free of the MOPR.")
                .Upheld(Caspr.OverYears(), Of<Run, Arr<YearResult>>(SponsoredCarryOn)),
            Implies("C4", "2, \"Interpretation\"",
                "A retiree that is bought out keeps the gap between the two prices, which is a payment and not a charge.")
                .Refuted(Caspr,
                    Severance,
                    Divisible,
                    "The paper says only that the second price is generally the lower. The offer that completes a whole bid can be above the primary price."),
            Says("C5", "2, \"Interpretation\"", "On the same offers, at least as many MW retire as under the MOPR alone.")
                .Upheld(Caspr,
                    Against(Designs.Mopr, (caspr, mopr) =>
                        When(Retired(caspr) > default(Megawatts), () =>
                            Verdict.That(Retired(caspr) >= Retired(mopr), $"{Retired(caspr)} retire, against {Retired(mopr)}.")))),
            Says("C1", "2, \"Retirement Bids and Option Values\"",
                "A retiree that sets neither price does best to bid its indifference price.")
                .Refuted(Gamed,
                    Truthful((resource, price) => IsRetiree(resource) && resource.Blocks[0].Price != price),
                    Nowhere,
                    "Only a winner of the primary auction can be bought out. So a plant that would retire for nothing bids under its cost, and is paid to leave."),
            Says("C2", "2, \"A corollary\"; footnote 12",
                "A retiree that sets neither price has no reason to change its bid between the stages.")
                .Refuted(Caspr with { Cases = 1500 },
                    NoRebid,
                    Divisible,
                    Lumps + "a bid can be passed over though it is above the price, or taken though it is below."),
            Says("C3", "2, \"A corollary\"", "The substitution price is within every cleared bid, so no retiree is worse off.")
                .Refuted(Caspr,
                    Invariants.NoWorseOff,
                    Divisible,
                    "This is footnote 23's own case. Cheap offers replace most of a whole bid, so the trade gains even if the rest comes from an offer above the bid. That offer then sets the price."),
            Says("C24", "2, \"Impact on the FCA Clearing Prices Over Time\"",
                "While demand stands still, substitution does not walk the price down.")
                .Refuted(Caspr.OverYears().In([.. Runs.Select(Still)]),
                    Claims.OverYears("claim", "", PriceStays),
                    OneZone,
                    "A trade between zones keeps reliability as it was, but moves MW from one zone's curve to another's."),
            Says("C26", "2, \"Furthermore\"", "A retiree that was bought out never holds an obligation again.")
                .Upheld(Caspr.OverYears(), Caspr.OverYears().Own("retired-stay-out")),
            Says("C31", "2, \"Consumers and Existing Resources\"", "The second stage changes nobody else's MW or payment.")
                .Upheld(Caspr, Invariants.BystandersUntouched),
            Says("C35", "2, footnotes 13 to 15; appendix", "As much reliability enters as leaves: in one zone, MW for MW.")
                .Upheld(Caspr, Invariants.ConstantReliability),
        ];

    private static Entry[] Example =>
        [
            Says("C32", "3, after Table 6; appendix", "Second-stage credits and charges cancel, across zones too.")
                .Upheld(Caspr, Invariants.ZeroSum),
            Says("C6", "3, \"Interpretation\"; footnote 16",
                "With no net payment a retiree would rather stay, and with it the transfers are the most cost-effective.")
                .Upheld(Caspr,
                    new Claim("claim", "", (market, outcome, run) =>
                        When(outcome.HasTraded(), () =>
                            WouldStay(market, outcome).And(Invariants.BestSurplus.Judge(market, outcome, run))))),
            Says("C33", "3, end; Table A5", "Load pays just what the primary auction cost.")
                .Upheld(Caspr,
                    Of<Market, Outcome>(
                        (_, outcome) =>
                            When(outcome.HasTraded(), () =>
                                Verdict.That(
                                    outcome.LoadCost == outcome.PrimaryCost,
                                    $"Load pays {outcome.LoadCost} for {outcome.PrimaryCost}.")))),
            Says("C34", "footnote 17", "A trade between congested zones may change what load pays.")
                .NotModelled(
                    "a rule that prices such a trade otherwise than the appendix does. Under that one the total never changes: see C33."),
        ];

    private static Entry[] Properties =>
        [
            Says("C28", "4, objective 2",
                "With no bid to retire, or with offers above every bid, no sponsored MW enter by substitution.")
                .Upheld(Caspr,
                    Of<Market, Outcome>(
                        (_, outcome) =>
                            (SubstitutionResult)outcome.Substitution is var book
                            && !book.Offers.IsEmpty
                            && book.Offers.ForAll(offer => book.Bids.ForAll(bid => bid.BasePrice < offer.BasePrice))
                                ? Verdict.That(!outcome.HasTraded(), $"Sponsored MW entered.")
                                : Silent)),
            Says("C41", "4, objective 3",
                "A resource that enters by substitution adds nothing to any zone's price, or to load's cost, in that year.")
                .Upheld(Caspr, NoCostShift),
            Says("C42", "4, \"Technology Neutral\" and \"Facilitates Self-Supply\"",
                "Neither a resource's technology nor its sponsor changes the outcome.")
                .Upheld(Caspr,
                    Changing<Market, Outcome>(
                        market =>
                            market
                                .Resources.OneChanged(
                                    resource => resource is SponsoredResource,
                                    resource =>
                                        (SponsoredResource)resource with
                                        {
                                            Renewable = !((SponsoredResource)resource).Renewable,
                                            Owner = "A town",
                                        })
                                .Select(market.With),
                        change => SameRows(change.Before.Awards, change.After.Awards, "With another technology and sponsor"))),
            Implies("C43", "4, \"Carbon Emissions Implications\"",
                "Those that are bought out are the dearest bidders, taken to be the oldest plants.")
                .Refuted(Caspr,
                    DearestLeaveFirst,
                    Divisible,
                    "Whole bids are chosen as a set, so a cheaper plant goes first if it fits the sponsored MW better."),
            Says("C18", "4, \"Solves Problematic Issues\"",
                "Nobody is left in between, losing an award that it did not bid to shed, and nobody is prorated.")
                .Upheld(Caspr,
                    Of<Market, Outcome>(
                        (_, outcome) =>
                            When(outcome.HasTraded(), () =>
                                Verdict.ForAll(
                                    outcome.Awards,
                                    award =>
                                        award.FinalMw == award.PrimaryMw + award.SecondMw
                                        && (award.FinalMw >= award.PrimaryMw || IsRetiree(award.Resource)),
                                    award => $"{award.Resource.Id} won {award.PrimaryMw} and ends with {award.FinalMw}.")))),
            Says("C19", "4, the same; footnote 18", "Two-tier proration can reward an inflated offer.")
                .Shown(Under("two-tier").In(Bidders[OneZone]) with { Cases = 200 },
                    Of<Market, Outcome>(
                        (market, _) =>
                            Seen(
                                TakersMoves(Designs.TwoTier, market, _ => true)
                                    .Any(move => move.Exists(best => best.Move.Price > best.Move.Cost))))),
        ];

    private static Entry[] Elements =>
        [
            Says("C29", "5, \"Renewable Technology Resource Exemption\"",
                "Given the retirements, more than the exemption's 600 MW enter, at the MOPR's prices.")
                .Upheld(
                    Caspr.In(Markets[0].Only("", _ => true, market => Paper.Of(MarketShrinking.ScaledMw(market.Draft, 20)))),
                    Against(Designs.Mopr, (caspr, mopr) =>
                        When(caspr.SponsoredMw() - mopr.SponsoredMw() > new Megawatts(600), () =>
                            SamePrices(mopr.Zones, caspr.Zones, "Under CASPR")))),
            Says("C30", "footnote 20, quoting FERC",
                "An exemption lowers the price less on a sloped curve than on a vertical one through the same MW.")
                .Refuted(Under("mopr-rtr") with { Cases = 1500 },
                    SlopeCushions,
                    Divisible,
                    "A whole offer can hold the price above the curve. Once part of it is exempt, a slope can do without the rest, where a vertical requirement still needs it and pays its floor."),
            Says("C8", "5, \"The Fictitious Entry Problem\"",
                "If settled like a retiree, an entrant that never builds earns the gap between the prices.")
                .Upheld(Paid,
                    Changing<Market, Outcome>(FictitiousEntry.Offers, change =>
                        change.After.Awards[^1] is { FinalMw.Value.Sign: 0, PrimaryMw.Value.Sign: > 0 } fiction
                            ? Verdict.That(
                                fiction.Payment == Gap(change.Market, change.After, fiction),
                                $"It is paid {fiction.Payment}.")
                            : Silent)),
            Says("C9", "5, the same", "It can do so year after year, while sponsored supply arrives.")
                .Shown(Paid.OverYears().In(Runs[OneZone]) with { Cases = 1000 },
                    Claims.OverYears("claim", "", years =>
                        Seen(
                            years
                                .Zip(years.Skip(1), (one, next) => PaidForNothing(one).Intersect(PaidForNothing(next)).Any())
                                .Any(again => again)))),
            Implies("C10", "5, the same", "One more fictitious offer never raises the primary price.")
                .Refuted(Paid,
                    Changing<Market, Outcome>(FictitiousEntry.Offers, change =>
                        NoneDearer(
                            change.Before.Zones,
                            change.After.Zones,
                            $"With one more offer, of {Told(change.Changed.Resources[^1])}")),
                    Divisible,
                    Lumps + "a cheap one can displace a larger one, and leave fewer MW at a higher price."),
            Says("C11", "footnote 22", "Free fictitious entry ends at the price and the MW of an auction with no MOPR.")
                .NotModelled("an equilibrium in how many enter. Here a fictitious offer is added one at a time."),
            Says("C12", "5, \"In addition\"",
                "An entrant that was bought out and offers again can raise the MW that clear, and lower the price.")
                .Shown(Paid.OverYears(),
                    Against(Years.Over(Caspr.Design), (paid, excluded) =>
                        Seen(
                            PaidForNothing(paid[0]).Any()
                                && paid[1].Outcome.PrimaryMw > excluded[1].Outcome.PrimaryMw
                                && Pool(paid[1].Outcome) < Pool(excluded[1].Outcome)))),
            Says("C16", "5, \"Settlement Rule Solutions\"",
                "If sponsored MW could cover it, an entrant keeps its obligation only by offering below the substitution price.")
                .Refuted(Forfeit with { Cases = 1500 },
                    KeptOnlyIfCheap,
                    Divisible,
                    "The MW that would complete a whole entrant's replacement may be too dear, so it stays, whatever the price of the trades that are made."),
            Says("C13", "5, the same, \"First\"",
                "Under the modified rule, an entrant that ends with no obligation earns nothing.")
                .Upheld(Forfeit, Invariants.NoFictitiousProfit),
            Implies("C14", "5, the same, \"completely resolves\"", "Under that rule, nobody gains from a fictitious offer.")
                .Refuted(Forfeit,
                    FictitiousEntry.NobodyGains,
                    Nowhere,
                    "The paper speaks only of the entrant's own profit, and is right about that (C13). But a sponsor can make the offer, and then buy it out to get past the MOPR."),
            Says("C15", "5, the same, \"Second\"",
                "That rule lets in at least as many sponsored MW as keeping entrants out does.")
                .Refuted(Forfeit with { Cases = 1500 },
                    Against(Caspr.Design, (forfeit, excluded) =>
                        When(forfeit.HasTraded(), () =>
                            Verdict.That(
                                forfeit.SponsoredMw() >= excluded.SponsoredMw(),
                                $"With entrants bidding, {forfeit.SponsoredMw()} of sponsored capacity enter. Without them, {excluded.SponsoredMw()} do."))),
                    Divisible,
                    "A small, dear entrant can take the sponsored MW that a large, whole retiree needed."),
            Says("C17", "5, \"Preserving Competitive Entry Incentives\"", "With no sponsored supply, CASPR is the MOPR.")
                .Upheld(
                    Forfeit.In(
                        Markets[0]
                            .Only(
                                "",
                                _ => true,
                                market => market.With(market.Resources.Where(resource => resource is not SponsoredResource)))),
                    Against(Designs.Mopr, (caspr, mopr) => SameRows(mopr.Awards, caspr.Awards, "Under CASPR"))),
            Says("C25", "5, the same", "Entry by substitution depresses no later price below the MOPR's.")
                .Refuted(Caspr.OverYears(),
                    Caspr.OverYears().Own("price-not-below-mopr"),
                    Nowhere,
                    "A retiree leaves when the price falls below its bid, and that holds the price up. The sponsored MW that replace it take any price."),
        ];

    private static Entry[] Appendix =>
        [
            Says("C36", "footnote 25", "Letting the weights move with a transfer would change little.")
                .NotModelled("marginal reliability curves, and a second stage whose weights depend on its own trades."),
            Says("C37", "footnote 26", "Scaling every weight alike changes no trade.").Upheld(Caspr, WeightsScale),
            Says("C38", "appendix, footnotes 28 and 29", "Zones' substitution prices stand in the ratio of their primary prices.")
                .Upheld(Caspr,
                    Of<Market, Outcome>(
                        (_, outcome) =>
                            Verdict.ForAll(
                                outcome
                                    .Zones.Skip(1)
                                    .Where(zone => zone.SecondPrice.IsSome && zone.PrimaryPrice != Pool(outcome)),
                                zone =>
                                    ((Price)zone.SecondPrice).Value * Pool(outcome).Value
                                    == ((Price)outcome.Zones[0].SecondPrice).Value * zone.PrimaryPrice.Value,
                                zone => $"The prices in {zone.Id} are out of proportion."))),
        ];
}
