using NetTopologySuite.Geometries;

namespace Datumsmith.NetTopologySuite;

/// <summary>
/// Transforms geometries, whose X is longitude or easting and whose Y is latitude or northing. The original is left
/// alone. M is kept, and a missing Z counts as zero and stays missing.
/// </summary>
public static class GeometryTransforms
{
    /// <summary>
    /// A copy in the target system. Every part and the factory have that system's EPSG code as their SRID, or zero if
    /// it has none.
    /// </summary>
    /// <exception cref="ArgumentException">The geometry has an SRID, and it is not that of the source.</exception>
    /// <exception cref="TransformException">A vertex cannot be computed.</exception>
    public static TGeometry Transform<TGeometry>(this Route route, TGeometry geometry, double epoch = double.NaN)
        where TGeometry : Geometry => MoverFor(route, epoch).Move(geometry);

    /// <summary>
    /// Copies in the target system, in the same order, with nulls left as they are. Many go through in each batch.
    /// Their coordinates are packed, so changing a Coordinate that is taken from one does not change the geometry.
    /// </summary>
    /// <exception cref="ArgumentException">A geometry has an SRID, and it is not that of the source.</exception>
    /// <exception cref="TransformException">
    /// A vertex cannot be computed. The message has its geometry's index.
    /// </exception>
    public static IReadOnlyList<TGeometry> TransformAll<TGeometry>(
        this Route route,
        IEnumerable<TGeometry> geometries,
        CoordinateEpoch epoch = default
    )
        where TGeometry : Geometry? => MoverFor(route, epoch.DecimalYear).MoveAll(geometries);

    /// <inheritdoc cref="Transform"/>
    public static TGeometry Apply<TFrom, TTo, TGeometry>(this Transform<TFrom, TTo> transform, TGeometry geometry)
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
        where TGeometry : Geometry => MoverFor(transform).Move(geometry);

    /// <inheritdoc cref="TransformAll"/>
    public static IReadOnlyList<TGeometry> ApplyAll<TFrom, TTo, TGeometry>(
        this Transform<TFrom, TTo> transform,
        IEnumerable<TGeometry> geometries
    )
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
        where TGeometry : Geometry? => MoverFor(transform).MoveAll(geometries);

    private static GeometryMover MoverFor(Route route, double epoch) =>
        new(route.Pipeline, route.Checked(epoch), GeometryEnd.Of(route.From), GeometryEnd.Of(route.To));

    private static GeometryMover MoverFor<TFrom, TTo>(Transform<TFrom, TTo> transform)
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo> =>
        new(transform.Pipeline, transform.Epoch, new(TFrom.Form), new(TTo.Form));
}
