using System.Xml.Linq;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Gpx;

/// <summary>
/// Reads GPX 1.0 and 1.1 as layers of waypoints, routes and tracks; and on request, of their single points.
/// </summary>
internal sealed class GpxReader(Job job)
{
    /// <summary>Receivers give an elevation in metres above the sea.</summary>
    private static readonly SystemLabel Label = new("Wgs84", "GPX's standard") { Heights = "level_m" };

    private static readonly Kind[] Kinds =
    [
        new("waypoints", "wpt"),
        new("routes", "rte", Of: "rtept"),
        new("tracks", "trk", Of: "trkpt"),
        new("route_points", "rtept"),
        new("track_points", "trkpt"),
    ];

    private readonly InputFile _input = job.OpenInput(seekable: true);

    public IEnumerable<Layer> ReadLayers()
    {
        var present = ElementNames();
        var offered = Kinds.Where(kind =>
            present.Contains(kind.Element) && (job.Request.Layers.Count > 0 || kind.Element is not ("rtept" or "trkpt"))
        );
        var picked = job.PickLayers([.. offered.DefaultIfEmpty(Kinds[0])], kind => kind.Name);
        foreach (var kind in picked)
        {
            yield return TaggedFeature.LayerOf(job, kind.Name, Label, () => Features(kind));
            if (Array.Find(Kinds, each => each.Element == kind.Of) is { } points && !picked.Contains(points))
            {
                job.Note(FormatNotices.VerticesInOwnLayer(kind.Name, points.Name));
            }
        }
    }

    private static Vertex VertexOf(XElement point, TaggedFeature feature) =>
        new(
            feature.Coordinate((string?)point.Attribute("lon")),
            feature.Coordinate((string?)point.Attribute("lat")),
            point.Element("ele") is { Value.Length: > 0 } elevation ? feature.Coordinate(elevation.Value) : double.NaN
        );

    private static TaggedFeature FeatureOf(XElement element, int line)
    {
        var feature = new TaggedFeature { Number = line };
        var own = element.Elements().Where(child => child.Name.LocalName is not ("ele" or "rtept" or "trkseg"));
        foreach (var child in own.DescendantsAndSelf())
        {
            feature.Tag(
                child.Name.LocalName,
                (string?)child.Attribute("href") ?? (child.HasElements ? null : child.Value)
            );
        }

        var hasZ = element.Descendants("ele").Any(elevation => elevation.Value.Length > 0);
        Shape Leaf(ShapeKind kind, IEnumerable<XElement> points) =>
            new(kind) { Vertices = [.. points.Select(point => VertexOf(point, feature))], HasZ = hasZ };

        feature.Shape = element.Name.LocalName switch
        {
            "rte" => Leaf(ShapeKind.LineString, element.Elements("rtept")),
            "trk" => Shape.Of(
                ShapeKind.MultiLineString,
                [.. element.Elements("trkseg").Select(segment => Leaf(ShapeKind.LineString, segment.Elements("trkpt")))]
            ),
            _ => Leaf(ShapeKind.Point, [element]),
        };
        return feature;
    }

    private XmlInput Open()
    {
        _input.Rewind();
        return new(_input.Name, _input.Stream, "gpx");
    }

    private HashSet<string> ElementNames()
    {
        using var xml = Open();
        HashSet<string> names = [];
        while (xml.MoveToNextElement())
        {
            names.Add(xml.LocalName);
        }

        return names;
    }

    private IEnumerable<TaggedFeature> Features(Kind kind)
    {
        using var xml = Open();
        var owner = 0;
        while (xml.MoveToNextElement())
        {
            owner += Array.Exists(Kinds, line => line.Element == xml.LocalName && line.Of == kind.Element) ? 1 : 0;
            if (xml.LocalName == kind.Element)
            {
                var line = xml.Line;
                var feature = FeatureOf(xml.ReadElement(), line);
                feature.Tag(kind.Element == "rtept" ? "route" : "track", owner > 0 ? $"{owner}" : null);
                yield return feature;
            }
        }
    }

    /// <summary>
    /// A layer, the element of each of its features, and the element of that one's vertices if it is a line.
    /// </summary>
    private sealed record Kind(string Name, string Element, string? Of = null);
}
