using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>
/// A shapefile lists a polygon's rings in any order, outer ones clockwise. Other formats list each outer ring with its
/// holes.
/// </summary>
internal static class Rings
{
    /// <summary>
    /// A hole goes with the smallest outer ring that holds it. One that none holds is a polygon itself.
    /// </summary>
    public static Shape Grouped(Shape[] rings)
    {
        var outers = rings
            .Select(ring => (Ring: ring, Area: -Area(ring), Extent: Extent.Of(ring)))
            .Where(each => each.Area > 0)
            .OrderBy(each => each.Area)
            .ToList();
        var isOuter = outers.Select(outer => outer.Ring).ToHashSet();
        Shape? OwnerOf(Shape ring)
        {
            var extent = Extent.Of(ring);
            return isOuter.Contains(ring)
                ? null
                : outers.Find(outer => Holds(outer.Extent, extent) && Holds(outer.Ring, ring)).Ring;
        }

        var byOwner = rings.ToLookup(OwnerOf);
        Shape[] polygons = [.. byOwner[null].Select(outer => Shape.Of(ShapeKind.Polygon, [outer, .. byOwner[outer]]))];
        return polygons is [var only] ? only : Shape.Of(ShapeKind.MultiPolygon, polygons);
    }

    /// <summary>Turns rings that run the wrong way for a shapefile.</summary>
    public static void Orient(Shape shape)
    {
        foreach (var (i, part) in shape.Parts.Index())
        {
            if (shape.Kind != ShapeKind.Polygon)
            {
                Orient(part);
            }
            else if (i == 0 ? Area(part) > 0 : Area(part) < 0)
            {
                Array.Reverse(part.Vertices);
            }
        }
    }

    /// <summary>The shoelace formula, from the first vertex. It is positive anticlockwise.</summary>
    private static double Area(Shape ring)
    {
        var vertices = ring.Vertices;
        var twice = 0.0;
        for (var i = 2; i < vertices.Length; i++)
        {
            twice +=
                ((vertices[i - 1].X - vertices[0].X) * (vertices[i].Y - vertices[0].Y))
                - ((vertices[i].X - vertices[0].X) * (vertices[i - 1].Y - vertices[0].Y));
        }

        return twice / 2;
    }

    private static bool Holds(in Extent outer, in Extent inner) =>
        outer.X.Min <= inner.X.Min
        && outer.X.Max >= inner.X.Max
        && outer.Y.Min <= inner.Y.Min
        && outer.Y.Max >= inner.Y.Max;

    /// <summary>A hole may touch its outer ring, so a few of its vertices vote.</summary>
    private static bool Holds(Shape outer, Shape hole)
    {
        const int Voters = 7;
        var votes = hole.Vertices.Distinct().Take(Voters).Select(vertex => Holds(outer, vertex)).ToList();
        return 2 * votes.Count(isInside => isInside) >= votes.Count;
    }

    /// <summary>A point is inside if a ray from it crosses the ring an odd number of times.</summary>
    private static bool Holds(Shape ring, Vertex point)
    {
        var isInside = false;
        var previous = ring.Vertices[^1];
        foreach (var vertex in ring.Vertices)
        {
            if (vertex.Y > point.Y != previous.Y > point.Y)
            {
                isInside ^=
                    point.X < double.Lerp(previous.X, vertex.X, (point.Y - previous.Y) / (vertex.Y - previous.Y));
            }

            previous = vertex;
        }

        return isInside;
    }
}
