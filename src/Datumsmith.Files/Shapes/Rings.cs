namespace Datumsmith.Files.Shapes;

/// <summary>
/// The direction and nesting of a polygon's rings. A shapefile lists them in any order, outer ones clockwise. Other
/// formats list each outer ring with its holes.
/// </summary>
internal static class Rings
{
    /// <summary>
    /// A hole goes with the smallest outer ring that holds it. One that none holds is a polygon itself.
    /// </summary>
    public static Shape Grouped(Shape[] rings)
    {
        if (rings.Length == 1)
        {
            return Shape.Of(ShapeKind.Polygon, rings);
        }

        var all = Array.ConvertAll(rings, ring => new NestedRing(ring));
        var outers = all.Where(ring => ring.Area > 0).ToList();
        var tree = new BoxTree(outers.ConvertAll(outer => outer.Box));

        List<NestedRing> shells = [];
        foreach (var ring in all)
        {
            if (ring.Area > 0 || OwnerOf(ring, outers, tree) is not { } owner)
            {
                shells.Add(ring);
            }
            else
            {
                owner.Holes.Add(ring.Ring);
            }
        }

        Shape[] polygons = [.. shells.Select(shell => Shape.Of(ShapeKind.Polygon, [shell.Ring, .. shell.Holes]))];
        return polygons is [var only] ? only : Shape.Of(ShapeKind.MultiPolygon, polygons);
    }

    /// <summary>Turns the rings that run the wrong way: outer ones go as asked, and holes the other way.</summary>
    public static void Orient(Shape shape, bool isOuterClockwise)
    {
        foreach (var (i, part) in shape.Parts.Index())
        {
            if (shape.Kind != ShapeKind.Polygon)
            {
                Orient(part, isOuterClockwise);
            }
            else if (i == 0 == isOuterClockwise ? Area(part) > 0 : Area(part) < 0)
            {
                Array.Reverse(part.Vertices);
            }
        }
    }

    private static NestedRing? OwnerOf(NestedRing hole, List<NestedRing> outers, BoxTree tree)
    {
        var around = tree.Meeting(hole.Box).ConvertAll(index => outers[index]);
        around.RemoveAll(outer => !outer.Box.Holds(hole.Box));
        around.Sort((one, other) => one.Area.CompareTo(other.Area));
        return around.Find(outer => outer.Holds(hole.Ring));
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

    private sealed class NestedRing(Shape ring)
    {
        private BoxTree? _edges;

        public Shape Ring => ring;

        public List<Shape> Holes => field ??= [];

        /// <summary>It is positive for an outer ring.</summary>
        public double Area { get; } = -Rings.Area(ring);

        public Box Box { get; } = Box.Around(ring.Vertices);

        /// <summary>A hole may touch its outer ring, so a few of its vertices vote.</summary>
        public bool Holds(Shape hole)
        {
            const int Voters = 7;
            var voters = Math.Min(Voters, hole.Vertices.Length - (hole.IsClosed ? 1 : 0));
            int inside = 0,
                outside = 0;
            while (2 * inside < voters && 2 * outside <= voters)
            {
                if (Holds(hole.Vertices[inside + outside]))
                {
                    inside++;
                }
                else
                {
                    outside++;
                }
            }

            return 2 * inside >= voters;
        }

        /// <summary>A point is inside if a ray from it to the east crosses the ring an odd number of times.</summary>
        private bool Holds(Vertex point)
        {
            var vertices = ring.Vertices;
            Vertex After(int i) => vertices[(i + 1) % vertices.Length];

            if (_edges is null)
            {
                List<Box> boxes = new(vertices.Length);
                for (var i = 0; i < vertices.Length; i++)
                {
                    boxes.Add(Box.Around([vertices[i], After(i)]));
                }

                _edges = new(boxes);
            }

            var isInside = false;
            foreach (var edge in _edges.Meeting(new(point.X, double.PositiveInfinity, point.Y, point.Y)))
            {
                var (start, end) = (vertices[edge], After(edge));
                if (end.Y > point.Y != start.Y > point.Y)
                {
                    isInside ^= point.X < double.Lerp(start.X, end.X, (point.Y - start.Y) / (end.Y - start.Y));
                }
            }

            return isInside;
        }
    }
}
