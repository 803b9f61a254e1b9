namespace Datumsmith.Survey;

/// <summary>An angle as its sine and cosine, which keeps its digits in every quadrant.</summary>
internal readonly record struct Direction(double Sin, double Cos)
{
    public double InDegrees => Math.Atan2(Sin, Cos) * Degrees;

    public static Direction OfDegrees(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new(sin, cos);
    }

    public static Direction OfRadians(double radians)
    {
        var (sin, cos) = Math.SinCos(radians);
        return new(sin, cos);
    }

    /// <summary>That of (run, rise), which are not both zero.</summary>
    public static Direction Towards(double rise, double run)
    {
        var inverseLength = 1 / Math.Sqrt((rise * rise) + (run * run));
        return new(rise * inverseLength, run * inverseLength);
    }

    public Direction Plus(Direction other) =>
        new((Sin * other.Cos) + (Cos * other.Sin), (Cos * other.Cos) - (Sin * other.Sin));

    public Direction Minus(Direction other) => Plus(other with { Sin = -other.Sin });
}

/// <summary>c1 sin 2x + ... + c6 sin 12x.</summary>
internal readonly struct SineSum(double c1, double c2, double c3 = 0, double c4 = 0, double c5 = 0, double c6 = 0)
{
    /// <summary>By Clenshaw's recurrence.</summary>
    [MethodImpl(Inline)]
    public double At(Direction x)
    {
        var twiceCos2X = 2 * (x.Cos - x.Sin) * (x.Cos + x.Sin);
        var b5 = (twiceCos2X * c6) + c5;
        var b4 = (twiceCos2X * b5) + (c4 - c6);
        var b3 = (twiceCos2X * b4) + (c3 - b5);
        var b2 = (twiceCos2X * b3) + (c2 - b4);
        return ((twiceCos2X * b2) + (c1 - b3)) * 2 * x.Sin * x.Cos;
    }

    [MethodImpl(Inline)]
    public double Between(Direction from, Direction to) => At(to) - At(from);
}

/// <summary>
/// The integrals along one geodesic, as series to the sixth order in the flattening (Karney 2013, "Algorithms for
/// geodesics").
/// </summary>
/// <remarks>
/// A geodesic is a great circle on the sphere of reduced latitudes beta. There, alpha is its azimuth, alpha0 the azimuth
/// at the equator, and sigma and omega the arc and the longitude from that crossing:
/// <code>
/// sin alpha0 = sin alpha cos beta      tan sigma = tan beta / cos alpha      tan omega = sin alpha0 tan sigma
/// distance = b I1(sigma)               lambda = omega - f sin alpha0 I3(sigma)
/// k = e' cos alpha0                    epsilon = (sqrt(1 + k^2) - 1) / (sqrt(1 + k^2) + 1)
/// </code>
/// </remarks>
internal readonly struct GeodesicSeries
{
    private readonly double _k2;
    private readonly double _epsilon;

    public GeodesicSeries(double secondEccentricitySquared, double cosAlpha0Squared)
    {
        _k2 = secondEccentricitySquared * cosAlpha0Squared;
        _epsilon = _k2 / ((2 * (1 + Math.Sqrt(1 + _k2))) + _k2);
    }

    /// <summary>A1 of equation 17: I1(sigma) = A1 (sigma + <see cref="DistanceWaves"/>).</summary>
    public double DistanceFactor
    {
        get
        {
            var e2 = _epsilon * _epsilon;
            return (1 + (e2 * ((1.0 / 4) + (e2 * ((1.0 / 64) + (e2 / 256)))))) / (1 - _epsilon);
        }
    }

    /// <summary>Equation 18.</summary>
    public SineSum DistanceWaves
    {
        [MethodImpl(Inline)]
        get
        {
            var e = _epsilon;
            var e2 = e * e;
            var e4 = e2 * e2;
            return new(
                e * ((-1.0 / 2) + (e2 * (3.0 / 16)) - (e4 * (1.0 / 32))),
                e2 * ((-1.0 / 16) + (e2 * (1.0 / 32)) - (e4 * (9.0 / 2048))),
                e2 * e * ((-1.0 / 48) + (e2 * (3.0 / 256))),
                e4 * ((-5.0 / 512) + (e2 * (3.0 / 512))),
                e4 * e * (-7.0 / 1280),
                e4 * e2 * (-7.0 / 2048)
            );
        }
    }

    /// <summary>Equation 21: sigma = tau + these waves at tau, where tau = I1 / A1.</summary>
    public SineSum ArcWaves
    {
        get
        {
            var e = _epsilon;
            var e2 = e * e;
            var e4 = e2 * e2;
            return new(
                e * ((1.0 / 2) - (e2 * (9.0 / 32)) + (e4 * (205.0 / 1536))),
                e2 * ((5.0 / 16) - (e2 * (37.0 / 96)) + (e4 * (1335.0 / 4096))),
                e2 * e * ((29.0 / 96) - (e2 * (75.0 / 128))),
                e4 * ((539.0 / 1536) - (e2 * (2391.0 / 2560))),
                e4 * e * (3467.0 / 7680),
                e4 * e2 * (38081.0 / 61440)
            );
        }
    }

    /// <summary>The growth of I1 with sigma.</summary>
    public double Stretch(Direction sigma) => Math.Sqrt(1 + (_k2 * sigma.Sin * sigma.Sin));

    /// <summary>I3 over an arc, by equations 23 to 25. n is the third flattening.</summary>
    [MethodImpl(Inline)]
    public double LongitudeIntegral(double n, double arc, Direction from, Direction to)
    {
        var e = _epsilon;
        var e2 = e * e;
        var e3 = e2 * e;
        var e4 = e2 * e2;
        var e5 = e4 * e;
        var n2 = n * n;
        var factor =
            1
            - (e * (1 - n) / 2)
            - (e2 * (2 + n - (3 * n2)) / 8)
            - (e3 * (1 + (3 * n) + n2) / 16)
            - (e4 * (3 + (2 * n)) / 64)
            - (e5 * (3.0 / 128));
        var waves = new SineSum(
            (e * (1 - n) / 4)
                + (e2 * (1 - n2) / 8)
                + (e3 * (3 + (3 * n) - n2) / 64)
                + (e4 * (5 + (2 * n)) / 128)
                + (e5 * (3.0 / 128)),
            (e2 * (2 - (3 * n) + n2) / 32)
                + (e3 * (3 - (2 * n) - (3 * n2)) / 64)
                + (e4 * (3 + n) / 128)
                + (e5 * (5.0 / 256)),
            (e3 * (5 - (9 * n) + (5 * n2)) * (1.0 / 192)) + (e4 * (9 - (10 * n)) * (1.0 / 384)) + (e5 * (7.0 / 512)),
            (e4 * (7 - (14 * n)) / 512) + (e5 * (7.0 / 512)),
            e5 * (21.0 / 2560)
        );
        return factor * (arc + waves.Between(from, to));
    }

    /// <summary>
    /// The reduced length over b (equation 38), with J to the second order only. That is enough for a slope in Newton's
    /// method.
    /// </summary>
    [MethodImpl(Inline)]
    public double RoughReducedLength(double arc, Direction from, Direction to)
    {
        var e = _epsilon;
        var j = (e * (2 + e) * arc) + new SineSum(-e, -e * e / 4).Between(from, to);
        return (Stretch(to) * from.Cos * to.Sin) - (Stretch(from) * from.Sin * to.Cos) - (from.Cos * to.Cos * j);
    }

    /// <summary>I4 of equation 60, which is zero at sigma = pi / 2.</summary>
    public double AreaIntegral(double secondEccentricitySquared, Direction sigma)
    {
        // I4 = the integral from sigma to pi / 2 of D(k^2 sin^2) sin / 2, with D(x) = (t(e'^2) - t(x)) / (e'^2 - x).
        // t(x) = x + sqrt(1 / x + 1) asinh(sqrt x) = 1 + 4x/3 - 2x^2/15 + 8x^3/105 ..., and dividing it by e'^2 - x
        // with Horner's rule gives D's powers of x.
        const int Terms = 10;
        Span<double> powers = stackalloc double[Terms];
        powers[0] = 1.0 / 3;
        for (var i = 1; i < Terms; i++)
        {
            powers[i] = -powers[i - 1] * (2 * i) / ((2 * i) + 3);
        }

        powers[0] += 1;
        for (var i = Terms - 2; i >= 0; i--)
        {
            powers[i] += secondEccentricitySquared * powers[i + 1];
        }

        // The integral W(m) of sin^m has m W(m) = sin^(m-1) cos + (m - 1) W(m-2).
        var integral = sigma.Cos;
        var sinePower = 1.0;
        var kPower = 1.0;
        var sum = powers[0] * integral;
        for (var i = 1; i < Terms; i++)
        {
            sinePower *= sigma.Sin * sigma.Sin;
            kPower *= _k2;
            integral = ((sinePower * sigma.Cos) + (2 * i * integral)) / ((2 * i) + 1);
            sum += powers[i] * kPower * integral;
        }

        return sum / 2;
    }
}
