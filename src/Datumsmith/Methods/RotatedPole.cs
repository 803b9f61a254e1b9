namespace Datumsmith.Methods;

/// <summary>
/// Latitudes and longitudes about another pole, as weather models have them (the CF conventions'
/// rotated_latitude_longitude). Latitudes are turned as if they were a sphere's.
/// </summary>
/// <param name="poleLatitude">Degrees: where the new north pole is.</param>
/// <param name="poleLongitude">Degrees: the same.</param>
/// <param name="longitudeOfTruePole">Degrees: the new longitude of the old north pole.</param>
public readonly struct RotatedPole(double poleLatitude, double poleLongitude, double longitudeOfTruePole) : IMethod
{
    // The new equator's highest point lies 90 degrees from the new pole, on the opposite meridian. With (east, north, up) a
    // point as seen from there:
    //   sin phi' = north        lambda' = atan2(east, up) + the longitude of the true pole
    private readonly Tilt _centre = new(double.CosPi(poleLatitude / 180), double.SinPi(poleLatitude / 180));
    private readonly double _meridian = poleLongitude + 180;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        SinCos(point.First * Radians, out var sin, out var cos);
        var vector = _centre.FromGlobe(sin, cos, WrapDegrees(point.Second - _meridian));
        point.First = Atan(vector.North, Hypot(vector.East, vector.Up)) * Degrees;
        point.Second = WrapDegrees(T.Fma(Atan2(vector.East, vector.Up), Degrees, longitudeOfTruePole));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        SinCos(point.First * Radians, out var north, out var across);
        SinCosDegrees(WrapDegrees(point.Second - longitudeOfTruePole), out var sinLambda, out var cosLambda);
        _centre.ToGlobe<T>(
            new(across * sinLambda, north, across * cosLambda),
            out var sin,
            out var cos,
            out var fromMeridian
        );
        point.First = Atan(sin, cos) * Degrees;
        point.Second = WrapDegrees(fromMeridian + _meridian);
        return PointStatus.Ok;
    }
}
