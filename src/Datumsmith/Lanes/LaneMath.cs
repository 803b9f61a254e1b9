namespace Datumsmith.Lanes;

/// <summary>Elementary functions on lanes, each as short as its stated range allows.</summary>
internal static class LaneMath
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// For the longer parts of a formula. The JIT of .NET 8 stops inlining at half the size that later ones do, and
    /// then calls every operator. One call for a whole part costs far less.
    /// </summary>
#if NET9_0_OR_GREATER
    public const MethodImplOptions InlineIfRoom = Inline;
#else
    public const MethodImplOptions InlineIfRoom = HotLoop;
#endif

    /// <summary>
    /// For batch loops: unoptimised lane code is a hundred times slower, so they skip tiered compilation.
    /// </summary>
    public const MethodImplOptions HotLoop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public const double Radians = Math.PI / 180;
    public const double Degrees = 180 / Math.PI;

    /// <summary>The largest argument of the near-zero series below.</summary>
    public const double NearZero = 0.22;

    /// <summary>The same longitude within 180 degrees of zero. Both 180 and -180 stay as they are.</summary>
    [MethodImpl(Inline)]
    public static T WrapDegrees<T>(T degrees)
        where T : struct, ILane<T> => T.Fma(T.Round(degrees * (1.0 / 360)), -360, degrees);

    /// <summary>Chebyshev fits for |x| up to pi/2 radians. Absolute error 3e-16.</summary>
    [MethodImpl(InlineIfRoom)]
    public static void SinCos<T>(T x, out T sin, out T cos)
        where T : struct, ILane<T>
    {
        // Estrin's scheme: the pairs do not wait for each other.
        var u = x * x;
        var u2 = u * u;
        var u4 = u2 * u2;
        sin =
            x
            * T.Fma(
                T.Fma(
                    T.Fma(u, -7.374387503862757e-13, 1.6048168318165643e-10),
                    u2,
                    T.Fma(u, -2.505188194671259e-08, 2.7557316609073673e-06)
                ),
                u4,
                T.Fma(
                    T.Fma(u, -0.00019841269824861897, 0.008333333333282756),
                    u2,
                    T.Fma(u, -0.16666666666666072, 0.9999999999999999)
                )
            );
        cos = T.Fma(
            T.Fma(
                T.Fma(u2, 4.608977003001797e-14, T.Fma(u, -1.1462901901757276e-11, 2.0876561839933163e-09)),
                u2,
                T.Fma(u, -2.755731639102575e-07, 2.4801587277414926e-05)
            ),
            u4,
            T.Fma(T.Fma(u, -0.001388888888877299, 0.04166666666666388), u2, T.Fma(u, -0.4999999999999997, 1.0))
        );
    }

    /// <summary>For |degrees| up to 180, by doubling the half angle. Absolute error 1e-15.</summary>
    [MethodImpl(InlineIfRoom)]
    public static void SinCosDegrees<T>(T degrees, out T sin, out T cos)
        where T : struct, ILane<T>
    {
        SinCos(degrees * (Radians / 2), out var halfSin, out var halfCos);
        var twice = halfSin + halfSin;
        sin = twice * halfCos;
        cos = T.Fma(-twice, halfSin, 1);
    }

    /// <summary>
    /// Taylor's series for |x| up to <see cref="NearZero"/>: sinh and cosh when <paramref name="u"/> is x squared,
    /// sine and cosine when it is minus that. Absolute error 2e-15.
    /// </summary>
    [MethodImpl(InlineIfRoom)]
    public static void SinCosNearZero<T>(T x, T u, out T sin, out T cos)
        where T : struct, ILane<T>
    {
        var u2 = u * u;
        sin = x * T.Fma(T.Fma(u2, 1.0 / 362880, T.Fma(u, 1.0 / 5040, 1.0 / 120)), u2, T.Fma(u, 1.0 / 6, 1));
        cos = T.Fma(
            T.Fma(T.Fma(u, 1.0 / 3628800, 1.0 / 40320), u2, T.Fma(u, 1.0 / 720, 1.0 / 24)),
            u2,
            T.Fma(u, 0.5, 1)
        );
    }

    /// <summary>
    /// A Chebyshev fit for |x| up to <see cref="NearZero"/>: atanh when <paramref name="u"/> is x squared,
    /// atan when it is minus that. Absolute error 1e-16.
    /// </summary>
    [MethodImpl(InlineIfRoom)]
    public static T AtanNearZero<T>(T x, T u)
        where T : struct, ILane<T>
    {
        var u2 = u * u;
        return x
            * T.Fma(
                T.Fma(
                    T.Fma(u2, 0.059075260702836654, T.Fma(u, 0.06694488236721963, 0.07692263424004625)),
                    u2,
                    T.Fma(u, 0.09090860165932696, 0.11111111139928487)
                ),
                u2 * u2,
                T.Fma(T.Fma(u, 0.1428571431756281, 0.19999999999994936), u2, T.Fma(u, 0.33333333333327736, 1))
            );
    }

    /// <summary>The angle of any (x, y) in radians; zero at the origin. Absolute error 5e-16.</summary>
    public static T Atan2<T>(T y, T x)
        where T : struct, ILane<T>
    {
        const double TanEighth = 0.41421356237309503;
        T ax = T.Abs(x);
        T ay = T.Abs(y);
        T small = T.IfLess(ax, ay, ax, ay);
        T large = T.IfLess(ax, ay, ay, ax) + 1e-300;

        // Measured from the nearest of 0, pi/8 and pi/4, the tangent is at most 0.2.
        T low = large * 0.2;
        T high = large * 0.67;
        var tangent = T.IfLess(small, low, 0, T.IfLess(small, high, TanEighth, 1));
        var rest = (small - (tangent * large)) / T.Fma(tangent, small, large);
        var angle =
            AtanNearZero(rest, -rest * rest) + T.IfLess(small, low, 0, T.IfLess(small, high, Math.PI / 8, Math.PI / 4));
        angle = T.IfLess(ax, ay, (Math.PI / 2) - angle, angle);
        angle = T.IfLess(x, 0, Math.PI - angle, angle);
        return T.IfLess(y, 0, -angle, angle);
    }

    /// <summary>The length of (x, y).</summary>
    [MethodImpl(Inline)]
    public static T Hypot<T>(T x, T y)
        where T : struct, ILane<T> => T.Sqrt(T.Fma(x, x, y * y));

    /// <summary>The nearest value from -limit to limit. NaN stays NaN.</summary>
    [MethodImpl(Inline)]
    public static T Clamp<T>(T x, double limit)
        where T : struct, ILane<T> => T.IfLess(limit, x, limit, T.IfLess(x, -limit, -limit, x));

    /// <summary>The cosine that goes with a sine, which may be a rounding error past one.</summary>
    [MethodImpl(Inline)]
    public static T CosineOf<T>(T sin)
        where T : struct, ILane<T>
    {
        var clamped = Clamp(sin, 1);
        return T.Sqrt((1 - clamped) * (1 + clamped));
    }

    /// <summary>atanh(sin x) = ln((1 + sin x) / cos x): Mercator's ordinate on the unit sphere.</summary>
    public static T AtanhOfSine<T>(T sin, T cos)
        where T : struct, ILane<T>
    {
        var size = T.Log((T.Abs(sin) + 1) / cos);
        return T.IfLess(sin, 0, -size, size);
    }

    /// <summary>The inverse of <see cref="AtanhOfSine"/>: the sine is tanh x, and the cosine 1 / cosh x.</summary>
    public static void TanhSech<T>(T x, out T tanh, out T sech)
        where T : struct, ILane<T>
    {
        var t = T.Exp(-T.Abs(x));
        var scale = 1 / T.Fma(t, t, 1);
        var size = T.Fma(-t, t, 1) * scale;
        tanh = T.IfLess(x, 0, -size, size);
        sech = (t + t) * scale;
    }

    /// <summary>The lane's one value. Call it only where T.Count is 1.</summary>
    [MethodImpl(Inline)]
    public static double ToDouble<T>(T value)
        where T : struct, ILane<T> => Unsafe.BitCast<T, double>(value);

    /// <summary>The point as one double a coordinate. Call it only where T.Count is 1.</summary>
    [MethodImpl(Inline)]
    public static ref Point<double> AsScalar<T>(ref Point<T> point) =>
        ref Unsafe.As<Point<T>, Point<double>>(ref point);
}
