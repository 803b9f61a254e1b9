using NetTopologySuite.Geometries;

namespace Datumsmith.NetTopologySuite;

/// <summary>
/// Transforms geometries, whose X is longitude or easting and whose Y is latitude or northing. The original is left
/// alone. M is kept, and a missing Z counts as zero and stays missing.
/// </summary>
public static class GeometryTransforms
{
    /// <summary>
    /// A copy in the target system. Every part and the factory have that system's code as their SRID, or zero if it
    /// has none. Z is taken as a height in the source system, and is transformed.
    /// </summary>
    /// <exception cref="ArgumentException">The geometry has an SRID, and it is not that of the source.</exception>
    /// <exception cref="TransformException">A vertex cannot be computed.</exception>
    public static TGeometry Transform<TGeometry>(this Route route, TGeometry geometry, double epoch = double.NaN)
        where TGeometry : Geometry =>
        route.Transform(
            geometry,
            keepZ: false,
            double.IsNaN(epoch) || !route.NeedsEpoch ? default(CoordinateEpoch) : epoch
        );

    /// <summary>The same. With <paramref name="keepZ"/>, each Z stays as it is, which is right for a level.</summary>
    /// <exception cref="ArgumentException">The geometry has an SRID, and it is not that of the source.</exception>
    /// <exception cref="TransformException">A vertex cannot be computed.</exception>
    public static TGeometry Transform<TGeometry>(
        this Route route,
        TGeometry geometry,
        bool keepZ,
        CoordinateEpoch epoch = default
    )
        where TGeometry : Geometry => new GeometryMover(Passage.Of(route, epoch).KeepingZ(keepZ)).Move(geometry);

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
        where TGeometry : Geometry? => route.TransformAll(geometries, keepZ: false, epoch);

    /// <summary>The same. With <paramref name="keepZ"/>, each Z stays as it is.</summary>
    /// <exception cref="ArgumentException">A geometry has an SRID, and it is not that of the source.</exception>
    /// <exception cref="TransformException">A vertex cannot be computed.</exception>
    public static IReadOnlyList<TGeometry> TransformAll<TGeometry>(
        this Route route,
        IEnumerable<TGeometry> geometries,
        bool keepZ,
        CoordinateEpoch epoch = default
    )
        where TGeometry : Geometry? => AllOrThrow(Passage.Of(route, epoch).KeepingZ(keepZ), geometries);

    /// <summary>The same, but a geometry that fails is reported, and the rest are kept.</summary>
    public static GeometryResults<TGeometry> TransformEach<TGeometry>(
        this Route route,
        IEnumerable<TGeometry> geometries,
        bool keepZ = false,
        CoordinateEpoch epoch = default
    )
        where TGeometry : Geometry? => Each(Passage.Of(route, epoch).KeepingZ(keepZ), geometries);

    /// <inheritdoc cref="Transform{TGeometry}(Route, TGeometry, double)"/>
    public static TGeometry Apply<TFrom, TTo, TGeometry>(this Transform<TFrom, TTo> transform, TGeometry geometry)
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
        where TGeometry : Geometry => transform.Apply(geometry, keepZ: false);

    /// <inheritdoc cref="Transform{TGeometry}(Route, TGeometry, bool, CoordinateEpoch)"/>
    public static TGeometry Apply<TFrom, TTo, TGeometry>(
        this Transform<TFrom, TTo> transform,
        TGeometry geometry,
        bool keepZ
    )
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
        where TGeometry : Geometry => new GeometryMover(Passage.Of(transform).KeepingZ(keepZ)).Move(geometry);

    /// <inheritdoc cref="TransformAll{TGeometry}(Route, IEnumerable{TGeometry}, CoordinateEpoch)"/>
    public static IReadOnlyList<TGeometry> ApplyAll<TFrom, TTo, TGeometry>(
        this Transform<TFrom, TTo> transform,
        IEnumerable<TGeometry> geometries
    )
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
        where TGeometry : Geometry? => transform.ApplyAll(geometries, keepZ: false);

    /// <inheritdoc cref="TransformAll{TGeometry}(Route, IEnumerable{TGeometry}, bool, CoordinateEpoch)"/>
    public static IReadOnlyList<TGeometry> ApplyAll<TFrom, TTo, TGeometry>(
        this Transform<TFrom, TTo> transform,
        IEnumerable<TGeometry> geometries,
        bool keepZ
    )
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
        where TGeometry : Geometry? => AllOrThrow(Passage.Of(transform).KeepingZ(keepZ), geometries);

    /// <inheritdoc cref="TransformEach"/>
    public static GeometryResults<TGeometry> ApplyEach<TFrom, TTo, TGeometry>(
        this Transform<TFrom, TTo> transform,
        IEnumerable<TGeometry> geometries,
        bool keepZ = false
    )
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
        where TGeometry : Geometry? => Each(Passage.Of(transform).KeepingZ(keepZ), geometries);

    private static List<TGeometry> AllOrThrow<TGeometry>(Passage passage, IEnumerable<TGeometry> geometries)
        where TGeometry : Geometry? =>
        new GeometryMover(passage).MoveAll(
            geometries,
            (index, error) =>
            {
                var message = $"The geometry at index {index}: {error.Message}";
                throw error is TransformException { Status: var status }
                    ? new TransformException(status, message)
                    : new ArgumentException(message, nameof(geometries), error);
            }
        );

    private static GeometryResults<TGeometry> Each<TGeometry>(Passage passage, IEnumerable<TGeometry> geometries)
        where TGeometry : Geometry?
    {
        List<GeometryFailure> failures = [];
        var results = new GeometryMover(passage).MoveAll(geometries, (index, error) => failures.Add(new(index, error)));
        return new(results, [.. failures.OrderBy(failure => failure.Index)]);
    }
}
