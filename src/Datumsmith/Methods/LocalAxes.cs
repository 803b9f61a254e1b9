namespace Datumsmith.Methods;

/// <summary>The directions east, north and up at a latitude phi and a longitude lambda.</summary>
[method: MethodImpl(Inline)]
internal readonly struct LocalAxes<T>(T sin, T cos, T sinLambda, T cosLambda)
    where T : struct, ILane<T>
{
    public readonly T Sin = sin;
    public readonly T Cos = cos;
    public readonly T SinLambda = sinLambda;
    public readonly T CosLambda = cosLambda;

    /// <summary>For a latitude up to 90 degrees.</summary>
    [MethodImpl(Inline)]
    public static LocalAxes<T> At(in Point<T> place)
    {
        SinCos(place.First * Radians, out var sin, out var cos);
        SinCosDegrees(WrapDegrees(place.Second), out var sinLambda, out var cosLambda);
        return new(sin, cos, sinLambda, cosLambda);
    }

    /// <summary>A vector along X, Y and Z, as east, north and up.</summary>
    [MethodImpl(Inline)]
    public Point<T> ToLocal(Point<T> vector)
    {
        var (x, y, z) = vector;
        var outward = T.Fma(x, CosLambda, y * SinLambda);
        return new(
            T.Fma(y, CosLambda, -(x * SinLambda)),
            T.Fma(z, Cos, -(outward * Sin)),
            T.Fma(z, Sin, outward * Cos)
        );
    }

    [MethodImpl(Inline)]
    public Point<T> ToGeocentric(Point<T> local)
    {
        var (east, north, up) = local;
        var outward = (up * Cos) - (north * Sin);
        return new(
            (outward * CosLambda) - (east * SinLambda),
            (outward * SinLambda) + (east * CosLambda),
            (north * Cos) + (up * Sin)
        );
    }
}
