using System.Text.Encodings.Web;
using System.Text.Json;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>A feature's properties as the values of a layer, and those values as JSON.</summary>
internal static class JsonProperties
{
    public static List<JsonProperty> Of(JsonFeature feature, ReadOnlySpan<byte> window) =>
        window[feature.Properties] is [(byte)'{', ..] json ? [.. JsonFragment.Parse(json).EnumerateObject()] : [];

    public static object? ValueOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null or JsonValueKind.Undefined => null,
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Number => NumberDigits.Read(value.GetRawText()),
            JsonValueKind.String => value.GetString(),
            _ => new JsonText(value.GetRawText()),
        };

    /// <summary>A number that is not finite becomes null.</summary>
    public static string JsonOf(object? value) =>
        value switch
        {
            null => "null",
            double real => double.IsFinite(real) ? NumberDigits.AsReal(real) : "null",
            bool or long or ExactNumber => LayerField.TextOf(value),
            JsonText json => json.Text.Replace('\r', ' ').Replace('\n', ' '),
            _ => $"\"{JsonEncodedText.Encode(LayerField.TextOf(value), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
        };

    /// <summary>The values of the properties that are converted with the geometry.</summary>
    public static object?[] Extras(JsonFeature feature, ReadOnlySpan<byte> window, IReadOnlyList<ExtraColumn> extras)
    {
        var properties = Of(feature, window);
        return
        [
            .. extras.Select(extra =>
                ValueOf(properties.Where(each => each.Name == extra.Name).Select(each => each.Value).LastOrDefault())
            ),
        ];
    }

    /// <summary>Where in the window each of those is, if it has changed, and its new text.</summary>
    public static List<(Range Old, string New)> Replacements(
        JsonFeature feature,
        ReadOnlySpan<byte> window,
        IReadOnlyList<ExtraColumn> extras
    )
    {
        List<(Range, string)> replacements = [];
        if (feature.Extras.Length == 0 || window[feature.Properties] is not [(byte)'{', ..] json)
        {
            return replacements;
        }

        var reader = new Utf8JsonReader(json, JsonWindow.Lenient);
        var origin = feature.Properties.Start.Value;
        var old = Extras(feature, window, extras);
        reader.Read();
        foreach (var property in Of(feature, window))
        {
            // The key, and then its value.
            reader.Read();
            reader.Read();
            var start = origin + (int)reader.TokenStartIndex;
            reader.Skip();

            var extra = extras.Select(each => each.Name).ToList().IndexOf(property.Name);
            if (extra >= 0 && !Equals(old[extra], feature.Extras[extra]))
            {
                replacements.Add((start..(origin + (int)reader.BytesConsumed), JsonOf(feature.Extras[extra])));
            }
        }

        return replacements;
    }
}
