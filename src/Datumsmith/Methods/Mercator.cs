namespace Datumsmith.Methods;

/// <summary>
/// Mercator (IOGP 7-2, methods 9804 and 9805), and Web Mercator (method 1024). Closed formulas, good to rounding. The
/// poles are refused.
/// </summary>
public readonly struct Mercator : IMethod, IProjection
{
    // With psi the isometric latitude, k the scale factor, and m1 the radius of the standard parallel over a:
    //   x = a k m1 lambda        y = a k m1 psi
    private readonly GridOrigin _origin;
    private readonly IsometricLatitude _isometric;
    private readonly double _radius;
    private readonly double _inverseRadius;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public Mercator(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double standardParallel,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _isometric = new(ellipsoid);
        _radius = ellipsoid.SemiMajorAxis * scaleFactor * Cone.ParallelRadius(ellipsoid, standardParallel);
        _inverseRadius = 1 / _radius;
    }

    /// <summary>Web Mercator, which takes the ellipsoid's latitudes as if they were on a sphere of radius a.</summary>
    public Mercator(Ellipsoid ellipsoid, double centralMeridian, double falseEasting, double falseNorthing)
        : this(new(ellipsoid.SemiMajorAxis, 0), centralMeridian, 0, 1, falseEasting, falseNorthing) { }

    static Traits IMethod.Traits => Traits.InHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        IsometricLatitude.HalfColatitude(point.First, out var rise, out var run);
        halfway.Keep(rise, run);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (rise, run) = halfway;
        _origin.Place(
            ref point,
            _origin.FromMeridian(point) * (Radians * _radius),
            _isometric.Of(point.First, rise, run) * _radius
        );
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        // Past this, a latitude cannot be told from the pole's.
        const double GreatestPsi = 37;

        _origin.Offset(point, out _, out var y);
        var psi = y * _inverseRadius;
        if (!guard.Within(psi, GreatestPsi))
        {
            return PointStatus.OutsideDomain;
        }

        ExpAsRatio(-T.Abs(psi), out var rise, out var run);
        halfway.Keep(psi, rise, run);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (psi, rise, run) = halfway;
        _origin.Offset(point, out var x, out _);
        return _origin.LocateOnCylinder(
            ref point,
            ref guard,
            _isometric.ToLatitude(psi, rise, run),
            x * (Degrees * _inverseRadius)
        );
    }
}
