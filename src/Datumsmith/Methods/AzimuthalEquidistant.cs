namespace Datumsmith.Methods;

/// <summary>
/// The azimuthal equidistant projection, by geodesics from the origin (IOGP 7-2, method 1125). On an ellipsoid, points
/// within about a degree of the one opposite the origin are refused, as their geodesics cross.
/// </summary>
public readonly struct AzimuthalEquidistant : IMethod, IProjection
{
    // With s the length of the geodesic to a point, and alpha its azimuth at the origin:
    //   x = s sin alpha        y = s cos alpha
    private readonly GridOrigin _origin;
    private readonly GeodesicFan _fan;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public AzimuthalEquidistant(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _fan = new(ellipsoid, latitudeOfOrigin);
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var isReached = _fan.Aim(
            point.First,
            _origin.FromMeridian(point),
            out var sinAlpha,
            out var cosAlpha,
            out _,
            out var distance,
            ref guard
        );
        _origin.Place(ref point, distance * sinAlpha, distance * cosAlpha);
        return isReached ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var wanted = Hypot(x, y);
        if (!guard.Within(wanted, 1.01 * Math.PI * _fan.SemiMinorAxis))
        {
            return PointStatus.OutsideDomain;
        }

        // Newton's method for the arc sigma. The last round is for the lag.
        var sinAlpha = x / (wanted + 1e-300);
        var cosAlpha = y / (wanted + 1e-300);
        T sigma = wanted * (Degrees / _fan.SemiMinorAxis);
        T lag = 0;
        for (var i = 0; i < 3; i++)
        {
            _fan.Follow(sinAlpha, cosAlpha, sigma, out var distance, out var slope, out lag);
            sigma += (wanted - distance) / slope;
        }

        _fan.Reach(sinAlpha, cosAlpha, sigma, lag, _origin, ref point);
        return guard.Within(sigma, _fan.LongestArc + 1e-9) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }
}
