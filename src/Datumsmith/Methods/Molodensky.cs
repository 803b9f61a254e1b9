namespace Datumsmith.Methods;

/// <summary>
/// The standard Molodensky formulas (IOGP 7-2, method 9604) or the abridged ones (9605). They approximate a geocentric
/// translation to centimetres and decimetres, and are refused within a degree of a pole, where they break down.
/// </summary>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="translation">X, Y and Z in metres.</param>
/// <param name="abridged">Whether to use the abridged formulas.</param>
public readonly struct Molodensky(Ellipsoid source, Ellipsoid target, ReadOnlySpan<double> translation, bool abridged)
    : IMethod,
        IShift
{
    // Symbols, all on the source ellipsoid:
    //   phi, h            latitude and ellipsoidal height
    //   a, b, e, f        the two semi-axes, the eccentricity and the flattening; da and df are their changes
    //   nu, rho           the radii of curvature east to west and north to south
    //   north, east, up   the translation along the point's own axes
    //
    // Standard:
    //   dphi = (north + (da nu e^2 / a + df (rho a / b + nu b / a)) sin phi cos phi) / (rho + h)
    //   dlambda = east / ((nu + h) cos phi)
    //   dh = up - da a / nu + df (b / a) nu sin^2 phi
    // Abridged:
    //   dphi = (north + (a df + f da) sin 2phi) / rho
    //   dlambda = east / (nu cos phi)
    //   dh = up + (a df + f da) sin^2 phi - da
    private readonly double _x = translation[0];
    private readonly double _y = translation[1];
    private readonly double _z = translation[2];
    private readonly double _a = source.SemiMajorAxis;
    private readonly double _f = source.Flattening;
    private readonly double _e2 = source.EccentricitySquared;
    private readonly double _da = target.SemiMajorAxis - source.SemiMajorAxis;
    private readonly double _df = target.Flattening - source.Flattening;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Apply(in this, ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Invert(in this, ref point, point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IShift.ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
    {
        SinCos(point.First * Radians, out var sin, out var cos);
        SinCosDegrees(WrapDegrees(point.Second), out var sinLambda, out var cosLambda);
        var w2 = T.Fma(sin * sin, -_e2, 1);
        var nu = _a / T.Sqrt(w2);
        var rho = nu * (1 - _e2) / w2;

        var outward = T.Fma(cosLambda, _x, sinLambda * _y);
        T north = T.Fma(cos, _z, -outward * sin);
        T east = T.Fma(cosLambda, _y, -sinLambda * _x);
        T up = T.Fma(sin, _z, outward * cos);

        if (abridged)
        {
            var shape = (_a * _df) + (_f * _da);
            shift = new(
                T.Fma(sin * cos, 2 * shape, north) / rho * Degrees,
                east / (nu * cos) * Degrees,
                T.Fma(sin * sin, shape, up) - _da
            );
        }
        else
        {
            var shape = T.Fma(nu, (_da * _e2 / _a) + (_df * (1 - _f)), rho * (_df / (1 - _f)));
            shift = new(
                T.Fma(sin * cos, shape, north) / (rho + point.Third) * Degrees,
                east / ((nu + point.Third) * cos) * Degrees,
                T.Fma(nu * sin * sin, _df * (1 - _f), up) - (_da * _a / nu)
            );
        }

        if (guard.Within(point.First, 89))
        {
            return PointStatus.Ok;
        }

        return T.Outside(point.First, 90) == 0 ? PointStatus.OutsideDomain : PointStatus.LatitudeOutOfRange;
    }
}
