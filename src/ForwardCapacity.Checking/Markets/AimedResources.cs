using System.Collections.Concurrent;
using FsCheck;
using FsCheck.Fluent;

namespace ForwardCapacity.Checking;

/// <summary>
/// Resources drawn around the price that their market is meant to clear at. Ids and zones come
/// later.
/// </summary>
internal static class AimedResources
{
    // Building a generator costs more than drawing from it.
    private static readonly ConcurrentDictionary<int, Gen<Resource[]>> Built = new();
    private static readonly Gen<int> BlockCount = Gen.Frequency(
        (17, Gen.Constant(1)),
        (3, Gen.Choose(2, 3))
    );
    private static readonly Gen<Option<bool>> Rationability = Draw.Chance(50).Sometimes(15);

    public static Gen<Resource[]> Around(int price) =>
        Built.GetOrAdd(price, aim =>
            Gen.Frequency((3, Trading(aim)), (2, DearCompletion(aim)), (4, Crowded(aim)))
        );

    /// <summary>
    /// Some that could be bought out, sponsored ones kept out by their floors, and a few
    /// bystanders.
    /// </summary>
    private static Gen<Resource[]> Trading(int price) =>
        from leaving in Leaver(price).Several(1, 3)
        from entering in Sponsored(Draw.Price(-1, price), Draw.Price(price + 1, price + 6))
            .Several(1, 4)
        from others in Any(price).Several(0, 3)
        select (Resource[])[.. leaving, .. entering, .. others];

    /// <summary>
    /// The CASPR paper's footnote 23: cheap sponsored MW fall just short of a whole bid, and dear
    /// ones could complete it.
    /// </summary>
    private static Gen<Resource[]> DearCompletion(int price) =>
        from leaving in Leaver(price).Several(1, 2)
        from shortfall in Gen.Elements(Rational.Of(1, 10), Rational.Of(1, 5), Rational.Of(1, 2))
        from cheap in Sponsored(Draw.Price(0, 1), Draw.Price(price + 1, price + 6))
        from dear in Sponsored(Draw.Price(price - 1, price + 3), Draw.Price(price + 3, price + 6))
        from others in Any(price).Several(0, 2)
        let fitted = cheap with
        {
            Blocks =
            [
                cheap.Blocks[0] with
                {
                    Mw = leaving.Total(resource => resource.Mw) * (1 - shortfall),
                },
            ],
        }
        select (Resource[])[.. leaving, fitted, dear, .. others];

    /// <summary>
    /// Anything near the margin, with sponsored offers that displace others once their floors are
    /// dropped.
    /// </summary>
    private static Gen<Resource[]> Crowded(int price) =>
        from others in Any(price).Several(1, 6)
        from sponsored in Sponsored(Draw.Price(0, price), Draw.Price(price, price + 6))
            .Several(0, 2)
        select (Resource[])[.. others, .. sponsored];

    private static Gen<Resource> Leaver(int price) =>
        Gen.Frequency(
            (3, Retiring(Draw.Price(1, price), price)),
            (1, New(Draw.Price(1, price), Draw.Price(0, price)))
        );

    private static Gen<Resource> Any(int price)
    {
        var near = Gen.OneOf(Draw.Price(price - 1, price + 2), Draw.Price(0, price + 4));
        return Gen.Frequency(
            (2, Offer(Gen.Constant(Price.Zero), blocks => new ExistingResource("", blocks))),
            (
                4,
                from deList in Gen.Elements<DeList>(
                    new DeList.None(),
                    new DeList.Dynamic(),
                    new DeList.Static(),
                    new DeList.Export()
                )
                from resource in Offer(near, blocks => new ExistingResource("", blocks)
                {
                    DeList = deList,
                })
                select resource
            ),
            (2, Retiring(near, price)),
            (3, New(near, near)),
            (2, Sponsored(Draw.Price(-2, price + 2), near))
        );
    }

    private static Gen<Resource> Retiring(Gen<Price> prices, int price) =>
        from bid in Gen.Elements<DeList.ForGood>(
            new DeList.Retirement(),
            new DeList.Retirement(),
            new DeList.Permanent()
        )
        from buyout in Draw.Price(-1, price + 5).Sometimes(15)
        from test in Draw.Price(price - 1, price + 3).Sometimes(8)
        from resource in Offer(prices, blocks => new ExistingResource("", blocks)
        {
            DeList = bid with { BuyoutPrice = buyout, TestPrice = test },
        })
        select resource;

    private static Gen<Resource> New(Gen<Price> prices, Gen<Price> floors) =>
        from floor in floors.Sometimes(40)
        from existing in Draw.Size.Sometimes(4)
        from resource in Offer(prices, blocks => new NewResource("", blocks)
        {
            Floor = floor,
            ExistingMw = existing.IfNone(Megawatts.Zero),
        })
        select resource;

    private static Gen<Resource> Sponsored(Gen<Price> prices, Gen<Price> floors) =>
        from floor in floors.Sometimes(96)
        from renewable in Draw.Chance(50)
        from existing in Draw.Size.Sometimes(4)
        let won = existing.IfNone(Megawatts.Zero)
        from resource in Offer(prices, blocks => new SponsoredResource("", blocks)
        {
            Floor = floor,
            Renewable = renewable,
            ExistingMw = won,
        })
        select resource;

    private static Gen<Resource> Offer(Gen<Price> prices, Func<Block[], Resource> make) =>
        from count in BlockCount
        from blocks in Draw
            .Size.SelectMany(_ => prices, (mw, price) => new Block(mw, price))
            .ArrayOf(count)
        from rationable in Rationability
        select make(blocks) with
        {
            Rationable = rationable,
        };
}
