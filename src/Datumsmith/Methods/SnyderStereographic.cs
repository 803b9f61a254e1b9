namespace Datumsmith.Methods;

/// <summary>
/// The stereographic projection of the conformal latitudes (Snyder 1987, chapter 21), as PROJ and ESRI have it. EPSG's
/// <see cref="ObliqueStereographic"/> takes another sphere.
/// </summary>
public readonly struct SnyderStereographic : IMethod, IProjection
{
    // With chi the conformal latitude, (east, north, up) a point of that sphere as the origin sees it, and m0 the radius of
    // the origin's parallel over a:
    //   D = 2 a k m0 / cos chi0        x = D east / (1 + up)        y = D north / (1 + up)
    private readonly GridOrigin _origin;
    private readonly IsometricLatitude _isometric;
    private readonly Tilt _centre;
    private readonly double _diameter;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public SnyderStereographic(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _isometric = new(ellipsoid);

        // tan chi0 = rise / cos phi0, so cos phi0 / cos chi0 stays finite at a pole.
        var (sin, cos) = double.SinCosPi(latitudeOfOrigin / 180);
        var rise = ConformalLatitude.ScaledTangent(sin, _isometric.Eccentricity);
        var length = double.Hypot(rise, cos);
        _centre = new(rise / length, cos / length);
        _diameter = 2 * scaleFactor * ellipsoid.PrimeVerticalRadius(latitudeOfOrigin) * length;
    }

    static Traits IMethod.Traits => Traits.InHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        TanhSech(_isometric.Of(point.First), out var sin, out var cos);
        halfway.Keep(sin, cos, _origin.FromMeridian(point));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var vector = _centre.FromGlobe(halfway);
        var aboveAntipode = Tilt.AboveAntipode(vector);
        var scale = _diameter / aboveAntipode;
        _origin.Place(ref point, vector.East * scale, vector.North * scale);
        return guard.Within(1e-12, aboveAntipode) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        var u = x / _diameter;
        var v = y / _diameter;
        var onePlusUp = 2 / T.Fma(u, u, T.Fma(v, v, 1));
        _centre.ToGlobe<T>(new(u * onePlusUp, v * onePlusUp, onePlusUp - 1), ref halfway);
        return guard.Within(1e-12, onePlusUp) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (sin, cos, fromMeridian) = halfway;
        _origin.Locate(ref point, _isometric.ToLatitude(AtanhOfSine(sin, cos)), fromMeridian);
        return PointStatus.Ok;
    }
}
