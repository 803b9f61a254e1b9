using Datumsmith.Surfaces;
using NetTopologySuite.Geometries;

namespace Datumsmith.NetTopologySuite;

/// <summary>
/// Transforms geometries from their own SRIDs, as ST_Transform does in PostGIS. X is the longitude or the easting. The
/// route is the default of <see cref="Route.Between(int, int)"/>, which has its accuracy and its notices.
/// </summary>
public static class SridTransforms
{
    /// <summary>
    /// A copy with another SRID. A height changes only if both SRIDs say what it is measured from, as compound, 3D and
    /// geocentric ones do. Otherwise it is kept, and so is M.
    /// </summary>
    /// <exception cref="ArgumentException">The geometry has no SRID.</exception>
    /// <exception cref="RouteException">An SRID is unknown, or the two have no default route, or it needs an epoch.</exception>
    /// <exception cref="SurfaceException">A change of height needs a file that is missing.</exception>
    /// <exception cref="TransformException">A vertex cannot be computed.</exception>
    public static TGeometry TransformTo<TGeometry>(this TGeometry geometry, int srid, CoordinateEpoch epoch = default)
        where TGeometry : Geometry
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return new GeometryMover(Passage.Between(geometry.SRID, srid, HasZ(geometry), epoch)).Move(geometry);
    }

    /// <summary>
    /// The same for many geometries, whose SRIDs may differ. One that fails is reported, and the rest are kept. The
    /// results' coordinates are packed, so changing a Coordinate that is taken from one does not change the geometry.
    /// </summary>
    /// <exception cref="RouteException">The target's SRID is unknown.</exception>
    public static GeometryResults<TGeometry> TransformEachTo<TGeometry>(
        this IEnumerable<TGeometry> geometries,
        int srid,
        CoordinateEpoch epoch = default
    )
        where TGeometry : Geometry?
    {
        SridPair.FormOf(srid);
        List<TGeometry> given = [.. geometries];
        var results = new TGeometry?[given.Count];
        List<GeometryFailure> failures = [];
        var groups = Enumerable
            .Range(0, given.Count)
            .Where(index => given[index] is not null)
            .GroupBy(index => (given[index]!.SRID, HasZ: HasZ(given[index]!)));
        foreach (var group in groups)
        {
            List<int> indexes = [.. group];
            List<GeometryFailure> own = [];
            try
            {
                var mover = new GeometryMover(Passage.Between(group.Key.SRID, srid, group.Key.HasZ, epoch));
                var moved = mover.MoveAll(
                    indexes.Select(index => given[index]),
                    (place, error) => own.Add(new(indexes[place], error))
                );
                for (var place = 0; place < moved.Count; place++)
                {
                    results[indexes[place]] = moved[place];
                }

                failures.AddRange(own);
            }
            catch (Exception error) when (error is RouteException or SurfaceException or ArgumentException)
            {
                failures.AddRange(indexes.Select(index => new GeometryFailure(index, error)));
            }
        }

        return new(results, [.. failures.OrderBy(failure => failure.Index)]);
    }

    private static bool HasZ(Geometry geometry) =>
        geometry switch
        {
            Point point => HasZ(point.CoordinateSequence),
            LineString line => HasZ(line.CoordinateSequence),
            Polygon polygon => HasZ(polygon.Shell) || Array.Exists(polygon.Holes, HasZ),
            GeometryCollection collection => Array.Exists(collection.Geometries, HasZ),
            _ => false,
        };

    private static bool HasZ(CoordinateSequence sequence)
    {
        for (var i = 0; sequence.HasZ && i < sequence.Count; i++)
        {
            if (!double.IsNaN(sequence.GetZ(i)))
            {
                return true;
            }
        }

        return false;
    }
}
