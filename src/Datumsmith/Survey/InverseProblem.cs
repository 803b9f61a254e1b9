namespace Datumsmith.Survey;

/// <summary>The shortest geodesic between two points (Karney 2013, sections 4 and 6).</summary>
/// <remarks>
/// By symmetry the line is taken to start at the point farther from the equator, in the south, and to head east. The
/// longitude that it reaches then grows with its azimuth, so Newton's method has a bracket to fall back on.
/// </remarks>
internal struct InverseProblem
{
    /// <summary>In radians of longitude, which is 3 nm.</summary>
    private const double Settled = 4.5e-16;

    private const int NewtonRounds = 20;
    private const int MostRounds = 200;

    private readonly AuxiliarySphere _sphere;
    private readonly Direction _beta1;
    private readonly Direction _beta2;
    private readonly Direction _lambda;
    private readonly bool _isSwapped;
    private readonly double _northSign;
    private readonly double _eastSign;

    // The latest trial.
    private Direction _alpha1;
    private Direction _alpha2;
    private Direction _sigma1;
    private Direction _sigma2;
    private GeodesicSeries _series;
    private double _arc;
    private double _lag;

    public InverseProblem(
        in AuxiliarySphere sphere,
        double latitude1,
        double longitude1,
        double latitude2,
        double longitude2
    )
    {
        AuxiliarySphere.Check(latitude1, longitude1);
        AuxiliarySphere.Check(latitude2, longitude2);
        _sphere = sphere;
        EastwardDegrees = AuxiliarySphere.Wrapped(
            AuxiliarySphere.Wrapped(longitude2) - AuxiliarySphere.Wrapped(longitude1)
        );

        _isSwapped = Math.Abs(latitude1) < Math.Abs(latitude2);
        var (first, second) = _isSwapped ? (latitude2, latitude1) : (latitude1, latitude2);

        // Of two equal ways round from the equator, this takes the northern, as GeographicLib does.
        _northSign = double.IsNegative(first) ? 1 : -1;
        _eastSign = (EastwardDegrees < 0) != _isSwapped ? -1 : 1;
        _beta1 = sphere.ReducedLatitude(-Math.Abs(first));
        _beta2 = sphere.ReducedLatitude(second * _northSign);

        var east = Math.Abs(EastwardDegrees);
        _lambda = Direction.OfDegrees(east);
        if (_lambda.Sin == 0 || Math.Abs(first) == 90)
        {
            FollowMeridian();
        }
        else if (_beta1.Sin == 0 && east <= 180 * (1 - sphere.F))
        {
            FollowEquator(east * Radians);
        }
        else
        {
            Solve(east * Radians);
        }
    }

    /// <summary>The change of longitude, from -180 to 180.</summary>
    public double EastwardDegrees { get; }

    /// <summary>Metres.</summary>
    public readonly double Distance =>
        Math.Max(0, _sphere.B * _series.DistanceFactor * (_arc + _series.DistanceWaves.Between(_sigma1, _sigma2)));

    public readonly Geodesic Geodesic
    {
        get
        {
            var onwards = Geodesic.Bearing(new Direction(_alpha1.Sin * _eastSign, _alpha1.Cos * _northSign).InDegrees);
            var back = Geodesic.Bearing(new Direction(-_alpha2.Sin * _eastSign, -_alpha2.Cos * _northSign).InDegrees);
            return _isSwapped ? new(Distance, back, onwards) : new(Distance, onwards, back);
        }
    }

    /// <summary>Square metres between the line and the equator: positive for one that runs east in the north.</summary>
    public readonly double AreaToEquator(double authalicRadiusSquared)
    {
        // S = c^2 (alpha2 - alpha1) + e^2 a^2 cos alpha0 sin alpha0 (I4(sigma2) - I4(sigma1)), equations 58 and 59.
        var sinAlpha0 = _alpha1.Sin * _beta1.Cos;
        var cosAlpha0 = double.Hypot(_alpha1.Cos, _alpha1.Sin * _beta1.Sin);
        var integral =
            _series.AreaIntegral(_sphere.SecondE2, _sigma2) - _series.AreaIntegral(_sphere.SecondE2, _sigma1);
        var area =
            (authalicRadiusSquared * Turn()) + (_sphere.E2 * _sphere.A * _sphere.A * cosAlpha0 * sinAlpha0 * integral);
        return area * _northSign * _eastSign * (_isSwapped ? -1 : 1);
    }

    /// <summary>alpha2 - alpha1, from -pi to 0.</summary>
    private readonly double Turn()
    {
        // On a short line the azimuths have few good digits, so the excess is taken from the sides (equation 64).
        var omega = _lambda.Plus(Direction.OfRadians(_lag));
        if (omega.Cos > -0.7 && _beta2.Sin - _beta1.Sin < 1.75)
        {
            var tanHalf1 = _beta1.Sin / (1 + _beta1.Cos);
            var tanHalf2 = _beta2.Sin / (1 + _beta2.Cos);
            return 2 * Math.Atan2(omega.Sin * (tanHalf1 + tanHalf2), (1 + omega.Cos) * (1 + (tanHalf1 * tanHalf2)));
        }

        var turn = _alpha2.Minus(_alpha1);
        return -Math.Atan2(Math.Abs(turn.Sin), turn.Cos);
    }

    /// <summary>It runs north, or south over the pole.</summary>
    private void FollowMeridian()
    {
        _alpha1 = _lambda;
        _alpha2 = new(0, 1);
        _sigma1 = new(_beta1.Sin, _alpha1.Cos * _beta1.Cos);
        _sigma2 = _beta2;
        _series = new(_sphere.SecondE2, cosAlpha0Squared: 1);
        _arc = AngleFrom(_sigma1, _sigma2);
    }

    private void FollowEquator(double lambda)
    {
        _alpha1 = new(1, 0);
        _alpha2 = _alpha1;
        _arc = lambda / (1 - _sphere.F);
        _lag = _arc - lambda;
    }

    /// <summary>An arc that is known to be from 0 to pi.</summary>
    private static double AngleFrom(Direction from, Direction to)
    {
        var difference = to.Minus(from);
        return Math.Atan2(Math.Max(0, difference.Sin), difference.Cos);
    }

    private void Solve(double lambda)
    {
        var low = new Direction(AuxiliarySphere.Tiny, 1);
        var high = new Direction(AuxiliarySphere.Tiny, -1);
        var alpha = FirstAzimuth(lambda);
        var tolerance = Settled;
        for (var round = 0; round < MostRounds; round++)
        {
            var overshoot = Try(alpha);
            if (Math.Abs(overshoot) <= tolerance)
            {
                return;
            }

            // Rounding may keep the last step from doing better.
            tolerance = Math.Abs(overshoot) <= 8 * Settled ? 4 * Settled : Settled;
            (low, high) = overshoot > 0 ? (low, _alpha1) : (_alpha1, high);

            // d lambda / d alpha1 = m12 / (a cos alpha2 cos beta2), equation 46. For so small a step, its tangent serves.
            var reducedLength = (1 - _sphere.F) * _series.RoughReducedLength(_arc, _sigma1, _sigma2);
            var step = -overshoot * _alpha2.Cos * _beta2.Cos / reducedLength;
            var next = _alpha1.Plus(new(step, 1));
            if (round >= NewtonRounds || !(next.Minus(low).Sin > 0 && high.Minus(next).Sin > 0))
            {
                next = new(low.Sin + high.Sin, low.Cos + high.Cos);
            }

            alpha = Direction.Towards(next.Sin, next.Cos);
            if (alpha == low || alpha == high)
            {
                return;
            }
        }
    }

    /// <summary>That of the great circle. Short of a quadrant, omega is estimated from the mean latitude (equation 48).</summary>
    private readonly Direction FirstAzimuth(double lambda)
    {
        var omega = _lambda;
        if (_lambda.Cos > 0)
        {
            var meanCos = (_beta1.Cos + _beta2.Cos) / 2;
            omega = Direction.OfRadians(lambda / Math.Sqrt(1 - (_sphere.E2 * meanCos * meanCos)));
        }

        // cos beta1 sin beta2 - sin beta1 cos beta2 cos omega, in whichever form loses fewer digits.
        var bend = _beta1.Sin * _beta2.Cos * omega.Sin * omega.Sin / (1 + Math.Abs(omega.Cos));
        var north = omega.Cos >= 0 ? _beta2.Minus(_beta1).Sin + bend : _beta2.Plus(_beta1).Sin - bend;
        return Direction.Towards(Math.Max(AuxiliarySphere.Tiny, _beta2.Cos * omega.Sin), north);
    }

    /// <summary>Follows an azimuth to the second latitude. Returns how far east of the second point that is, in radians.</summary>
    private double Try(Direction alpha)
    {
        // From the equator, due east is the equator itself, which has been ruled out.
        _alpha1 = _beta1.Sin == 0 && alpha.Cos == 0 ? alpha with { Cos = -AuxiliarySphere.Tiny } : alpha;
        var sinAlpha0 = _alpha1.Sin * _beta1.Cos;

        // cos^2 beta2 - cos^2 beta1, in whichever form loses fewer digits.
        var spread =
            _beta1.Cos < -_beta1.Sin
                ? (_beta2.Cos - _beta1.Cos) * (_beta2.Cos + _beta1.Cos)
                : (_beta1.Sin - _beta2.Sin) * (_beta1.Sin + _beta2.Sin);
        var north1 = _alpha1.Cos * _beta1.Cos;
        var north2 = Math.Sqrt((north1 * north1) + Math.Max(0, spread));
        _alpha2 = new(sinAlpha0 / _beta2.Cos, north2 / _beta2.Cos);

        var cosAlpha0Squared = (north1 * north1) + (_beta1.Sin * _beta1.Sin);
        var inverseCosAlpha0 = 1 / Math.Sqrt(cosAlpha0Squared);
        _sigma1 = new(_beta1.Sin * inverseCosAlpha0, north1 * inverseCosAlpha0);
        _sigma2 = new(_beta2.Sin * inverseCosAlpha0, north2 * inverseCosAlpha0);
        _series = new(_sphere.SecondE2, cosAlpha0Squared);
        _arc = AngleFrom(_sigma1, _sigma2);
        _lag = _sphere.F * sinAlpha0 * _series.LongitudeIntegral(_sphere.N, _arc, _sigma1, _sigma2);

        var omega = new Direction(sinAlpha0 * _sigma2.Sin, _sigma2.Cos).Minus(
            new(sinAlpha0 * _sigma1.Sin, _sigma1.Cos)
        );
        var beyond = (omega with { Sin = Math.Max(0, omega.Sin) }).Minus(_lambda);
        return Math.Atan2(beyond.Sin, beyond.Cos) - _lag;
    }
}
