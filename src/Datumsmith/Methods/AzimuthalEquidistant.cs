namespace Datumsmith.Methods;

/// <summary>
/// The azimuthal equidistant projection, by geodesics from the origin (IOGP 7-2, method 1125). On an ellipsoid, points
/// within about a degree of the one opposite the origin are refused, as their geodesics cross.
/// </summary>
public readonly struct AzimuthalEquidistant : IMethod, IProjection
{
    // A geodesic is a great circle on the sphere of reduced latitudes beta, with tan beta = (1 - f) tan phi. With alpha
    // its azimuth at the origin, sigma its arc and omega the longitude on that sphere (Karney 2013, equations 7 to 25):
    //   s = b I1(sigma)        lambda = omega - f sin alpha0 I3(sigma)        x = s sin alpha        y = s cos alpha
    // alpha0 is the azimuth at the equator. I1 and I3 are series in epsilon, which is n cos^2 alpha0 to first order.
    private const int MostRounds = 100;

    private readonly GridOrigin _origin;
    private readonly Tilt _centre;
    private readonly double _b;
    private readonly double _f;
    private readonly double _n;
    private readonly double _secondE2;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public AzimuthalEquidistant(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _b = ellipsoid.SemiMinorAxis;
        _f = ellipsoid.Flattening;
        _n = ellipsoid.ThirdFlattening;
        _secondE2 = ellipsoid.EccentricitySquared / (1 - ellipsoid.EccentricitySquared);
        Reduce<Scalar>(latitudeOfOrigin, out var sin, out var cos);
        _centre = new(sin.Value, cos.Value);
    }

    /// <summary>The longest arc in degrees. From a pole, geodesics are meridians and meet only at the other.</summary>
    private double LongestArc => 180 - 1e-6 - (360 * _f * _centre.CosCentre);

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        Reduce(point.First, out var sinBeta, out var cosBeta);
        var lambda = _origin.FromMeridian(point);

        // omega is the limit of omega <- lambda + lag(omega). A lane that has settled stands still.
        var omega = lambda;
        for (var round = 0; ; round++)
        {
            var vector = _centre.FromGlobe(sinBeta, cosBeta, WrapDegrees(omega));
            var sinSigma = Hypot(vector.East, vector.North);
            var sinAlpha = vector.East / (sinSigma + 1e-300);
            var cosAlpha = vector.North / (sinSigma + 1e-300);
            var sigma = Atan2(sinSigma, vector.Up) * Degrees;
            Follow(sinAlpha, cosAlpha, sigma, out var distance, out _, out var lag);

            const double Settled = 1e-13;
            var change = lambda + lag - omega;
            if (guard.HasSettled(change, Settled) || round == MostRounds)
            {
                _origin.Place(ref point, distance * sinAlpha, distance * cosAlpha);
                return guard.Within(change, Settled) && guard.Within(sigma, LongestArc)
                    ? PointStatus.Ok
                    : PointStatus.OutsideDomain;
            }

            omega = T.IfLess(Settled, T.Abs(change), omega + change, omega);
        }
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var wanted = Hypot(x, y);
        if (!guard.Within(wanted, 1.01 * Math.PI * _b))
        {
            return PointStatus.OutsideDomain;
        }

        // Newton's method for sigma. The last round is for the lag.
        var sinAlpha = x / (wanted + 1e-300);
        var cosAlpha = y / (wanted + 1e-300);
        T sigma = wanted * (Degrees / _b);
        T lag = 0;
        for (var i = 0; i < 3; i++)
        {
            Follow(sinAlpha, cosAlpha, sigma, out var distance, out var slope, out lag);
            sigma += (wanted - distance) / slope;
        }

        SinCosDegrees(sigma, out var sin, out var cos);
        _centre.ToGlobe<T>(new(sin * sinAlpha, sin * cosAlpha, cos), out var sinBeta, out var cosBeta, out var omega);
        _origin.Locate(ref point, Atan(sinBeta, cosBeta * (1 - _f)) * Degrees, omega - lag);
        return guard.Within(sigma, LongestArc + 1e-9) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    /// <summary>c1 sin 2x + ... + c4 sin 8x, by Clenshaw's recurrence.</summary>
    [MethodImpl(InlineIfRoom)]
    private static T Sines<T>(in T sin, in T cos, in T c1, in T c2, in T c3, in T c4)
        where T : struct, ILane<T>
    {
        var twiceCos2X = T.Fma(sin * sin, -4, 2);
        var b3 = T.Fma(twiceCos2X, c4, c3);
        var b2 = T.Fma(twiceCos2X, b3, c2 - c4);
        return T.Fma(twiceCos2X, b2, c1 - b3) * sin * cos * 2;
    }

    [MethodImpl(InlineIfRoom)]
    private void Reduce<T>(in T latitude, out T sinBeta, out T cosBeta)
        where T : struct, ILane<T>
    {
        SinCos(latitude * Radians, out var sin, out var cos);
        var length = Hypot(sin * (1 - _f), cos);
        sinBeta = sin * (1 - _f) / length;
        cosBeta = T.Abs(cos) / length;
    }

    /// <summary>
    /// An arc's length from the origin, its growth with sigma, and omega - lambda. Angles are in degrees.
    /// </summary>
    [MethodImpl(HotLoop)]
    private void Follow<T>(in T sinAlpha, in T cosAlpha, in T sigma, out T distance, out T slope, out T lag)
        where T : struct, ILane<T>
    {
        // 1. The two ends, as arcs from where the geodesic crosses the equator.
        var cosAlpha0 = Hypot(cosAlpha * _centre.CosCentre, _centre.SinCentre) + 1e-300;
        var sinStart = _centre.SinCentre / cosAlpha0;
        var cosStart = cosAlpha * _centre.CosCentre / cosAlpha0;
        SinCosDegrees(WrapDegrees(sigma), out var sin, out var cos);
        var sinEnd = T.Fma(sinStart, cos, cosStart * sin);
        var cosEnd = T.Fma(cosStart, cos, -sinStart * sin);

        var k2 = cosAlpha0 * cosAlpha0 * _secondE2;
        var eps = k2 / T.Fma(T.Sqrt(k2 + 1) + 1, 2, k2);
        var eps2 = eps * eps;

        // 2. I1, equations 15 to 18.
        var a1 = T.Fma(eps2, T.Fma(eps2, 1.0 / 64, 1.0 / 4), 1) / (1 - eps);
        var c1 = eps * T.Fma(eps2, 3.0 / 16, -1.0 / 2);
        var c2 = eps2 * T.Fma(eps2, 1.0 / 32, -1.0 / 16);
        var c3 = eps2 * eps * (-1.0 / 48);
        var c4 = eps2 * eps2 * (-5.0 / 512);
        var waves = Sines(sinEnd, cosEnd, c1, c2, c3, c4) - Sines(sinStart, cosStart, c1, c2, c3, c4);
        distance = T.Fma(sigma, Radians, waves) * a1 * _b;
        slope = T.Sqrt(T.Fma(k2 * sinEnd, sinEnd, 1)) * (_b * Radians);

        // 3. I3, equations 23 to 25. It is multiplied by f, and needs one order less.
        var a3 = 1 - (eps * T.Fma(eps, T.Fma(eps, 1.0 / 16, (1.0 / 4) + (_n / 8)), (1 - _n) / 2));
        c1 = eps * T.Fma(eps, T.Fma(eps, 3.0 / 64, 1.0 / 8), (1 - _n) / 4);
        c2 = eps2 * T.Fma(eps, 3.0 / 64, (1.0 / 16) - (3 * _n / 32));
        c3 = eps2 * eps * (5.0 / 192);
        waves = Sines(sinEnd, cosEnd, c1, c2, c3, 0) - Sines(sinStart, cosStart, c1, c2, c3, 0);
        lag = T.Fma(waves, Degrees, sigma) * a3 * sinAlpha * (_f * _centre.CosCentre);
    }
}
