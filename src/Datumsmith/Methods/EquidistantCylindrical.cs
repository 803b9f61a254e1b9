namespace Datumsmith.Methods;

/// <summary>The equidistant cylindrical projection (IOGP 7-2, methods 1028 and 1029).</summary>
public readonly struct EquidistantCylindrical : IMethod, IProjection
{
    // With M the distance from the equator along a meridian, and r the radius of the standard parallel:
    //   x = r lambda        y = M
    private readonly GridOrigin _origin;
    private readonly MeridianArc _arc;
    private readonly double _radius;
    private readonly double _degreesPerMetre;

    /// <summary>Angles are in degrees and lengths in metres. The spherical form takes a for its radius.</summary>
    public EquidistantCylindrical(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double standardParallel,
        double falseEasting,
        double falseNorthing,
        bool spherical
    )
    {
        var shape = spherical ? new(ellipsoid.SemiMajorAxis, 0) : ellipsoid;
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _arc = new(shape);
        _radius = shape.SemiMajorAxis * Cone.ParallelRadius(shape, standardParallel);
        _degreesPerMetre = Degrees / _radius;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        _origin.Place(ref point, _origin.FromMeridian(point) * (Radians * _radius), _arc.At(point.First * Radians));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        if (!guard.Within(y, _arc.Quadrant + GridOrigin.EdgeRounding))
        {
            return PointStatus.OutsideDomain;
        }

        return _origin.LocateOnCylinder(ref point, ref guard, _arc.ToLatitude(y), x * _degreesPerMetre);
    }
}
