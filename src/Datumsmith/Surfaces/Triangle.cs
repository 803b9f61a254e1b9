namespace Datumsmith.Surfaces;

/// <summary>The affine map of one triangle, which takes its corners A, B and C to their new places.</summary>
internal readonly struct Triangle
{
    // A point is A + u (B - A) + v (C - A). Cramer's rule gives u and v, and its divisions are done once.
    // This is in those units: a point on an edge belongs to the triangle despite rounding.
    public const double Slack = 1e-9;

    private readonly double _x;
    private readonly double _y;
    private readonly double _uPerX;
    private readonly double _uPerY;
    private readonly double _vPerX;
    private readonly double _vPerY;

    // The third of each is a change of height.
    private readonly Point<double> _newA;
    private readonly Point<double> _perU;
    private readonly Point<double> _perV;

    public Triangle(Point<double>[] from, Point<double>[] to, ReadOnlySpan<int> corners)
    {
        Point<double> Moved(int corner) => to[corner] with { Third = to[corner].Third - from[corner].Third };

        (_x, _y, _) = from[corners[0]];
        var (bx, by, _) = Less(from[corners[1]], from[corners[0]]);
        var (cx, cy, _) = Less(from[corners[2]], from[corners[0]]);
        var area = (bx * cy) - (by * cx);
        _uPerX = cy / area;
        _uPerY = -cx / area;
        _vPerX = -by / area;
        _vPerY = bx / area;
        _newA = Moved(corners[0]);
        _perU = Less(Moved(corners[1]), _newA);
        _perV = Less(Moved(corners[2]), _newA);
    }

    public bool HasArea => double.IsFinite(_uPerX + _uPerY + _vPerX + _vPerY);

    [MethodImpl(Inline)]
    public bool Holds(double x, double y)
    {
        var (u, v) = Locate(x, y);
        return u >= -Slack & v >= -Slack & u + v <= 1 + Slack;
    }

    [MethodImpl(Inline)]
    public void Move(ref double x, ref double y, ref double z)
    {
        var (u, v) = Locate(x, y);
        x = _newA.First + ((u * _perU.First) + (v * _perV.First));
        y = _newA.Second + ((u * _perU.Second) + (v * _perV.Second));
        z += _newA.Third + ((u * _perU.Third) + (v * _perV.Third));
    }

    private static Point<double> Less(Point<double> a, Point<double> b) =>
        new(a.First - b.First, a.Second - b.Second, a.Third - b.Third);

    [MethodImpl(Inline)]
    private (double U, double V) Locate(double x, double y) =>
        (((x - _x) * _uPerX) + ((y - _y) * _uPerY), ((x - _x) * _vPerX) + ((y - _y) * _vPerY));
}
