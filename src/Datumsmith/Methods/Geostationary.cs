namespace Datumsmith.Methods;

/// <summary>The view of a geostationary satellite: its scanning angles times its height (CGMS 03, section 4.4). What it cannot see is refused.</summary>
/// <param name="ellipsoid">The datum's ellipsoid.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="satelliteHeight">Metres above the ellipsoid.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
/// <param name="sweepsEast">Whether the outer gimbal's axis points east, as on GOES, and not north, as on Meteosat.</param>
public readonly struct Geostationary(
    Ellipsoid ellipsoid,
    double centralMeridian,
    double satelliteHeight,
    double falseEasting,
    double falseNorthing,
    bool sweepsEast
) : IMethod, IProjection
{
    // With (ahead, east, north) the line of sight, and h the satellite's height:
    //   Meteosat:  x = h atan(east / ahead)                     y = h atan(north / hypot(east, ahead))
    //   GOES:      x = h atan(east / hypot(north, ahead))       y = h atan(north / ahead)
    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly double _a = ellipsoid.SemiMajorAxis;
    private readonly double _e2 = ellipsoid.EccentricitySquared;
    private readonly double _orbit = ellipsoid.SemiMajorAxis + satelliteHeight;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        SinCos(point.First * Radians, out var sin, out var cos);
        SinCosDegrees(_origin.FromMeridian(point), out var sinLambda, out var cosLambda);
        var nu = _a / T.Sqrt(T.Fma(sin * sin, -_e2, 1));
        var ahead = T.Fma(nu * cos, -cosLambda, _orbit);
        var east = nu * cos * sinLambda;
        var north = nu * sin * (1 - _e2);
        var x = Atan(east, sweepsEast ? Hypot(north, ahead) : ahead);
        var y = Atan(north, sweepsEast ? ahead : Hypot(east, ahead));
        _origin.Place(ref point, x * satelliteHeight, y * satelliteHeight);

        // The horizon lies in the plane that is a^2 / orbit from the Earth's centre.
        return guard.Within(ahead, _orbit - (_a * _a / _orbit)) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        if (!guard.Within(x, satelliteHeight * Math.PI / 2) || !guard.Within(y, satelliteHeight * Math.PI / 2))
        {
            return PointStatus.OutsideDomain;
        }

        SinCos(x / satelliteHeight, out var sinX, out var cosX);
        SinCos(y / satelliteHeight, out var sinY, out var cosY);
        var ahead = cosX * cosY;
        var east = sweepsEast ? sinX : sinX * cosY;
        var north = sweepsEast ? sinY * cosX : sinY;

        // The range s solves (orbit - s ahead)^2 + s^2 across = a^2, with across = east^2 + north^2 / (1 - e^2).
        var across = T.Fma(east, east, north * north * (1 / (1 - _e2)));
        var square = T.Fma(ahead, ahead, across);
        var reach = square * (_a * _a);
        var miss = across * (_orbit * _orbit);
        var range = T.Fma(ahead, _orbit, -T.Sqrt(T.Abs(reach - miss))) / square;
        var outwards = T.Fma(range, -ahead, _orbit);
        _origin.Locate(
            ref point,
            Atan(range * north, Hypot(outwards, range * east) * (1 - _e2)) * Degrees,
            Atan2(range * east, outwards) * Degrees
        );
        return guard.Within(miss, reach) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }
}
