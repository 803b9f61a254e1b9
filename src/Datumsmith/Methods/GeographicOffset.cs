namespace Datumsmith.Methods;

/// <summary>
/// Constant offsets of latitude and longitude (IOGP 7-2, method 9619). With none, it only checks the latitude.
/// </summary>
/// <param name="latitudeOffset">Degrees north.</param>
/// <param name="longitudeOffset">Degrees east.</param>
public readonly struct GeographicOffset(double latitudeOffset = 0, double longitudeOffset = 0) : IMethod
{
    // phi' = phi + the latitude offset, and lambda' = lambda + the longitude offset.
    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Move(ref point, ref guard, latitudeOffset, longitudeOffset);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) =>
        Move(ref point, ref guard, -latitudeOffset, -longitudeOffset);

    [MethodImpl(Inline)]
    private static PointStatus Move<T>(ref Point<T> point, ref Guard<T> guard, double north, double east)
        where T : struct, ILane<T>
    {
        var valid = guard.Within(point.First, 90);
        point.First += north;
        point.Second = WrapDegrees(point.Second + east);
        return valid && guard.Within(point.First, 90) ? PointStatus.Ok : PointStatus.LatitudeOutOfRange;
    }
}
