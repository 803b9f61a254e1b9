using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Datumsmith.Surveying.Reports;

/// <summary>What the reports for programs share.</summary>
internal static class ReportJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new UnknownAsNull(), new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static string Text(object report) => JsonSerializer.Serialize(report, Options) + "\n";

    public static void Write(object report, Stream output)
    {
        JsonSerializer.Serialize(output, report, Options);
        output.Write("\n"u8);
    }

    public static object Of(Notice notice) =>
        new
        {
            notice.Code,
            notice.Severity,
            notice.Message,
        };

    public static object? Of(Area? area) =>
        area is null
            ? null
            : new
            {
                area.South,
                area.North,
                area.West,
                area.East,
            };
}
