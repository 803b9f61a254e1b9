namespace Datumsmith.Methods;

/// <summary>Mollweide's projection of a sphere (Snyder 1987, chapter 31).</summary>
/// <param name="ellipsoid">The datum's ellipsoid. Its semi-major axis is the sphere's radius.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
public readonly struct Mollweide(Ellipsoid ellipsoid, double centralMeridian, double falseEasting, double falseNorthing)
    : IMethod,
        IProjection
{
    // 2 theta + sin 2 theta = pi sin phi        x = (2 sqrt 2 / pi) R lambda cos theta        y = sqrt 2 R sin theta
    // The first has a triple root at a pole. So it is solved for d = pi - 2 |theta|, as d - sin d = pi (1 - sin |phi|).
    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly double _halfHeight = Math.Sqrt(2) * ellipsoid.SemiMajorAxis;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        // Newton's method. With c^3 = 6 (d - sin d), the series d = c + c^3 / 60 + c^5 / 1400 is within 1.5%.
        var wanted = T.Fma(Segment.DepthBelowPole(point.First), Math.PI, 1e-200);
        var c = Exp(LogOfRatio<T>(wanted * 6, 1) * (1.0 / 3));
        var d = c * T.Fma(c * c, T.Fma(c * c, 1.0 / 1400, 1.0 / 60), 1);
        for (var i = 0; i < 3; i++)
        {
            SinCos(d * 0.5, out var sin, out var cos);
            d += (wanted - Segment.ArcLessSine(d, sin * cos * 2)) / (sin * sin * 2);
        }

        SinCos(Clamp(d * 0.5, Math.PI / 2), out var cosTheta, out var sinTheta);
        _origin.Place(
            ref point,
            _origin.FromMeridian(point) * cosTheta * (_halfHeight / 90),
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
        var depth = Segment.ArcLessSine(Atan(cosTheta, sinTheta) * 2, sinTheta * cosTheta * 2) * (1 / Math.PI);

        // The edge runs level at a pole, where rounding y narrows the parallel by decimetres.
        var slack = T.IfLess(cosTheta, 1e-7, 1, 0);
        var along = T.IfLess(T.Abs(x), slack, 0, x);
        return _origin.LocateOnParallel(
            ref point,
            ref guard,
            Segment.LatitudeAt(depth, y),
            along,
            cosTheta * (_halfHeight / 90)
        );
    }
}
