namespace Datumsmith.Lanes;

// The runtime's logarithm and exponential give other bits on vectors than on one double, so the lanes have their own.
internal static partial class LaneMath
{
    private const double Ln2 = 0.6931471805599453;

    /// <summary>What the double <see cref="Ln2"/> falls short by.</summary>
    private const double Ln2Rest = 2.3190468138462996e-17;

    /// <summary>
    /// ln(a / b), for positive a and b whose ratio is within 1e300 of one. Error 2e-16, relative where it is above one.
    /// </summary>
    [MethodImpl(Inline)]
    public static T LogOfRatio<T>(in T a, in T b)
        where T : struct, ILane<T>
    {
        // ln(a / b) = k ln 2 + 2 atanh(s), where s = (a - 2^k b) / (a + 2^k b). A Chebyshev fit holds to |s| = 0.201.
        var k = T.ExponentOfRatio(a, b);
        var scaled = b * T.PowerOfTwo(k);
        var s = (a - scaled) / (a + scaled);
        var u = s * s;
        var u2 = u * u;
        var high = T.Fma(
            T.Fma(u, 0.15409448529103306, 0.15244422435405477),
            u2,
            T.Fma(u, 0.18186676470576232, 0.2222212950110284)
        );
        var low = T.Fma(T.Fma(u, 0.28571429529443526, 0.3999999999514832), u2, T.Fma(u, 0.6666666666667601, 2));
        return T.Fma(s, T.Fma(high, u2 * u2, low), k * Ln2);
    }

    /// <summary>Zero below -709, and infinite above 709.5. Relative error 4e-16.</summary>
    [MethodImpl(Inline)]
    public static T Exp<T>(T x)
        where T : struct, ILane<T>
    {
        ExpAsRatio(T.IfLess(710, x, 710, x), out var top, out var bottom);
        return top / bottom;
    }

    /// <summary>exp(x) as top / bottom, so that a caller can put the division off. x is at most 710.</summary>
    [MethodImpl(Inline)]
    public static void ExpAsRatio<T>(in T x, out T top, out T bottom)
        where T : struct, ILane<T>
    {
        // exp(x) = 2^k exp(r), with |r| up to ln 2 / 2. Pade's approximant of degree six is (even + odd) / (even -
        // odd).
        var bounded = T.IfLess(x, -709, -709, x);
        var k = T.Round(bounded * (1 / Ln2));
        var r = T.Fma(k, -Ln2Rest, T.Fma(k, -Ln2, bounded));
        var u = r * r;
        var even = T.Fma(T.Fma(T.Fma(u, 1.0 / 665280, 1.0 / 792), u, 5.0 / 44), u, 1);
        var odd = r * T.Fma(T.Fma(u, 1.0 / 15840, 1.0 / 66), u, 0.5);
        top = (even + odd) * T.PowerOfTwo(k);
        bottom = even - odd;
    }

    /// <summary>
    /// atanh(sin x) = ln((1 + sin x) / cos x): Mercator's ordinate on the unit sphere. 691 at a pole.
    /// </summary>
    [MethodImpl(Inline)]
    public static T AtanhOfSine<T>(T sin, T cos)
        where T : struct, ILane<T> => T.FlipSign(LogOfRatio(T.Abs(sin) + 1, cos + 1e-300), sin);

    /// <summary>The inverse of <see cref="AtanhOfSine"/>: the sine is tanh x, and the cosine 1 / cosh x.</summary>
    [MethodImpl(Inline)]
    public static void TanhSech<T>(T x, out T tanh, out T sech)
        where T : struct, ILane<T>
    {
        // exp(-|x|) is the tangent of half the co-latitude.
        ExpAsRatio(-T.Abs(x), out var top, out var bottom);
        SinCosOfDouble(top, bottom, out sech, out var size);
        tanh = T.FlipSign(size, x);
    }
}
