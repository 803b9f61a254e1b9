using System.Text.Json;
using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>
/// An epoch in JSON is its decimal year, "published" or null. It is public so that generated contexts can use it.
/// </summary>
public sealed class CoordinateEpochJsonConverter : JsonConverter<CoordinateEpoch>
{
    /// <inheritdoc/>
    public override CoordinateEpoch Read(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) =>
        reader.TokenType switch
        {
            JsonTokenType.Null => default(CoordinateEpoch),
            JsonTokenType.String when CoordinateEpoch.TryParse(reader.GetString(), out var epoch) => epoch,
            _ => reader.GetDouble(),
        };

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, CoordinateEpoch value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (value.IsPublished)
        {
            writer.WriteStringValue(value.ToString());
        }
        else if (double.IsNaN(value.DecimalYear))
        {
            writer.WriteNullValue();
        }
        else
        {
            writer.WriteNumberValue(value.DecimalYear);
        }
    }
}
