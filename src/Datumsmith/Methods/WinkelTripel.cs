namespace Datumsmith.Methods;

/// <summary>Winkel's Tripel projection of a sphere: the mean of Aitoff's and the equirectangular (Snyder and Voxland 1989).</summary>
/// <param name="ellipsoid">The datum's ellipsoid. Its semi-major axis is the sphere's radius.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="standardParallel">Degrees: that of the equirectangular part.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
public readonly struct WinkelTripel(
    Ellipsoid ellipsoid,
    double centralMeridian,
    double standardParallel,
    double falseEasting,
    double falseNorthing
) : IMethod, IProjection, IForwardFormula
{
    // With cos alpha = cos phi cos(lambda / 2), and phi1 the standard parallel:
    //   x = (R / 2) (lambda cos phi1 + 2 cos phi sin(lambda / 2) alpha / sin alpha)
    //   y = (R / 2) (phi + sin phi alpha / sin alpha)
    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly double _radius = ellipsoid.SemiMajorAxis;
    private readonly double _cosParallel = Math.Cos(standardParallel * Radians);

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        Map(point.First, _origin.FromMeridian(point), out var x, out var y);
        _origin.Place(ref point, x, y);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var isInBox =
            guard.Within(y, (_radius * Math.PI / 2) + GridOrigin.EdgeRounding) && guard.Within(x, Math.PI * _radius);

        // The guess takes the parallels as straight.
        var latitude = Clamp(y * (Degrees / _radius), 85);
        SinCos(latitude * Radians, out _, out var cos);
        var fromMeridian = Clamp(x * (2 * Degrees / _radius) / (cos + _cosParallel), 180);
        if (!isInBox || !PlaneNewton.Solve(this, x, y, ref latitude, ref fromMeridian, ref guard))
        {
            return PointStatus.OutsideDomain;
        }

        const double Rounding = 1e-7;
        _origin.Locate(ref point, Clamp(latitude, 90), Clamp(fromMeridian, 180));
        return guard.Within(latitude, 90 + Rounding) && guard.Within(fromMeridian, 180 + Rounding)
            ? PointStatus.Ok
            : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    void IForwardFormula.Map<T>(in T latitude, in T fromMeridian, out T x, out T y) =>
        Map(latitude, fromMeridian, out x, out y);

    [MethodImpl(HotLoop)]
    private void Map<T>(in T latitude, in T fromMeridian, out T x, out T y)
        where T : struct, ILane<T>
    {
        SinCosDegrees(WrapDegrees(latitude), out var sin, out var cos);
        SinCosDegrees(WrapDegrees(fromMeridian * 0.5), out var sinHalf, out var cosHalf);
        var east = cos * sinHalf;
        var sinAlpha = Hypot(east, sin);
        var stretch = T.IfLess(sinAlpha, 1e-9, 1, Atan2(sinAlpha, cos * cosHalf) / sinAlpha);
        x = T.Fma(fromMeridian, Radians * _cosParallel, east * stretch * 2) * (_radius / 2);
        y = T.Fma(latitude, Radians, sin * stretch) * (_radius / 2);
    }
}
