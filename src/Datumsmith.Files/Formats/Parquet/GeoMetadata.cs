using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Exporting;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>The JSON that makes a file GeoParquet 1.1: which columns hold geometries, and in what system.</summary>
internal sealed partial class GeoMetadata
{
    public const string Key = "geo";

    /// <summary>Our own key, which says what Z is where the crs does not.</summary>
    private const string HeightsKey = "heights";

    private readonly JsonObject _root;

    /// <summary>For a file that has none yet.</summary>
    public GeoMetadata(string primary) =>
        _root = new()
        {
            ["version"] = "1.1.0",
            ["primary_column"] = primary,
            ["columns"] = new JsonObject(),
        };

    private GeoMetadata(JsonObject root) => _root = root;

    /// <summary>The primary one first.</summary>
    public IEnumerable<string> Names =>
        Columns.Select(column => column.Key).OrderBy(name => name != $"{_root["primary_column"]}");

    private JsonObject Columns => (JsonObject)_root["columns"]!;

    /// <summary>Null if neither the metadata nor a column's type says that the file has geometries.</summary>
    public static GeoMetadata? Of(ParquetInput input)
    {
        var geo = input.Metadata.TryGetValue(Key, out var json) ? Parse(json, input.Name) : null;
        foreach (var leaf in input.Leaves.Where(leaf => leaf.Type.IsOwnGeometry))
        {
            geo ??= new(leaf.Name);
            if (!geo.Columns.ContainsKey(leaf.Name))
            {
                geo.Add(leaf.Name);
                geo.TakeOwnSystem(leaf.Name, input);
            }
        }

        return geo;
    }

    /// <summary>Adds a column of well-known binary, whose system is not known.</summary>
    public void Add(string name) =>
        Columns[name] = new JsonObject
        {
            ["encoding"] = "WKB",
            ["geometry_types"] = new JsonArray(),
            ["crs"] = null,
        };

    public string EncodingOf(string name) => $"{Columns[name]!["encoding"]}";

    /// <summary>A missing crs means WGS 84, and one that is null means that it is not known.</summary>
    public SystemLabel LabelOf(string name, string file)
    {
        var column = (JsonObject)Columns[name]!;
        var text = column.TryGetPropertyValue("crs", out var crs) ? crs?.ToString() : null;
        var isCrs84 = $"{(crs is JsonObject whole ? whole["id"] : crs)}".Contains("CRS84", StringComparison.Ordinal);
        var isOpen = !column.ContainsKey("crs");
        return new(isCrs84 ? "EPSG:4326" : text, $"crs of {name} in {file}")
        {
            Implied = isOpen ? new("Wgs84", SystemNotices.ParquetImplied(file)) : null,
            Heights = column[HeightsKey]?.ToString(),
            Epoch = column["epoch"] is JsonValue epoch && epoch.TryGetValue<double>(out var year) ? year : null,
        };
    }

    /// <summary>The bound, such as xmin, that a leaf holds for a column's boxes; or null.</summary>
    public string? BoundIn(Leaf leaf, string name) =>
        ((Columns[name]!["covering"] as JsonObject)?["bbox"] as JsonObject)
            ?.FirstOrDefault(bound =>
                bound.Value is JsonArray path && path.Select(step => $"{step}").SequenceEqual(leaf.Path)
            )
            .Key;

    /// <summary>Makes a column's entry true of its results.</summary>
    public void Update(string name, Converter converter, in Extent extent, Job job)
    {
        var column = (JsonObject)Columns[name]!;
        var label = new TargetLabel(converter, job);
        column["crs"] = label.IsLocal || label.IsWgs84 ? null : ProjJsonWriter.Of(label.Text(ExportFormat.Wkt));
        if (label.IsWgs84)
        {
            column.Remove("crs");
        }
        else if (label.IsLocal)
        {
            job.Note(SystemNotices.NoParquetLabel(label.System));
        }

        if (label.Epoch is { } epoch)
        {
            column["epoch"] = epoch;
        }

        column.Remove(HeightsKey);
        if (!extent.Z.IsEmpty && label.Heights is { } heights)
        {
            column[HeightsKey] = heights;
        }

        column.Remove("bbox");
        if (!extent.IsEmpty)
        {
            column["bbox"] = new JsonArray(extent.X.Min, extent.Y.Min, extent.X.Max, extent.Y.Max);
        }

        if (!label.System.IsGeographic && $"{column["edges"]}" is not ("" or "planar"))
        {
            job.Note(FormatNotices.EdgesStraightened(name, label.System));
            column.Remove("edges");
            column.Remove("algorithm");
        }

        // A westward or southward axis can mirror the rings.
        if (HasReversedAxis(converter.From.Zones[0]) || HasReversedAxis(label.System))
        {
            column.Remove("orientation");
        }
    }

    public override string ToString() => _root.ToJsonString();

    private static bool HasReversedAxis(ReferenceSystem system) =>
        system.Horizontal is GridDefinition { Westing: true } or GridDefinition { Southing: true };

    private static GeoMetadata Parse(string json, string file)
    {
        try
        {
            if (
                JsonNode.Parse(NotFinite().Replace(json, found => found.Value[0] == '"' ? found.Value : "null"))
                    is JsonObject root
                && root["columns"] is JsonObject { Count: > 0 } columns
                && columns.All(column => column.Value is JsonObject)
            )
            {
                return new(root);
            }
        }
        catch (JsonException)
        {
            throw new FileException($"The geo metadata of {file} is not valid JSON.");
        }

        throw new FileException($"The geo metadata of {file} describes no columns.");
    }

    /// <summary>Text, or one of the words that GDAL and Python write in a bbox although JSON lacks them.</summary>
    [GeneratedRegex(@"""(\\.|[^""\\])*""|-?(Infinity|inf|NaN|nan)\b")]
    private static partial Regex NotFinite();

    /// <summary>
    /// Parquet's own type names its system whole, by a code, or by a key of the metadata. With none, it is WGS 84.
    /// </summary>
    private void TakeOwnSystem(string name, ParquetInput input)
    {
        var column = (JsonObject)Columns[name]!;
        column.Remove("crs");
        if (FooterSystems.Read(input.Name).GetValueOrDefault(name) is { } crs)
        {
            column["crs"] = crs.Split(':', 2) switch
            {
                ["srid", "0"] => null,
                ["srid", var code] => $"EPSG:{code}",
                ["projjson", var key] => input.Metadata.GetValueOrDefault(key, key),
                _ => crs,
            };
        }
    }
}
