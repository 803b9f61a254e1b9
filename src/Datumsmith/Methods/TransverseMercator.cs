using System.Numerics;

namespace Datumsmith.Methods;

/// <summary>
/// Transverse Mercator by Krueger's series to n^6 (Karney 2011). The series is good to 5 nm within 3,900 km of the
/// central meridian. Points beyond about 7,900 km, where its error nears a millimetre, are refused.
/// </summary>
public readonly struct TransverseMercator : IMethod, IProjection
{
    // Symbols, and the equations of Karney 2011:
    //   phi, lambda   latitude, and longitude from the central meridian
    //   chi           the conformal latitude, that of a sphere on which angles are the ellipsoid's (7 to 9)
    //   xi', eta'     northing and easting of that sphere's transverse Mercator, in radians
    //   xi, eta       the same of the ellipsoid's
    //   k0, A         the scale on the central meridian, and the radius of a circle as long as a meridian (14)
    //
    // Forward:
    //   xi' = atan2(tan chi, cos lambda)        eta' = atanh(cos chi sin lambda)        (10)
    //   xi + i eta = z' + sum of alpha_j sin(2 j z'), where z' = xi' + i eta'           (11)
    //   E = FE + k0 A eta                       N = FN + k0 A (xi - xi of the origin)   (13)
    //
    // Inverse:
    //   xi' + i eta' = z - sum of beta_j sin(2 j z), where z = xi + i eta               (11)
    //   sin chi = sin xi' / cosh eta'           tan lambda = sinh eta' / cos xi'        (18)
    //
    // ForwardFar and InverseFar compute just that. The two halves of each direction get the same in half the time.

    // Within this many degrees of the central meridian, every angle follows from the latitude's sine and cosine by a
    // short series, within 30 nm of the general path.
    private const double NearDegrees = 12;

    private readonly Ellipsoid _ellipsoid;
    private readonly KruegerSeries _alpha;
    private readonly KruegerSeries _beta;
    private readonly LatitudeSeries _conformalRatio;
    private readonly LatitudeSeries _conformalNorm;
    private readonly LatitudeSeries _geodeticOffset;
    private readonly double _centralMeridian;
    private readonly double _falseEasting;
    private readonly double _equatorNorthing;
    private readonly double _radius;
    private readonly double _inverseRadius;
    private readonly double _e;
    private readonly double _nearRadians;
    private readonly double _etaLimit;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public TransverseMercator(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
    {
        double n = ellipsoid.ThirdFlattening;
        double e = Math.Sqrt(ellipsoid.EccentricitySquared);
        _ellipsoid = ellipsoid;
        _centralMeridian = centralMeridian;
        _falseEasting = falseEasting;
        _e = e;
        _alpha = KruegerSeries.Alpha(n);
        _beta = KruegerSeries.Beta(n);
        _radius = scaleFactor * KruegerSeries.RectifyingRadius(ellipsoid);
        _inverseRadius = 1 / _radius;
        _nearRadians = ellipsoid.Flattening <= LatitudeSeries.EarthFlattening ? NearDegrees * Radians : -1;

        // The series runs in powers of n exp(2 eta).
        _etaLimit = Math.Min(Math.Log(0.02 / n) / 2, 15);
        // tan chi / tan phi, and cos chi / cos phi.
        _conformalRatio = new(ellipsoid, (sin, _) => ConformalLatitude.ScaledTangent(sin, e) / sin);
        _conformalNorm = new(ellipsoid, (sin, cos) => 1 / double.Hypot(ConformalLatitude.ScaledTangent(sin, e), cos));
        _geodeticOffset = ConformalLatitude.GeodeticOffset(ellipsoid);

        var origin = Spherical(latitudeOfOrigin, 0);
        _equatorNorthing = falseNorthing - (_radius * (origin.Real + _alpha.Sum(origin).Real));
    }

    static Traits IMethod.Traits => Traits.InHalves | Traits.FarPaths;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        var lambda = WrapDegrees(point.Second - _centralMeridian) * Radians;
        if (!guard.Within(point.First, 90) || !guard.Within(lambda, _nearRadians))
        {
            return PointStatus.OutsideDomain;
        }

        // 1. The point on the conformal sphere, as a vector: z to the north pole, x to the central meridian on the
        // equator, and y to the east. It is (cos chi cos lambda, cos chi sin lambda, sin chi) times cos phi / cos chi.
        var phi = point.First * Radians;
        SinCos(phi, out var sin, out var cos);
        SinCosNearZero(lambda, -lambda * lambda, out var sinLambda, out var cosLambda);
        var argument = LatitudeSeries.Argument(sin);
        var ratio = _conformalRatio.Quintic.At(argument);
        T z = sin * ratio;
        T x = cos * cosLambda;
        T y = cos * sinLambda;

        // 2. xi' = atan2(z, x). It differs from phi by at most 0.015, so four terms of the arctangent's series do:
        // tan(xi' - phi) = (z cos phi - x sin phi) / (x cos phi + z sin phi).
        var tangent = sin * cos * (ratio - cosLambda) / T.Fma(x, cos, z * sin);
        var t2 = tangent * tangent;
        var xi = T.Fma(tangent, T.Fma(t2, T.Fma(t2, T.Fma(t2, -1.0 / 7, 1.0 / 5), -1.0 / 3), 1), phi);

        // 3. tanh eta' = cos chi sin lambda.
        halfway.Keep(x, y, z, xi, y * _conformalNorm.Quintic.At(argument));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (x, y, z, xi, tanhEta) = halfway;
        var eta = AtanNearZero(tanhEta, tanhEta * tanhEta);

        // 4. Krueger's sum, and the grid.
        Place(ref point, new(x, y, z), tanhEta, xi, eta);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        // 1. xi and eta, and their functions.
        T eta = (point.First - _falseEasting) * _inverseRadius;
        T xi = (point.Second - _equatorNorthing) * _inverseRadius;
        SinCos(xi, out var sin, out var cos);
        SinCosNearZero(eta, eta * eta, out var sinh, out var cosh);
        if (!guard.Within(xi, 1.55) || !guard.Within(eta, cos * _nearRadians))
        {
            return PointStatus.OutsideDomain;
        }

        // 2. Krueger's sum, from the functions of the doubled angles.
        T twiceSin = sin + sin;
        T twiceSinh = sinh + sinh;
        _beta.SumFour(
            twiceSin * cos,
            T.Fma(-twiceSin, sin, 1),
            twiceSinh * cosh,
            T.Fma(twiceSinh, sinh, 1),
            out var sumXi,
            out var sumEta
        );

        // 3. xi' and eta' are those less the sums. The sums are under 0.001, so in the formulas for the functions of a
        // difference, their own functions need two or three terms.
        T xi2 = sumXi * sumXi;
        T eta2 = sumEta * sumEta;
        T sinSum = sumXi * T.Fma(xi2, -1.0 / 6, 1);
        T cosSum = T.Fma(xi2, T.Fma(xi2, 1.0 / 24, -0.5), 1);
        xi -= sumXi;
        var cosXi = T.Fma(cos, cosSum, sin * sinSum);
        var sinXi = T.Fma(sin, cosSum, -cos * sinSum);

        T minusSinhSum = sumEta * T.Fma(eta2, -1.0 / 6, -1);
        T coshSum = T.Fma(eta2, 0.5, 1);
        T sinhEta = T.Fma(cosh, minusSinhSum, sinh * coshSum);
        T coshEta = T.Fma(sinh, minusSinhSum, cosh * coshSum);

        halfway.Keep(xi, sinXi, cosXi, sinhEta, coshEta);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (xi, sinXi, cosXi, sinhEta, coshEta) = halfway;

        // 4. tan lambda = sinh eta' / cos xi', and sin chi = sin xi' / cosh eta'. One division serves both.
        var cosChiCoshEta = T.Sqrt(T.Fma(cosXi, cosXi, sinhEta * sinhEta));
        var reciprocal = 1 / (cosXi * coshEta);
        T tanLambda = sinhEta * coshEta * reciprocal;
        T sinChi = sinXi * cosXi * reciprocal;

        // 5. phi = xi' - (xi' - chi) + (phi - chi). The first difference is the arcsine of a value under 0.012, and the
        // second is sin chi cos chi times a polynomial.
        var offsetFactor = _geodeticOffset.Quintic.At(LatitudeSeries.Argument(sinChi)) * (sinChi * cosXi * reciprocal);
        var sinXiMinusChi = sinChi * (cosChiCoshEta - cosXi);
        var s2 = sinXiMinusChi * sinXiMinusChi;
        point.First =
            T.Fma(sinXiMinusChi, T.Fma(s2, T.Fma(s2, -3.0 / 40, -1.0 / 6), -1), T.Fma(offsetFactor, cosChiCoshEta, xi))
            * Degrees;
        point.Second = T.Fma(AtanNearZero(tanLambda, -tanLambda * tanLambda), Degrees, _centralMeridian);

        // Only a grid near the antimeridian can cross it on this path.
        if (Math.Abs(_centralMeridian) > 180 - (2 * NearDegrees))
        {
            point.Second = WrapDegrees(point.Second);
        }

        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.ForwardFar<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        SinCos(point.First * Radians, out var sin, out var cos);
        SinCosDegrees(WrapDegrees(point.Second - _centralMeridian), out var sinLambda, out var cosLambda);
        T x = T.Abs(cos) * cosLambda;
        T y = T.Abs(cos) * sinLambda;
        T z = sin * _conformalRatio.At(sin);
        var norm = _conformalNorm.At(sin);
        Angles(x, y, z, norm, out var xi, out var eta);
        Place(ref point, new(x, y, z), y * norm, xi, eta);
        return guard.Within(eta, _etaLimit) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.InverseFar<T>(ref Point<T> point, ref Guard<T> guard)
    {
        T eta = (point.First - _falseEasting) * _inverseRadius;
        T xi = (point.Second - _equatorNorthing) * _inverseRadius;
        if (!guard.Within(eta, _etaLimit + 0.01) || !guard.Within(xi, Math.PI + 1e-12))
        {
            return PointStatus.OutsideDomain;
        }

        Functions(xi, eta, out var sin, out var cos, out var sinh, out var cosh);
        _beta.Sum(
            sin * cos * 2,
            T.Fma(sin * sin, -2, 1),
            sinh * cosh * 2,
            T.Fma(sinh * sinh, 2, 1),
            out var sumXi,
            out var sumEta
        );

        Functions(xi - sumXi, eta - sumEta, out sin, out cos, out sinh, out cosh);
        var sinChi = sin / cosh;
        var cosChi = Hypot(sinh, cos) / cosh;
        point.First = T.Fma(sinChi * cosChi, _geodeticOffset.At(sinChi), Atan(sinChi, cosChi)) * Degrees;
        point.Second = WrapDegrees(T.Fma(Atan2(sinh, cos), Degrees, _centralMeridian));
        return PointStatus.Ok;
    }

    internal bool IsSameGridAs(in TransverseMercator other) =>
        _ellipsoid == other._ellipsoid
        && _centralMeridian == other._centralMeridian
        && _radius == other._radius
        && _falseEasting == other._falseEasting
        && _equatorNorthing == other._equatorNorthing;

    internal TransverseMercatorSlopes Slopes() => new(_ellipsoid, _radius, _alpha);

    /// <summary>The derivative of easting + i northing by longitude in degrees (Karney 2011, equation 23).</summary>
    internal Complex SlopeAlongParallel(double latitude, double longitude)
    {
        var spherical = Spherical(latitude, longitude - _centralMeridian);
        return Complex.Conjugate(_alpha.Slope(spherical) * Complex.Cos(spherical)) * (_radius * Radians);
    }

    /// <summary>xi' and eta' of a vector to the conformal sphere, which the norm makes a unit vector.</summary>
    [MethodImpl(HotLoop)]
    private static void Angles<T>(in T x, in T y, in T z, in T norm, out T xi, out T eta)
        where T : struct, ILane<T>
    {
        xi = Atan2(z, x);
        eta = AtanhOfSine(y * norm, Hypot(x, z) * norm);
    }

    /// <summary>The circular functions of xi, and the hyperbolic ones of eta.</summary>
    [MethodImpl(HotLoop)]
    private static void Functions<T>(in T xi, in T eta, out T sin, out T cos, out T sinh, out T cosh)
        where T : struct, ILane<T>
    {
        SinCosDegrees(xi * Degrees, out sin, out cos);
        ExpAsRatio(eta, out var top, out var bottom);
        var scale = 0.5 / (top * bottom);
        sinh = (top - bottom) * (top + bottom) * scale;
        cosh = T.Fma(top, top, bottom * bottom) * scale;
    }

    /// <summary>Adds Krueger's sum to xi' and eta', which are those of a vector to the conformal sphere.</summary>
    [MethodImpl(Inline)]
    private void Place<T>(ref Point<T> point, Point<T> vector, T tanhEta, T xi, T eta)
        where T : struct, ILane<T>
    {
        // With r^2 = x^2 + z^2, the functions of the doubled angles are sin 2xi' = 2 x z / r^2,
        // cos 2xi' = 2 x^2 / r^2 - 1, cosh 2eta' = 1 + 2 y^2 / r^2 and sinh 2eta' = tanh eta' (1 + cosh 2eta').
        var (x, y, z) = vector;
        var x2 = x * x;
        var twoOverR2 = 2 / T.Fma(z, z, x2);
        var cosh2Eta = T.Fma(y * y, twoOverR2, 1);
        _alpha.Sum(
            sin: z * x * twoOverR2,
            cos: T.Fma(x2, twoOverR2, -1),
            sinh: T.Fma(tanhEta, cosh2Eta, tanhEta),
            cosh: cosh2Eta,
            out var sumXi,
            out var sumEta
        );
        point.First = T.Fma(sumEta, _radius, T.Fma(eta, _radius, _falseEasting));
        point.Second = T.Fma(sumXi, _radius, T.Fma(xi, _radius, _equatorNorthing));
    }

    /// <summary>xi' + i eta'.</summary>
    private Complex Spherical(double latitude, double fromMeridian)
    {
        var (sin, cos) = Math.SinCos(latitude * Radians);
        var (sinLambda, cosLambda) = Math.SinCos(fromMeridian * Radians);
        var x = cos * cosLambda;
        var y = cos * sinLambda;
        var z = ConformalLatitude.ScaledTangent(sin, _e);
        return new(Math.Atan2(z, x), Math.Asinh(y / double.Hypot(z, x)));
    }
}
