using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;

namespace ForwardCapacity.Checking;

/// <summary>A property in which one of the library's records stores something.</summary>
internal sealed class Field
{
    private const BindingFlags Own =
        BindingFlags.Instance
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, Field[]> Known = new();

    private readonly PropertyInfo _property;
    private readonly FieldInfo _store;
    private readonly Storage _storage;

    private Field(PropertyInfo property, FieldInfo store, bool isId)
    {
        (_property, _store, IsId) = (property, store, isId);
        _storage = Storage.For(property.PropertyType);
        Key = JsonNamingPolicy.KebabCaseLower.ConvertName(property.Name);
    }

    /// <summary>Its name in kebab-case, which is as a rule its key in a file.</summary>
    public string Key { get; }

    /// <summary>Whether it names its record, as a record's first text does.</summary>
    public bool IsId { get; }

    public Type Type => _property.PropertyType;

    public Type Holder => _property.DeclaringType!;

    /// <summary>A record's fields, a base's first. Any other type has none.</summary>
    public static Field[] Of(Type type) => Known.GetOrAdd(type, Find);

    /// <summary>Its part of a record. An empty option is null.</summary>
    public object? In(object record) =>
        _store.GetValue(record) is { } stored ? _storage.Opened(stored) : null;

    /// <summary>Fills it in a fresh copy of a record, as <c>with</c> does.</summary>
    public void Fill(object copy, object part)
    {
        var value = _storage.Closed(part);
        if (_property.CanWrite)
        {
            _property.SetValue(copy, value);
        }
        else
        {
            _store.SetValue(copy, value);
        }
    }

    private static Field[] Find(Type type)
    {
        if (!type.IsDefined(typeof(RecordJsonAttribute), inherit: false))
        {
            return [];
        }

        // A validated market stores only its draft, from which everything else follows.
        var hasDraft = type.GetProperty("Draft") is not null;
        var stored = (
            from property in type.GetProperties(Own & ~BindingFlags.NonPublic)
            let store = type.GetField($"<{property.Name}>k__BackingField", Own)
            where store is not null && (!hasDraft || property.Name == "Draft")
            orderby property.MetadataToken
            select (Property: property, Store: store)
        ).ToList();
        var inherited = Of(type.BaseType!);
        var id =
            inherited.Length > 0 || type == typeof(SponsorContract)
                ? -1
                : stored.FindIndex(each => each.Store.FieldType == typeof(string));
        return
        [
            .. inherited,
            .. stored.Select((each, at) => new Field(each.Property, each.Store, at == id)),
        ];
    }
}
