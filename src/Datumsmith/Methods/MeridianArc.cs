namespace Datumsmith.Methods;

/// <summary>The distance M from the equator along a meridian, by Helmert's series in n. Good to 10 nm.</summary>
internal readonly struct MeridianArc
{
    // With the rectifying radius A, the rectifying latitude mu = M / A, and the third flattening n:
    //   mu  = phi + sum of c(k) sin 2k phi
    //   phi = mu + sum of d(k) sin 2k mu
    private readonly double _a;
    private readonly double _e2;
    private readonly double _radius;
    private readonly double _inverseRadius;
    private readonly SineSeries _toRectifying;
    private readonly SineSeries _toGeodetic;

    public MeridianArc(Ellipsoid ellipsoid)
    {
        var n = ellipsoid.ThirdFlattening;
        var n2 = n * n;
        _a = ellipsoid.SemiMajorAxis;
        _e2 = ellipsoid.EccentricitySquared;
        _radius = KruegerSeries.RectifyingRadius(ellipsoid);
        _inverseRadius = 1 / _radius;
        _toRectifying = new(
            n * ((-3.0 / 2) + (n2 * ((9.0 / 16) - (n2 * 3 / 32)))),
            n2 * ((15.0 / 16) - (n2 * 15 / 32)),
            n2 * n * ((-35.0 / 48) + (n2 * 105 / 256)),
            n2 * n2 * 315 / 512,
            n2 * n2 * n * -693 / 1280
        );
        _toGeodetic = new(
            n * ((3.0 / 2) + (n2 * ((-27.0 / 32) + (n2 * 269 / 512)))),
            n2 * ((21.0 / 16) - (n2 * 55 / 32)),
            n2 * n * ((151.0 / 96) - (n2 * 417 / 128)),
            n2 * n2 * 1097 / 512,
            n2 * n2 * n * 8011 / 2560
        );
    }

    /// <summary>From the equator to a pole.</summary>
    public double Quadrant => _radius * Math.PI / 2;

    /// <summary>M at a latitude in degrees.</summary>
    public double At(double latitude) =>
        At<Scalar>(latitude * Radians, Math.Sin(latitude * Radians), Math.Cos(latitude * Radians)).Value;

    /// <summary>M at a latitude in radians, whose sine and cosine are known.</summary>
    [MethodImpl(Inline)]
    public T At<T>(T phi, T sin, T cos)
        where T : struct, ILane<T> => (phi + _toRectifying.At(sin, cos)) * _radius;

    /// <summary>The same where they are not. A sphere needs neither.</summary>
    [MethodImpl(Inline)]
    public T At<T>(T phi)
        where T : struct, ILane<T>
    {
        if (_e2 == 0)
        {
            return phi * _radius;
        }

        SinCos(phi, out var sin, out var cos);
        return At(phi, sin, cos);
    }

    /// <summary>M at a latitude in degrees, and the length there of a degree of longitude.</summary>
    [MethodImpl(Inline)]
    public void AtDegrees<T>(T latitude, out T distance, out T metresPerDegree)
        where T : struct, ILane<T>
    {
        var phi = latitude * Radians;
        SinCos(phi, out var sin, out var cos);
        distance = At(phi, sin, cos);
        metresPerDegree = T.Abs(cos) * (_a * Radians) / T.Sqrt(T.Fma(sin * sin, -_e2, 1));
    }

    /// <summary>The latitude in degrees. A distance past a pole gives the pole.</summary>
    [MethodImpl(Inline)]
    public T ToLatitude<T>(T distance)
        where T : struct, ILane<T>
    {
        var phi = distance * _inverseRadius;
        if (_e2 != 0)
        {
            SinCos(Clamp(phi, Math.PI / 2), out var sin, out var cos);
            phi += _toGeodetic.At(sin, cos);
        }

        return Clamp(phi * Degrees, 90);
    }

    /// <summary>
    /// Cassini's inverse as a series from the footpoint (IOGP 7-2, method 9806): a first guess for any projection that
    /// is true to scale along its central meridian. Distances are from that meridian and from the equator. It keeps the
    /// latitude and the degrees from the meridian, the degrees of each in a metre, and the convergence in radians.
    /// </summary>
    [MethodImpl(HotLoop)]
    public void Guess<T>(in T east, in T north, ref Halfway<T> guess)
        where T : struct, ILane<T>
    {
        var footpoint = ToLatitude(north);
        SinCos(footpoint * Radians, out var sin, out var cos);
        var w2 = T.Fma(sin * sin, -_e2, 1);
        var perNu = T.Sqrt(w2) * (1 / _a);
        var perRho = perNu * w2 * (1 / (1 - _e2));
        var perParallel = perNu / cos;
        var d = east * perNu;
        var lambda = east * perParallel;
        var convergence = lambda * sin;
        var td2 = convergence * convergence;
        var fourth = T.Fma(td2, 3, d * d);
        guess.Keep(
            T.Fma(convergence * east * perRho * -Degrees, T.Fma(fourth, -1.0 / 24, 0.5), footpoint),
            lambda * Degrees * T.Fma(td2, T.Fma(fourth, 1.0 / 15, -1.0 / 3), 1),
            perRho * Degrees,
            perParallel * Degrees,
            convergence
        );
    }

    /// <summary>a1 sin 2x + ... + a5 sin 10x, by Clenshaw's recurrence.</summary>
    private readonly struct SineSeries(double a1, double a2, double a3, double a4, double a5)
    {
        [MethodImpl(Inline)]
        public T At<T>(T sin, T cos)
            where T : struct, ILane<T>
        {
            var twiceCos2X = T.Fma(sin * sin, -4, 2);
            var b4 = T.Fma(twiceCos2X, a5, a4);
            var b3 = T.Fma(twiceCos2X, b4, a3 - a5);
            var b2 = T.Fma(twiceCos2X, b3, a2 - b4);
            var b1 = T.Fma(twiceCos2X, b2, a1 - b3);
            return b1 * sin * cos * 2;
        }
    }
}
