using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Implementation;

namespace Datumsmith.NetTopologySuite;

/// <summary>Builds geometries anew in another system, from a factory that has its SRID.</summary>
internal sealed class GeometryMover(Passage passage)
{
    /// <summary>Enough to fill the lanes many times, and few enough to stay in cache.</summary>
    private const int BatchVertices = 2048;

    private readonly VertexBatch _batch = new(passage);
    private readonly Dictionary<GeometryFactory, GeometryFactory> _factories = new(ReferenceEqualityComparer.Instance);
    private bool _packs;
    private int _lastSrid;
    private GeometryForm? _lastForm;

    /// <summary>The result has the same kind of coordinate sequences.</summary>
    public TGeometry Move<TGeometry>(TGeometry geometry)
        where TGeometry : Geometry
    {
        ArgumentNullException.ThrowIfNull(geometry);
        Gather(geometry);
        _batch.Transform();
        return (TGeometry)Rebuild(geometry, FactoryFor(geometry.Factory));
    }

    /// <summary>
    /// The results have packed sequences, which need no object for each vertex. One that fails is null, and is reported
    /// with its index.
    /// </summary>
    public List<TGeometry> MoveAll<TGeometry>(IEnumerable<TGeometry> geometries, Action<int, Exception> report)
        where TGeometry : Geometry?
    {
        _packs = true;
        List<TGeometry> results = [.. geometries];
        List<int> firstVertices = [];
        for (var start = 0; start < results.Count; start += firstVertices.Count)
        {
            _batch.Clear();
            firstVertices.Clear();
            for (var index = start; index < results.Count && _batch.Count < BatchVertices; index++)
            {
                firstVertices.Add(_batch.Count);
                try
                {
                    Gather(results[index]);
                }
                catch (ArgumentException error)
                {
                    results[index] = null!;
                    report(index, error);
                }
            }

            _batch.Transform();
            for (var index = start; index < start + firstVertices.Count; index++)
            {
                try
                {
                    _batch.Seek(firstVertices[index - start]);
                    results[index] = results[index] is { } geometry
                        ? (TGeometry)Rebuild(geometry, FactoryFor(geometry.Factory))
                        : null!;
                }
                catch (TransformException error)
                {
                    results[index] = null!;
                    report(index, error);
                }
            }
        }

        return results;
    }

    private void Gather(Geometry? geometry)
    {
        if (geometry is null)
        {
            return;
        }

        var from = passage.From;
        if (_lastForm is null || _lastSrid != geometry.SRID)
        {
            _lastSrid = geometry.SRID;
            _lastForm = from.WithSrid(geometry.SRID);
        }

        GatherParts(
            geometry,
            _lastForm
                ?? throw new ArgumentException(
                    $"The geometry has SRID {geometry.SRID}, but the route starts in {from.Id} (SRID {from.Srid})."
                )
        );
    }

    /// <summary>Goes through the parts in the order that <see cref="Rebuild"/> does.</summary>
    private void GatherParts(Geometry geometry, GeometryForm form)
    {
        switch (geometry)
        {
            case Polygon polygon:
                _batch.Add(polygon.Shell.CoordinateSequence, form);
                foreach (var hole in polygon.Holes)
                {
                    _batch.Add(hole.CoordinateSequence, form);
                }

                break;
            case Point point:
                _batch.Add(point.CoordinateSequence, form);
                break;
            case LineString line:
                _batch.Add(line.CoordinateSequence, form);
                break;
            case GeometryCollection collection:
                foreach (var part in collection.Geometries)
                {
                    GatherParts(part, form);
                }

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
            var precision =
                passage.From.Unit == passage.To.Unit
                    ? old.PrecisionModel
                    : new PrecisionModel(PrecisionModels.Floating);
            factory = old.GeometryServices.CreateGeometryFactory(
                precision,
                passage.To.Srid,
                old.CoordinateSequenceFactory
            );
            _factories[old] = factory;
        }

        return factory;
    }
}
