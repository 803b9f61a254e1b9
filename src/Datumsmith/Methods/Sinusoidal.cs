namespace Datumsmith.Methods;

/// <summary>The sinusoidal projection (Snyder 1987, chapter 30).</summary>
/// <param name="ellipsoid">The datum's ellipsoid.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
public readonly struct Sinusoidal(
    Ellipsoid ellipsoid,
    double centralMeridian,
    double falseEasting,
    double falseNorthing
) : IMethod, IProjection
{
    // With M the distance from the equator along a meridian, and r the radius of a parallel:
    //   x = r lambda        y = M
    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly MeridianArc _arc = new(ellipsoid);

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        _arc.AtDegrees(point.First, out var distance, out var metresPerDegree);
        _origin.Place(ref point, _origin.FromMeridian(point) * metresPerDegree, distance);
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

        var latitude = _arc.ToLatitude(y);
        _arc.AtDegrees(latitude, out _, out var metresPerDegree);
        return _origin.LocateOnParallel(ref point, ref guard, latitude, x, metresPerDegree);
    }
}
