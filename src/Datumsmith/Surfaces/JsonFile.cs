using System.Text.Json;

namespace Datumsmith.Surfaces;

/// <summary>
/// Reads one of PROJ's JSON files, and turns every way that it can be wrong into a <see cref="SurfaceException"/>.
/// </summary>
internal static class JsonFile
{
    private const long MostBytes = 256 << 20;

    public static T Read<T>(SurfaceSource source, string fileType, Func<JsonElement, T> read)
    {
        try
        {
            using var stream = source.Open();
            if (stream.Length > MostBytes)
            {
                throw new FormatException($"it is larger than {MostBytes >> 20} MB.");
            }

            using var text = new StreamReader(stream);
            using var document = JsonDocument.Parse(text.ReadToEnd());
            if (document.RootElement.Text("file_type") != fileType)
            {
                throw new FormatException($"its file_type is not {fileType}.");
            }

            return read(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or FormatException or InvalidOperationException)
        {
            throw SurfaceException.Damaged(source.Name, error.Message, error);
        }
    }

    public static JsonElement Member(this JsonElement element, string name)
    {
        if (element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out var value))
        {
            return value;
        }

        throw new FormatException($"'{name}' is missing.");
    }

    public static JsonElement.ArrayEnumerator Items(this JsonElement element, string name)
    {
        if (element.Member(name) is not { ValueKind: JsonValueKind.Array } list)
        {
            throw new FormatException($"'{name}' is not a list.");
        }

        return list.EnumerateArray();
    }

    public static string Text(this JsonElement element, string name)
    {
        if (element.Member(name) is not { ValueKind: JsonValueKind.String } text)
        {
            throw new FormatException($"'{name}' is not text.");
        }

        return text.GetString()!;
    }

    public static string? OptionalText(this JsonElement element, string name) =>
        element.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null
            ? element.Text(name)
            : null;

    public static double Number(this JsonElement element, string name) =>
        element.Member(name).Number(() => $"'{name}'");

    public static double Number(this JsonElement element, Func<string> place)
    {
        if (element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out var value) && Math.Abs(value) < 1e15)
        {
            return value;
        }

        var fault = element.ValueKind == JsonValueKind.Number ? "out of range" : "not a number";
        throw new FormatException($"{place()} is {fault}.");
    }
}
