namespace Datumsmith.Methods;

/// <summary>Bonne's projection (IOGP 7-2, method 9827).</summary>
public readonly struct Bonne : IMethod, IProjection
{
    // The parallels are arcs about one apex, true to scale along themselves and along the central meridian. With M the
    // distance from the equator along a meridian, r the radius of a parallel, and phi0 the latitude of origin:
    //   rho0 = r0 / sin phi0      rho = rho0 + M0 - M      theta = r lambda / rho
    //   x = rho sin theta         y = rho0 - rho cos theta
    // Radii have the sign of phi0.
    private readonly GridOrigin _origin;
    private readonly MeridianArc _arc;
    private readonly double _originRadius;
    private readonly double _equatorRadius;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public Bonne(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _arc = new(ellipsoid);
        _originRadius =
            ellipsoid.SemiMajorAxis
            * Cone.ParallelRadius(ellipsoid, latitudeOfOrigin)
            / Math.Sin(latitudeOfOrigin * Radians);
        _equatorRadius = _originRadius + _arc.At(latitudeOfOrigin);
    }

    static Traits IMethod.Traits => Traits.InverseInHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        _arc.AtDegrees(point.First, out var distance, out var metresPerDegree);
        var radius = _equatorRadius - distance;

        // With its origin at a pole, the apex is on the map.
        var theta = T.IfLess(T.Abs(radius), 1e-6, 0, _origin.FromMeridian(point) * metresPerDegree * Degrees / radius);
        SinCosDegrees(Clamp(theta, 180), out var sin, out var cos);
        _origin.Place(ref point, radius * sin, T.Fma(-radius, cos, _originRadius));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var down = _originRadius - y;
        var radius = T.FlipSign(Hypot(x, down), _equatorRadius);
        var distance = _equatorRadius - radius;
        if (!guard.Within(distance, _arc.Quadrant + GridOrigin.EdgeRounding))
        {
            return PointStatus.OutsideDomain;
        }

        var theta = Atan2(T.FlipSign(x, _equatorRadius), T.FlipSign(down, _equatorRadius));
        halfway.Keep(distance, radius * theta);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (distance, alongParallel) = halfway;
        var latitude = _arc.ToLatitude(distance);
        _arc.AtDegrees(latitude, out _, out var metresPerDegree);
        return _origin.LocateOnParallel(ref point, ref guard, latitude, alongParallel, metresPerDegree);
    }
}
