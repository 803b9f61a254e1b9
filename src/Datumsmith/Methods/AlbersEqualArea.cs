namespace Datumsmith.Methods;

/// <summary>
/// Albers equal-area conic (IOGP 7-2, method 9822). The inverse is good
/// to a micrometre up to 88 degrees; nearer a pole the parallels crowd together and a northing no longer fixes the
/// latitude that well.
/// </summary>
public readonly struct AlbersEqualArea : IMethod, IProjection
{
    // Symbols, and the equations of Snyder 1987, chapter 14:
    //   phi           latitude; phi0 is the origin's, and phi1 and phi2 are the standard parallels
    //   a, e          the semi-major axis and the eccentricity
    //   m             the radius of a parallel, over a
    //   q             = (1 - e^2) (sin phi / (1 - e^2 sin^2 phi) + atanh(e sin phi) / e)
    //   n             the cone's constant, = (m1^2 - m2^2) / (q2 - q1), or sin phi1 with one parallel
    //   C             = m1^2 + n q1
    //   rho           a parallel's radius on the map, which Cone turns into an easting and a northing
    //
    // Forward:  rho = a sqrt(C - n q) / n
    // Inverse:  q = (C - (rho n / a)^2) / n, and then phi from q
    // q is its value at the pole times the sine of the authalic latitude beta.
    private readonly Cone _cone;
    private readonly AuthalicLatitude _authalic;
    private readonly double _c;
    private readonly double _aOverN;
    private readonly double _nPolarQ;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public AlbersEqualArea(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        ReadOnlySpan<double> standardParallels,
        double falseEasting,
        double falseNorthing
    )
    {
        double QAt(double latitude) => AuthalicLatitude.Q(Math.Sin(latitude * Radians), ellipsoid.EccentricitySquared);

        _authalic = new(ellipsoid);

        double first = standardParallels[0];
        double second = standardParallels[^1];
        double m1 = Cone.ParallelRadius(ellipsoid, first);
        double m2 = Cone.ParallelRadius(ellipsoid, second);
        var n =
            Math.Abs(first - second) < 1e-8
                ? Math.Sin(first * Radians)
                : ((m1 * m1) - (m2 * m2)) / (QAt(second) - QAt(first));
        _c = (m1 * m1) + (n * QAt(first));
        _aOverN = ellipsoid.SemiMajorAxis / n;
        _nPolarQ = n * _authalic.PolarQ;
        var originRadius = RadiusAt<Scalar>(latitudeOfOrigin).Value;
        _cone = new(n, centralMeridian, falseEasting, falseNorthing + originRadius);
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        _cone.Place(RadiusAt(point.First), point.Second, ref point);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        var isOnCone = _cone.Locate(point, out var radius2, out point.Second, ref guard);
        var sinBeta = T.Fma(radius2, -1 / (_aOverN * _aOverN), _c) / _nPolarQ;
        if (!isOnCone || !guard.Within(sinBeta, 1 + 1e-13))
        {
            return PointStatus.OutsideDomain;
        }

        point.First = _authalic.ToLatitude(sinBeta, CosineOf(sinBeta));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    private T RadiusAt<T>(T latitude)
        where T : struct, ILane<T> => T.Sqrt(T.Abs(T.Fma(_authalic.SineOf(latitude), -_nPolarQ, _c))) * _aOverN;
}
