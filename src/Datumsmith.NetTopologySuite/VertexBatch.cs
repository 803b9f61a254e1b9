using System.Runtime.InteropServices;
using Datumsmith.Lanes;
using NetTopologySuite.Geometries;

namespace Datumsmith.NetTopologySuite;

/// <summary>
/// The vertices of some geometries on their way through a transform. They are added, transformed together, and taken
/// out in the same order. It is reused, so that it allocates only while it grows.
/// </summary>
internal sealed class VertexBatch(Pipeline pipeline, double epoch, GeometryEnd from, GeometryEnd to)
{
    private readonly List<Point<double>> _vertices = [];
    private readonly List<Point<double>> _results = [];

    private int _taken;

    public int Count => _vertices.Count;

    public void Add(CoordinateSequence sequence)
    {
        var hasZ = sequence.HasZ;
        if (!hasZ && sequence.Count > 0 && (from.IsGeocentric || to.IsGeocentric))
        {
            throw new ArgumentException("Geocentric coordinates need a geometry with Z.");
        }

        for (var i = 0; i < sequence.Count; i++)
        {
            var x = sequence.GetX(i);
            var y = sequence.GetY(i);
            var z = hasZ ? sequence.GetZ(i) : 0;
            z = double.IsNaN(z) && !from.IsGeocentric ? 0 : z;

            _vertices.Add(from.IsGeographic ? new(y, x, z) : new(x, y, z));
        }
    }

    public void Transform()
    {
        CollectionsMarshal.SetCount(_results, _vertices.Count);
        pipeline.Apply(CollectionsMarshal.AsSpan(_vertices), CollectionsMarshal.AsSpan(_results), epoch);
    }

    /// <summary>The next result, as X, Y and Z. A missing height stays missing.</summary>
    /// <exception cref="TransformException">The vertex cannot be computed.</exception>
    public (double X, double Y, double Z) Take(double oldZ)
    {
        var place = _taken++;
        var (first, second, third) = _results[place];
        if (double.IsNaN(first))
        {
            ThrowCause(_vertices[place]);
        }

        var z = double.IsNaN(oldZ) && !to.IsGeocentric ? oldZ : third;
        return to.IsGeographic ? (second, first, z) : (first, second, z);
    }

    public void Clear()
    {
        _vertices.Clear();

        _taken = 0;
    }

    private void ThrowCause(Point<double> vertex)
    {
        var alone = new Point<Scalar>(vertex.First, vertex.Second, vertex.Third);
        Pipeline.Throw(pipeline.Apply(ref alone, epoch), vertex.First, vertex.Second, vertex.Third);
    }
}
