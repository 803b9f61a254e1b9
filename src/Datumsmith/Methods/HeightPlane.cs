namespace Datumsmith.Methods;

/// <summary>An inclined plane added to a height (IOGP 7-2, method 1046).</summary>
/// <param name="ellipsoid">That of the positions.</param>
/// <param name="origin">The latitude and longitude, in degrees, where the offset holds.</param>
/// <param name="offset">Metres.</param>
/// <param name="inclination">Arc-seconds, rising northwards and eastwards.</param>
public readonly struct HeightPlane(
    Ellipsoid ellipsoid,
    ReadOnlySpan<double> origin,
    double offset,
    ReadOnlySpan<double> inclination
) : IMethod
{
    // With rho and nu the radii of curvature at the origin, and all angles in radians:
    //   H' = H + offset + I_north rho (phi - phi0) + I_east nu (lambda - lambda0) cos phi
    private const double RadiansPerSecond = Radians / 3600;

    private readonly double _latitude = origin[0];
    private readonly double _longitude = origin[1];
    private readonly double _perDegreeNorth =
        inclination[0] * RadiansPerSecond * ellipsoid.MeridianRadius(origin[0]) * Radians;
    private readonly double _perDegreeEast =
        inclination[1] * RadiansPerSecond * ellipsoid.PrimeVerticalRadius(origin[0]) * Radians;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, 1);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, -1);

    [MethodImpl(Inline)]
    private PointStatus Raise<T>(ref Point<T> point, ref Guard<T> guard, double sign)
        where T : struct, ILane<T>
    {
        SinCos(point.First * Radians, out _, out var cos);
        var north = (point.First - _latitude) * _perDegreeNorth;
        var east = WrapDegrees(point.Second - _longitude) * cos * _perDegreeEast;
        point.Third += (north + east + offset) * sign;
        return guard.Within(point.First, 90) ? PointStatus.Ok : PointStatus.LatitudeOutOfRange;
    }
}
