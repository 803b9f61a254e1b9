namespace Datumsmith.Survey;

/// <summary>The geodesic that leaves a point at an azimuth (Karney 2013, section 3).</summary>
internal readonly struct DirectProblem
{
    private readonly AuxiliarySphere _sphere;
    private readonly GeodesicSeries _series;
    private readonly Direction _alpha0;
    private readonly Direction _sigma1;
    private readonly double _longitude;

    public DirectProblem(Ellipsoid ellipsoid, double latitude, double longitude, double azimuth)
    {
        AuxiliarySphere.Check(latitude, longitude);
        if (!double.IsFinite(azimuth))
        {
            throw new ArgumentOutOfRangeException(nameof(azimuth), azimuth, "An azimuth must be finite.");
        }

        _sphere = new(ellipsoid);
        _longitude = AuxiliarySphere.Wrapped(longitude);
        var beta = _sphere.ReducedLatitude(latitude);
        var alpha = Direction.OfDegrees(AuxiliarySphere.Wrapped(azimuth));
        _alpha0 = new(alpha.Sin * beta.Cos, double.Hypot(alpha.Cos, alpha.Sin * beta.Sin));

        // The equator crosses itself everywhere, so its arcs count from the start.
        var isEquator = beta.Sin == 0 && alpha.Cos == 0;
        _sigma1 = isEquator ? new(0, 1) : Direction.Towards(beta.Sin, alpha.Cos * beta.Cos);
        _series = new(_sphere.SecondE2, _alpha0.Cos * _alpha0.Cos);
    }

    /// <summary>The place so many metres on, and the azimuth of travel there.</summary>
    public GeodesicPoint At(double distance)
    {
        if (!double.IsFinite(distance))
        {
            throw new ArgumentOutOfRangeException(nameof(distance), distance, "A distance must be finite.");
        }

        // 1. The arc, by the reverted series and one round of Newton's method for flatter bodies than the Earth.
        var waves = _series.DistanceWaves;
        var startWaves = waves.At(_sigma1);
        var tau12 = distance / (_sphere.B * _series.DistanceFactor);
        var tau2 = _sigma1.Plus(Direction.OfRadians(startWaves + tau12));
        var arc = tau12 + startWaves + _series.ArcWaves.At(tau2);
        var sigma2 = _sigma1.Plus(Direction.OfRadians(arc));
        if (_sphere.F > 0.01)
        {
            arc -= (arc + waves.At(sigma2) - startWaves - tau12) * _series.DistanceFactor / _series.Stretch(sigma2);
            sigma2 = _sigma1.Plus(Direction.OfRadians(arc));
        }

        // 2. The spherical triangle with the pole.
        var sinBeta = _alpha0.Cos * sigma2.Sin;
        var cosBeta = double.Hypot(_alpha0.Sin, _alpha0.Cos * sigma2.Cos);
        sigma2 = cosBeta == 0 ? sigma2 with { Cos = AuxiliarySphere.Tiny } : sigma2;
        var omega1 = new Direction(_alpha0.Sin * _sigma1.Sin, _sigma1.Cos);
        var omega2 = new Direction(_alpha0.Sin * sigma2.Sin, sigma2.Cos);

        // 3. The longitude lags behind omega.
        var lag = _sphere.F * _alpha0.Sin * _series.LongitudeIntegral(_sphere.N, arc, _sigma1, sigma2);
        return new(
            Math.Atan2(sinBeta, (1 - _sphere.F) * cosBeta) * Degrees,
            AuxiliarySphere.Wrapped(_longitude + (omega2.Minus(omega1).InDegrees - (lag * Degrees))),
            Geodesic.Bearing(Math.Atan2(_alpha0.Sin, _alpha0.Cos * sigma2.Cos) * Degrees)
        );
    }
}
