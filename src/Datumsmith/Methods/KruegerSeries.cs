using System.Numerics;

namespace Datumsmith.Methods;

/// <summary>
/// Krueger's series to n^6 between the spherical and the ellipsoidal transverse Mercator planes
/// (Karney 2011, equations 14, 35 and 36).
/// </summary>
internal readonly struct KruegerSeries
{
    // With z = xi + i eta, the sum is a1 sin 2z + ... + a6 sin 12z. It is computed as sin 2z P(cos 2z), where P is a
    // polynomial whose coefficients follow from the a's, and
    //   sin 2z = sin 2xi cosh 2eta + i cos 2xi sinh 2eta
    //   cos 2z = cos 2xi cosh 2eta - i sin 2xi sinh 2eta
    // The a's are power series in the third flattening n: alpha towards the ellipsoid, and beta back.
    private readonly Quintic _sum;
    private readonly Quintic _fourTerms;
    private readonly Point<double> _firstThree;

    private KruegerSeries(double a1, double a2, double a3, double a4, double a5, double a6)
    {
        _firstThree = new(a1, a2, a3);
        _sum = Quintic.FromSineSeries(a1, a2, a3, a4, a5, a6);
        _fourTerms = Quintic.FromSineSeries(a1, a2, a3, a4, 0, 0);
    }

    /// <summary>
    /// <see cref="Slope"/> as a polynomial in cos 2z, of the first three terms. The rest come to 1e-10 on the Earth.
    /// </summary>
    public Quintic ShortSlope()
    {
        // 1 + 2 a1 cos 2z + 4 a2 cos 4z + 6 a3 cos 6z.
        var (a1, a2, a3) = _firstThree;
        return new(1 - (4 * a2), (2 * a1) - (18 * a3), 8 * a2, 24 * a3, 0, 0);
    }

    /// <summary>A = a / (1 + n) (1 + n^2 / 4 + n^4 / 64 + n^6 / 256).</summary>
    public static double RectifyingRadius(Ellipsoid ellipsoid)
    {
        var n = ellipsoid.ThirdFlattening;
        return ellipsoid.SemiMajorAxis / (1 + n) * Powers(n * n, 0, [1, 1.0 / 4, 1.0 / 64, 1.0 / 256]);
    }

    public static KruegerSeries Alpha(double n) =>
        new(
            Powers(n, 1, [1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180, -127.0 / 288, 7891.0 / 37800]),
            Powers(n, 2, [13.0 / 48, -3.0 / 5, 557.0 / 1440, 281.0 / 630, -1983433.0 / 1935360]),
            Powers(n, 3, [61.0 / 240, -103.0 / 140, 15061.0 / 26880, 167603.0 / 181440]),
            Powers(n, 4, [49561.0 / 161280, -179.0 / 168, 6601661.0 / 7257600]),
            Powers(n, 5, [34729.0 / 80640, -3418889.0 / 1995840]),
            Powers(n, 6, [212378941.0 / 319334400])
        );

    public static KruegerSeries Beta(double n) =>
        new(
            Powers(n, 1, [1.0 / 2, -2.0 / 3, 37.0 / 96, -1.0 / 360, -81.0 / 512, 96199.0 / 604800]),
            Powers(n, 2, [1.0 / 48, 1.0 / 15, -437.0 / 1440, 46.0 / 105, -1118711.0 / 3870720]),
            Powers(n, 3, [17.0 / 480, -37.0 / 840, -209.0 / 4480, 5569.0 / 90720]),
            Powers(n, 4, [4397.0 / 161280, -11.0 / 504, -830251.0 / 7257600]),
            Powers(n, 5, [4583.0 / 161280, -108847.0 / 3991680]),
            Powers(n, 6, [20648693.0 / 638668800])
        );

    /// <summary>The sum at xi + i eta, from the functions of twice those angles.</summary>
    [MethodImpl(Inline)]
    public void Sum<T>(in T sin, in T cos, in T sinh, in T cosh, out T xi, out T eta)
        where T : struct, ILane<T>
    {
        // |cos 2z|^2 = cosh^2 2eta - sin^2 2xi.
        _sum.At(cos * cosh, sin * sinh, T.Fma(-cosh, cosh, sin * sin), out var re, out var minusIm);
        TimesSine(re, minusIm, sin * cosh, cos * sinh, out xi, out eta);
    }

    /// <summary>
    /// The first four terms. For beta, with eta under 0.21 and a flattening under 1/280, the rest come to 15 nm.
    /// </summary>
    [MethodImpl(Inline)]
    public void SumFour<T>(in T sin, in T cos, in T sinh, in T cosh, out T xi, out T eta)
        where T : struct, ILane<T>
    {
        // Taking all four products first frees their factors' registers.
        T cosineRe = cos * cosh;
        T minusCosineIm = sin * sinh;
        T sineRe = sin * cosh;
        T sineIm = cos * sinh;
        _fourTerms.CubicAt(cosineRe, minusCosineIm, out var re, out var minusIm);
        TimesSine(re, minusIm, sineRe, sineIm, out xi, out eta);
    }

    public Complex Sum(Complex z)
    {
        var xi = z.Real;
        var eta = z.Imaginary;
        Sum<Scalar>(
            Math.Sin(2 * xi),
            Math.Cos(2 * xi),
            Math.Sinh(2 * eta),
            Math.Cosh(2 * eta),
            out var sumXi,
            out var sumEta
        );
        return new(sumXi.Value, sumEta.Value);
    }

    /// <summary>The derivative of zeta plus the sum, at zeta = xi + i eta.</summary>
    public Complex Slope(Complex zeta)
    {
        var cos = Complex.Cos(2 * zeta);
        return 1 + (2 * ((cos * _sum.At(cos)) - ((1 - (cos * cos)) * _sum.Derivative().At(cos))));
    }

    [MethodImpl(Inline)]
    private static void TimesSine<T>(T re, T minusIm, T sineRe, T sineIm, out T xi, out T eta)
        where T : struct, ILane<T>
    {
        xi = T.Fma(sineRe, re, sineIm * minusIm);
        eta = T.Fma(sineIm, re, -sineRe * minusIm);
    }

    /// <summary>A polynomial in x whose first coefficient is that of the power <paramref name="lowest"/>.</summary>
    private static double Powers(double x, int lowest, ReadOnlySpan<double> coefficients)
    {
        var sum = 0.0;
        for (var i = coefficients.Length - 1; i >= 0; i--)
        {
            sum = (sum * x) + coefficients[i];
        }

        return sum * Math.Pow(x, lowest);
    }
}
