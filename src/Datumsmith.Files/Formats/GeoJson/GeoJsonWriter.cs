using System.Text.Encodings.Web;
using System.Text.Json;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Layers;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;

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
            job.Note("note: GeoJSON has no place for measures, so M is left out.");
        }

        new GeoJsonWriter(new(job.Request.Style, layer.Converter.TargetAxes.IsGeographic)).WriteLayer(job, layer);
    }

    private static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string JsonOf(object? value) =>
        value switch
        {
            null => "null",
            double real when !double.IsFinite(real) => "null",

            // A reader tells a real from an integer by its point.
            double when LayerField.TextOf(value) is var digits && !digits.AsSpan().ContainsAny('.', 'E') => digits
                + ".0",
            bool or long or double => LayerField.TextOf(value),
            JsonText json => json.Text.ReplaceLineEndings(" "),
            _ => Quoted(LayerField.TextOf(value)),
        };

    private void WriteLayer(Job job, Layer layer)
    {
        var label = new TargetLabel(layer.Converter, job);
        var asLines = job.OutputFormat == FileFormats.GeoJsonLines;
        var start =
            asLines && CrsMember.OfEachLine(label, job) is { } crs
                ? $"{{\"type\":\"Feature\",{crs},"
                : "{\"type\":\"Feature\",";
        var keys = Array.ConvertAll(layer.FieldNames(job, reserved: []), Quoted);
        if (!asLines)
        {
            _output.Add(
                $"{{\n\"type\": \"FeatureCollection\",\n\"name\": "
                    + $"{Quoted(layer.Name)},\n{CrsMember.Of(label)},\n\"features\": [\n"
            );
        }

        var stream = job.OpenOutput();
        var left = layer.Count;
        foreach (var row in layer.Rows(job))
        {
            var properties = keys.Zip(row.Values, (key, value) => $"{key}:{JsonOf(value)}");
            _output.Add($"{start}\"properties\":{{{string.Join(',', properties)}}},\"geometry\":");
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
