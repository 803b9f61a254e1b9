using System.Runtime.InteropServices;
using NetTopologySuite.Geometries;

namespace Datumsmith.NetTopologySuite;

/// <summary>
/// The vertices of some geometries on their way through a transform. They are added, transformed together, and taken
/// out in the same order. It is reused, so that it allocates only while it grows.
/// </summary>
internal sealed class VertexBatch(Passage passage)
{
    private readonly List<Vertex> _vertices = [];
    private readonly List<Vertex> _results = [];
    private readonly bool _isGeocentric = passage.IsGeocentric;
    private readonly bool _turnsResults = passage.To.IsNorthingFirst;
    private readonly double _degreesPerResultUnit = DegreesPerUnit(passage.To);

    private int _taken;

    public int Count => _vertices.Count;

    public void Add(CoordinateSequence sequence, GeometryForm form)
    {
        var hasZ = sequence.HasZ;
        if (!hasZ && sequence.Count > 0 && _isGeocentric)
        {
            throw new ArgumentException("Geocentric coordinates need a geometry with Z.");
        }

        var scale = DegreesPerUnit(form);
        var isTurned = form.IsNorthingFirst;
        for (var i = 0; i < sequence.Count; i++)
        {
            var x = sequence.GetX(i) * scale;
            var y = sequence.GetY(i) * scale;
            var z = hasZ ? sequence.GetZ(i) : 0;
            z = double.IsNaN(z) && form.Kind != SystemKind.Geocentric ? 0 : z;

            _vertices.Add(isTurned ? new(y, x, z) : new(x, y, z));
        }
    }

    public void Transform()
    {
        CollectionsMarshal.SetCount(_results, _vertices.Count);
        passage.Transform(
            ValuesOf(CollectionsMarshal.AsSpan(_vertices)),
            ValuesOf(CollectionsMarshal.AsSpan(_results)),
            []
        );
    }

    /// <summary>The next result, as X, Y and Z. A missing height stays missing.</summary>
    /// <exception cref="TransformException">The vertex cannot be computed.</exception>
    public (double X, double Y, double Z) Take(double oldZ)
    {
        var place = _taken++;
        var (x, y, z) = _results[place];
        if (double.IsNaN(x))
        {
            ThrowCause(_vertices[place]);
        }

        if (passage.KeepsZ || (double.IsNaN(oldZ) && passage.To.Kind != SystemKind.Geocentric))
        {
            z = oldZ;
        }

        if (_degreesPerResultUnit != 1)
        {
            x /= _degreesPerResultUnit;
            y /= _degreesPerResultUnit;
        }

        return _turnsResults ? (y, x, z) : (x, y, z);
    }

    /// <summary>Makes the next result the one at a place, which passes over the rest of a geometry that failed.</summary>
    public void Seek(int place) => _taken = place;

    public void Clear()
    {
        _vertices.Clear();

        _taken = 0;
    }

    private static double DegreesPerUnit(GeometryForm form) => form.Unit.IsAngle ? form.Unit.Size : 1;

    private static Span<double> ValuesOf(Span<Vertex> vertices) => MemoryMarshal.Cast<Vertex, double>(vertices);

    private void ThrowCause(Vertex vertex)
    {
        Span<PointStatus> status = [PointStatus.Ok];
        passage.Transform([vertex.X, vertex.Y, vertex.Z], stackalloc double[3], status);
        var (first, second) = passage.From.Unit.IsAngle ? (vertex.Y, vertex.X) : (vertex.X, vertex.Y);
        throw new TransformException(
            status[0],
            FormattableString.Invariant(
                $"Cannot transform ({first}, {second}, {vertex.Z}): {TransformException.Describe(status[0])}."
            )
        );
    }

    /// <summary>X is the longitude in degrees, or the easting.</summary>
    private readonly record struct Vertex(double X, double Y, double Z);
}
