namespace Datumsmith.Methods;

/// <summary>
/// Cassini-Soldner (IOGP 7-2, method 9806) and the hyperbolic form of Vanua Levu (method 9833). On an ellipsoid the
/// published series is the definition: it is used up to 15 degrees from the central meridian and to latitude 89, and is
/// inverted exactly. On a sphere the plain form is closed, and holds everywhere.
/// </summary>
public readonly struct CassiniSoldner : IMethod, IProjection, IForwardFormula
{
    // With M the meridian arc, A = lambda cos phi, T = tan^2 phi, and C = e^2 cos^2 phi / (1 - e^2):
    //   x = nu (A - T A^3 / 6 - (8 - T + 8 C) T A^5 / 120)
    //   y = M - M0 + nu tan phi (A^2 / 2 + (5 - T + 6 C) A^4 / 24)
    // The hyperbolic form subtracts y^3 / (6 rho nu) from y. T A^2 is computed as (lambda sin phi)^2.
    // On a sphere:  x = a asin(cos phi sin lambda)        y = a atan2(sin phi, cos phi cos lambda) - M0
    private const double ReachDegrees = 15;
    private const double GreatestLatitude = 89;

    private readonly GridOrigin _origin;
    private readonly MeridianArc _arc;
    private readonly double _a;
    private readonly double _e2;
    private readonly double _originArc;
    private readonly bool _hyperbolic;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public CassiniSoldner(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double falseEasting,
        double falseNorthing,
        bool hyperbolic
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _arc = new(ellipsoid);
        _a = ellipsoid.SemiMajorAxis;
        _e2 = ellipsoid.EccentricitySquared;
        _originArc = _arc.At(latitudeOfOrigin);
        _hyperbolic = hyperbolic;
    }

    private static Tilt Equator => new(0, 1);

    private bool IsClosed => _e2 == 0 && !_hyperbolic;

    static Traits IMethod.Traits => Traits.InverseInHalves | Traits.FarInverse;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var fromMeridian = _origin.FromMeridian(point);
        if (IsClosed)
        {
            point = OnSphere(point, fromMeridian);
            return PointStatus.Ok;
        }

        if (!IsInRange(point.First, fromMeridian, margin: 0, ref guard))
        {
            return PointStatus.OutsideDomain;
        }

        Map(point.First, fromMeridian, out var x, out var y);
        _origin.Place(ref point, x, y);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var across = x * (Degrees / _a);
        var along = (y + _originArc) * (90 / _arc.Quadrant);
        if (!guard.Within(across, 90 + 1e-7) || !guard.Within(along, 180 + 1e-7))
        {
            return PointStatus.OutsideDomain;
        }

        if (IsClosed)
        {
            FromSphere(across, along, out var latitude, out var fromMeridian);
            halfway.Keep(latitude, fromMeridian);
        }
        else
        {
            _arc.Guess(x, y + _originArc, ref halfway);
        }

        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (latitude, fromMeridian) = halfway;
        _origin.Offset(point, out var x, out var y);
        var bend = y * y * (_hyperbolic ? 1 / (_a * _a) : 0);
        var isSolved =
            IsClosed
            || (
                PlaneNewton.SolveNear(this, x, y, halfway, bend, out latitude, out fromMeridian, ref guard)
                && IsInRange(latitude, fromMeridian, margin: 1e-6, ref guard)
            );
        _origin.Locate(ref point, latitude, fromMeridian);
        return isSolved ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.InverseFar<T>(ref Point<T> point, ref Guard<T> guard)
    {
        Unsafe.SkipInit(out Halfway<T> guess);
        if (
            IsClosed
            || Formula<CassiniSoldner, Backwards>.Begin(ref Unsafe.AsRef(in this), point, ref guess, ref guard)
                != PointStatus.Ok
        )
        {
            return PointStatus.OutsideDomain;
        }

        var (latitude, fromMeridian) = guess;
        _origin.Offset(point, out var x, out var y);
        var isSolved =
            guard.Within(fromMeridian, 2 * ReachDegrees)
            && PlaneNewton.Solve(this, x, y, ref latitude, ref fromMeridian, ref guard)
            && IsInRange(latitude, fromMeridian, margin: 1e-6, ref guard);
        _origin.Locate(ref point, latitude, fromMeridian);
        return isSolved ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(HotLoop)]
    void IForwardFormula.Map<T>(in T latitude, in T fromMeridian, out T x, out T y) =>
        Map(latitude, fromMeridian, out x, out y);

    [MethodImpl(HotLoop)]
    private static void FromSphere<T>(in T across, in T along, out T latitude, out T fromMeridian)
        where T : struct, ILane<T>
    {
        SinCosDegrees(across, out var east, out var inPlane);
        SinCosDegrees(along, out var north, out var up);
        Equator.ToGlobe<T>(new(east, inPlane * north, inPlane * up), out var sin, out var cos, out fromMeridian);
        latitude = Atan(sin, cos) * Degrees;
    }

    [MethodImpl(HotLoop)]
    private Point<T> OnSphere<T>(Point<T> point, in T fromMeridian)
        where T : struct, ILane<T>
    {
        SinCos(point.First * Radians, out var sin, out var cos);
        var vector = Equator.FromGlobe(sin, cos, fromMeridian);
        _origin.Place(
            ref point,
            Atan(vector.East, Hypot(vector.North, vector.Up)) * _a,
            T.Fma(Atan2(vector.North, vector.Up), _a, -_originArc)
        );
        return point;
    }

    [MethodImpl(Inline)]
    private bool IsInRange<T>(T latitude, T fromMeridian, double margin, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        // The hyperbolic term folds the map over, 81 degrees from the origin.
        var isBeforeFold = !_hyperbolic || guard.Within(latitude - (_originArc * 90 / _arc.Quadrant), 2 * ReachDegrees);
        return isBeforeFold
            && guard.Within(fromMeridian, ReachDegrees + margin)
            && guard.Within(latitude, GreatestLatitude + margin);
    }

    [MethodImpl(Inline)]
    private void Map<T>(T latitude, T fromMeridian, out T x, out T y)
        where T : struct, ILane<T>
    {
        var phi = latitude * Radians;
        var lambda = fromMeridian * Radians;
        SinCos(phi, out var sin, out var cos);
        var w2 = T.Fma(sin * sin, -_e2, 1);
        var nu = _a / T.Sqrt(w2);
        var a = lambda * cos;
        var a2 = a * a;
        var ta2 = lambda * lambda * sin * sin;
        var c = cos * cos * (_e2 / (1 - _e2));

        x = nu * a * T.Fma(ta2, T.Fma(T.Fma(T.Fma(c, 8, 8), a2, -ta2), -1.0 / 120, -1.0 / 6), 1);
        y =
            _arc.At(phi, sin, cos)
            - _originArc
            + (nu * a * lambda * sin * T.Fma(T.Fma(T.Fma(c, 6, 5), a2, -ta2), 1.0 / 24, 0.5));
        if (_hyperbolic)
        {
            y -= y * y * y * w2 / (nu * nu * (6 * (1 - _e2)));
        }
    }
}
