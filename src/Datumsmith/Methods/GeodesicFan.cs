namespace Datumsmith.Methods;

/// <summary>The geodesics that leave one centre, on lanes. Two azimuthal projections are made of them.</summary>
internal readonly struct GeodesicFan
{
    // A geodesic is a great circle on the sphere of reduced latitudes beta, with tan beta = (1 - f) tan phi. With alpha
    // its azimuth at the centre, sigma its arc and omega the longitude on that sphere (Karney 2013, equations 7 to 25):
    //   s = b I1(sigma)        lambda = omega - f sin alpha0 I3(sigma)
    // alpha0 is the azimuth at the equator. I1 and I3 are series in epsilon, which is n cos^2 alpha0 to first order.
    private const int MostRounds = 100;

    private readonly Tilt _centre;
    private readonly double _b;
    private readonly double _f;
    private readonly double _n;
    private readonly double _secondE2;

    public GeodesicFan(Ellipsoid ellipsoid, double latitude)
    {
        _b = ellipsoid.SemiMinorAxis;
        _f = ellipsoid.Flattening;
        _n = ellipsoid.ThirdFlattening;
        _secondE2 = ellipsoid.EccentricitySquared / (1 - ellipsoid.EccentricitySquared);
        Reduce<Scalar>(latitude, out var sin, out var cos);
        _centre = new(sin.Value, cos.Value);
    }

    public double SemiMinorAxis => _b;

    /// <summary>The longest arc in degrees. From a pole, geodesics are meridians and meet only at the other.</summary>
    public double LongestArc => 180 - 1e-6 - (360 * _f * _centre.CosCentre);

    /// <summary>Finds the geodesic to a point. It refuses the lanes that do not settle, and is false if none is left.</summary>
    [MethodImpl(Inline)]
    public bool Aim<T>(
        T latitude,
        T lambda,
        out T sinAlpha,
        out T cosAlpha,
        out T sigma,
        out T distance,
        ref Guard<T> guard
    )
        where T : struct, ILane<T>
    {
        Reduce(latitude, out var sinBeta, out var cosBeta);

        // omega is the limit of omega <- lambda + lag(omega). A lane that has settled stands still.
        var omega = lambda;
        T step = 0;
        T previous = 0;
        for (var round = 0; ; round++)
        {
            var vector = _centre.FromGlobe(sinBeta, cosBeta, WrapDegrees(omega));
            var sinSigma = Hypot(vector.East, vector.North);
            sinAlpha = vector.East / (sinSigma + 1e-300);
            cosAlpha = vector.North / (sinSigma + 1e-300);
            sigma = Atan2(sinSigma, vector.Up) * Degrees;
            Follow(sinAlpha, cosAlpha, sigma, out distance, out _, out var lag);

            const double Settled = 1e-13;
            var change = lambda + lag - omega;
            if (guard.HasSettled(change, Settled) || round == MostRounds)
            {
                return guard.Within(change, Settled) && guard.Within(sigma, LongestArc);
            }

            // The secant through the last two rounds saves two more. Its slope is within f of one, except near the antipode.
            step = round == 0 ? change : change * Clamp<T>(step / (previous - change), 0.99, 1.01);
            previous = change;
            omega = T.IfLess(Settled, T.Abs(change), omega + step, omega);
        }
    }

    /// <summary>Makes the point the end of an arc, whose lag <see cref="Follow"/> has given.</summary>
    [MethodImpl(Inline)]
    public void Reach<T>(T sinAlpha, T cosAlpha, T sigma, T lag, in GridOrigin origin, ref Point<T> point)
        where T : struct, ILane<T>
    {
        SinCosDegrees(sigma, out var sin, out var cos);
        _centre.ToGlobe<T>(new(sin * sinAlpha, sin * cosAlpha, cos), out var sinBeta, out var cosBeta, out var omega);
        origin.Locate(ref point, Atan(sinBeta, cosBeta * (1 - _f)) * Degrees, omega - lag);
    }

    /// <summary>
    /// An arc's length from the origin, its growth with sigma, and omega - lambda. Angles are in degrees.
    /// </summary>
    [MethodImpl(HotLoop)]
    public void Follow<T>(in T sinAlpha, in T cosAlpha, in T sigma, out T distance, out T slope, out T lag)
        where T : struct, ILane<T>
    {
        Ends(
            cosAlpha,
            sigma,
            out var sinStart,
            out var cosStart,
            out var sinEnd,
            out var cosEnd,
            out var k2,
            out var eps
        );
        var eps2 = eps * eps;

        // I1, equations 15 to 18.
        var a1 = T.Fma(eps2, T.Fma(eps2, 1.0 / 64, 1.0 / 4), 1) / (1 - eps);
        var c1 = eps * T.Fma(eps2, 3.0 / 16, -1.0 / 2);
        var c2 = eps2 * T.Fma(eps2, 1.0 / 32, -1.0 / 16);
        var c3 = eps2 * eps * (-1.0 / 48);
        var c4 = eps2 * eps2 * (-5.0 / 512);
        var waves = Sines(sinEnd, cosEnd, c1, c2, c3, c4) - Sines(sinStart, cosStart, c1, c2, c3, c4);
        distance = T.Fma(sigma, Radians, waves) * a1 * _b;
        slope = T.Sqrt(T.Fma(k2 * sinEnd, sinEnd, 1)) * (_b * Radians);

        // I3, equations 23 to 25. It is multiplied by f, and needs one order less.
        var a3 = 1 - (eps * T.Fma(eps, T.Fma(eps, 1.0 / 16, (1.0 / 4) + (_n / 8)), (1 - _n) / 2));
        c1 = eps * T.Fma(eps, T.Fma(eps, 3.0 / 64, 1.0 / 8), (1 - _n) / 4);
        c2 = eps2 * T.Fma(eps, 3.0 / 64, (1.0 / 16) - (3 * _n / 32));
        c3 = eps2 * eps * (5.0 / 192);
        waves = Sines(sinEnd, cosEnd, c1, c2, c3, 0) - Sines(sinStart, cosStart, c1, c2, c3, 0);
        lag = T.Fma(waves, Degrees, sigma) * a3 * sinAlpha * (_f * _centre.CosCentre);
    }

    /// <summary>
    /// How far two neighbouring geodesics lie apart at the end of an arc (equations 38 to 43).
    /// </summary>
    /// <param name="cosAlpha">Of the azimuth.</param>
    /// <param name="sigma">The arc in degrees.</param>
    /// <param name="reducedLength">m12 / b: for two that leave the centre at a small angle, over that angle.</param>
    /// <param name="scale">M12: for two that start side by side, over their distance there.</param>
    [MethodImpl(HotLoop)]
    public void Spread<T>(in T cosAlpha, in T sigma, out T reducedLength, out T scale)
        where T : struct, ILane<T>
    {
        Ends(
            cosAlpha,
            sigma,
            out var sinStart,
            out var cosStart,
            out var sinEnd,
            out var cosEnd,
            out var k2,
            out var eps
        );

        // J = I1 - I2, with the two series subtracted term by term to epsilon^4.
        var eps2 = eps * eps;
        var mean = eps * T.Fma(eps, T.Fma(eps, T.Fma(eps, 9.0 / 8, 3.0 / 2), 1), 2);
        var c1 = eps * T.Fma(eps, T.Fma(eps, T.Fma(eps, -1.0 / 4, -5.0 / 8), 0), -1);
        var c2 = eps2 * T.Fma(eps, T.Fma(eps, -1.0 / 8, 1.0 / 8), -1.0 / 4);
        var c3 = eps2 * eps * T.Fma(eps, 1.0 / 12, -1.0 / 8);
        var c4 = eps2 * eps2 * (-5.0 / 64);
        var waves = Sines(sinEnd, cosEnd, c1, c2, c3, c4) - Sines(sinStart, cosStart, c1, c2, c3, c4);
        var j = T.Fma(sigma * Radians, mean, waves);

        var stretchStart = T.Sqrt(T.Fma(k2 * sinStart, sinStart, 1));
        var stretchEnd = T.Sqrt(T.Fma(k2 * sinEnd, sinEnd, 1));
        var across = T.Fma(stretchEnd, sinEnd, -cosEnd * j);
        reducedLength = T.Fma(across, cosStart, -stretchStart * sinStart * cosEnd);
        scale = T.Fma(across, sinStart / stretchStart, cosStart * cosEnd);
    }

    /// <summary>c1 sin 2x + ... + c4 sin 8x, by Clenshaw's recurrence.</summary>
    [MethodImpl(InlineSinceNet9)]
    private static T Sines<T>(in T sin, in T cos, in T c1, in T c2, in T c3, in T c4)
        where T : struct, ILane<T>
    {
        var twiceCos2X = T.Fma(sin * sin, -4, 2);
        var b3 = T.Fma(twiceCos2X, c4, c3);
        var b2 = T.Fma(twiceCos2X, b3, c2 - c4);
        return T.Fma(twiceCos2X, b2, c1 - b3) * sin * cos * 2;
    }

    [MethodImpl(InlineSinceNet9)]
    private void Reduce<T>(in T latitude, out T sinBeta, out T cosBeta)
        where T : struct, ILane<T>
    {
        SinCos(latitude * Radians, out var sin, out var cos);
        var length = Hypot(sin * (1 - _f), cos);
        sinBeta = sin * (1 - _f) / length;
        cosBeta = T.Abs(cos) / length;
    }

    /// <summary>An arc's two ends, as arcs from where its geodesic crosses the equator; k^2; and epsilon.</summary>
    [MethodImpl(Inline)]
    private void Ends<T>(
        in T cosAlpha,
        in T sigma,
        out T sinStart,
        out T cosStart,
        out T sinEnd,
        out T cosEnd,
        out T k2,
        out T eps
    )
        where T : struct, ILane<T>
    {
        var cosAlpha0 = Hypot(cosAlpha * _centre.CosCentre, _centre.SinCentre) + 1e-300;
        sinStart = _centre.SinCentre / cosAlpha0;
        cosStart = cosAlpha * _centre.CosCentre / cosAlpha0;
        SinCosDegrees(WrapDegrees(sigma), out var sin, out var cos);
        sinEnd = T.Fma(sinStart, cos, cosStart * sin);
        cosEnd = T.Fma(cosStart, cos, -sinStart * sin);

        k2 = cosAlpha0 * cosAlpha0 * _secondE2;
        eps = k2 / T.Fma(T.Sqrt(k2 + 1) + 1, 2, k2);
    }
}
