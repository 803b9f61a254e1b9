namespace Datumsmith.Methods;

/// <summary>
/// Transverse Mercator by Redfearn's 1948 series, with the four-term meridian distance of the Australian technical
/// manuals. It reproduces legacy AMG and MGA figures, is within 1 mm of Krueger's series inside a zone, and is refused
/// beyond 10 degrees.
/// </summary>
public readonly struct Redfearn : IMethod, IProjection
{
    // Symbols and equations of the Geocentric Datum of Australia Technical Manual:
    //   phi, omega    latitude, and longitude from the central meridian
    //   nu, psi       the radius of curvature east to west, and its ratio to that north to south
    //   t, x          tan^2 phi, and omega cos phi
    //   m             the meridian distance, = a (A0 phi - A2 sin 2phi + A4 sin 4phi - A6 sin 6phi)
    //
    //   E = FE + k0 nu x (1 + x^2 (psi - t) / 6 + x^4 E5 / 120 + x^6 E7 / 5040)
    //   N = FN + k0 (m - m of the origin + nu sin phi omega x (1 / 2 + x^2 N4 / 24 + x^4 N6 / 720 + x^6 N8 / 40320))
    //
    //   E5 = 4 psi^3 (1 - 6t) + psi^2 (1 + 8t) - 2 psi t + t^2
    //   E7 = 61 - 479 t + 179 t^2 - t^3
    //   N4 = 4 psi^2 + psi - t
    //   N6 = 8 psi^4 (11 - 24t) - 28 psi^3 (1 - 6t) + psi^2 (1 - 32t) - 2 psi t + t^2
    //   N8 = 1385 - 3111 t + 543 t^2 - t^3
    private readonly TransverseMercator _krueger;
    private readonly Quintic _meridianSines;
    private readonly double _a;
    private readonly double _e2;
    private readonly double _secondE2;
    private readonly double _centralMeridian;
    private readonly double _scale;
    private readonly double _falseEasting;
    private readonly double _equatorNorthing;
    private readonly double _meridianRate;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public Redfearn(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
    {
        _krueger = new(ellipsoid, centralMeridian, latitudeOfOrigin, scaleFactor, falseEasting, falseNorthing);
        _a = ellipsoid.SemiMajorAxis;
        _e2 = ellipsoid.EccentricitySquared;
        _secondE2 = _e2 / (1 - _e2);
        _centralMeridian = centralMeridian;
        _scale = scaleFactor;
        _falseEasting = falseEasting;

        // A0, and then -A2, A4 and -A6.
        double e4 = _e2 * _e2;
        double e6 = e4 * _e2;
        _meridianRate = 1 - (_e2 / 4) - (3 * e4 / 64) - (5 * e6 / 256);
        _meridianSines = Quintic.FromSineSeries(
            -3.0 / 8 * (_e2 + (e4 / 4) + (15 * e6 / 128)),
            15.0 / 256 * (e4 + (3 * e6 / 4)),
            -35 * e6 / 3072,
            0,
            0,
            0
        );

        var origin = latitudeOfOrigin * Radians;
        _equatorNorthing =
            falseNorthing - (scaleFactor * MeridianDistance<Scalar>(origin, Math.Sin(origin), Math.Cos(origin)).Value);
    }

    static Traits IMethod.Traits => Traits.InHalves | Traits.FarInverse;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        Prepare(point, ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        Project(ref point, halfway, out _);
        return PointStatus.Ok;
    }

    // Krueger's inverse is within centimetres, so one round of Newton's method is enough.
    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        var guess = point;
        var status = Formula<TransverseMercator, Backwards>.Compute(
            ref Unsafe.AsRef(in _krueger),
            ref guess,
            ref guard
        );
        halfway.Keep(guess.First, guess.Second);
        return status;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (latitude, longitude) = halfway;
        return Refine(ref point, latitude, longitude, ref guard);
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.InverseFar<T>(ref Point<T> point, ref Guard<T> guard)
    {
        var guess = point;
        var status = Formula<TransverseMercator, FarBackwards>.Compute(
            ref Unsafe.AsRef(in _krueger),
            ref guess,
            ref guard
        );
        return status == PointStatus.Ok ? RefineApart(ref point, guess.First, guess.Second, ref guard) : status;
    }

    [MethodImpl(HotLoop)]
    private PointStatus RefineApart<T>(ref Point<T> point, in T latitude, in T longitude, ref Guard<T> guard)
        where T : struct, ILane<T> => Refine(ref point, latitude, longitude, ref guard);

    [MethodImpl(Inline)]
    private PointStatus Refine<T>(ref Point<T> point, in T latitude, in T longitude, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        Point<T> reached = new(latitude, longitude, 0);
        Unsafe.SkipInit(out Halfway<T> ofLatitude);
        if (Prepare(reached, ref ofLatitude, ref guard) != PointStatus.Ok)
        {
            return PointStatus.OutsideDomain;
        }

        Project(ref reached, ofLatitude, out var slopes);

        // The map is conformal, so a move north is a move east turned by a right angle.
        var (eastRate, northRate, aspect) = slopes;
        var east = point.First - reached.First;
        var north = point.Second - reached.Second;
        var scale = Degrees / T.Fma(eastRate, eastRate, northRate * northRate);
        point.First = T.Fma(T.Fma(north, eastRate, -east * northRate), scale * aspect, latitude);
        point.Second = WrapDegrees(T.Fma(T.Fma(east, eastRate, north * northRate), scale, longitude));
        return PointStatus.Ok;
    }

    /// <summary>The brackets of E and N, and those of their derivatives by omega.</summary>
    [MethodImpl(Inline)]
    private static void Series<T>(in T psi, in T t, in T x2, out T east, out T north, out T eastRate, out T northRate)
        where T : struct, ILane<T>
    {
        var east3 = (psi - t) * (1.0 / 6);
        var east5 = T.Fma(psi, T.Fma(psi, T.Fma(psi, T.Fma(t, -24, 4), T.Fma(t, 8, 1)), t * -2), t * t) * (1.0 / 120);
        var east7 = T.Fma(t, T.Fma(t, 179 - t, -479), 61) * (1.0 / 5040);
        east = T.Fma(x2, T.Fma(x2, T.Fma(x2, east7, east5), east3), 1);
        eastRate = T.Fma(x2, T.Fma(x2, T.Fma(x2 * 7, east7, east5 * 5), east3 * 3), 1);

        var north4 = T.Fma(psi, T.Fma(psi, 4, 1), -t) * (1.0 / 24);
        var north6 =
            T.Fma(
                psi,
                T.Fma(psi, T.Fma(psi, T.Fma(psi, T.Fma(t, -192, 88), T.Fma(t, 168, -28)), T.Fma(t, -32, 1)), t * -2),
                t * t
            ) * (1.0 / 720);
        var north8 = T.Fma(t, T.Fma(t, 543 - t, -3111), 1385) * (1.0 / 40320);
        north = T.Fma(x2, T.Fma(x2, T.Fma(x2, north8, north6), north4), 0.5);
        northRate = T.Fma(x2, T.Fma(x2 * 6, north6, north4 * 4), 1);
    }

    [MethodImpl(Inline)]
    private T OmegaOf<T>(in Point<T> point)
        where T : struct, ILane<T> => WrapDegrees(point.Second - _centralMeridian) * Radians;

    /// <summary>Keeps what depends on the latitude alone: its sine and cosine, nu, t and m.</summary>
    [MethodImpl(Inline)]
    private PointStatus Prepare<T>(in Point<T> point, ref Halfway<T> ofLatitude, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        if (!guard.Within(point.First, 89.9) || !guard.Within(OmegaOf(point), 10 * Radians))
        {
            return T.Outside(point.First, 90) == 0 ? PointStatus.OutsideDomain : PointStatus.LatitudeOutOfRange;
        }

        T phi = point.First * Radians;
        SinCos(phi, out var sin, out var cos);
        T nu = _a / T.Sqrt(T.Fma(sin * sin, -_e2, 1));
        ofLatitude.Keep(sin, cos, nu, sin * sin / (cos * cos), MeridianDistance(phi, sin, cos));
        return PointStatus.Ok;
    }

    /// <summary>The slopes are dE / d(omega), dN / d(omega), and the length of a degree east over one north.</summary>
    [MethodImpl(Inline)]
    private void Project<T>(ref Point<T> point, in Halfway<T> ofLatitude, out Point<T> slopes)
        where T : struct, ILane<T>
    {
        Unsafe.SkipInit(out slopes);
        var (sin, cos, nu, t, meridianDistance) = ofLatitude;
        T omega = OmegaOf(point);
        T psi = T.Fma(cos * cos, _secondE2, 1);
        T x = omega * cos;
        T x2 = x * x;

        Series(psi, t, x2, out var east, out var north, out var eastRate, out var northRate);
        var scaled = nu * _scale;
        slopes.First = scaled * cos * eastRate;
        slopes.Second = scaled * sin * x * northRate;
        slopes.Third = psi * cos;

        point.First = T.Fma(scaled * x, east, _falseEasting);
        point.Second = T.Fma(T.Fma(nu * sin * omega * x, north, meridianDistance), _scale, _equatorNorthing);
    }

    [MethodImpl(Inline)]
    private T MeridianDistance<T>(in T phi, in T sin, in T cos)
        where T : struct, ILane<T> =>
        T.Fma(phi, _meridianRate, sin * cos * 2 * _meridianSines.At(T.Fma(sin * sin, -2, 1))) * _a;
}
