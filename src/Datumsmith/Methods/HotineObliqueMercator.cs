namespace Datumsmith.Methods;

/// <summary>
/// Hotine's oblique Mercator (IOGP 7-2, methods 9812 and 9815). With an azimuth of 90 degrees it is the Swiss and
/// Hungarian projection. The two poles of the central line are refused.
/// </summary>
public readonly struct HotineObliqueMercator : IMethod, IProjection
{
    // Hotine's aposphere is Gauss's sphere at the centre, so the published formulas come to a Mercator projection of
    // that sphere along the central line. With R its radius, k the scale factor, alpha the line's azimuth, and gamma
    // the line's bearing on the grid:
    //   along = east sin alpha + north cos alpha        across = east cos alpha - north sin alpha
    //   u = R k atan2(along, up) + uc                   v = R k atanh(across)
    //   x = v cos gamma + u sin gamma                   y = u cos gamma - v sin gamma
    // uc is zero for a false origin at the centre. Otherwise u counts from the sphere's equator, and
    // uc = R k atan(tan chi0 / cos alpha).
    private readonly GridOrigin _origin;
    private readonly GaussSphere _sphere;
    private readonly double _radius;
    private readonly double _centreU;
    private readonly double _sinAzimuth;
    private readonly double _cosAzimuth;
    private readonly double _sinSkew;
    private readonly double _cosSkew;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public HotineObliqueMercator(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double azimuth,
        double gridBearing,
        double scaleFactor,
        double falseEasting,
        double falseNorthing,
        bool originAtCentre
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _sphere = new(ellipsoid, latitudeOfOrigin);
        _radius = _sphere.Radius * scaleFactor;
        (_sinAzimuth, _cosAzimuth) = double.SinCosPi(azimuth / 180);
        (_sinSkew, _cosSkew) = double.SinCosPi(gridBearing / 180);

        var centre = _sphere.Centre;
        _centreU = originAtCentre
            ? 0
            : _radius * Math.Atan2(centre.SinCentre, centre.CosCentre * Math.Abs(_cosAzimuth));
    }

    static Traits IMethod.Traits => Traits.InHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        _sphere.FromEllipsoid(point.First, _origin.FromMeridian(point), ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var vector = _sphere.Centre.FromGlobe(halfway);
        var along = T.Fma(vector.East, _sinAzimuth, vector.North * _cosAzimuth);
        var across = T.Fma(vector.East, _cosAzimuth, vector.North * -_sinAzimuth);
        var u = T.Fma(Atan2(along, vector.Up), _radius, _centreU);
        var v = AtanhOfSine(across, Hypot(along, vector.Up)) * _radius;
        _origin.Place(ref point, T.Fma(v, _cosSkew, u * _sinSkew), T.Fma(u, _cosSkew, v * -_sinSkew));
        return guard.Within(across, 1 - 1e-12) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var angle = (T.Fma(y, _cosSkew, x * _sinSkew) - _centreU) * (Degrees / _radius);
        if (!guard.Within(angle, 180 + 1e-7))
        {
            return PointStatus.OutsideDomain;
        }

        TanhSech(T.Fma(x, _cosSkew, y * -_sinSkew) / _radius, out var across, out var inPlane);
        SinCosDegrees(angle, out var sin, out var cos);
        var along = inPlane * sin;
        LocalVector<T> vector = new(
            T.Fma(along, _sinAzimuth, across * _cosAzimuth),
            T.Fma(along, _cosAzimuth, across * -_sinAzimuth),
            inPlane * cos
        );
        _sphere.Centre.ToGlobe(vector, ref halfway);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard) =>
        _sphere.ToEllipsoid(halfway, _origin, ref point);
}
