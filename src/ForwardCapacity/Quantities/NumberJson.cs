using System.Text.Json;
using System.Text.Json.Serialization;

namespace ForwardCapacity;

/// <summary>A quantity in JSON: a number where a decimal holds it exactly, and otherwise a string such as "100/3".</summary>
internal sealed class NumberJson<T> : JsonConverter<T> where T : IParsable<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var json = JsonElement.ParseValue(ref reader);
        return T.TryParse(json.ValueKind == JsonValueKind.String ? json.GetString() : json.GetRawText(), null, out var value)
            ? value
            : throw new JsonException($"{json.GetRawText()} is not a number. Give one such as 12.5 or \"100/3\".");
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        var exact = value is IQuantity quantity ? quantity.Value : (Rational)(object)value;
        if (exact.Abs() <= decimal.MaxValue && exact.ToDecimal() == exact)
        {
            writer.WriteNumberValue(exact.ToDecimal());
        }
        else
        {
            writer.WriteStringValue(exact.Denominator.IsOne
                ? exact.ToString()
                : FormattableString.Invariant($"{exact.Numerator}/{exact.Denominator}"));
        }
    }
}
