namespace Datumsmith.Methods;

/// <summary>
/// Krovak's oblique conic of Czechia and Slovakia, plain or modified (IOGP 7-2, methods 1041 and 1043). It gives
/// eastings and northings, which are negative in both countries. The traditional forms are the same with axes west and
/// south.
/// </summary>
public readonly struct Krovak : IMethod, IProjection
{
    // A Lambert conic of Gauss's sphere, about an axis that leans away from the pole. With R the sphere's radius, k the
    // scale factor, and T and D the latitude and longitude about that axis:
    //   n = sin T1, where T1 is the pseudo standard parallel
    //   r = (R k / tan T1) exp(n (atanh(sin T1) - atanh(sin T)))
    //   southing X = r cos(n D)        westing Y = r sin(n D)
    // The modified form then subtracts a polynomial in X and Y.
    private const double CorrectionSouthing = 1_089_000;
    private const double CorrectionWesting = 654_000;

    // The polynomial was fitted within 500 km of that point, and grows with the fourth power.
    private const double CorrectionReach = 1_500_000;

    private readonly GridOrigin _origin;
    private readonly GaussSphere _sphere;
    private readonly Tilt _axis;
    private readonly double _n;
    private readonly double _equatorRadius;
    private readonly bool _modified;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public Krovak(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double coneColatitude,
        double pseudoStandardParallel,
        double scaleFactor,
        double falseEasting,
        double falseNorthing,
        bool modified
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _sphere = new(ellipsoid, latitudeOfOrigin);
        _axis = new(Math.Cos(coneColatitude * Radians), Math.Sin(coneColatitude * Radians));
        _n = Math.Sin(pseudoStandardParallel * Radians);
        _equatorRadius =
            _sphere.Radius * scaleFactor / Math.Tan(pseudoStandardParallel * Radians) * Math.Exp(_n * Math.Atanh(_n));
        _modified = modified;
    }

    static Traits IMethod.Traits => Traits.InHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        _sphere.FromEllipsoid(point.First, _origin.FromMeridian(point), ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var vector = _axis.FromGlobe(halfway);
        var radius = Exp(AtanhOfSine(vector.Up, Hypot(vector.East, vector.North)) * -_n) * _equatorRadius;
        SinCosDegrees(Bearing(-vector.East, -vector.North) * _n, out var sin, out var cos);
        var southing = radius * cos;
        var westing = radius * sin;
        if (_modified && !Correct(ref southing, ref westing, ref guard))
        {
            return PointStatus.OutsideDomain;
        }

        _origin.Place(ref point, -westing, -southing);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        T southing = -y;
        T westing = -x;
        if (_modified && !Uncorrect(ref southing, ref westing, ref guard))
        {
            return PointStatus.OutsideDomain;
        }

        var aboutAxis = Bearing(westing, southing) * (1 / _n);
        if (!guard.Within(aboutAxis, 180 + 1e-9))
        {
            return PointStatus.OutsideDomain;
        }

        TanhSech(
            LogOfRatio(Hypot(southing, westing) + 1e-100, T.Abs(_equatorRadius)) / _n,
            out var down,
            out var offAxis
        );
        SinCosDegrees(aboutAxis, out var sin, out var cos);
        _axis.ToGlobe<T>(new(-offAxis * sin, -offAxis * cos, -down), ref halfway);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard) =>
        _sphere.ToEllipsoid(halfway, _origin, ref point);

    /// <summary>Degrees from south towards west. It is a call, since each half is too long to take it inline.</summary>
    [MethodImpl(HotLoop)]
    private static T Bearing<T>(in T west, in T south)
        where T : struct, ILane<T> => Atan2(west, south) * Degrees;

    [MethodImpl(HotLoop)]
    private static bool Correct<T>(ref T southing, ref T westing, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        var isInReach = IsInReach(southing, westing, ref guard);
        Correction(southing, westing, out var south, out var west);
        southing -= south;
        westing -= west;
        return isInReach;
    }

    [MethodImpl(HotLoop)]
    private static bool Uncorrect<T>(ref T southing, ref T westing, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        // The correction changes by at most a ten-thousandth of a move, so each round gains four digits.
        var (givenSouthing, givenWesting) = (southing, westing);
        for (var i = 0; i < 3; i++)
        {
            Correction(southing, westing, out var south, out var west);
            southing = givenSouthing + south;
            westing = givenWesting + west;
        }

        return IsInReach(southing, westing, ref guard);
    }

    [MethodImpl(Inline)]
    private static bool IsInReach<T>(T southing, T westing, ref Guard<T> guard)
        where T : struct, ILane<T> =>
        guard.Within(Hypot(southing - CorrectionSouthing, westing - CorrectionWesting), CorrectionReach);

    /// <summary>
    /// EPSG's dX and dY. With z = X + i Y from the evaluation point, they are the parts of
    /// (C1 + i C2) + (C3 + i C4) z + (C5 + i C6) z^2 + (C7 + i C8) z^3 + (C10 + i C9) conj(z)^4.
    /// </summary>
    [MethodImpl(Inline)]
    private static void Correction<T>(T southing, T westing, out T south, out T west)
        where T : struct, ILane<T>
    {
        const double C1 = 2.946529277e-2;
        const double C2 = 2.515965696e-2;
        const double C3 = 1.193845912e-7;
        const double C4 = -4.668270147e-7;
        const double C5 = 9.233980362e-12;
        const double C6 = 1.523735715e-12;
        const double C7 = 1.696780024e-18;
        const double C8 = 4.408314235e-18;
        const double C9 = -8.331083518e-24;
        const double C10 = -3.689471323e-24;

        var x = southing - CorrectionSouthing;
        var y = westing - CorrectionWesting;
        var x2 = (x - y) * (x + y);
        var y2 = x * y * 2;
        var x3 = (x2 * x) - (y2 * y);
        var y3 = (x2 * y) + (y2 * x);
        var x4 = (x2 - y2) * (x2 + y2);
        var y4 = x2 * y2 * 2;
        south = C1 + (x * C3) - (y * C4) + (x2 * C5) - (y2 * C6) + (x3 * C7) - (y3 * C8) + (y4 * C9) + (x4 * C10);
        west = C2 + (y * C3) + (x * C4) + (y2 * C5) + (x2 * C6) + (y3 * C7) + (x3 * C8) + (x4 * C9) - (y4 * C10);
    }
}
