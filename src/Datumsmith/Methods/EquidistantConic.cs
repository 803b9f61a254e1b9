namespace Datumsmith.Methods;

/// <summary>The equidistant conic projection (IOGP 7-2, method 1119; Snyder 1987, chapter 16).</summary>
public readonly struct EquidistantConic : IMethod, IProjection
{
    // With M the distance from the equator along a meridian, and r1 and r2 the radii of the standard parallels:
    //   n = (r1 - r2) / (M2 - M1), or sin phi1 with one parallel        rho = r1 / n + M1 - M
    private readonly Cone _cone;
    private readonly MeridianArc _arc;
    private readonly double _equatorRadius;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public EquidistantConic(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        ReadOnlySpan<double> standardParallels,
        double falseEasting,
        double falseNorthing
    )
    {
        _arc = new(ellipsoid);
        double first = standardParallels[0];
        double second = standardParallels[^1];
        var r1 = ellipsoid.SemiMajorAxis * Cone.ParallelRadius(ellipsoid, first);
        var r2 = ellipsoid.SemiMajorAxis * Cone.ParallelRadius(ellipsoid, second);
        var n =
            Math.Abs(first - second) < 1e-8
                ? Math.Sin(first * Radians)
                : (r1 - r2) / (_arc.At(second) - _arc.At(first));
        _equatorRadius = (r1 / n) + _arc.At(first);
        _cone = new(n, centralMeridian, falseEasting, falseNorthing + _equatorRadius - _arc.At(latitudeOfOrigin));
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        _arc.AtDegrees(point.First, out var distance, out _);
        _cone.Place(_equatorRadius - distance, point.Second, ref point);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        var isOnCone = _cone.Locate(point, out var radius2, out point.Second, ref guard);
        var distance = _equatorRadius - T.FlipSign(T.Sqrt(radius2), _cone.Constant);
        point.First = _arc.ToLatitude(distance);
        return isOnCone && guard.Within(distance, _arc.Quadrant + GridOrigin.EdgeRounding)
            ? PointStatus.Ok
            : PointStatus.OutsideDomain;
    }
}
