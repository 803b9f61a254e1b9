using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Interchange;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>
/// The member in which GeoJSON of 2008 names its system. Without it, readers take coordinates for WGS 84.
/// </summary>
internal static partial class CrsMember
{
    public const string Name = "crs";

    /// <summary>Our own property, which says what Z is where the system does not.</summary>
    private const string HeightsKey = "heights";

    /// <summary>
    /// A code, a name or WKT; or null for a member that is null. Anything else comes back whole, to be refused as no
    /// system.
    /// </summary>
    public static string? Read(ReadOnlySpan<byte> json)
    {
        var member = JsonFragment.Parse(json);
        if (member.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        static JsonElement? Get(JsonElement? owner, string key) =>
            owner is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(key, out var value)
                ? value
                : null;

        var properties = Get(member, "properties");
        var code = Get(properties, "code") is { } number ? $"EPSG:{number}" : null;
        var name =
            Get(properties, "name")?.ToString()
            ?? code
            ?? (member.ValueKind == JsonValueKind.String ? member.ToString() : $"crs {member}");
        if (name.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase))
        {
            return "EPSG:4326";
        }

        return EpsgName().Match(name) is { Success: true } match ? $"EPSG:{match.Groups[1]}" : name;
    }

    public static string? ReadHeights(ReadOnlySpan<byte> json) =>
        JsonFragment.Parse(json) is { ValueKind: JsonValueKind.Object } member
        && member.TryGetProperty("properties", out var properties)
        && properties.ValueKind == JsonValueKind.Object
        && properties.TryGetProperty(HeightsKey, out var words)
            ? words.ToString()
            : null;

    /// <summary>The whole member that names the target, with its key.</summary>
    public static string Of(TargetLabel label, bool hasZ)
    {
        var name = label switch
        {
            { IsWgs84: true } => "urn:ogc:def:crs:OGC:1.3:CRS84",
            { Code: > 0 } => $"urn:ogc:def:crs:EPSG::{label.Code}",
            { System: { Horizontal.Epsg: > 0, Vertical.Epsg: > 0 } parts } =>
                $"urn:ogc:def:crs,crs:EPSG::{parts.Horizontal.Epsg},crs:EPSG::{parts.Vertical.Epsg}",
            _ => label.Text(ExportFormat.Wkt),
        };
        var quoted = JsonEncodedText.Encode(name, JavaScriptEncoder.UnsafeRelaxedJsonEscaping);
        var heights = hasZ && label.Heights is { } words ? $",\"{HeightsKey}\":\"{words}\"" : "";
        return $$$"""
            "crs":{"type":"name","properties":{"name":"{{{quoted}}}"{{{heights}}}}}
            """;
    }

    /// <summary>The member for each feature of a file of lines, which needs none on WGS 84.</summary>
    public static string? OfEachLine(TargetLabel label, bool hasZ, Job job)
    {
        if (label.IsWgs84)
        {
            return hasZ && label.Heights is not null ? Of(label, hasZ) : null;
        }

        job.Note(SystemNotices.LinesLabelled(label.System));
        return Of(label, hasZ);
    }

    [GeneratedRegex(
        @"^(?:urn:ogc:def:crs:EPSG:[\d.]*:|https?://www\.opengis\.net/def/crs/EPSG/[\d.]+/|EPSG:+)(\d+)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EpsgName();
}
