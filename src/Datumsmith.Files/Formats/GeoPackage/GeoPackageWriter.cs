using System.Globalization;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;
using static Datumsmith.Files.Formats.GeoPackage.Database;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>Writes other formats' layers as a new GeoPackage, each with a spatial index.</summary>
internal static class GeoPackageWriter
{
    private const string Key = "fid";
    private const string Geometry = "geom";

    /// <summary>SQLite's limit on columns, less those two.</summary>
    private const int MaxFields = 1998;

    private static readonly string[] ReservedPrefixes = ["gpkg", "rtree_", "sqlite_"];

    public static void Write(Job job, List<Layer> layers)
    {
        static string Fit(string name) =>
            name.Length == 0
            || ReservedPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
                ? "layer_" + name
                : name;

        using var output = CreateOutput(job);
        CoreTables.Create(output);
        foreach (var (layer, name) in layers.Zip(Layer.NamesOf(layers, Fit)))
        {
            if (layer.Fields.Count > MaxFields)
            {
                throw new FileException(
                    $"{layer.Name} has more than the {MaxFields} fields that a GeoPackage can hold."
                );
            }

            var label = new TargetLabel(layer.Converter, job);
            var system = new SystemTable(output).Enter(label);
            layer.NoteTexts(job, field => TypeOf(field).StartsWith("TEXT", StringComparison.Ordinal));
            CreateTable(output, layer, name, layer.FieldNames(job, [Key, Geometry]), system);
            Fill(output, layer, name, system, job);
            LayerMetadata.WriteHeights(output, name, layer.HasZ ? label.Heights : null);
        }

        output.Commit();
    }

    private static string NameOf(ShapeKind kind) => kind.ToString().ToUpperInvariant();

    private static void CreateTable(Database output, Layer layer, string name, string[] fieldNames, int system)
    {
        const int Optional = 2;
        var type = layer.Kinds.ToList() is [<= ShapeKind.MultiSurface and var only] ? NameOf(only) : "GEOMETRY";
        var fields = fieldNames.Zip(layer.Fields, (field, values) => $", {Quote(field)} {TypeOf(values)}");
        output.Run(
            $"CREATE TABLE {Quote(name)} ({Key} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {Geometry} {type}"
                + $"{string.Concat(fields)})"
        );
        output.Run("INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES (?1, 'features', ?1)", name);
        output.Run(
            "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, ?)",
            name,
            Geometry,
            type,
            system,
            layer.HasZ ? Optional : 0,
            layer.HasM ? Optional : 0
        );

        const string Curves = "http://www.geopackage.org/spec/#extension_geometry_types";
        foreach (var kind in layer.Kinds.Where(kind => kind > ShapeKind.GeometryCollection))
        {
            CoreTables.Register(output, new($"gpkg_geom_{NameOf(kind)}", Curves), name, Geometry);
        }

        SpatialIndex.Create(output, name, Key, Geometry);
    }

    private static void Fill(Database output, Layer layer, string name, int system, Job job)
    {
        var store = new ShapeStore(output, name, Geometry, system);
        var marks = string.Concat(layer.Fields.Select(_ => ", ?"));
        using var insert = output.Prepare($"INSERT INTO {Quote(name)} VALUES (?, ?{marks})");
        long id = 0;
        foreach (var row in layer.Rows(job))
        {
            for (var i = 0; i < row.Values.Length; i++)
            {
                insert.BindValue(2 + i, Stored(layer, row, i));
            }

            store.Put(insert, ++id, row.Shape);
        }

        store.Finish();
    }

    private static object? Stored(Layer layer, LayerRow row, int field)
    {
        // The standard asks for three decimals of a second. More are written only where they would be lost.
        const string Milliseconds = "yyyy-MM-dd'T'HH:mm:ss.fffK";
        var value = layer.Typed(row, field);
        if (value is double.NaN)
        {
            layer.Report(row, field, "a GeoPackage cannot hold NaN, so it is left empty");
        }

        return value switch
        {
            DateTime time when time.Ticks % TimeSpan.TicksPerMillisecond == 0 => time.ToString(
                Milliseconds,
                CultureInfo.InvariantCulture
            ),
            DateTimeOffset time when time.Ticks % TimeSpan.TicksPerMillisecond == 0 => time.ToString(
                Milliseconds,
                CultureInfo.InvariantCulture
            ),
            double real when layer.Fields[field].IsNarrow => (double)(float)real,
            _ => value,
        };
    }

    private static string TypeOf(LayerField field) =>
        field.Type switch
        {
            FieldType.Integer when field.IsNarrow => field.DeclaredBits == 16 ? "SMALLINT" : "MEDIUMINT",
            FieldType.Real when field.IsNarrow => "FLOAT",
            FieldType.Text when field.DeclaredLength > 0 => $"TEXT({field.DeclaredLength})",
            FieldType.Unknown or FieldType.Json or FieldType.Time => "TEXT",
            var type => type.ToString().ToUpperInvariant(),
        };
}
