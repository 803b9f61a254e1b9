namespace Datumsmith.Methods;

/// <summary>
/// The projection of Colombia's city grids, onto a plane at the city's height (IOGP 7-2, method 1052). It reaches
/// 8 degrees from the origin, and up to latitude 80.
/// </summary>
public readonly struct ColombiaUrban : IMethod, IProjection
{
    // With h0 the plane's height, p = nu lambda cos phi, and rho(m) the meridian's radius half way to the origin:
    //   x = (1 + h0 / nu0) p
    //   y = (1 + h0 / rho(m)) rho0 (phi - phi0 + p^2 tan phi0 / (2 rho0 nu0))
    private const double ReachDegrees = 8;
    private const double GreatestLatitude = 80;

    private readonly GridOrigin _origin;
    private readonly double _a;
    private readonly double _e2;
    private readonly double _originPhi;
    private readonly double _originRho;
    private readonly double _eastScale;
    private readonly double _bend;
    private readonly double _height;
    private readonly double _inverseEastScale;
    private readonly double _perOriginRadius;
    private readonly double _degreesPerMetre;

    /// <summary>One over the north radius, by the radians from the origin. It is fitted over the reach, to 2e-15 of itself.</summary>
    private readonly Quintic _perNorthRadius;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public ColombiaUrban(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double planeHeight,
        double falseEasting,
        double falseNorthing
    )
    {
        var nu = ellipsoid.PrimeVerticalRadius(latitudeOfOrigin);
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _a = ellipsoid.SemiMajorAxis;
        _e2 = ellipsoid.EccentricitySquared;
        _originPhi = latitudeOfOrigin * Radians;
        _originRho = ellipsoid.MeridianRadius(latitudeOfOrigin);
        _eastScale = 1 + (planeHeight / nu);
        _bend = Math.Tan(_originPhi) / (2 * _originRho * nu);
        _height = planeHeight;
        _inverseEastScale = 1 / _eastScale;
        _perOriginRadius = 1 / (_originRho + planeHeight);
        _degreesPerMetre = Degrees / _a;

        var made = this;
        _perNorthRadius = Quintic.Fit(
            north => 1 / made.NorthRadius<Scalar>(made._originPhi + north).Value,
            reach: ReachDegrees * Radians
        );
    }

    static Traits IMethod.Traits => Traits.InverseInHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var phi = point.First * Radians;
        var fromMeridian = _origin.FromMeridian(point);
        var p = ParallelRadius(phi) * fromMeridian * Radians;
        _origin.Place(ref point, p * _eastScale, T.Fma(p * p, _bend, phi - _originPhi) * NorthRadius(phi));
        return IsInRange(phi, fromMeridian, margin: 0, ref guard) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var p = x * _inverseEastScale;

        // rho(m) hardly changes with the latitude, so the origin's gives seven digits, and one round seven more.
        var straightened = p * p * -_bend;
        var guess = T.Fma(y, _perOriginRadius, straightened);
        var phi = T.Fma(y, _perNorthRadius.At(guess), straightened) + _originPhi;

        halfway.Keep(p, phi);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (p, phi) = halfway;
        SinCos(phi, out _, out var cos);
        var fromMeridian = p * _degreesPerMetre / cos * T.Sqrt(T.Fma(cos * cos, _e2, 1 - _e2));
        _origin.Locate(ref point, phi * Degrees, fromMeridian);
        return IsInRange(phi, fromMeridian, margin: 1e-7, ref guard) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    private bool IsInRange<T>(T phi, T fromMeridian, double margin, ref Guard<T> guard)
        where T : struct, ILane<T> =>
        guard.Within((phi - _originPhi) * Degrees, ReachDegrees + margin)
        && guard.Within(fromMeridian, ReachDegrees + margin)
        && guard.Within(phi * Degrees, GreatestLatitude + margin);

    [MethodImpl(Inline)]
    private T ParallelRadius<T>(T phi)
        where T : struct, ILane<T>
    {
        SinCos(phi, out var sin, out var cos);
        return cos * _a / T.Sqrt(T.Fma(sin * sin, -_e2, 1));
    }

    /// <summary>(1 + h0 / rho(m)) rho0.</summary>
    [MethodImpl(Inline)]
    private T NorthRadius<T>(T phi)
        where T : struct, ILane<T>
    {
        SinCos((phi + _originPhi) * 0.5, out var sin, out _);
        var w2 = T.Fma(sin * sin, -_e2, 1);
        return T.Fma(w2 * T.Sqrt(w2), _height / (_a * (1 - _e2)), 1) * _originRho;
    }
}
