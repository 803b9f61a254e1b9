using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Implementation;

namespace Datumsmith.NetTopologySuite;

/// <summary>Builds geometries anew in another system, from a factory that has its SRID.</summary>
internal sealed class GeometryMover(Pipeline pipeline, double epoch, GeometryEnd from, GeometryEnd to)
{
    /// <summary>Enough to fill the lanes many times, and few enough to stay in cache.</summary>
    private const int BatchVertices = 2048;

    private readonly VertexBatch _batch = new(pipeline, epoch, from, to);
    private readonly Dictionary<GeometryFactory, GeometryFactory> _factories = new(ReferenceEqualityComparer.Instance);
    private bool _packs;

    /// <summary>The result has the same kind of coordinate sequences.</summary>
    public TGeometry Move<TGeometry>(TGeometry geometry)
        where TGeometry : Geometry
    {
        ArgumentNullException.ThrowIfNull(geometry);
        Gather(geometry);
        _batch.Transform();
        return (TGeometry)Rebuild(geometry, FactoryFor(geometry.Factory));
    }

    /// <summary>The results have packed sequences, which need no object for each vertex.</summary>
    public List<TGeometry> MoveAll<TGeometry>(IEnumerable<TGeometry> geometries)
        where TGeometry : Geometry?
    {
        _packs = true;
        List<TGeometry> results = [.. geometries];
        var index = 0;
        try
        {
            for (var start = 0; start < results.Count; start = index)
            {
                _batch.Clear();
                for (; index < results.Count && _batch.Count < BatchVertices; index++)
                {
                    Gather(results[index]);
                }

                _batch.Transform();
                var end = index;
                for (index = start; index < end; index++)
                {
                    if (results[index] is { } geometry)
                    {
                        results[index] = (TGeometry)Rebuild(geometry, FactoryFor(geometry.Factory));
                    }
                }
            }
        }
        catch (TransformException error)
        {
            throw new TransformException(error.Status, $"The geometry at index {index}: {error.Message}");
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"The geometry at index {index}: {error.Message}", nameof(geometries), error);
        }

        return results;
    }

    /// <summary>Goes through the parts in the order that <see cref="Rebuild"/> does.</summary>
    private void Gather(Geometry? geometry)
    {
        if (geometry is not null && !from.CanHold(geometry.SRID))
        {
            throw new ArgumentException(
                $"The geometry has SRID {geometry.SRID}, but the route starts in {from.Form.Id} (EPSG:{from.Srid})."
            );
        }

        GatherParts(geometry);
    }

    private void GatherParts(Geometry? geometry)
    {
        switch (geometry)
        {
            case null:
                break;
            case Polygon polygon:
                _batch.Add(polygon.Shell.CoordinateSequence);
                foreach (var hole in polygon.Holes)
                {
                    _batch.Add(hole.CoordinateSequence);
                }

                break;
            case Point point:
                _batch.Add(point.CoordinateSequence);
                break;
            case LineString line:
                _batch.Add(line.CoordinateSequence);
                break;
            case GeometryCollection collection:
                Array.ForEach(collection.Geometries, GatherParts);
                break;
            default:
                throw new ArgumentException($"A {geometry.GeometryType} is not made of points and straight lines.");
        }
    }

    private Geometry Rebuild(Geometry geometry, GeometryFactory factory)
    {
        Geometry result = geometry switch
        {
            Polygon polygon => new Polygon(
                (LinearRing)Rebuild(polygon.Shell, factory),
                RebuildParts<LinearRing>(polygon.Holes, factory),
                factory
            ),
            LinearRing ring => new LinearRing(Moved(ring.CoordinateSequence), factory),
            LineString line => new LineString(Moved(line.CoordinateSequence), factory),
            Point point => new Point(Moved(point.CoordinateSequence), factory),
            MultiPolygon many => new MultiPolygon(RebuildParts<Polygon>(many.Geometries, factory), factory),
            MultiLineString many => new MultiLineString(RebuildParts<LineString>(many.Geometries, factory), factory),
            MultiPoint many => new MultiPoint(RebuildParts<Point>(many.Geometries, factory), factory),
            _ => new GeometryCollection(
                RebuildParts<Geometry>(((GeometryCollection)geometry).Geometries, factory),
                factory
            ),
        };
        result.UserData = geometry.UserData;
        return result;
    }

    private TPart[] RebuildParts<TPart>(Geometry[] parts, GeometryFactory factory)
        where TPart : Geometry
    {
        var results = parts.Length == 0 ? [] : new TPart[parts.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            results[i] = (TPart)Rebuild(parts[i], factory);
        }

        return results;
    }

    private CoordinateSequence Moved(CoordinateSequence old)
    {
        if (_packs)
        {
            return MovedAndPacked(old);
        }

        var copy = old.Copy();
        for (var i = 0; i < copy.Count; i++)
        {
            var (x, y, z) = _batch.Take(old.GetZ(i));
            copy.SetX(i, x);
            copy.SetY(i, y);
            if (copy.HasZ)
            {
                copy.SetZ(i, z);
            }
        }

        return copy;
    }

    private PackedDoubleCoordinateSequence MovedAndPacked(CoordinateSequence old)
    {
        var dimension = old.Dimension;
        var hasZ = old.HasZ;
        var values = new double[old.Count * dimension];
        for (int i = 0, at = 0; at < values.Length; i++, at += dimension)
        {
            // Z and M start as they were.
            for (var ordinate = 2; ordinate < dimension; ordinate++)
            {
                values[at + ordinate] = old.GetOrdinate(i, ordinate);
            }

            (values[at], values[at + 1], var z) = _batch.Take(hasZ ? values[at + 2] : double.NaN);
            if (hasZ)
            {
                values[at + 2] = z;
            }
        }

        return new(values, dimension, old.Measures);
    }

    private GeometryFactory FactoryFor(GeometryFactory old)
    {
        if (!_factories.TryGetValue(old, out var factory))
        {
            // A precision of a millimetre would become a thousandth of a degree.
            var precision = from.SharesUnitWith(to) ? old.PrecisionModel : new PrecisionModel(PrecisionModels.Floating);
            factory = old.GeometryServices.CreateGeometryFactory(precision, to.Srid, old.CoordinateSequenceFactory);
            _factories[old] = factory;
        }

        return factory;
    }
}
