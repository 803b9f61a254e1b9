namespace Datumsmith.Methods;

/// <summary>The American polyconic projection (IOGP 7-2, method 9818), with an inverse by Newton's method.</summary>
public readonly struct AmericanPolyconic : IMethod, IProjection
{
    // Each parallel is a circle of radius nu cot phi. With M the meridian arc and L = lambda sin phi:
    //   x = nu cot phi sin L        y = M - M0 + nu cot phi (1 - cos L)
    // They are computed as the chord nu lambda cos phi sinc(L / 2), at an angle L / 2, which also holds on the equator.
    //
    // With d = y + M0 - M, the point is on the circle of phi where
    //   F = (x^2 + d^2) sin phi - 2 d nu cos phi = 0,  and  dF / d(phi) = (x^2 + d^2 + 2 rho nu) cos phi
    private const int MostRounds = 80;

    private readonly GridOrigin _origin;
    private readonly MeridianArc _arc;
    private readonly double _a;
    private readonly double _e2;
    private readonly double _originArc;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public AmericanPolyconic(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _arc = new(ellipsoid);
        _a = ellipsoid.SemiMajorAxis;
        _e2 = ellipsoid.EccentricitySquared;
        _originArc = _arc.At(latitudeOfOrigin);
    }

    static Traits IMethod.Traits => Traits.InverseInHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var phi = point.First * Radians;
        var lambda = _origin.FromMeridian(point) * Radians;
        SinCos(phi, out var sin, out var cos);
        var half = lambda * sin * 0.5;
        SinCos(half, out var sinHalf, out var cosHalf);
        var chord =
            _a / T.Sqrt(T.Fma(sin * sin, -_e2, 1)) * lambda * cos * T.IfLess(T.Abs(half), 1e-9, 1, sinHalf / half);
        _origin.Place(ref point, chord * cosHalf, T.Fma(chord, sinHalf, _arc.At(phi, sin, cos) - _originArc));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        // F rises ever more slowly towards the pole, so from the equator Newton's method never overshoots. In the
        // middle of the map it is safe to start from the root for small angles, which saves half the rounds.
        _origin.Offset(point, out var x, out var y);
        var across = x * (1 / _a);
        var along = (y + _originArc) * (Math.PI / 2 / _arc.Quadrant);
        var phi = T.IfLess(T.Fma(T.Abs(across), 0.5, T.Abs(along)), 1.2, along / T.Fma(across * across, 0.5, 1), 0);
        if (!guard.Within(across, 4) || !guard.Within(along, 4))
        {
            return PointStatus.OutsideDomain;
        }

        for (var round = 0; ; round++)
        {
            SinCos(phi, out var sin, out var cos);
            var w2 = T.Fma(sin * sin, -_e2, 1);
            var nu = _a / T.Sqrt(w2);
            var d = y + _originArc - _arc.At(phi, sin, cos);
            var chord2 = T.Fma(x, x, d * d);
            var rho = nu * nu * nu * ((1 - _e2) / (_a * _a));
            var step = ((d * nu * cos * 2) - (chord2 * sin)) / (T.Fma(rho, nu + nu, chord2) * cos);

            // The error after a step is about tan phi times its square. So a small one is the last, and what depends
            // on phi follows it to first order.
            var small = T.Fma(T.Abs(cos), 1e-8, 4e-15);
            if (guard.HasSettled(step, small) || round == MostRounds)
            {
                var moved = rho * step;
                var radius = T.Fma(nu, cos, -moved * sin);
                sin = T.Fma(cos, step, sin);
                halfway.Keep(phi + step, sin, radius, T.Fma(moved - d, sin, radius));
                return guard.Within(step, small) ? PointStatus.Ok : PointStatus.OutsideDomain;
            }

            phi = T.IfLess(small, T.Abs(step), Clamp(phi + step, Math.PI / 2), phi);
        }
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        // The radius is that of the parallel, and tan L = x sin phi / (radius - d sin phi).
        var (phi, sin, radius, run) = halfway;
        _origin.Offset(point, out var x, out _);
        var lambda = T.IfLess(T.Abs(sin), 1e-12, x, Atan2(x * sin, run)) / T.IfLess(T.Abs(sin), 1e-12, radius, sin);
        _origin.Locate(ref point, Clamp(phi * Degrees, 90), Clamp(lambda * Degrees, 180));
        return guard.Within(lambda * radius, T.Fma(radius, Math.PI, GridOrigin.EdgeRounding))
            ? PointStatus.Ok
            : PointStatus.OutsideDomain;
    }
}
