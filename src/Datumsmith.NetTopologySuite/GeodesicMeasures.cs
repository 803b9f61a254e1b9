using System.Buffers;
using System.Collections.Concurrent;
using Datumsmith.Survey;
using NetTopologySuite.Geometries;

namespace Datumsmith.NetTopologySuite;

/// <summary>
/// Measures geometries on their own ellipsoid, with geodesics for edges, as PostGIS does a geography. X is the longitude
/// or the easting. Z is ignored, and a grid's scale plays no part.
/// </summary>
public static class GeodesicMeasures
{
    /// <summary>Only known SRIDs are kept, so the register bounds this.</summary>
    private static readonly ConcurrentDictionary<int, Ground> Grounds = [];

    /// <summary>Square metres in its polygons, less their holes. Rings may run either way, hold a pole or cross 180°.</summary>
    /// <exception cref="ArgumentException">The geometry has no SRID, or a geocentric one.</exception>
    /// <exception cref="RouteException">Its SRID is unknown.</exception>
    /// <exception cref="TransformException">A vertex is no place on the ellipsoid.</exception>
    public static double GeodesicArea(this Geometry geometry) => Area(geometry, GroundOf(geometry));

    /// <summary>The same for longitudes and latitudes in degrees on an ellipsoid, whatever its SRID.</summary>
    /// <exception cref="TransformException">A vertex is no place on the ellipsoid.</exception>
    public static double GeodesicArea(this Geometry geometry, Ellipsoid ellipsoid) => Area(geometry, new(ellipsoid));

    /// <summary>Metres along its lines, and round all the rings of its polygons.</summary>
    /// <exception cref="ArgumentException">The geometry has no SRID, or a geocentric one.</exception>
    /// <exception cref="RouteException">Its SRID is unknown.</exception>
    /// <exception cref="TransformException">A vertex is no place on the ellipsoid.</exception>
    public static double GeodesicLength(this Geometry geometry) => Length(geometry, GroundOf(geometry));

    /// <summary>The same for longitudes and latitudes in degrees on an ellipsoid, whatever its SRID.</summary>
    /// <exception cref="TransformException">A vertex is no place on the ellipsoid.</exception>
    public static double GeodesicLength(this Geometry geometry, Ellipsoid ellipsoid) =>
        Length(geometry, new(ellipsoid));

    private static Ground GroundOf(Geometry geometry)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return geometry.SRID > 0
            ? Grounds.GetOrAdd(geometry.SRID, GroundOf)
            : throw new ArgumentException(
                $"The geometry has SRID {geometry.SRID}. Set its SRID, or give an ellipsoid.",
                nameof(geometry)
            );
    }

    private static Ground GroundOf(int srid)
    {
        var system = ReferenceSystem.FromSrid(srid);
        if (system.IsGeocentric)
        {
            throw new ArgumentException(
                $"SRID {srid} is geocentric. Transform the geometry to latitude and longitude first."
            );
        }

        var datum = Catalog.BuiltIn.NearestDatumOf(system.Horizontal)!;
        var form = SridPair.FormOf(srid);
        return new(datum.Ellipsoid)
        {
            DegreesPerUnit = form.Unit.IsAngle ? form.Unit.Size : 1,
            IsNorthingFirst = form.IsNorthingFirst,
            Unprojection = system.IsGeographic
                ? null
                : Route.Between(new ReferenceSystem(system.Horizontal), new(datum)),
        };
    }

    private static double Area(Geometry geometry, Ground ground)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        var area = 0.0;
        if (geometry is Polygon polygon)
        {
            area = Measure(polygon.Shell, ground, wantsArea: true);
            foreach (var hole in polygon.Holes)
            {
                area -= Measure(hole, ground, wantsArea: true);
            }
        }

        foreach (var part in (geometry as GeometryCollection)?.Geometries ?? [])
        {
            area += Area(part, ground);
        }

        return area;
    }

    private static double Length(Geometry geometry, Ground ground)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        var (first, rest) = geometry switch
        {
            LineString line => (line, []),
            Polygon polygon => (polygon.Shell, polygon.Holes),
            _ => ((LineString?)null, (geometry as GeometryCollection)?.Geometries ?? []),
        };
        var length = first is null ? 0 : Measure(first, ground, wantsArea: false);
        foreach (var part in rest)
        {
            length += Length(part, ground);
        }

        return length;
    }

    private static double Measure(LineString line, Ground ground, bool wantsArea)
    {
        var vertices = line.CoordinateSequence;
        var buffer = ArrayPool<double>.Shared.Rent(2 * vertices.Count);
        var latitudes = buffer.AsSpan(0, vertices.Count);
        var longitudes = buffer.AsSpan(vertices.Count, vertices.Count);
        for (var i = 0; i < vertices.Count; i++)
        {
            (latitudes[i], longitudes[i]) = ground.Place(vertices.GetX(i), vertices.GetY(i));
        }

        var size = wantsArea
            ? Geodesic.Area(ground.Ellipsoid, latitudes, longitudes)
            : Geodesic.Length(ground.Ellipsoid, latitudes, longitudes);
        ArrayPool<double>.Shared.Return(buffer);
        return size;
    }

    /// <summary>An ellipsoid, and how a geometry's X and Y lie on it.</summary>
    private readonly record struct Ground(Ellipsoid Ellipsoid)
    {
        public double DegreesPerUnit { get; init; } = 1;

        public bool IsNorthingFirst { get; init; }

        public Route? Unprojection { get; init; }

        public (double Latitude, double Longitude) Place(double x, double y)
        {
            if (Unprojection is null)
            {
                return (y * DegreesPerUnit, x * DegreesPerUnit);
            }

            var (latitude, longitude, _) = IsNorthingFirst
                ? Unprojection.Transform(y, x)
                : Unprojection.Transform(x, y);
            return (latitude, longitude);
        }
    }
}
