using System.Numerics;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Makes GIS shapes of a drawing's simple entities.</summary>
/// <param name="toSource">What x and y are multiplied by, to be in the system's unit.</param>
/// <param name="metresPerUnit">The size of the drawing's unit.</param>
internal sealed class EntityShapes(double toSource, double metresPerUnit)
{
    private const double MostSagMetres = 0.001;
    private const int MostChords = 10_000;

    /// <summary>Whether an arc has been turned into chords.</summary>
    public bool HasChords { get; private set; }

    /// <summary>The layer that an entity belongs in, or null if it is not simple.</summary>
    public static string? LayerOf(DxfRecord entity) =>
        entity.Type switch
        {
            "POINT" or "INSERT" => "points",
            "TEXT" or "MTEXT" or "ATTRIB" => "texts",
            "LINE" or "ARC" => "lines",
            "POLYLINE" when entity.HasFlag(70, 16 | 64) => null,
            "POLYLINE" or "LWPOLYLINE" => entity.HasFlag(70, 1) ? "polygons" : "lines",
            "CIRCLE" or "3DFACE" => "polygons",
            _ => null,
        };

    public Shape Of(DxfRecord entity)
    {
        var axes = EntityOutline.HasOwnAxes(entity) ? ObjectAxes.Of(entity.Normal) : ObjectAxes.World;
        var points = OwnPoints(entity).Select(axes.ToWorld).ToList();
        var hasZ = points.Exists(point => point.Z != 0);
        var layer = LayerOf(entity);
        if (layer == "polygons" && points.Count > 0 && points[^1] != points[0])
        {
            points.Add(points[0]);
        }

        var leaf = new Shape(layer is "points" or "texts" ? ShapeKind.Point : ShapeKind.LineString)
        {
            Vertices =
            [
                .. points.Select(point => new Vertex(
                    point.X * toSource,
                    point.Y * toSource,
                    hasZ ? point.Z * metresPerUnit : double.NaN
                )),
            ],
            HasZ = hasZ,
        };
        return layer == "polygons" ? Shape.Of(ShapeKind.Polygon, [leaf]) : leaf;
    }

    private IEnumerable<Triple> OwnPoints(DxfRecord entity)
    {
        var first = entity.Point(10) ?? default;
        switch (entity.Type)
        {
            case "LINE" or "3DFACE":
                return Enumerable.Range(10, 4).Select(entity.Point).OfType<Triple>();
            case "CIRCLE" or "ARC":
                var span = EntityOutline.SpanOf(entity);
                var start = first + Triple.AtAngle(entity.Number(50), entity.Number(40));
                var between = Between(first, start, double.DegreesToRadians(span)).Prepend(start);
                return between.Append(
                    span == 360 ? start : first + Triple.AtAngle(entity.Number(51), entity.Number(40))
                );
            case "LWPOLYLINE":
                List<(Triple, double)> own = [];
                for (var i = 0; i < entity.OwnCount; i++)
                {
                    if (entity.Tags[i].Code == 10)
                    {
                        own.Add((entity.PointAt(i, entity.Number(38)), 0));
                    }
                    else if (entity.Tags[i].Code == 42 && own.Count > 0)
                    {
                        own[^1] = (own[^1].Item1, entity.Tags[i].Number);
                    }
                }

                return WithBulges(own, entity.HasFlag(70, 1));
            case "POLYLINE":
                // The frame that a spline was fitted to is no part of the line.
                var vertices = entity.Followers.Where(each => EntityOutline.IsPosition(each) && !each.HasFlag(70, 16));
                Triple PointOf(DxfRecord vertex) =>
                    EntityOutline.HasOwnAxes(entity)
                        ? (vertex.Point(10) ?? default) with
                        {
                            Z = first.Z,
                        }
                        : vertex.Point(10) ?? default;
                return WithBulges(
                    [.. vertices.Select(vertex => (PointOf(vertex), vertex.Number(42)))],
                    entity.HasFlag(70, 1)
                );
            default:
                return [first];
        }
    }

    /// <summary>A bulge is the tangent of a quarter of its arc's angle, and is positive to the left.</summary>
    private IEnumerable<Triple> WithBulges(List<(Triple Point, double Bulge)> vertices, bool isClosed)
    {
        foreach (var (i, (start, bulge)) in vertices.Index())
        {
            yield return start;
            if (Math.Abs(bulge) > 1e-9 && (isClosed || i + 1 < vertices.Count))
            {
                var chord = (vertices[(i + 1) % vertices.Count].Point - start).Plan;
                var centre = start + Triple.Of(chord * new Complex(0.5, (1 - (bulge * bulge)) / (4 * bulge)), 0);
                foreach (var point in Between(centre, start, 4 * Math.Atan(bulge)))
                {
                    yield return point;
                }
            }
        }
    }

    /// <summary>The points between an arc's ends. A chord over an angle a sags by about r a² / 8.</summary>
    private IEnumerable<Triple> Between(Triple centre, Triple start, double radians)
    {
        HasChords = true;
        var radius = (start - centre).Plan;
        var chords = (int)
            Math.Clamp(
                Math.Ceiling(Math.Abs(radians) * Math.Sqrt(radius.Magnitude * metresPerUnit / (8 * MostSagMetres))),
                4,
                MostChords
            );
        return Enumerable
            .Range(1, Math.Max(0, chords - 1))
            .Select(i => centre + Triple.Of(radius * Complex.FromPolarCoordinates(1, radians * i / chords), 0));
    }
}
