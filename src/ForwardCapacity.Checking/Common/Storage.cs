namespace ForwardCapacity.Checking;

/// <summary>
/// How a field's type stores a part. This one stores it as it is, and the others unwrap an option
/// or a list, so that reflection looks at each type only once.
/// </summary>
internal class Storage
{
    public static Storage For(Type type) =>
        type == typeof(IReadOnlyDictionary<string, Megawatts>) ? new InReadings()
        : type.GenericTypeArguments is not [var item] ? new Storage()
        : type.GetGenericTypeDefinition() == typeof(Option<>) ? Made(typeof(InOption<>), item)
        : type.IsAssignableTo(typeof(System.Collections.IEnumerable)) ? Made(typeof(InList<>), item)
        : new Storage();

    /// <summary>What is stored, as a part. An empty option is null.</summary>
    public virtual object? Opened(object stored) => stored;

    /// <summary>A part, as it is stored.</summary>
    public virtual object Closed(object part) => part;

    private static Storage Made(Type storage, Type item) =>
        (Storage)Activator.CreateInstance(storage.MakeGenericType(item))!;

    private sealed class InOption<T> : Storage
    {
        public override object? Opened(object stored) => ((Option<T>)stored).Case;

        public override object Closed(object part) => Some((T)part);
    }

    private sealed class InList<T> : Storage
    {
        public override object Opened(object stored)
        {
            var items = (IReadOnlyList<T>)stored;
            var opened = new object[items.Count];
            for (var at = 0; at < opened.Length; at++)
            {
                opened[at] = items[at]!;
            }

            return opened;
        }

        public override object Closed(object part) =>
            new Arr<T>(System.Array.ConvertAll((object[])part, item => (T)item));
    }

    /// <summary>A dictionary is treated as a list of named items.</summary>
    private sealed class InReadings : Storage
    {
        public override object Opened(object stored) =>
            ((IReadOnlyDictionary<string, Megawatts>)stored)
                .Select(object (each) => new Reading(each.Key, each.Value))
                .ToArray();

        public override object Closed(object part) =>
            ((object[])part)
                .Cast<Reading>()
                .DistinctBy(each => each.Id)
                .ToDictionary(each => each.Id, each => each.Mw);
    }

    [RecordJson]
    private sealed record Reading(string Id, Megawatts Mw);
}
