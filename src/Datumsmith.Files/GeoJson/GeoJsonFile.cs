using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Datumsmith.Definitions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace Datumsmith.Files.GeoJson;

/// <summary>
/// NetTopologySuite reads each geometry, and the results go back into the file's own tree. Properties, foreign members
/// and a fourth ordinate, which a round trip through features would alter or drop, stay as they were written.
/// </summary>
internal sealed class GeoJsonFile : ICoordinateFile
{
    private const int MostBytes = 1 << 29;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };
    private static readonly JsonSerializerOptions Geometries = new()
    {
        Converters = { new GeoJsonConverterFactory(new GeometryFactory()) },
    };

    private readonly ConversionRequest _request;
    private readonly ITerminal _terminal;
    private readonly JsonObject _root;
    private readonly string _name;
    private readonly bool _indented;
    private ReferenceSystem? _system;

    public GeoJsonFile(ConversionRequest request, ITerminal terminal)
    {
        _request = request;
        _terminal = terminal;

        using var input = InputFile.Open(request.Input, terminal);
        _name = input.Name;
        var text =
            SavedText.Read(input.Stream, MostBytes)
            ?? throw new FileException($"{_name} is larger than the limit of {MostBytes >> 20} MB for GeoJSON.");
        _indented = text.Contains("\n  ", StringComparison.Ordinal);
        _root = Guard(where: null, () => Parse(text));

        Label = new(Guard("crs", () => CrsMember.Read(_root)), $"the crs member of {_name}")
        {
            Implied = new("Wgs84", "note: the file has no crs member, so it is taken as WGS 84, as RFC 7946 says."),
        };
    }

    public SystemLabel Label { get; }

    public FileContents Find(SystemChoice from, SystemChoice to, Catalog catalog)
    {
        _system = from.Zones[0];
        return new(_name) { Heights = FileHeights.Z };
    }

    public IEnumerable<FilePoint> Scan() => FeatureConverter.Points(Shapes().Select(Read), _system!);

    public void Save(Converter converter)
    {
        var features = new FeatureConverter(converter);
        foreach (var shape in Shapes())
        {
            if (features.Convert(shape.Number, Read(shape)) is { } geometry)
            {
                PutBack(shape, geometry.Coordinates, converter.To.Zones[0]);
            }
            else if (shape.Feature is not null)
            {
                shape.Feature["geometry"] = null;
            }
            else
            {
                throw new FileException($"The only geometry in {_name} cannot be transformed.");
            }
        }

        PositionTree.UpdateBoxes(_root);
        CrsMember.Write(_root, converter, _terminal);
        OutputFile.Write(_request.Output, _terminal, Write);
    }

    public void Dispose() { }

    private static JsonObject Parse(string text)
    {
        if (JsonNode.Parse(text, documentOptions: Lenient) is JsonObject root && root["type"] is JsonValue)
        {
            return root;
        }

        throw new JsonException("It is not an object with a type.");
    }

    private List<Shape> Shapes() => Guard(where: null, FindShapes);

    private List<Shape> FindShapes()
    {
        IEnumerable<JsonNode?>? features = (string?)_root["type"] switch
        {
            "FeatureCollection" => _root["features"]?.AsArray() ?? throw new JsonException("It has no features."),
            "Feature" => [_root],
            _ => null,
        };
        if (features is null)
        {
            return [new(Number: 1, Feature: null, _root)];
        }

        List<Shape> shapes = [];
        foreach (var (index, feature) in features.Index())
        {
            if (feature?.AsObject()["geometry"] is { } geometry)
            {
                shapes.Add(new(index + 1, feature.AsObject(), geometry.AsObject()));
            }
        }

        return shapes;
    }

    private Geometry Read(Shape shape) =>
        Guard(
            $"feature {shape.Number}",
            () =>
            {
                if (shape.Geometry["crs"] is not null && shape.Geometry != _root)
                {
                    throw new JsonException("A geometry with a crs of its own is not supported.");
                }

                return shape.Geometry.Deserialize<Geometry>(Geometries)
                    ?? throw new JsonException("It has no geometry type.");
            }
        );

    private void PutBack(Shape shape, Coordinate[] vertices, ReferenceSystem target)
    {
        double Round(double value, bool isAngle) =>
            _request.Style.FullPrecision ? value : Math.Round(value, OutputStyle.Decimals(isAngle));

        var positions = PositionTree.Positions(shape.Geometry).ToList();
        if (positions.Count != vertices.Length)
        {
            throw new FileException(
                $"{_name}, feature {shape.Number}: its coordinates are not nested as its type requires."
            );
        }

        foreach (var (position, vertex) in positions.Zip(vertices))
        {
            position[0] = Round(vertex.X, target.IsGeographic);
            position[1] = Round(vertex.Y, target.IsGeographic);
            if (position.Count > 2 && double.IsFinite(vertex.Z))
            {
                position[2] = Round(vertex.Z, isAngle: false);
            }
        }
    }

    private void Write(Stream stream)
    {
        var options = new JsonWriterOptions
        {
            Indented = _indented,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(stream, options))
        {
            _root.WriteTo(writer);
        }

        stream.Write("\n"u8);
    }

    /// <summary>The libraries report a value of the wrong type with whatever exception they run into.</summary>
    private T Guard<T>(string? where, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or InvalidOperationException
                        or ArgumentException
                        or FormatException
                        or NotSupportedException
                        or NullReferenceException
            )
        {
            if (where is not null)
            {
                throw new FileException($"{_name}, {where} is not valid GeoJSON: {error.Message}");
            }

            var line = error is JsonException { LineNumber: { } index } ? $" at line {index + 1}" : "";
            throw new FileException($"{_name} is not valid GeoJSON{line}: {error.Message}");
        }
    }

    /// <summary>A geometry and the feature that has it. A file can also be one bare geometry.</summary>
    private sealed record Shape(int Number, JsonObject? Feature, JsonObject Geometry);
}
