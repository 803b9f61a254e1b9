namespace Datumsmith.Methods;

/// <summary>Eckert's fourth projection of a sphere (Snyder 1987, chapter 32).</summary>
/// <param name="ellipsoid">The datum's ellipsoid. Its semi-major axis is the sphere's radius.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
public readonly struct EckertIV(Ellipsoid ellipsoid, double centralMeridian, double falseEasting, double falseNorthing)
    : IMethod,
        IProjection
{
    // theta + sin theta cos theta + 2 sin theta = (2 + pi / 2) sin phi
    // y = H sin theta        x = H (lambda / pi) (1 + cos theta)        H = 2 R sqrt(pi / (4 + pi))
    // The first has a double root at a pole. So it is solved for t = pi / 2 - |theta|, as G(t) = (2 + pi / 2) (1 - sin |phi|).
    private const double AtEquator = 2 + (Math.PI / 2);

    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly double _halfHeight = 2 * ellipsoid.SemiMajorAxis * Math.Sqrt(Math.PI / (4 + Math.PI));

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        // Newton's method. G is t^2 near a pole, and this start is within 6% everywhere.
        var wanted = T.Fma(Segment.DepthBelowPole(point.First), AtEquator, 1e-200);
        var root = T.Sqrt(wanted);
        var t = root / T.Fma(T.Sqrt(root), 0.15, 1);
        for (var i = 0; i < 4; i++)
        {
            SinCos(Clamp(t, Math.PI / 2), out var sin, out var cos);
            t = Clamp(t, Math.PI / 2);
            t += (wanted - G(t, sin, cos)) / (sin * (sin + 1) * 2);
        }

        SinCos(Clamp(t, Math.PI / 2), out var cosTheta, out var sinTheta);
        _origin.Place(
            ref point,
            _origin.FromMeridian(point) * (cosTheta + 1) * (_halfHeight / 180),
            T.FlipSign(sinTheta * _halfHeight, point.First)
        );
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        if (!guard.Within(y, _halfHeight + GridOrigin.EdgeRounding))
        {
            return PointStatus.OutsideDomain;
        }

        var sinTheta = Clamp(T.Abs(y) / _halfHeight, 1);
        var cosTheta = CosineOf(sinTheta);
        var depth = G(Atan(cosTheta, sinTheta), cosTheta, sinTheta) * (1 / AtEquator);
        return _origin.LocateOnParallel(
            ref point,
            ref guard,
            Segment.LatitudeAt(depth, y),
            x,
            (cosTheta + 1) * (_halfHeight / 180)
        );
    }

    /// <summary>t - sin t cos t + 2 (1 - cos t).</summary>
    [MethodImpl(Inline)]
    private static T G<T>(T t, T sin, T cos)
        where T : struct, ILane<T> => T.Fma(Segment.ArcLessSine(t * 2, sin * cos * 2), 0.5, sin * sin * 2 / (cos + 1));
}
