namespace ForwardCapacity;

/// <summary>
/// What a <see cref="Price"/> is quoted in, and so the period that a market's money covers.
/// </summary>
public enum PriceUnit
{
    /// <summary>Dollars per kW-month, as in New England. Money is one month's.</summary>
    KwMonth,

    /// <summary>Dollars per MW-day, as in PJM. Money is one day's.</summary>
    MwDay,
}

/// <summary>Arithmetic across quantities.</summary>
public static class Quantities
{
    /// <summary>One period's money: MW x price x 1000 for a month, MW x price for a day.</summary>
    public static Money Cost(this PriceUnit unit, Megawatts mw, Price price) =>
        unit.Dollars(mw.Value * price.Value);

    /// <summary>The exact total of the selected MW.</summary>
    public static Megawatts Total<T>(this IEnumerable<T> items, Func<T, Megawatts> select) =>
        new(TotalOf(items, select));

    /// <summary>The exact total of the selected money.</summary>
    public static Money Total<T>(this IEnumerable<T> items, Func<T, Money> select) =>
        new(TotalOf(items, select));

    /// <summary>The exact total of the selected numbers.</summary>
    public static Rational Total<T>(this IEnumerable<T> items, Func<T, Rational> select)
    {
        var total = new Rational.RunningTotal();
        foreach (var item in items)
        {
            total.Add(select(item));
        }

        return total.Value;
    }

    /// <summary>The money for an area on a chart of price against MW.</summary>
    internal static Money Dollars(this PriceUnit unit, Rational area) =>
        new(unit == PriceUnit.KwMonth ? area * 1000 : area);

    /// <summary>The price at which some MW earn this money.</summary>
    internal static Price Rate(this PriceUnit unit, Money money, Megawatts mw) =>
        new(money / unit.Cost(mw, new Price(1)));

    // Totals are taken everywhere, so this one goes through no second function.
    private static Rational TotalOf<T, TQuantity>(IEnumerable<T> items, Func<T, TQuantity> select)
        where TQuantity : struct, IQuantity
    {
        var total = new Rational.RunningTotal();
        foreach (var item in items)
        {
            total.Add(select(item).Value);
        }

        return total.Value;
    }
}
