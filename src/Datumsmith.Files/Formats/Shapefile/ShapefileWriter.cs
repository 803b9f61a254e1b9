using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Layers;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;
using NetTopologySuite.IO.Esri.Dbf;
using NetTopologySuite.IO.Esri.Dbf.Fields;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Writes other formats' layers as shapefiles. What one cannot hold is refused, and not cut short.</summary>
internal static class ShapefileWriter
{
    private const int MostTextBytes = 254;
    private const int MostNameLength = 10;
    private const int MostFields = 255;

    public static void Write(Job job, List<Layer> layers)
    {
        // A layer's name must not become a path.
        static string Fit(string name) =>
            new([.. name.Select(c => char.IsLetterOrDigit(c) || c is ' ' or '-' ? c : '_')]);

        using var output = new ShapefileOutput(job);
        foreach (var (layer, name) in layers.Zip(Layer.NamesOf(layers, Fit)))
        {
            Write(job, layer, output, name + ".shp");
        }

        output.Finish();
    }

    private static void Write(Job job, Layer layer, ShapefileOutput output, string name)
    {
        var type = TypeOf(job, layer);
        var fields = FieldsOf(job, layer);
        output.WriteText(name, ".prj", new TargetLabel(layer.Converter, job).OldestWkt());
        output.WriteText(name, ".cpg", "UTF-8");

        var shapes = new ShpWriter(output, name, type);
        var content = new ByteBuffer();
        using var scratch = ScratchFile.Create();
        using (var attributes = new DbfWriter(scratch, fields, Encoding.UTF8))
        {
            foreach (var (number, row) in layer.Rows(job).Index())
            {
                var shape = row.Shape is { IsEmpty: false } ? row.Shape : null;
                content.Length = 0;
                if (shape is not null)
                {
                    Rings.Orient(shape);
                    FillMissingZ(shape, type, job);
                    ShapeRecord.Write(content, type, shape, layer.HasM);
                }

                shapes.Write(shape, content.Written);
                for (var i = 0; i < fields.Count; i++)
                {
                    fields[i].Value =
                        layer.Fields.Count == 0
                            ? (long)number
                            : ValueFor(fields[i], layer.Fields[i].Widened(row.Values[i]));
                }

                attributes.Write();
            }
        }

        shapes.Finish();
        scratch.Position = 0;
        scratch.CopyTo(output.Create(name, ".dbf"));
    }

    private static ShapeType TypeOf(Job job, Layer layer)
    {
        layer.RefuseCurves(job);
        bool HasOnly(ShapeKind single, ShapeKind multiple) =>
            layer.Kinds.All(kind => kind == single || kind == multiple);

        var plain = layer switch
        {
            _ when HasOnly(ShapeKind.Point, ShapeKind.Point) => PlainType.Point,
            _ when HasOnly(ShapeKind.Point, ShapeKind.MultiPoint) => PlainType.MultiPoint,
            _ when HasOnly(ShapeKind.LineString, ShapeKind.MultiLineString) => PlainType.PolyLine,
            _ when HasOnly(ShapeKind.Polygon, ShapeKind.MultiPolygon) => PlainType.Polygon,
            _ => throw new FileException(
                $"{layer.Name} has {string.Join(" and ", layer.Kinds.Order())} geometries, "
                    + "but a shapefile holds only points, lines or polygons. Write a GeoPackage."
            ),
        };
        var offset = layer.HasM ? 20 : 0;
        return new((int)plain + (layer.HasZ ? 10 : offset));
    }

    private static void FillMissingZ(Shape shape, ShapeType type, Job job)
    {
        foreach (var leaf in type.HasZ ? shape.Leaves() : [])
        {
            foreach (ref var vertex in leaf.Vertices.AsSpan())
            {
                if (double.IsNaN(vertex.Z))
                {
                    vertex.Z = 0;
                    job.Note(
                        "warning: a shapefile with Z needs one for every vertex, so a missing height is written as 0."
                    );
                }
            }
        }
    }

    private static List<DbfField> FieldsOf(Job job, Layer layer)
    {
        static string Fit(string stem, string suffix)
        {
            var plain = new string([.. stem.Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_')]);
            plain = char.IsAsciiLetter(plain[0]) ? plain : "f" + plain;
            return plain[..Math.Min(plain.Length, MostNameLength - suffix.Length)] + suffix;
        }

        if (layer.Fields.Count > MostFields)
        {
            throw new FileException(
                $"{layer.Name} has more than the {MostFields} fields that a shapefile can hold. Write a GeoPackage."
            );
        }

        // A table must have at least one field.
        return layer.Fields.Count == 0
            ? [new DbfNumericInt64Field("FID")]
            : [.. layer.FieldNames(job, reserved: [], Fit).Zip(layer.Fields, FieldOf)];
    }

    private static DbfField FieldOf(string name, LayerField field) =>
        field.Type switch
        {
            FieldType.Integer when field.MostBytes <= 18 => new DbfNumericInt64Field(name, 18),
            FieldType.Real => new DbfNumericDoubleField(name),
            FieldType.Boolean => new DbfLogicalField(name),
            FieldType.Date => new DbfDateField(name),
            _ when field.MostBytes <= MostTextBytes => new DbfCharacterField(name, Math.Max(1, field.MostBytes)),
            _ => throw new FileException(
                $"The field '{field.Name}' has a value of {field.MostBytes} bytes, "
                    + $"and a shapefile holds {MostTextBytes}. Write a GeoPackage."
            ),
        };

    private static object? ValueFor(DbfField field, object? value) =>
        value switch
        {
            null => null,
            _ when field is DbfCharacterField => LayerField.TextOf(value),
            DateOnly date => date.ToDateTime(TimeOnly.MinValue),
            double real when !double.IsFinite(real) => null,
            _ => value,
        };
}
