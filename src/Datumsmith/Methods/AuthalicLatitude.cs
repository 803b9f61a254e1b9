namespace Datumsmith.Methods;

/// <summary>
/// The latitude beta on the sphere of the same area, on which equal-area projections are built (Snyder 1987, chapter
/// 3).
/// </summary>
internal readonly struct AuthalicLatitude
{
    // With s and c the sine and cosine of the latitude phi, and e the eccentricity:
    //   q        = (1 - e^2) (s / (1 - e^2 s^2) + atanh(e s) / e), and qp is q at the pole
    //   sin beta = q / qp
    // Near a pole that leaves few digits of cos beta, so the difference is taken in closed form:
    //   qp - q   = (1 - s) ((1 + e^2 s) / (1 - e^2 s^2) + (1 - e^2) atanh(e d) / (e d (1 - e^2 s)))
    // with d = (1 - s) / (1 - e^2 s), 1 - s = c^2 / (1 + s), and cos^2 beta = (1 + sin beta) (qp - q) / qp.
    // The two ratios, sin beta / s and cos beta / c, are nearly one. Series stand for the rest of each.
    private readonly LatitudeSeries _sineExcess;
    private readonly LatitudeSeries _cosineExcess;
    private readonly LatitudeSeries _geodeticOffset;
    private readonly double _e2;

    public AuthalicLatitude(Ellipsoid ellipsoid)
    {
        var e2 = ellipsoid.EccentricitySquared;
        _e2 = e2;
        PolarQ = Q(1, e2);
        Radius = ellipsoid.SemiMajorAxis * Math.Sqrt(PolarQ / 2);
        _sineExcess = new(ellipsoid, (sin, _) => SineRatio(sin, e2) - 1);
        _cosineExcess = new(ellipsoid, (sin, _) => CosineRatio(sin, e2) - 1);
        _geodeticOffset = new(ellipsoid, (sin, cos) => GeodeticOffset(sin, cos, e2) / (sin * cos));
    }

    /// <summary>The radius of the sphere.</summary>
    public double Radius { get; }

    public double PolarQ { get; }

    /// <summary>q, which is in proportion to the area between the equator and a parallel.</summary>
    public static double Q(double sin, double e2) => sin * QOverSine(sin, e2);

    /// <summary>The sine and cosine of beta, at a latitude in degrees.</summary>
    [MethodImpl(Inline)]
    public void Of<T>(T latitude, out T sinBeta, out T cosBeta)
        where T : struct, ILane<T>
    {
        SinCos(latitude * Radians, out var sin, out var cos);
        sinBeta = T.Fma(sin, _sineExcess.At(sin), sin);
        cosBeta = T.Abs(T.Fma(cos, _cosineExcess.At(sin), cos));
    }

    /// <summary>The sine alone.</summary>
    [MethodImpl(Inline)]
    public T SineOf<T>(T latitude)
        where T : struct, ILane<T>
    {
        SinCos(latitude * Radians, out var sin, out _);
        return T.Fma(sin, _sineExcess.At(sin), sin);
    }

    /// <summary>cos beta / cos phi, which stays finite at the poles.</summary>
    public double CosineRatio(double latitude) => CosineRatio(Math.Abs(Math.Sin(latitude * Radians)), _e2);

    /// <summary>The latitude in degrees.</summary>
    [MethodImpl(Inline)]
    public T ToLatitude<T>(T sinBeta, T cosBeta)
        where T : struct, ILane<T> =>
        T.Fma(sinBeta * cosBeta, _geodeticOffset.At(sinBeta), Atan(sinBeta, cosBeta)) * Degrees;

    private static double QOverSine(double sin, double e2) =>
        (1 - e2) * ((1 / (1 - (e2 * sin * sin))) + AtanhRatio(sin, e2));

    private static double SineRatio(double sin, double e2) => QOverSine(sin, e2) / Q(1, e2);

    /// <summary>In the northern hemisphere.</summary>
    private static double CosineRatio(double sin, double e2)
    {
        var divisor = 1 - (e2 * sin);
        var towardsPole =
            ((1 + (e2 * sin)) / (1 - (e2 * sin * sin))) + (AtanhRatio((1 - sin) / divisor, e2) * (1 - e2) / divisor);
        return Math.Sqrt((1 + (sin * SineRatio(sin, e2))) * towardsPole / ((1 + sin) * Q(1, e2)));
    }

    /// <summary>phi - beta. The two ratios hardly change with the latitude, so repeating them soon settles.</summary>
    private static double GeodeticOffset(double sinBeta, double cosBeta, double e2)
    {
        const int MostRounds = 30;
        var ofTangents = 1.0;
        var previous = 0.0;
        for (var round = 0; round < MostRounds && Math.Abs(ofTangents - previous) > 1e-15; round++)
        {
            var sin = sinBeta * ofTangents / double.Hypot(sinBeta * ofTangents, cosBeta);
            previous = ofTangents;
            ofTangents = CosineRatio(sin, e2) / SineRatio(sin, e2);
        }

        return Math.Atan((ofTangents - 1) * sinBeta * cosBeta / (1 + ((ofTangents - 1) * sinBeta * sinBeta)));
    }

    /// <summary>atanh(e x) / (e x).</summary>
    private static double AtanhRatio(double x, double e2)
    {
        var product = Math.Sqrt(e2) * x;
        return product == 0 ? 1 : Math.Atanh(product) / product;
    }
}
