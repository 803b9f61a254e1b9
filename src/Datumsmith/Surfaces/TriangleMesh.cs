namespace Datumsmith.Surfaces;

/// <summary>
/// One direction of a triangulation, with a grid of buckets that lists the triangles near each place.
/// </summary>
internal sealed class TriangleMesh
{
    private const double Slack = Triangle.Slack;
    private const int HintsPerTriangle = 400;
    private const int MostHints = 1 << 20;

    private readonly Point<double>[] _from;
    private readonly Triangle[] _maps;
    private readonly int[] _corners;
    private readonly int[] _starts;
    private readonly int[] _triangles;
    private readonly double _left;
    private readonly double _bottom;
    private readonly double _width;
    private readonly double _height;
    private readonly int _side;
    private readonly Fallback _fallback;

    // A finer raster remembers the triangle at each of its nodes, plus two: zero is not yet known, and one is none.
    // That depends on the node alone, so the order of calls and threads changes no result.
    private readonly int[] _hints;
    private readonly int _hintSide;
    private readonly double _hintsPerX;
    private readonly double _hintsPerY;

    public TriangleMesh(Point<double>[] from, Point<double>[] to, int[] corners, Fallback fallback = Fallback.None)
    {
        _fallback = fallback;
        _from = from;

        _corners = corners;
        _left = from.Min(p => p.First);
        _bottom = from.Min(p => p.Second);
        _width = from.Max(p => p.First) - _left;
        _height = from.Max(p => p.Second) - _bottom;
        var count = corners.Length / 3;
        _maps = new Triangle[count];
        for (var i = 0; i < count; i++)
        {
            _maps[i] = new(from, to, corners.AsSpan(3 * i, 3));
        }

        _hintSide = (int)Math.Sqrt(Math.Min((long)HintsPerTriangle * count, MostHints));
        _hintsPerX = (_hintSide - 1) / _width;
        _hintsPerY = (_hintSide - 1) / _height;
        _hints = new int[_hintSide * _hintSide];

        // Long thin triangles would each fill many buckets; coarser buckets keep the lists in proportion.
        _side = (int)Math.Sqrt(count) + 1;
        while (Enumerable.Range(0, count).Sum(triangle => Extent(triangle).Count) > 32L * count)
        {
            _side /= 2;
        }

        // A counting sort: each bucket's count becomes its end, and then falls to its start as it is filled.
        _starts = new int[(_side * _side) + 1];
        ForEachBucket((bucket, _) => _starts[bucket]++);
        for (var i = 1; i < _starts.Length; i++)
        {
            _starts[i] += _starts[i - 1];
        }

        var triangles = new int[_starts[^1]];
        ForEachBucket((bucket, triangle) => triangles[--_starts[bucket]] = triangle);
        _triangles = triangles;
    }

    /// <summary>For a mesh whose x is longitude, which may run past 180 degrees.</summary>
    public PointStatus ApplyToDegrees(ref double latitude, ref double longitude, ref double height)
    {
        longitude -= 360 * Math.Round((longitude - _left - (_width / 2)) / 360);
        var status = Apply(ref longitude, ref latitude, ref height);
        longitude = WrapDegrees<Scalar>(longitude).Value;
        return status;
    }

    [MethodImpl(HotLoop)]
    public PointStatus Apply(ref double x, ref double y, ref double z)
    {
        var triangle = Hinted(x, y);
        triangle = triangle >= 0 ? triangle : Search(x, y);
        triangle = triangle >= 0 || _fallback == Fallback.None ? triangle : Nearest(x, y);
        if (triangle < 0)
        {
            return PointStatus.OffSurface;
        }

        _maps[triangle].Move(ref x, ref y, ref z);
        return PointStatus.Ok;
    }

    private static double DistanceToSide(double x, double y, Point<double> start, Point<double> end)
    {
        double east = end.First - start.First;
        double north = end.Second - start.Second;
        var along = (((x - start.First) * east) + ((y - start.Second) * north)) / ((east * east) + (north * north));
        along = Math.Clamp(along, 0, 1);
        return double.Hypot(start.First + (along * east) - x, start.Second + (along * north) - y);
    }

    /// <summary>A triangle that holds the point, among those at the four nodes around it; or -1.</summary>
    [MethodImpl(Inline)]
    private int Hinted(double x, double y)
    {
        var last = _hintSide - 1;
        var across = (x - _left) * _hintsPerX;
        var up = (y - _bottom) * _hintsPerY;
        if (!(across >= 0 && across < last && up >= 0 && up < last))
        {
            return -1;
        }

        var nearestColumn = double.ConvertToIntegerNative<int>(across + 0.5);
        var nearestRow = double.ConvertToIntegerNative<int>(up + 0.5);
        var otherColumn = (2 * double.ConvertToIntegerNative<int>(across)) + 1 - nearestColumn;
        var otherRow = (2 * double.ConvertToIntegerNative<int>(up)) + 1 - nearestRow;
        for (var corner = 0; corner < 4; corner++)
        {
            // After the nearest comes the opposite one, which is likeliest to differ.
            var column = corner % 2 == 0 ? nearestColumn : otherColumn;
            var row = corner is 0 or 3 ? nearestRow : otherRow;

            ref var hint = ref _hints[(row * _hintSide) + column];
            if (hint == 0)
            {
                hint = 2 + Search(_left + (column / _hintsPerX), _bottom + (row / _hintsPerY));
            }

            if (hint > 1 && _maps[hint - 2].Holds(x, y))
            {
                return hint - 2;
            }
        }

        return -1;
    }

    /// <summary>The first triangle that holds the point, or -1.</summary>
    [MethodImpl(HotLoop)]
    private int Search(double x, double y)
    {
        var bucket = (Cell(y - _bottom, _height) * _side) + Cell(x - _left, _width);
        foreach (var triangle in _triangles.AsSpan(_starts[bucket].._starts[bucket + 1]))
        {
            if (_maps[triangle].Holds(x, y))
            {
                return triangle;
            }
        }

        return -1;
    }

    private int Nearest(double x, double y)
    {
        var nearest = -1;
        var least = double.PositiveInfinity;
        for (var triangle = 0; triangle < _corners.Length / 3; triangle++)
        {
            // A triangle without an area has no map to extend.
            var distance = DistanceTo(triangle, x, y);
            if (distance < least && _maps[triangle].HasArea)
            {
                nearest = triangle;
                least = distance;
            }
        }

        return nearest;
    }

    private double DistanceTo(int triangle, double x, double y)
    {
        Point<double> a = _from[_corners[3 * triangle]];
        Point<double> b = _from[_corners[(3 * triangle) + 1]];
        Point<double> c = _from[_corners[(3 * triangle) + 2]];
        return _fallback == Fallback.NearestCentroid
            ? double.Hypot(((a.First + b.First + c.First) / 3) - x, ((a.Second + b.Second + c.Second) / 3) - y)
            : Math.Min(DistanceToSide(x, y, a, b), Math.Min(DistanceToSide(x, y, b, c), DistanceToSide(x, y, c, a)));
    }

    private int Cell(double offset, double size) => Math.Clamp((int)(offset / size * _side), 0, _side - 1);

    private Buckets Extent(int triangle)
    {
        Point<double> a = _from[_corners[3 * triangle]];
        Point<double> b = _from[_corners[(3 * triangle) + 1]];
        Point<double> c = _from[_corners[(3 * triangle) + 2]];
        return new(
            Cell(Math.Min(a.First, Math.Min(b.First, c.First)) - _left - (Slack * _width), _width),
            Cell(Math.Max(a.First, Math.Max(b.First, c.First)) - _left + (Slack * _width), _width),
            Cell(Math.Min(a.Second, Math.Min(b.Second, c.Second)) - _bottom - (Slack * _height), _height),
            Cell(Math.Max(a.Second, Math.Max(b.Second, c.Second)) - _bottom + (Slack * _height), _height)
        );
    }

    private void ForEachBucket(Action<int, int> visit)
    {
        for (var triangle = (_corners.Length / 3) - 1; triangle >= 0; triangle--)
        {
            var (left, right, bottom, top) = Extent(triangle);
            for (var row = bottom; row <= top; row++)
            {
                for (var column = left; column <= right; column++)
                {
                    visit((row * _side) + column, triangle);
                }
            }
        }
    }

    /// <summary>The buckets that a triangle's box touches, limits included.</summary>
    private readonly record struct Buckets(int Left, int Right, int Bottom, int Top)
    {
        public long Count => (long)(Right - Left + 1) * (Top - Bottom + 1);
    }
}
