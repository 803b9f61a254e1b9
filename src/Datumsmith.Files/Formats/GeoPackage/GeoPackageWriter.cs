using System.Globalization;
using Datumsmith.Files.Layers;
using Datumsmith.Files.Shapes;
using static Datumsmith.Files.Formats.GeoPackage.Database;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>Writes other formats' layers as a new GeoPackage, each with a spatial index.</summary>
internal static class GeoPackageWriter
{
    private const string Key = "fid";
    private const string Geometry = "geom";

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
            var system = new SystemTable(output).Enter(new(layer.Converter, job));
            CreateTable(output, layer, name, layer.FieldNames(job, [Key, Geometry]), system);
            Fill(output, layer, name, system, job);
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
        foreach (var (shape, values) in layer.Rows(job))
        {
            for (var i = 0; i < values.Length; i++)
            {
                var value = layer.Fields[i].Widened(values[i]);
                insert.BindValue(2 + i, value is DateTime time ? TextOf(time) : value);
            }

            store.Put(insert, ++id, shape);
        }

        store.Finish();
    }

    /// <summary>The standard asks for three decimals. More are written only where they would be lost.</summary>
    private static string TextOf(DateTime time) =>
        time.Ticks % TimeSpan.TicksPerMillisecond == 0
            ? time.ToString("yyyy-MM-dd'T'HH:mm:ss.fffK", CultureInfo.InvariantCulture)
            : LayerField.TextOf(time);

    private static string TypeOf(LayerField field) =>
        field.Type is FieldType.Unknown or FieldType.Json ? "TEXT" : field.Type.ToString().ToUpperInvariant();
}
