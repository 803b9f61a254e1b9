namespace Datumsmith.Methods;

/// <summary>The Equal Earth projection (IOGP 7-2, method 1078).</summary>
/// <param name="ellipsoid">The datum's ellipsoid.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
public readonly struct EqualEarth(
    Ellipsoid ellipsoid,
    double centralMeridian,
    double falseEasting,
    double falseNorthing
) : IMethod, IProjection
{
    // With beta the authalic latitude and R its sphere's radius:
    //   sin theta = (sqrt 3 / 2) sin beta
    //   y = R P(theta), where P = A1 theta + A2 theta^3 + A3 theta^7 + A4 theta^9
    //   x = R lambda cos theta / ((sqrt 3 / 2) P'(theta))
    private const double A1 = 1.340264;
    private const double A2 = -0.081106;
    private const double A3 = 0.000893;
    private const double A4 = 0.003796;
    private const double HalfRoot3 = 0.8660254037844386;
    private const double PolarTheta = Math.PI / 3;

    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly AuthalicLatitude _authalic = new(ellipsoid);

    static Traits IMethod.Traits => Traits.InverseInHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var sinBeta = _authalic.SineOf(point.First);
        var sinTheta = sinBeta * HalfRoot3;
        var cosTheta = CosineOf(sinTheta);
        var theta = Atan(sinTheta, cosTheta);
        _origin.Place(
            ref point,
            _origin.FromMeridian(point) * MetresPerDegree(theta, cosTheta),
            P(theta) * _authalic.Radius
        );
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out _, out var y);
        if (!guard.Within(y, (P<Scalar>(PolarTheta).Value * _authalic.Radius) + GridOrigin.EdgeRounding))
        {
            return PointStatus.OutsideDomain;
        }

        // A Chebyshev fit gives theta to 1.4e-6. Two rounds of Newton's method, with one slope, leave 5e-16.
        var wanted = y * (1 / _authalic.Radius);
        var theta =
            wanted * new Quintic(0.746122, 0.0251223, 0.002635, 3.6e-6, 1.315e-4, -2.508e-4).At(wanted * wanted);
        var perSlope = 1 / Slope(theta);
        theta = T.Fma(wanted - P(theta), perSlope, theta);
        theta = T.Fma(wanted - P(theta), perSlope, theta);

        SinCos(theta, out var sinTheta, out var cosTheta);
        halfway.Keep(sinTheta * (1 / HalfRoot3), MetresPerDegree(theta, cosTheta));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (sinBeta, scale) = halfway;
        _origin.Offset(point, out var x, out _);
        _origin.Locate(ref point, _authalic.ToLatitude(sinBeta, CosineOf(sinBeta)), Clamp(x / scale, 180));
        return guard.Within(x, T.Fma(scale, 180, GridOrigin.EdgeRounding)) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    private static T P<T>(T theta)
        where T : struct, ILane<T>
    {
        var t2 = theta * theta;
        return theta * T.Fma(t2 * t2 * t2, T.Fma(t2, A4, A3), T.Fma(t2, A2, A1));
    }

    [MethodImpl(Inline)]
    private static T Slope<T>(T theta)
        where T : struct, ILane<T>
    {
        var t2 = theta * theta;
        return T.Fma(t2 * t2 * t2, T.Fma(t2, 9 * A4, 7 * A3), T.Fma(t2, 3 * A2, A1));
    }

    [MethodImpl(Inline)]
    private T MetresPerDegree<T>(T theta, T cosTheta)
        where T : struct, ILane<T> => cosTheta * (_authalic.Radius * Radians / HalfRoot3) / Slope(theta);
}
