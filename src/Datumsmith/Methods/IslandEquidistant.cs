namespace Datumsmith.Methods;

/// <summary>
/// The two approximations to the azimuthal equidistant projection that define the grids of Micronesia: the modified
/// form (IOGP 7-2, method 9832) and Guam's (method 9831). They reach 8 degrees from the origin, and up to latitude 80.
/// </summary>
public readonly struct IslandEquidistant : IMethod, IProjection, IForwardFormula
{
    private const double ReachDegrees = 8;
    private const double GreatestLatitude = 80;

    private readonly GridOrigin _origin;
    private readonly MeridianArc _arc;
    private readonly Tilt _centre;
    private readonly double _a;
    private readonly double _e2;
    private readonly double _originLatitude;
    private readonly double _originArc;
    private readonly double _originNu;
    private readonly bool _guam;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public IslandEquidistant(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double falseEasting,
        double falseNorthing,
        bool guam
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _arc = new(ellipsoid);
        _centre = new(Math.Sin(latitudeOfOrigin * Radians), Math.Cos(latitudeOfOrigin * Radians));
        _a = ellipsoid.SemiMajorAxis;
        _e2 = ellipsoid.EccentricitySquared;
        _originLatitude = latitudeOfOrigin;
        _originArc = _arc.At(latitudeOfOrigin);
        _originNu = ellipsoid.PrimeVerticalRadius(latitudeOfOrigin);
        _guam = guam;
    }

    static Traits IMethod.Traits => Traits.InverseInHalves | Traits.FarInverse;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var fromMeridian = _origin.FromMeridian(point);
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
        // On a sphere of radius R, Cassini's x is less by x y^2 / 6 R^2, and its y is greater by y x^2 / 3 R^2. Guam's x is
        // an arc of the parallel, which Cassini's cuts across.
        _origin.Offset(point, out var x, out var y);
        var perSquare = 1 / (6 * _originNu * _originNu);
        var tangent = _centre.SinCentre / _centre.CosCentre;
        var east = x * T.Fma(_guam ? x * x : y * y, _guam ? -perSquare * tangent * tangent : -perSquare, 1);
        var north = y * T.Fma(x * x, _guam ? 0 : 2 * perSquare, 1);
        _arc.Guess(east, north + _originArc, ref halfway);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var bend = T.Fma(x, x, y * y) * (1 / (_a * _a));
        var isSolved = PlaneNewton.SolveNear(
            this,
            x,
            y,
            halfway,
            bend,
            out var latitude,
            out var fromMeridian,
            ref guard
        );
        _origin.Locate(ref point, latitude, fromMeridian);
        return isSolved && IsInRange(latitude, fromMeridian, margin: 1e-7, ref guard)
            ? PointStatus.Ok
            : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.InverseFar<T>(ref Point<T> point, ref Guard<T> guard)
    {
        Unsafe.SkipInit(out Halfway<T> guess);
        _origin.Offset(point, out var x, out var y);
        _arc.Guess(x, y + _originArc, ref guess);
        var (latitude, fromMeridian) = guess;
        var isSolved =
            guard.Within(fromMeridian, 4 * ReachDegrees)
            && PlaneNewton.Solve(this, x, y, ref latitude, ref fromMeridian, ref guard);
        _origin.Locate(ref point, latitude, fromMeridian);
        return isSolved && IsInRange(latitude, fromMeridian, margin: 1e-7, ref guard)
            ? PointStatus.Ok
            : PointStatus.OutsideDomain;
    }

    [MethodImpl(HotLoop)]
    void IForwardFormula.Map<T>(in T latitude, in T fromMeridian, out T x, out T y) =>
        Map(latitude, fromMeridian, out x, out y);

    [MethodImpl(Inline)]
    private bool IsInRange<T>(T latitude, T fromMeridian, double margin, ref Guard<T> guard)
        where T : struct, ILane<T> =>
        guard.Within(latitude - _originLatitude, ReachDegrees + margin)
        && guard.Within(fromMeridian, ReachDegrees + margin)
        && guard.Within(latitude, GreatestLatitude + margin);

    [MethodImpl(Inline)]
    private void Map<T>(T latitude, T fromMeridian, out T x, out T y)
        where T : struct, ILane<T>
    {
        SinCos(latitude * Radians, out var sin, out var cos);
        var nu = _a / T.Sqrt(T.Fma(sin * sin, -_e2, 1));
        if (!_guam)
        {
            AlongNormalSection(sin, cos, nu, fromMeridian, out var east, out var north);
            (x, y) = (east, north);
            return;
        }

        // x = nu lambda cos phi        y = M - M0 + x^2 tan phi / (2 nu)
        var lambda = fromMeridian * Radians;
        x = nu * lambda * cos;
        y = T.Fma(x * lambda, sin * 0.5, _arc.At(latitude * Radians, sin, cos) - _originArc);
    }

    [MethodImpl(HotLoop)]
    private void AlongNormalSection<T>(in T sin, in T cos, in T nu, in T fromMeridian, out T x, out T y)
        where T : struct, ILane<T>
    {
        // 1. The point's latitude psi as seen from where the origin's normal meets the axis:
        //    tan psi = (1 - e^2) tan phi + e^2 nu0 sin phi0 / (nu cos phi)
        var rise = T.Fma(sin, 1 - _e2, _e2 * _originNu * _centre.SinCentre / nu);
        var length = Hypot(rise, cos);

        // 2. The azimuth alpha and the angle s of the normal section.
        var vector = _centre.FromGlobe(rise / length, cos / length, fromMeridian);
        var sinS = Hypot(vector.East, vector.North) + 1e-300;
        var s = Atan2(sinS, vector.Up);
        var cosAlpha = vector.North / sinS;

        // 3. Its length c, with G = e' sin phi0 and H = e' cos phi0 cos alpha:
        //    c = nu0 s (1 - s^2 H^2 (1 - H^2) / 6 + s^3 G H (1 - 2 H^2) / 8
        //               + s^4 (H^2 (4 - 7 H^2) - 3 G^2 (1 - 7 H^2)) / 120 - s^5 G H / 48)
        var secondE = Math.Sqrt(_e2 / (1 - _e2));
        var g = secondE * _centre.SinCentre;
        var h = cosAlpha * (secondE * _centre.CosCentre);
        var h2 = h * h;
        var second = h2 * (h2 - 1) * (1.0 / 6);
        var third = h * T.Fma(h2, -2, 1) * (g / 8);
        var fourth = ((h2 * T.Fma(h2, -7, 4)) - (T.Fma(h2, -7, 1) * (3 * g * g))) * (1.0 / 120);
        var fifth = h * (-g / 48);
        var c = s * _originNu * T.Fma(s * s, T.Fma(s, T.Fma(s, T.Fma(s, fifth, fourth), third), second), 1);
        x = c * vector.East / sinS;
        y = c * cosAlpha;
    }
}
