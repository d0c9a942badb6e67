using System.Reflection;

namespace ForwardCapacity.Checking;

/// <summary>
/// Reads and rewrites a case of any kind by reflection, so that a new field is widened, shrunk and
/// surveyed with no code of its own. A part is a single value, a record, or a list as an array.
/// </summary>
internal static class Parts
{
    private static readonly Func<object, object> Copy = typeof(object)
        .GetMethod(nameof(MemberwiseClone), BindingFlags.Instance | BindingFlags.NonPublic)!
        .CreateDelegate<Func<object, object>>();

    private static readonly EqualityComparer<object> Sameness = EqualityComparer<object>.Create(
        (before, after) => IsSame(before!, after!)
    );

    /// <summary>
    /// Calls an action with every part and the field that holds it. An empty option is null.
    /// </summary>
    public static void Visit(object record, Action<Field, object?> see)
    {
        foreach (var field in Field.Of(record.GetType()))
        {
            Visit(field, field.In(record), see);
        }
    }

    /// <summary>Every part of one type.</summary>
    public static List<(Field Field, TPart Value)> All<TPart>(object record)
    {
        var found = new List<(Field, TPart)>();
        Visit(record, (field, part) =>
        {
            if (part is TPart wanted)
            {
                found.Add((field, wanted));
            }
        });
        return found;
    }

    /// <summary>
    /// The record with each part of one type changed, inner parts first. An empty option is a
    /// <see cref="DBNull"/> here.
    /// </summary>
    public static T Map<T, TPart>(T record, Func<Field, TPart, TPart> change)
        where T : notnull =>
        (T)Inside(record, (field, part) => part is TPart wanted ? change(field, wanted)! : part);

    /// <summary>The record with each exact number changed, whatever its unit.</summary>
    public static T MapNumbers<T>(T record, Func<Field, Number, Rational> change)
        where T : notnull =>
        Map<T, object>(record, (field, part) =>
            Number.Of(part) is { } number ? number.With(change(field, number)) : part
        );

    public static List<Number> Numbers(object record) =>
        [.. All<object>(record).Select(part => Number.Of(part.Value)).OfType<Number>()];

    /// <summary>What an item of a list is called, if anything.</summary>
    public static string? IdOf(object item) =>
        item as string
        ?? (string?)Field.Of(item.GetType()).FirstOrDefault(field => field.IsId)?.In(item);

    private static void Visit(Field field, object? part, Action<Field, object?> see)
    {
        see(field, part);
        if (part is object[] items)
        {
            foreach (var item in items)
            {
                Visit(field, item, see);
            }
        }
        else if (part is not (null or string or ValueType))
        {
            Visit(part, see);
        }
    }

    // Whatever does not change stays the very same object, so most of a case is never copied.
    private static object Inside(object record, Func<Field, object, object> change)
    {
        object? copy = null;
        foreach (var field in Field.Of(record.GetType()))
        {
            var part = field.In(record) ?? DBNull.Value;
            if (Changed(field, part, change) is var changed && !IsSame(part, changed))
            {
                field.Fill(copy ??= Copy(record), changed);
            }
        }

        return copy ?? record;
    }

    private static object Changed(Field field, object part, Func<Field, object, object> change) =>
        change(
            field,
            part switch
            {
                string or ValueType => part,
                object[] items => EachChanged(field, items, change),
                _ => Inside(part, change),
            }
        );

    private static object[] EachChanged(
        Field field,
        object[] items,
        Func<Field, object, object> change
    ) => System.Array.ConvertAll(items, item => Changed(field, item, change));

    private static bool IsSame(object before, object after) =>
        ReferenceEquals(before, after)
        || (before, after) switch
        {
            (string or ValueType, _) => before.Equals(after),
            (object[] old, object[] now) => old.AsSpan().SequenceEqual(now, Sameness),
            _ => false,
        };
}

/// <summary>An exact number, and the type that gives it its unit.</summary>
internal sealed record Number(Type Unit, Rational Value)
{
    public static Number? Of(object? part) =>
        part switch
        {
            IQuantity quantity => new(part.GetType(), quantity.Value),
            Rational plain => new(typeof(Rational), plain),
            _ => null,
        };

    public object With(Rational value) =>
        Unit == typeof(Megawatts) ? new Megawatts(value)
        : Unit == typeof(Price) ? new Price(value)
        : Unit == typeof(Money) ? new Money(value)
        : value;
}
