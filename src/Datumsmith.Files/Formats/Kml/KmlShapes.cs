using System.Text.RegularExpressions;
using System.Xml.Linq;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Kml;

/// <summary>Reads a placemark's geometry.</summary>
/// <param name="feature">Takes any problem.</param>
/// <param name="leftOut">Takes the names of what a shape has no place for.</param>
internal sealed partial class KmlShapes(TaggedFeature feature, ISet<string> leftOut)
{
    public IEnumerable<Shape> ShapesIn(XElement parent, int depth = 0) =>
        parent.Elements().Select(each => ShapeOf(each, depth)).OfType<Shape>();

    [GeneratedRegex(@"\s*,\s*")]
    private static partial Regex SpacedComma();

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The commas of a tuple may have no spaces around them, but writers put some there.</summary>
    private static IEnumerable<string?[]> TuplesIn(XElement element) =>
        Words(SpacedComma().Replace(element.Element("coordinates")?.Value ?? "", ","))
            .Select(tuple => tuple.TrimEnd(',').Split(','));

    private Shape? ShapeOf(XElement element, int depth)
    {
        switch (element.Name.LocalName)
        {
            case "Point":
                return Leaf(ShapeKind.Point, element, TuplesIn(element));
            case "LineString" or "LinearRing":
                return Leaf(ShapeKind.LineString, element, TuplesIn(element));
            case "Polygon":
                var rings = element
                    .Elements("outerBoundaryIs")
                    .Concat(element.Elements("innerBoundaryIs"))
                    .Elements("LinearRing");
                return Whole(
                    ShapeKind.Polygon,
                    [.. rings.Select(ring => Leaf(ShapeKind.LineString, element, TuplesIn(ring)))]
                );
            case "Track":
                leftOut.Add("the times along a track");
                return Leaf(
                    ShapeKind.LineString,
                    element,
                    element.Elements("coord").Select(each => Words(each.Value)).Where(tuple => tuple.Length > 0)
                );
            case "Model" when element.Element("Location") is { } at:
                leftOut.Add("all of a model but its place");
                return Leaf(
                    ShapeKind.Point,
                    element,
                    [
                        [
                            (string?)at.Element("longitude"),
                            (string?)at.Element("latitude"),
                            (string?)at.Element("altitude") ?? "0",
                        ],
                    ]
                );
            case "MultiGeometry" or "MultiTrack" when depth >= Shape.MostDepth - 2:
                feature.Problem ??= "its geometries are nested too deep";
                return null;
            case "MultiGeometry" or "MultiTrack":
                var parts = ShapesIn(element, depth + 1).ToArray();
                var kind = parts.Select(part => part.Kind).Distinct().ToList() switch
                {
                    [ShapeKind.Point] => ShapeKind.MultiPoint,
                    [ShapeKind.LineString] => ShapeKind.MultiLineString,
                    [ShapeKind.Polygon] => ShapeKind.MultiPolygon,
                    _ => ShapeKind.GeometryCollection,
                };
                return Whole(kind, parts);
            default:
                return null;
        }
    }

    /// <summary>All the parts of a shape have Z, or none has.</summary>
    private static Shape Whole(ShapeKind kind, Shape[] parts)
    {
        static void GiveZ(Shape shape)
        {
            shape.HasZ = true;
            Array.ForEach(shape.Parts, GiveZ);
        }

        var whole = Shape.Of(kind, parts);
        if (whole.HasZ)
        {
            GiveZ(whole);
        }

        return whole;
    }

    private Shape Leaf(ShapeKind kind, XElement owner, IEnumerable<string?[]> tuples)
    {
        var vertices = tuples.Select(VertexOf).ToArray();
        if (kind == ShapeKind.Point && vertices.Length > 1)
        {
            feature.Problem ??= "a point has several positions";
        }

        // On the ground, a zero only fills the place. Above the ground, an altitude is no level.
        var mode = (owner.Element("altitudeMode") ?? owner.Parent?.Element("altitudeMode"))?.Value.Trim() ?? "";
        var hasAltitudes = Array.Exists(vertices, vertex => vertex.Z is not (0 or double.NaN));
        var isRelative = mode.StartsWith("relative", StringComparison.Ordinal);
        if (isRelative && hasAltitudes)
        {
            leftOut.Add("altitudes above the ground");
        }

        var hasZ =
            !isRelative && (hasAltitudes || (mode == "absolute" && Array.Exists(vertices, vertex => vertex.Z == 0)));
        return new(kind)
        {
            Vertices = hasZ ? vertices : Array.ConvertAll(vertices, vertex => vertex with { Z = double.NaN }),
            HasZ = hasZ,
        };
    }

    private Vertex VertexOf(string?[] tuple)
    {
        if (tuple.Length > 3)
        {
            feature.Problem ??= "a position has more than three numbers, as it would with decimal commas";
        }

        return new(
            feature.Coordinate(tuple[0]),
            feature.Coordinate(tuple.ElementAtOrDefault(1)),
            tuple.Length > 2 ? feature.Coordinate(tuple[2]) : double.NaN
        );
    }
}
