namespace Datumsmith.Methods;

/// <summary>Lambert's cylindrical equal-area projection (IOGP 7-2, method 9835).</summary>
public readonly struct CylindricalEqualArea : IMethod, IProjection
{
    // With beta the authalic latitude, R its sphere's radius, and r the radius of the standard parallel:
    //   x = r lambda        y = (R^2 / r) sin beta
    private readonly GridOrigin _origin;
    private readonly AuthalicLatitude _authalic;
    private readonly double _radius;
    private readonly double _poleY;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public CylindricalEqualArea(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double standardParallel,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _authalic = new(ellipsoid);
        _radius = ellipsoid.SemiMajorAxis * Cone.ParallelRadius(ellipsoid, standardParallel);
        _poleY = _authalic.Radius * _authalic.Radius / _radius;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var sinBeta = _authalic.SineOf(point.First);
        _origin.Place(ref point, _origin.FromMeridian(point) * (Radians * _radius), sinBeta * _poleY);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        if (!guard.Within(y, _poleY + GridOrigin.EdgeRounding))
        {
            return PointStatus.OutsideDomain;
        }

        var sinBeta = y / _poleY;
        return _origin.LocateOnCylinder(
            ref point,
            ref guard,
            _authalic.ToLatitude(sinBeta, CosineOf(sinBeta)),
            x * (Degrees / _radius)
        );
    }
}
