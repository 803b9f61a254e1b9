namespace Datumsmith.Lanes;

/// <summary>Elementary functions on lanes, each as short as its stated range allows.</summary>
internal static partial class LaneMath
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For a part of a formula that is too long for the JIT of .NET 8, which would then call every operator.</summary>
#if NET9_0_OR_GREATER
    public const MethodImplOptions InlineSinceNet9 = Inline;
#else
    public const MethodImplOptions InlineSinceNet9 = HotLoop;
#endif

    /// <summary>
    /// For batch loops: unoptimised lane code is a hundred times slower, so they skip tiered compilation. Also for
    /// a part that is kept out of its loop. That takes its lanes by reference, as loading a copied one stalls.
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
    [MethodImpl(Inline)]
    public static void SinCos<T>(in T x, out T sin, out T cos)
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
    [MethodImpl(Inline)]
    public static void SinCosDegrees<T>(in T degrees, out T sin, out T cos)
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
    [MethodImpl(Inline)]
    public static void SinCosNearZero<T>(in T x, in T u, out T sin, out T cos)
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
    [MethodImpl(Inline)]
    public static T AtanNearZero<T>(in T x, in T u)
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

    /// <summary>
    /// The tangent of |x| up to pi/4 as rise / run, so that a caller can put the division off. It is Lambert's
    /// continued fraction, x / (1 - x^2 / (3 - x^2 / (5 - ...))), as far as 15. Relative error 6e-16.
    /// </summary>
    [MethodImpl(Inline)]
    public static void Tangent<T>(T x, out T rise, out T run)
        where T : struct, ILane<T>
    {
        var u = x * x;
        rise = x * T.Fma(T.Fma(T.Fma(u, -36, 6930), u, -270270), u, 2027025);
        run = T.Fma(T.Fma(T.Fma(u - 630, u, 51975), u, -945945), u, 2027025);
    }

    /// <summary>The sine and cosine of twice the angle whose tangent is rise / run.</summary>
    [MethodImpl(Inline)]
    public static void SinCosOfDouble<T>(T rise, T run, out T sin, out T cos)
        where T : struct, ILane<T>
    {
        var scale = 1 / T.Fma(rise, rise, run * run);
        sin = (rise + rise) * run * scale;
        cos = (run - rise) * (run + rise) * scale;
    }

    /// <summary>atan(rise / run), for a ratio from 0 to 1. Absolute error 2e-16.</summary>
    [MethodImpl(Inline)]
    public static T AtanOfRatio<T>(in T rise, in T run)
        where T : struct, ILane<T>
    {
        // Measured from the nearer of 0 and pi/4, the tangent is at most tan(pi/8), where a Chebyshev fit holds.
        var nearer = T.IfLess(run * 0.41421356237309503, rise, 1, 0);
        var x = T.Fma(-nearer, run, rise) / T.Fma(nearer, rise, run);
        var u = x * x;
        var u2 = u * u;
        var u4 = u2 * u2;
        var high = T.Fma(u2, 0.021128607504723854, T.Fma(u, -0.0434749966266787, 0.056881579260193736));
        var middle = T.Fma(
            T.Fma(u, -0.06640197366695386, 0.0768994928650073),
            u2,
            T.Fma(u, -0.09090772775888224, 0.11111106167586494)
        );
        var low = T.Fma(T.Fma(u, -0.14285714180659678, 0.1999999999885117), u2, T.Fma(u, -0.3333333333332842, 1));
        return T.Fma(x, T.Fma(T.Fma(high, u4, middle), u4, low), nearer * (Math.PI / 4));
    }

    /// <summary>The angle of (x, y) in radians, where x is not negative. Absolute error 3e-16.</summary>
    [MethodImpl(Inline)]
    public static T Atan<T>(T y, T x)
        where T : struct, ILane<T> => T.FlipSign(AngleInQuadrant(T.Abs(y), x), y);

    /// <summary>The angle of any (x, y) in radians; zero at the origin. Absolute error 5e-16.</summary>
    [MethodImpl(Inline)]
    public static T Atan2<T>(T y, T x)
        where T : struct, ILane<T>
    {
        // Adding zero makes -0 positive, so that the far meridian is always 180 degrees east.
        var angle = AngleInQuadrant(T.Abs(y), T.Abs(x));
        return T.FlipSign(T.IfLess(x, 0, Math.PI - angle, angle), y + 0);
    }

    /// <summary>The length of (x, y).</summary>
    [MethodImpl(Inline)]
    public static T Hypot<T>(T x, T y)
        where T : struct, ILane<T> => T.Sqrt(T.Fma(x, x, y * y));

    /// <summary>The nearest value from -limit to limit. NaN stays NaN.</summary>
    [MethodImpl(Inline)]
    public static T Clamp<T>(T x, double limit)
        where T : struct, ILane<T> => Clamp<T>(x, -limit, limit);

    /// <summary>The nearest value from least to most. NaN stays NaN.</summary>
    [MethodImpl(Inline)]
    public static T Clamp<T>(T x, T least, T most)
        where T : struct, ILane<T> => T.Lesser(most, T.Greater(least, x));

    /// <summary>The cosine that goes with a sine, which may be a rounding error past one.</summary>
    [MethodImpl(Inline)]
    public static T CosineOf<T>(T sin)
        where T : struct, ILane<T>
    {
        var clamped = Clamp(sin, 1);
        return T.Sqrt((1 - clamped) * (1 + clamped));
    }

    /// <summary>The greatest whole number that is not above x. A whole x may give the one below it.</summary>
    [MethodImpl(Inline)]
    public static T WholeBelow<T>(T x)
        where T : struct, ILane<T> => T.Round(x - 0.5);

    /// <summary>The value at x of the line through (0, start) and (1, end).</summary>
    [MethodImpl(Inline)]
    public static T Lerp<T>(T start, T end, T x)
        where T : struct, ILane<T> => T.Fma(end - start, x, start);

    [MethodImpl(Inline)]
    public static Point<T> Lerp<T>(in Point<T> start, in Point<T> end, T x)
        where T : struct, ILane<T> =>
        new(Lerp(start.First, end.First, x), Lerp(start.Second, end.Second, x), Lerp(start.Third, end.Third, x));

    /// <summary>Replaces the points in the lanes whose bits are set.</summary>
    [MethodImpl(Inline)]
    public static void SetLanes<T>(ref Point<T> points, int lanes, in Point<T> others)
        where T : struct, ILane<T>
    {
        points.First = T.Select(lanes, others.First, points.First);
        points.Second = T.Select(lanes, others.Second, points.Second);
        points.Third = T.Select(lanes, others.Third, points.Third);
    }

    /// <summary>One of a lane's values.</summary>
    [MethodImpl(Inline)]
    public static ref double ValueIn<T>(ref T lanes, int lane)
        where T : struct, ILane<T> => ref Unsafe.Add(ref Unsafe.As<T, double>(ref lanes), lane);

    /// <summary>The lane's one value. Call it only where T.Count is 1.</summary>
    [MethodImpl(Inline)]
    public static double ToDouble<T>(T value)
        where T : struct, ILane<T> => Unsafe.BitCast<T, double>(value);

    /// <summary>The point as one double a coordinate. Call it only where T.Count is 1.</summary>
    [MethodImpl(Inline)]
    public static ref Point<double> AsScalar<T>(ref Point<T> point) =>
        ref Unsafe.As<Point<T>, Point<double>>(ref point);

    [MethodImpl(Inline)]
    private static T AngleInQuadrant<T>(T y, T x)
        where T : struct, ILane<T>
    {
        var angle = AtanOfRatio(T.IfLess(x, y, x, y), T.IfLess(x, y, y, x) + 1e-300);
        return T.IfLess(x, y, (Math.PI / 2) - angle, angle);
    }
}
