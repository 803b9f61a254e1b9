namespace Datumsmith.Methods;

/// <summary>The gnomonic projection, on which geodesics near the origin are straight (Karney 2013, section 8). Points beyond about 89.9 degrees from the origin are refused.</summary>
/// <param name="ellipsoid">The datum's ellipsoid.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="latitudeOfOrigin">Degrees.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
public readonly struct Gnomonic(
    Ellipsoid ellipsoid,
    double centralMeridian,
    double latitudeOfOrigin,
    double falseEasting,
    double falseNorthing
) : IMethod, IProjection
{
    // With alpha the azimuth of the geodesic to a point, m its reduced length and M its scale:
    //   rho = m / M, which is R tan sigma on a sphere        x = rho sin alpha        y = rho cos alpha
    private const double LeastScale = 0.002;

    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly GeodesicFan _fan = new(ellipsoid, latitudeOfOrigin);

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
            out var sigma,
            out _,
            ref guard
        );
        _fan.Spread(cosAlpha, sigma, out var reducedLength, out var scale);
        var rho = reducedLength * _fan.SemiMinorAxis / scale;
        _origin.Place(ref point, rho * sinAlpha, rho * cosAlpha);
        return isReached && guard.Within(LeastScale, scale) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var rho = Hypot(x, y);
        if (!guard.Within(rho, 1.01 * _fan.SemiMinorAxis / LeastScale))
        {
            return PointStatus.OutsideDomain;
        }

        var sinAlpha = x / (rho + 1e-300);
        var cosAlpha = y / (rho + 1e-300);
        var sigma = ArcTo(rho, cosAlpha);
        _fan.Follow(sinAlpha, cosAlpha, sigma, out _, out _, out var lag);
        _fan.Reach(sinAlpha, cosAlpha, sigma, lag, _origin, ref point);
        return PointStatus.Ok;
    }

    /// <summary>The arc sigma in degrees, of the geodesic that ends at rho from the origin on the map.</summary>
    [MethodImpl(HotLoop)]
    private T ArcTo<T>(in T rho, in T cosAlpha)
        where T : struct, ILane<T>
    {
        // atan(rho / b) is nearly sigma itself, so each round gains the digits of the flattening.
        var wanted = Atan(rho, _fan.SemiMinorAxis);
        var sigma = wanted * Degrees;
        for (var i = 0; i < 8; i++)
        {
            _fan.Spread(cosAlpha, sigma, out var reducedLength, out var scale);
            sigma = T.Fma(wanted - Atan2(reducedLength, scale), Degrees, sigma);
        }

        return sigma;
    }
}
