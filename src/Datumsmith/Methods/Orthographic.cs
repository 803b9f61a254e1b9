namespace Datumsmith.Methods;

/// <summary>
/// The ellipsoid as seen from far above the origin, scaled and turned (IOGP 7-2, methods 9840 and 1130). The far side
/// is refused.
/// </summary>
public readonly struct Orthographic : IMethod, IProjection
{
    // With (east, north, up) the unit normal at a point, k the scale factor and alpha the azimuth:
    //   u = nu east        v = nu north + e^2 (nu0 sin phi0 - nu sin phi) cos phi0
    //   x = k (u cos alpha - v sin alpha)        y = k (u sin alpha + v cos alpha)
    // The inverse meets the ellipsoid with the line through (u, v) that runs along the origin's normal.
    private readonly GridOrigin _origin;
    private readonly Tilt _centre;
    private readonly double _a;
    private readonly double _e2;
    private readonly double _centreV;
    private readonly double _scale;
    private readonly double _sinAzimuth;
    private readonly double _cosAzimuth;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public Orthographic(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double azimuth,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
    {
        var (sin, cos) = double.SinCosPi(latitudeOfOrigin / 180);
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _centre = new(sin, cos);
        _a = ellipsoid.SemiMajorAxis;
        _e2 = ellipsoid.EccentricitySquared;
        _centreV = _e2 * ellipsoid.PrimeVerticalRadius(latitudeOfOrigin) * sin * cos;
        _scale = scaleFactor;
        (_sinAzimuth, _cosAzimuth) = double.SinCosPi(azimuth / 180);
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        SinCos(point.First * Radians, out var sin, out var cos);
        var normal = _centre.FromGlobe(sin, cos, _origin.FromMeridian(point));
        var nu = _a / T.Sqrt(T.Fma(sin * sin, -_e2, 1));
        var u = nu * normal.East * _scale;
        var v = T.Fma(nu, T.Fma(sin, -_e2 * _centre.CosCentre, normal.North), _centreV) * _scale;
        _origin.Place(ref point, T.Fma(u, _cosAzimuth, v * -_sinAzimuth), T.Fma(u, _sinAzimuth, v * _cosAzimuth));
        return guard.Within(normal.Up - 1, 1 + 1e-14) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        // 1. u, and v from the Earth's centre, in units of a.
        _origin.Offset(point, out var x, out var y);
        var u = T.Fma(x, _cosAzimuth, y * _sinAzimuth) / (_scale * _a);
        var v = ((T.Fma(y, _cosAzimuth, x * -_sinAzimuth) / _scale) - _centreV) / _a;

        // 2. The height t above the Earth's centre solves u^2 + v^2 + t^2 + e'^2 (v cos phi0 + t sin phi0)^2 = 1.
        var secondE2 = _e2 / (1 - _e2);
        double sin = _centre.SinCentre;
        double cos = _centre.CosCentre;
        var square = 1 + (secondE2 * sin * sin);
        var halfLinear = v * (secondE2 * sin * cos);
        var constant = T.Fma(u, u, T.Fma(v * v, 1 + (secondE2 * cos * cos), -1));
        var discriminant = T.Fma(halfLinear, halfLinear, constant * -square);
        var root = T.Sqrt(T.IfLess(discriminant, 0, 0, discriminant));
        if (!guard.Within(discriminant - (root * root), 2 * GridOrigin.EdgeRounding / _a))
        {
            return PointStatus.OutsideDomain;
        }

        // 3. On the ellipsoid, tan phi = Z / ((1 - e^2) p).
        _centre.ToGlobe<T>(new(u, v, (root - halfLinear) / square), out var z, out var p, out var fromMeridian);
        _origin.Locate(ref point, Atan(z, p * (1 - _e2)) * Degrees, fromMeridian);
        return PointStatus.Ok;
    }
}
