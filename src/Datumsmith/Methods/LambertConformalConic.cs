namespace Datumsmith.Methods;

/// <summary>
/// Lambert conformal conic with one or two standard parallels (IOGP 7-2, methods 9801 and 9802). Closed formulas,
/// good to rounding everywhere but the far pole, which is refused.
/// </summary>
public readonly struct LambertConformalConic : IMethod, IProjection
{
    // Symbols, and the equations of Snyder 1987, chapter 15, whose t is exp(-psi):
    //   phi           latitude; phi1 and phi2 are the standard parallels
    //   a, e, k       the semi-major axis, the eccentricity and the scale factor
    //   m             the radius of a parallel, over a
    //   psi           the isometric latitude, = atanh(sin phi) - e atanh(e sin phi)
    //   n             the cone's constant, = ln(m1 / m2) / (psi2 - psi1), or sin phi1 with one parallel
    //   rho           a parallel's radius on the map, which Cone turns into an easting and a northing
    //
    // Forward:  rho = rho of the equator times exp(-n psi), where the equator's is a k m1 exp(n psi1) / n
    // Inverse:  psi = -ln(rho / rho of the equator) / n, and then phi from psi
    private readonly Cone _cone;
    private readonly IsometricLatitude _isometric;
    private readonly double _equatorRadius;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public LambertConformalConic(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        ReadOnlySpan<double> standardParallels,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
        : this(
            ellipsoid,
            centralMeridian,
            latitudeOfOrigin,
            standardParallels,
            falseEasting,
            falseNorthing,
            turn: 0,
            scaleFactor
        ) { }

    /// <summary>
    /// The same, turned clockwise about its apex by some degrees, as Belgium's of 1972 is (method 9803).
    /// </summary>
    public LambertConformalConic(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        ReadOnlySpan<double> standardParallels,
        double falseEasting,
        double falseNorthing,
        double turn,
        double scaleFactor
    )
    {
        _isometric = new(ellipsoid);

        double first = standardParallels[0];
        double second = standardParallels[^1];
        var m = Cone.ParallelRadius(ellipsoid, first);
        var n =
            Math.Abs(first - second) < 1e-8
                ? Math.Sin(first * Radians)
                : SecantConstant(first * Radians, second * Radians, _isometric.Eccentricity);
        _equatorRadius =
            ellipsoid.SemiMajorAxis * scaleFactor * m / n * Math.Exp(n * _isometric.Of<Scalar>(first).Value);

        var originRadius = _equatorRadius * Exp(_isometric.Of<Scalar>(latitudeOfOrigin) * -n).Value;
        _cone = new(n, centralMeridian + (turn / n), falseEasting, falseNorthing + originRadius);
    }

    static Traits IMethod.Traits => Traits.InHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        halfway.Keep(_isometric.Of(point.First), point.Second);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (psi, longitude) = halfway;
        _cone.Place(Exp(psi * -_cone.Constant) * _equatorRadius, longitude, ref point);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        if (!_cone.Locate(point, out var radius2, out var longitude, ref guard))
        {
            return PointStatus.OutsideDomain;
        }

        halfway.Keep(_cone.PsiAt(radius2, _equatorRadius), longitude);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (psi, longitude) = halfway;
        point = new(_isometric.ToLatitude(psi), longitude, point.Third);
        return PointStatus.Ok;
    }

    // ln(m1 / m2) / (psi2 - psi1), with each difference taken in closed form: close parallels would cancel most digits.
    private static double SecantConstant(double phi1, double phi2, double e)
    {
        double s1 = Math.Sin(phi1);
        double s2 = Math.Sin(phi2);
        double c1 = Math.Cos(phi1);
        double c2 = Math.Cos(phi2);
        double e2 = e * e;

        // sin phi2 - sin phi1, and cos phi1 - cos phi2.
        var chord = 2 * Math.Sin((phi2 - phi1) / 2);
        var sineRise = chord * Math.Cos((phi1 + phi2) / 2);
        var cosineFall = chord * Math.Sin((phi1 + phi2) / 2);

        // ln(x / y) = 2 atanh((x - y) / (x + y)), for the numerator of m and for its denominator.
        var logRatio =
            (2 * Math.Atanh(cosineFall / (c1 + c2)))
            - Math.Atanh(e2 * sineRise * (s1 + s2) / (2 - (e2 * ((s1 * s1) + (s2 * s2)))));
        var psiRise = Math.Asinh(sineRise / (c1 * c2)) - (e * Math.Atanh(e * sineRise / (1 - (e2 * s1 * s2))));
        return logRatio / psiRise;
    }
}
