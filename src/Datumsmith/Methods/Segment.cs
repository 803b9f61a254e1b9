namespace Datumsmith.Methods;

/// <summary>The segment that a chord cuts off a circle, on which Mollweide's and Eckert's projections rest.</summary>
internal static class Segment
{
    /// <summary>x - sin x, which is twice the area for an arc x of the unit circle. It keeps its digits near zero.</summary>
    [MethodImpl(Inline)]
    public static T ArcLessSine<T>(T arc, T sin)
        where T : struct, ILane<T>
    {
        // Taylor's series, whose next term is under 1e-15 of it below 0.25.
        var u = arc * arc;
        var series = T.Fma(
            u,
            T.Fma(u, T.Fma(u, T.Fma(u, 1.0 / 39916800, -1.0 / 362880), 1.0 / 5040), -1.0 / 120),
            1.0 / 6
        );
        return T.IfLess(arc, 0.25, arc * u * series, arc - sin);
    }

    /// <summary>1 - sin |phi|, of a latitude in degrees. It keeps its digits near a pole.</summary>
    [MethodImpl(Inline)]
    public static T DepthBelowPole<T>(T latitude)
        where T : struct, ILane<T>
    {
        SinCos((90 - T.Abs(latitude)) * (Radians / 2), out var sin, out _);
        return sin * sin * 2;
    }

    /// <summary>The inverse of <see cref="DepthBelowPole"/>, with the sign of another value.</summary>
    [MethodImpl(Inline)]
    public static T LatitudeAt<T>(T depth, T sign)
        where T : struct, ILane<T> => T.FlipSign(Atan(1 - depth, T.Sqrt(depth * (2 - depth))) * Degrees, sign);
}
