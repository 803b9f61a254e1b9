namespace Datumsmith.Methods;

/// <summary>
/// Geographic to geocentric (IOGP 7-2, method 9602), and back by three rounds of Bowring's iteration. Good to 1e-15 of
/// the radius. Points within a tenth of the radius of the centre are refused.
/// </summary>
/// <param name="ellipsoid">The datum's ellipsoid.</param>
public readonly struct GeocentricConversion(Ellipsoid ellipsoid) : IMethod
{
    // Symbols:
    //   phi, lambda, h   latitude, longitude and ellipsoidal height
    //   a, b, e          the two semi-axes and the eccentricity
    //   nu               the radius of curvature east to west, = a / sqrt(1 - e^2 sin^2 phi)
    //   p                the distance from the axis
    //   beta             the reduced latitude, with tan beta = (b / a) tan phi
    //
    // Forward:  p = (nu + h) cos phi      X = p cos lambda      Y = p sin lambda      Z = ((1 - e^2) nu + h) sin phi
    // Inverse (Bowring 1976):
    //   tan phi = (Z + e^2 (a^2 / b) sin^3 beta) / (p - e^2 a cos^3 beta)
    //   h = p cos phi + Z sin phi - a^2 / nu
    private readonly double _a = ellipsoid.SemiMajorAxis;
    private readonly double _e2 = ellipsoid.EccentricitySquared;
    private readonly double _axisRatio = 1 - ellipsoid.Flattening;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) => ToGeocentric(ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => ToGeographic(ref point, ref guard);

    [MethodImpl(Inline)]
    internal PointStatus ToGeocentric<T>(ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        SinCos(point.First * Radians, out var sin, out var cos);
        SinCosDegrees(WrapDegrees(point.Second), out var sinLambda, out var cosLambda);
        var nu = _a / T.Sqrt(T.Fma(sin * sin, -_e2, 1));
        var p = (nu + point.Third) * T.Abs(cos);
        point = new(p * cosLambda, p * sinLambda, T.Fma(nu, 1 - _e2, point.Third) * sin);
        return PointStatus.Ok;
    }

    /// <summary>The same as a call, for a formula that has no room to inline it.</summary>
    [MethodImpl(HotLoop)]
    internal PointStatus ToGeocentricApart<T>(ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> => ToGeocentric(ref point, ref guard);

    /// <summary>A rough result is from one round: micrometres out on the ground, and decimetres in orbit.</summary>
    [MethodImpl(HotLoop)]
    internal PointStatus ToGeographic<T>(ref Point<T> point, ref Guard<T> guard, bool isRough = false)
        where T : struct, ILane<T>
    {
        var (x, y, z) = point;
        var p = T.Sqrt(T.Fma(x, x, y * y));
        if (!guard.Within(_a * _a / 100, T.Fma(p, p, z * z)))
        {
            return PointStatus.OutsideDomain;
        }

        // The latitude is kept as the two sides of its tangent. The first guess is right on the ellipsoid itself.
        T rise = z;
        T run = p * (1 - _e2);
        for (var i = 0; i < (isRough ? 1 : 3); i++)
        {
            var reduced = rise * _axisRatio;
            var norm = 1 / T.Sqrt(T.Fma(reduced, reduced, run * run));
            T sinBeta = reduced * norm;
            T cosBeta = run * norm;
            rise = T.Fma(sinBeta * sinBeta * sinBeta, _e2 * _a / _axisRatio, z);
            run = T.Fma(cosBeta * cosBeta * cosBeta, -_e2 * _a, p);
        }

        var length = T.Sqrt(T.Fma(rise, rise, run * run));
        T sin = rise / length;
        T cos = run / length;
        var height = T.Fma(p, cos, z * sin) - (_a * T.Sqrt(T.Fma(sin * sin, -_e2, 1)));
        point = new(Atan2(rise, run) * Degrees, Atan2(y, x) * Degrees, height);
        return PointStatus.Ok;
    }
}
