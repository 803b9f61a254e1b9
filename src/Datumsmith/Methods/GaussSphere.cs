namespace Datumsmith.Methods;

/// <summary>
/// Gauss's conformal map of the ellipsoid onto the sphere that fits it best at one latitude. The oblique stereographic,
/// Hotine's, Laborde's and Krovak's projections all start with it.
/// </summary>
internal readonly struct GaussSphere
{
    // With phi0 that latitude, psi the isometric latitude, and chi the latitude on the sphere (IOGP 7-2, method 9809):
    //   R = sqrt(rho0 nu0)      n = sqrt(1 + e^2 cos^4 phi0 / (1 - e^2))      sin chi0 = sin phi0 / n
    //   atanh(sin chi) = n psi + a constant        longitude on the sphere = n lambda
    private readonly IsometricLatitude _isometric;
    private readonly double _n;
    private readonly double _inverseN;
    private readonly double _constant;

    public GaussSphere(Ellipsoid ellipsoid, double latitude)
    {
        var (sin, cos) = Math.SinCos(latitude * Radians);
        var e2 = ellipsoid.EccentricitySquared;
        var excess = e2 * cos * cos / (1 - e2);
        _isometric = new(ellipsoid);
        _n = Math.Sqrt(1 + (excess * cos * cos));
        _inverseN = 1 / _n;
        Radius = Math.Sqrt(ellipsoid.MeridianRadius(latitude) * ellipsoid.PrimeVerticalRadius(latitude));
        Centre = new(sin / _n, cos * Math.Sqrt(1 + excess) / _n);

        // Both terms are infinite at a pole, where their difference tends to e atanh(e).
        var e = _isometric.Eccentricity;
        _constant =
            Math.Abs(latitude) == 90
                ? sin * e * Math.Atanh(e)
                : Math.Asinh(Centre.SinCentre / Centre.CosCentre) - (_n * _isometric.Of<Scalar>(latitude).Value);
    }

    public double Radius { get; }

    /// <summary>Puts chi0 on top.</summary>
    public Tilt Centre { get; }

    /// <summary>n.</summary>
    public double LongitudeRatio => _n;

    /// <summary>tan chi, of a latitude in degrees.</summary>
    public double TangentOfLatitude(double latitude) =>
        Math.Sinh((_n * _isometric.Of<Scalar>(latitude).Value) + _constant);

    /// <summary>The first half of a projection: the sine and cosine of chi, and the longitude on the sphere.</summary>
    [MethodImpl(Inline)]
    public PointStatus FromEllipsoid<T>(T latitude, T fromMeridian, ref Halfway<T> onSphere, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        if (!guard.Within(latitude, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        TanhSech(T.Fma(_isometric.Of(latitude), _n, _constant), out var sin, out var cos);
        onSphere.Keep(sin, cos, fromMeridian * _n);

        // The sphere has no room for a sliver opposite the central meridian.
        return guard.Within(fromMeridian * _n, 180) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    /// <summary>The second half of its inverse, from the same three values.</summary>
    [MethodImpl(Inline)]
    public PointStatus ToEllipsoid<T>(in Halfway<T> onSphere, in GridOrigin origin, ref Point<T> point)
        where T : struct, ILane<T>
    {
        var (sin, cos, longitude) = onSphere;
        origin.Locate(
            ref point,
            _isometric.ToLatitude((AtanhOfSine(sin, cos) - _constant) * _inverseN),
            longitude * _inverseN
        );
        return PointStatus.Ok;
    }
}
