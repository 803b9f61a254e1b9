using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>Writes another format's layer as GeoJSON, with a feature on each line.</summary>
internal sealed class GeoJsonWriter(ShapeText text)
{
    private readonly ByteBuffer _output = new();

    public static void Write(Job job, Layer layer)
    {
        layer.RefuseCurves(job);
        if (layer.HasM)
        {
            job.Note(FormatNotices.MeasuresLeftOut("GeoJSON"));
        }

        new GeoJsonWriter(new(job.Request.Style, layer.Converter.TargetAxes.IsGeographic)).WriteLayer(job, layer);
    }

    private static string JsonOf(Layer layer, LayerRow row, int field)
    {
        var value =
            layer.Fields[field].Type == FieldType.Real
                ? layer.Fields[field].Widened(row.Values[field])
                : row.Values[field];
        if (value is double real && !double.IsFinite(real))
        {
            layer.Report(row, field, $"GeoJSON cannot hold {LayerField.TextOf(real)}, so it is left empty");
        }

        return JsonProperties.JsonOf(value);
    }

    private void WriteLayer(Job job, Layer layer)
    {
        var label = new TargetLabel(layer.Converter, job);
        var asLines = job.OutputFormat == GeoJsonFormat.Lines;
        var start =
            asLines && CrsMember.OfEachLine(label, layer.HasZ, job) is { } crs
                ? $"{{\"type\":\"Feature\",{crs},"
                : "{\"type\":\"Feature\",";
        var keys = Array.ConvertAll(layer.FieldNames(job, reserved: []), JsonProperties.JsonOf);
        layer.NoteTexts(job, field => field.Type == FieldType.Blob);
        if (!asLines)
        {
            _output.Add(
                $"{{\n\"type\": \"FeatureCollection\",\n\"name\": "
                    + $"{JsonProperties.JsonOf(layer.Name)},\n{CrsMember.Of(label, layer.HasZ)},\n\"features\": [\n"
            );
        }

        var stream = job.OpenOutput();
        var left = layer.Count;
        foreach (var row in layer.Rows(job))
        {
            var properties = keys.Select((key, field) => $"{key}:{JsonOf(layer, row, field)}");
            _output.Add($"{start}\"properties\":{{{string.Join(',', properties)}}},\"geometry\":");

            // RFC 7946, section 3.1.6.
            if (row.Shape is not null)
            {
                Rings.Orient(row.Shape, isOuterClockwise: false);
            }

            WriteGeometry(row.Shape);
            left--;
            _output.Add(asLines || left == 0 ? "}\n"u8 : "},\n"u8);
            if (_output.Length > ShapeConverter.BatchBytes)
            {
                _output.MoveTo(stream);
            }
        }

        _output.Add(asLines ? [] : "]\n}\n"u8);
        _output.MoveTo(stream);
    }

    private void WriteGeometry(Shape? shape)
    {
        if (shape is null)
        {
            _output.Add("null"u8);
            return;
        }

        var member = shape.Kind == ShapeKind.GeometryCollection ? "geometries" : "coordinates";
        _output.Add($"{{\"type\":\"{shape.Kind}\",\"{member}\":");
        WriteCoordinates(shape);
        _output.Add((byte)'}');
    }

    private void WriteCoordinates(Shape shape)
    {
        _output.Add((byte)'[');
        for (var i = 0; i < shape.Vertices.Length + shape.Parts.Length; i++)
        {
            _output.Add(i > 0 ? ","u8 : []);
            if (shape.Kind == ShapeKind.Point)
            {
                text.AddVertex(_output, shape.Vertices[i], ',');
            }
            else if (shape.IsLeaf)
            {
                _output.Add((byte)'[');
                text.AddVertex(_output, shape.Vertices[i], ',');
                _output.Add((byte)']');
            }
            else if (shape.Kind == ShapeKind.GeometryCollection)
            {
                WriteGeometry(shape.Parts[i]);
            }
            else
            {
                WriteCoordinates(shape.Parts[i]);
            }
        }

        _output.Add((byte)']');
    }
}
