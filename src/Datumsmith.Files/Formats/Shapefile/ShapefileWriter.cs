using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Writes other formats' layers as shapefiles. What one cannot hold is refused, and not cut short.</summary>
internal static class ShapefileWriter
{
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
        PrjLabel.Write(output, name, new(layer.Converter, job), type.HasZ);
        output.WriteText(name, ".cpg", "UTF-8");

        var attributes = new DbfWriter(job, layer, output.Create(name, ".dbf"));
        var shapes = new ShpWriter(output, name, type);
        var content = new ByteBuffer();
        foreach (var row in layer.Rows(job))
        {
            var shape = row.Shape is { IsEmpty: false } ? row.Shape : null;
            content.Length = 0;
            if (shape is not null)
            {
                Rings.Orient(shape, isOuterClockwise: true);
                FillMissingZ(shape, type, job);
                ShapeRecord.Write(content, type, shape, layer.HasM);
            }

            shapes.Write(shape, content.Written);
            attributes.Write(row);
        }

        shapes.Finish();
        attributes.Finish();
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
                    job.Note(HeightNotices.ZeroFilled());
                }
            }
        }
    }
}
