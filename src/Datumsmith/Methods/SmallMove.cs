namespace Datumsmith.Methods;

/// <summary>
/// Turns a move of some metres east, north and up into a change of latitude, longitude and height, with one division and no
/// square root. It holds to 10 nm for a move of up to a part in 100,000 of the distance from the Earth's axis: 64 m on the
/// equator, and 11 m at 80 degrees. That is all that frames and the ground do over the years.
/// </summary>
internal readonly struct SmallMove
{
    // Symbols:
    //   s, c      the sine and cosine of the latitude phi
    //   w         = sqrt(1 - e^2 s^2)
    //   nu, rho   the radii of curvature east to west, a / w, and north to south, a (1 - e^2) / w^3
    //   p         the distance from the axis, (nu + h) c
    //
    // To second order, with alpha = north / (rho + h) and beta = east / p:
    //   dlambda = beta (1 - (up c - north s) / p)
    //   dphi    = (north - east beta s / 2 - alpha up - alpha^2 (drho / dphi) / 2) / (rho + h)
    //   dh      = up + (east beta c + north alpha) / 2
    private const double GreatestAngle = 1e-5;

    private readonly double _a;
    private readonly double _e2;
    private readonly double _meridianPerCube;
    private readonly double _curve;

    /// <summary>Negative where nothing holds: on ellipsoids that are too flat, or too unlike.</summary>
    private readonly double _greatestHeight;

    // The same latitude, longitude and height on the source's ellipsoid are -(e^2 nu) s c further north and a w further
    // up, each of the source less that of the target. Their series need the differences of a, a e^2, a e^4 and a e^6.
    private readonly bool _changesEllipsoid;
    private readonly double _da;
    private readonly double _dae2;
    private readonly double _dae4;
    private readonly double _dae6;
    private readonly double _sourcePolar;

    public SmallMove(Ellipsoid source, Ellipsoid target)
    {
        _a = target.SemiMajorAxis;
        _e2 = target.EccentricitySquared;
        _meridianPerCube = (1 - _e2) / (_a * _a);
        _curve = 1.5 * _e2;

        double Difference(int power) =>
            (source.SemiMajorAxis * Math.Pow(source.EccentricitySquared, power))
            - (target.SemiMajorAxis * Math.Pow(target.EccentricitySquared, power));
        _changesEllipsoid = source != target;
        _da = Difference(0);
        _dae2 = Difference(1);
        _dae4 = Difference(2);
        _dae6 = Difference(3);
        _sourcePolar = 1 - source.EccentricitySquared;

        // GRS 80, WGS 84 and PZ-90 are alike.
        var areAlike = Math.Abs(_da) <= 2 && Math.Abs(_dae2) <= 0.2;
        _greatestHeight = areAlike && target.Flattening <= LatitudeSeries.EarthFlattening ? _a / 4 : -1;
    }

    /// <summary>The first loop over some places: each group keeps its axes, and then nu on the target's ellipsoid.</summary>
    [MethodImpl(HotLoop)]
    public void FindSites<T>(in Block places, ref Halfway<T> site)
        where T : struct, ILane<T>
    {
        for (nint index = 0; index < places.Length; index += T.Count, site = ref Unsafe.Add(ref site, 1))
        {
            // Nu is from the series of 1 / w. Relative error 5e-12.
            var axes = LocalAxes<T>.At(places.LoadFromColumns<T>(index));
            var x = axes.Sin * axes.Sin * _e2;
            var nu = T.Fma(T.Fma(T.Fma(T.Fma(x, 35.0 / 128, 5.0 / 16), x, 3.0 / 8), x, 0.5), x, 1) * _a;
            site.Keep(axes.Sin, axes.Cos, axes.SinLambda, axes.CosLambda, nu);
        }
    }

    [MethodImpl(Inline)]
    public static LocalAxes<T> AxesOf<T>(in Halfway<T> site)
        where T : struct, ILane<T>
    {
        var (sin, cos, sinLambda, cosLambda) = site;
        return new(sin, cos, sinLambda, cosLambda);
    }

    /// <summary>The geocentric position on the source's ellipsoid, to a millimetre. That is enough to find its move.</summary>
    [MethodImpl(Inline)]
    public Point<T> Position<T>(in Halfway<T> site, in T height)
        where T : struct, ILane<T>
    {
        var (sin, cos, sinLambda, cosLambda, nu) = site;
        if (_changesEllipsoid)
        {
            nu += T.Fma(sin * sin, _dae2 / 2, _da);
        }

        var p = (nu + height) * cos;
        return new(p * cosLambda, p * sinLambda, T.Fma(nu, _sourcePolar, height) * sin);
    }

    /// <summary>The changes in degrees and metres. Returns the lanes for which they do not hold.</summary>
    [MethodImpl(Inline)]
    public int Shift<T>(in Point<T> place, in Halfway<T> site, in Point<T> move, out Point<T> shift)
        where T : struct, ILane<T>
    {
        var (east, north, up) = move;
        var (sin, cos, _, _, nu) = site;
        if (_changesEllipsoid)
        {
            T s2 = sin * sin;
            north -= sin * cos * T.Fma(T.Fma(s2, _dae6 * 0.375, _dae4 / 2), s2, _dae2);
            up -= T.Fma(T.Fma(T.Fma(s2, _dae6 / 16, _dae4 / 8), s2, _dae2 / 2), s2, -_da);
        }

        var rho = nu * nu * (nu * _meridianPerCube);
        T meridian = rho + place.Third;
        T p = (nu + place.Third) * cos;
        var reciprocal = 1 / (meridian * p);
        T perMeridian = reciprocal * p;
        T perP = reciprocal * meridian;

        T alpha = north * perMeridian;
        T beta = east * perP;
        T sideways = east * beta * 0.5;
        var bend = T.Fma(alpha, rho * _curve * (sin * cos), up);
        shift = new(
            (north - T.Fma(sideways, sin, alpha * bend)) * (perMeridian * Degrees),
            T.Fma(T.Fma(north, sin, -(up * cos)), perP, 1) * (beta * Degrees),
            T.Fma(north * 0.5, alpha, T.Fma(sideways, cos, up))
        );
        return T.Outside((T.Abs(east) + T.Abs(north) + T.Abs(up)) * perP, GreatestAngle)
            | T.Outside(place.First, 89)
            | T.Outside(place.Third, _greatestHeight);
    }
}
