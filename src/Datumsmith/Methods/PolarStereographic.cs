namespace Datumsmith.Methods;

/// <summary>
/// The polar stereographic projection (IOGP 7-2, methods 9810, 9829 and 9830). The far pole is refused.
/// </summary>
public readonly struct PolarStereographic : IMethod, IProjection
{
    // It is the Lambert conic whose constant is 1, or -1 in the south. With psi the isometric latitude towards the
    // pole, k the scale factor, and m1 the radius of the standard parallel over a:
    //   rho = a k m1 exp(psi1) exp(-psi)
    // As the standard parallel nears the pole, m1 exp(psi1) tends to 2 / sqrt((1 + e)^(1 + e) (1 - e)^(1 - e)).
    private readonly Cone _cone;
    private readonly IsometricLatitude _isometric;
    private readonly double _equatorRadius;

    // Of delta = e atanh(e sin phi).
    private readonly LatitudeSeries _cosh;
    private readonly LatitudeSeries _sinhOverSine;

    /// <summary>
    /// Angles are in degrees and lengths in metres. The false origin is the pole, or else where the standard parallel
    /// crosses the central meridian.
    /// </summary>
    public PolarStereographic(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double standardParallel,
        double scaleFactor,
        double falseEasting,
        double falseNorthing,
        bool originAtPole
    )
    {
        _isometric = new(ellipsoid);
        double sign = Math.Sign(standardParallel);
        var e = _isometric.Eccentricity;
        _cosh = new(ellipsoid, (sine, _) => Math.Cosh(e * Math.Atanh(e * sine)));
        _sinhOverSine = new(ellipsoid, (sine, _) => Math.Sinh(e * Math.Atanh(e * sine)) / sine);
        var sin = Math.Abs(Math.Sin(standardParallel * Radians));
        var nu = ellipsoid.PrimeVerticalRadius(standardParallel);

        // a m1 exp(psi1), with the cosines cancelled.
        _equatorRadius = sign * scaleFactor * nu * (1 + sin) * Math.Exp(-e * Math.Atanh(e * sin));
        var originRadius = originAtPole ? 0 : sign * scaleFactor * nu * Math.Cos(standardParallel * Radians);
        _cone = new(sign, centralMeridian, falseEasting, falseNorthing + originRadius);
    }

    static Traits IMethod.Traits => Traits.InverseInHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        // exp(-|psi|) is the tangent of half the co-latitude, times exp(delta).
        IsometricLatitude.HalfColatitude(point.First, out var rise, out var run);
        SinCosOfDouble(rise, run, out _, out var sin);
        rise *= T.Fma(sin, _sinhOverSine.At(sin), _cosh.At(sin));
        var towardsPole = point.First * _cone.Constant;
        _cone.Place(
            T.IfLess(towardsPole, 0, run, rise) * _equatorRadius / T.IfLess(towardsPole, 0, rise, run),
            point.Second,
            ref point
        );
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _cone.Locate(point, out var radius2, out var longitude, ref guard);
        halfway.Keep(_cone.PsiAt(radius2, _equatorRadius), longitude);
        return guard.Within(radius2, double.MaxValue) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (psi, longitude) = halfway;
        point = new(_isometric.ToLatitude(psi), longitude, point.Third);
        return PointStatus.Ok;
    }
}
