using System.Numerics;

namespace ForwardCapacity.Checking;

/// <summary>
/// Simpler numbers, lists and resources, each with a measure that falls, so that shrinking always
/// ends.
/// </summary>
internal static class Shrinking
{
    /// <summary>
    /// What one option, block, point or zone weighs against the digits of the numbers.
    /// </summary>
    public const long Feature = 1_000_000;

    /// <summary>
    /// Low for a round number: it counts decimal places most, then significant digits, then their
    /// value.
    /// </summary>
    public static long Size(Rational value)
    {
        var places = 0;
        while (places < 9 && value.Round(0) != value)
        {
            value *= 10;
            places++;
        }

        var top = BigInteger.Abs(value.Numerator);
        return (places * 2000)
            + (value.Sign < 0 ? 500 : 0)
            + (top <= long.MaxValue ? SizeOfDigits((long)top) : SizeOfDigits(top));
    }

    /// <summary>Rounder numbers near this one, roundest first.</summary>
    public static IEnumerable<Rational> Numbers(Rational value)
    {
        var (size, magnitude) = (Size(value), (Rational)1);
        while (magnitude * 10 <= Rational.Max(value, -value))
        {
            magnitude *= 10;
        }

        IEnumerable<Rational> Beside(Rational unit) =>
            ((int[])[-1, 0, 1]).Select(step => ((value / unit).Round(0) + step) * unit);

        var half = (value / magnitude / 2).Round(0) * magnitude;
        return (
            (Rational[])[0, -value, magnitude, magnitude * 10, half, value.Round(1), value.Round(3)]
        )
            .Concat(Beside(magnitude))
            .Concat(Beside(Rational.Max(1, magnitude / 10)))
            .Where(other => Size(other) < size && (other.Sign >= 0 || value.Sign < 0))
            .Distinct()
            .OrderBy(Size);
    }

    public static IEnumerable<Megawatts> Numbers(Megawatts mw) =>
        Numbers(mw.Value).Where(value => value.Sign > 0).Select(value => new Megawatts(value));

    public static IEnumerable<Price> Numbers(Price price) =>
        Numbers(price.Value).Select(value => new Price(value));

    /// <summary>None, and then rounder prices.</summary>
    public static IEnumerable<Option<Price>> Numbers(Option<Price> price) =>
        price.Match(some => Numbers(some).Select(Some).Prepend(None), () => []);

    /// <summary>
    /// The list without each half, then each quarter, and so on down to each item.
    /// </summary>
    public static IEnumerable<T[]> Fewer<T>(IReadOnlyList<T> items)
    {
        for (var run = Math.Max(1, items.Count / 2); run > 0 && items.Count > 0; run /= 2)
        {
            for (var from = 0; from < items.Count; from += run)
            {
                yield return [.. items.Take(from), .. items.Skip(from + run)];
            }
        }
    }

    /// <summary>The list with one item replaced by a simpler one.</summary>
    public static IEnumerable<T[]> OneSimpler<T>(
        IReadOnlyList<T> items,
        Func<T, IEnumerable<T>> simpler
    ) =>
        items.SelectMany(
            (item, at) =>
                simpler(item)
                    .Select(other => (T[])[.. items.Take(at), other, .. items.Skip(at + 1)])
        );

    /// <summary>Fewer resources, then simpler ones.</summary>
    public static IEnumerable<Resource[]> Resources(IReadOnlyList<Resource> resources) =>
        Fewer(resources).Concat(OneSimpler(resources, Simpler));

    public static IEnumerable<Resource> Simpler(Resource resource)
    {
        var size = Size(resource);
        return PlainerTerms(resource)
            .Concat(
                SimplerBlocks(resource.Blocks).Select(blocks => resource with { Blocks = blocks })
            )
            .Where(other => Size(other) < size);
    }

    public static long Size(Option<Price> price) =>
        price.Match(some => Feature + Size(some.Value), () => 0);

    public static long Size(Resource resource) =>
        resource.Blocks.Sum(block => Feature + Size(block.Mw.Value) + Size(block.Price.Value))
        + Features(
            resource.Zone != Zone.RestOfPool,
            resource.Rationable.IsSome,
            resource.Rationable.IsSome,
            resource.Owner.IsSome,
            resource.CommittedMw != Megawatts.Zero
        )
        + Size(resource.Contract)
        + resource switch
        {
            ExistingResource { DeList: DeList.ForGood bid } => (2 * Feature)
                + (bid is DeList.Permanent ? 1 : 0)
                + Size(bid.BuyoutPrice)
                + Size(bid.TestPrice),
            ExistingResource existing => Features(existing.DeList is not DeList.None)
                + (existing.DeList is DeList.Export ? 1 : 0),
            Entrant entrant => Size(entrant.Floor)
                + Size(entrant.ExistingMw.Value)
                + Features(
                    true,
                    entrant is SponsoredResource,
                    entrant.ExistingMw != Megawatts.Zero,
                    entrant is SponsoredResource { Renewable: true },
                    entrant is NewResource { CommitmentYears: > 1 }
                ),
            _ => 0,
        };

    public static long Features(params bool[] present) => Feature * present.Count(has => has);

    private static IEnumerable<Block[]> SimplerBlocks(IReadOnlyList<Block> blocks) =>
        Fewer(blocks)
            .Where(fewer => fewer.Length > 0)
            .Concat(
                blocks.Count > 1
                    ? blocks.Select(block =>
                        new[] { block with { Mw = blocks.Total(each => each.Mw) } }
                    )
                    : []
            )
            .Concat(
                OneSimpler(blocks, block =>
                    Numbers(block.Mw)
                        .Select(mw => block with { Mw = mw })
                        .Concat(Numbers(block.Price).Select(price => block with { Price = price }))
                )
            );

    private static IEnumerable<Resource> PlainerTerms(Resource resource)
    {
        var entering = Mopr.Apply([resource])[^1];
        Block[] blocks =
        [
            .. entering.Blocks.Select(block => block with { Price = entering.PriceOf(block) }),
        ];
        return
        [
            .. ((DeList[])[new DeList.None(), new DeList.Static()]).Select(
                bid => new ExistingResource(resource.Id, blocks)
                {
                    Zone = resource.Zone,
                    DeList = bid,
                }
            ),
            resource with
            {
                Zone = Zone.RestOfPool,
            },
            resource with
            {
                Rationable = None,
            },
            resource with
            {
                Owner = None,
            },
            .. WithSimplerContract(resource),
            resource with
            {
                CommittedMw = Megawatts.Zero,
            },
            .. resource switch
            {
                ExistingResource { DeList: DeList.ForGood bid } existing => PlainerBids(bid)
                    .Select(other => existing with { DeList = other }),
                Entrant entrant => PlainerEntrants(entrant)
                    .Append(entrant with { Floor = None, Blocks = blocks }),
                _ => (IEnumerable<Resource>)[],
            },
        ];
    }

    private static IEnumerable<DeList> PlainerBids(DeList.ForGood bid) =>
        [
            new DeList.Retirement { BuyoutPrice = bid.BuyoutPrice, TestPrice = bid.TestPrice },
            .. Numbers(bid.BuyoutPrice).Select(price => bid with { BuyoutPrice = price }),
            .. Numbers(bid.TestPrice).Select(price => bid with { TestPrice = price }),
        ];

    private static IEnumerable<Resource> PlainerEntrants(Entrant entrant) =>
        [
            entrant is SponsoredResource sponsored
                ? sponsored with
                {
                    Renewable = false,
                }
                : (NewResource)entrant with
                {
                    CommitmentYears = 1,
                },
            .. Numbers(entrant.ExistingMw.Value)
                .Select(mw => entrant with { ExistingMw = new(mw) }),
            .. Numbers(entrant.Floor).Select(floor => entrant with { Floor = floor }),
        ];

    private static long Size(Option<SponsorContract> contract) =>
        contract.Case is SponsorContract terms
            ? Features(true, terms.Kind != ContractKind.MakeWhole)
                + Size(terms.Cost)
                + Size(terms.WonAt)
            : 0;

    private static IEnumerable<Resource> WithSimplerContract(Resource resource) =>
        resource.Contract.Case is not SponsorContract terms
            ? []
            :
            [
                resource with
                {
                    Contract = None,
                },
                resource with
                {
                    Contract = terms with { Kind = ContractKind.MakeWhole },
                },
                .. Numbers(terms.Cost)
                    .Select(cost => resource with { Contract = terms with { Cost = cost } }),
            ];

    private static long SizeOfDigits<T>(T digits)
        where T : IBinaryInteger<T>
    {
        var (ten, zeros) = (T.CreateChecked(10), 0);
        while (!T.IsZero(digits) && T.IsZero(digits % ten))
        {
            digits /= ten;
            zeros++;
        }

        var leading = Math.Min(long.CreateSaturating(digits), 400);
        return (leading >= 10 ? 200 : 0)
            + (2 * leading)
            + (Math.Abs(zeros - 1) * Math.Sign(leading));
    }
}
