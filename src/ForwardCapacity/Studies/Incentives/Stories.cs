namespace ForwardCapacity;

/// <summary>A gain in a few sentences.</summary>
internal static class Stories
{
    public static Reason Of(string owner, Move move, Money gain, Scene before, Scene after)
    {
        var resource = before.Row.Resource;
        var block = resource.Blocks.Count > 1 ? $"block {(Rational)move.Block} of {resource.Id}" : resource.Id;
        var subject = resource.Id == owner ? block : $"{block}, which {owner} owns,";
        var (holding, prices) = (Sentence.Of(Holding(before.Row, after.Row)), Prices(before.Zones, after.Zones, resource.Zone));
        var load = (after.LoadCost - before.LoadCost) switch
        {
            { Value.Sign: > 0 } rise => $"{rise} more",
            { Value.Sign: < 0 } fall => $"{-fall} less",
            _ => "the same",
        };
        return new(
            "best-response",
            $"The true cost of {subject} is {move.Cost}. Offering it at {move.Price} gains {gain}: {holding}. {prices}, and load pays {load}.");
    }

    private static FormattableString Holding(Award before, Award after)
    {
        var id = before.Resource.Id;
        var winsToShed = after.SecondMw < Megawatts.Zero && after.PrimaryMw > before.PrimaryMw;
        var isProrated = before.FinalMw != before.OpenMw || after.FinalMw != after.OpenMw;
        return (winsToShed, OpensOtherMw: isProrated && after.OpenMw != before.OpenMw, KeepsItsMw: after.FinalMw == before.FinalMw) switch
        {
            (true, _, _) => $"{id} clears {after.PrimaryMw} in place of {before.PrimaryMw}, and then sheds {-after.SecondMw}",
            (_, true, _) => $"{id} keeps {after.OpenMw} open for an obligation of {after.FinalMw}, in place of {before.OpenMw} for {before.FinalMw}",
            (_, _, true) => $"{id} still ends with {after.FinalMw}",
            _ => (FormattableString)$"{id} ends with {after.FinalMw} in place of {before.FinalMw}",
        };
    }

    /// <summary>What happens in the mover's zone, or else in the first zone where anything does.</summary>
    private static string Prices(Arr<ZoneOutcome> before, Arr<ZoneOutcome> after, string zone)
    {
        IEnumerable<string> Changes(ZoneOutcome was, ZoneOutcome now)
        {
            var place = before.Count == 1 ? "" : " in " + was.Id;
            if (was.PrimaryPrice != now.PrimaryPrice)
            {
                yield return Sentence.Of($"price{place} goes from {was.PrimaryPrice} to {now.PrimaryPrice}");
            }

            if (!Moves.KeepsSecondPrice(was, now))
            {
                yield return now.SecondPrice.Match(
                    price => Sentence.Of($"second price{place} goes from {(Price)was.SecondPrice} to {price}"),
                    () => "second stage no longer trades");
            }
        }

        var moved = before.Zip(after, (was, now) => (was.Id, Changes: string.Join(", the ", Changes(was, now))))
            .Where(each => each.Changes != "").OrderBy(each => each.Id != zone);
        return moved.Select(each => "The " + each.Changes).FirstOrDefault("No price moves");
    }
}

/// <summary>What a story tells of an outcome: the moved resource's row, the prices and load's cost.</summary>
internal sealed record Scene(Award Row, Arr<ZoneOutcome> Zones, Money LoadCost);
