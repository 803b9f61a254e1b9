using System.Text.Json;
using System.Text.Json.Nodes;
using Apache.Arrow;
using Apache.Arrow.Ipc;
using Apache.Arrow.Types;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>
/// Keeps a file's other metadata. Programs store their own account of the columns there, and believe it before the
/// file's, so each is corrected or left out.
/// </summary>
internal static class OtherMetadata
{
    private const string Arrow = "ARROW:schema";
    private const string Pandas = "pandas";

    /// <summary>Without these, their programs go by the file's own schema.</summary>
    private static readonly string[] OtherSchemas =
    [
        "org.apache.spark.sql.parquet.row.metadata",
        "parquet.avro.schema",
        "avro.schema",
        "iceberg.schema",
    ];

    public static void CarryOver(
        IReadOnlyDictionary<string, string> old,
        Dictionary<string, string> metadata,
        List<IOutputField> fields
    )
    {
        foreach (var (key, value) in old.Where(entry => entry.Key != Arrow && !OtherSchemas.Contains(entry.Key)))
        {
            metadata.TryAdd(key, key == Pandas ? ForPandas(value, fields) : value);
        }

        if (old.TryGetValue(Arrow, out var schema) && ForArrow(schema, fields, metadata) is { } corrected)
        {
            metadata[Arrow] = corrected;
        }
    }

    /// <summary>pandas works out for itself the type of a column that is not listed.</summary>
    private static string ForPandas(string json, List<IOutputField> fields)
    {
        try
        {
            var copied = fields.OfType<CopiedField>().Select(field => field.Name).ToHashSet();
            var root = JsonNode.Parse(json);
            var indexes = root?["index_columns"]?.AsArray();
            indexes?.RemoveAll(index => index is JsonValue && !copied.Contains($"{index}"));
            root?["columns"]?.AsArray().RemoveAll(column => !copied.Contains($"{column?["field_name"]}"));
            return root?.ToJsonString() ?? json;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return json;
        }
    }

    /// <summary>
    /// It has time zones and categories, and its own copy of the metadata. Null if the library cannot read it.
    /// </summary>
    private static string? ForArrow(string base64, List<IOutputField> fields, Dictionary<string, string> metadata)
    {
        try
        {
            using var reader = new ArrowStreamReader(Convert.FromBase64String(base64));
            reader.ReadNextRecordBatch();
            var schema = new Schema(fields.Select(field => ArrowField(field, reader.Schema)), metadata);
            using var bytes = new MemoryStream();
            using var writer = new ArrowStreamWriter(bytes, schema, leaveOpen: true);
            writer.WriteStart();
            return Convert.ToBase64String(bytes.ToArray());
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }

    private static Field ArrowField(IOutputField field, Schema old)
    {
        if (field is NewColumn column)
        {
            IArrowType type = column.Type switch
            {
                FieldType.Real => DoubleType.Default,
                FieldType.Integer => Int64Type.Default,
                FieldType.Blob => BinaryType.Default,
                _ => StringType.Default,
            };
            return new(field.Name, type, nullable: true);
        }

        var was = old[(field as CopiedField)?.Leaves[0].Path[0] ?? field.Name];
        return new(field.Name, was.DataType, was.IsNullable || field is BoxColumn, was.Metadata);
    }
}
