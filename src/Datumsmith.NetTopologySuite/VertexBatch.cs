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
    // A batch's last digits can depend on a point's neighbours, and a ring must stay closed. So equal vertices are
    // transformed once, and share the result.
    private readonly Dictionary<Vertex, int> _places = [];
    private readonly List<Point<double>> _distinct = [];
    private readonly List<Point<double>> _results = [];
    private readonly List<int> _order = [];
    private int _taken;

    public int Count => _order.Count;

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

            ref var place = ref CollectionsMarshal.GetValueRefOrAddDefault(_places, new(x, y, z), out var isKnown);
            if (!isKnown)
            {
                place = _distinct.Count;
                _distinct.Add(from.IsGeographic ? new(y, x, z) : new(x, y, z));
            }

            _order.Add(place);
        }
    }

    public void Transform()
    {
        CollectionsMarshal.SetCount(_results, _distinct.Count);
        pipeline.Apply(CollectionsMarshal.AsSpan(_distinct), CollectionsMarshal.AsSpan(_results), epoch);
    }

    /// <summary>The next result, as X, Y and Z. A missing height stays missing.</summary>
    /// <exception cref="TransformException">The vertex cannot be computed.</exception>
    public (double X, double Y, double Z) Take(double oldZ)
    {
        var place = _order[_taken++];
        var (first, second, third) = _results[place];
        if (double.IsNaN(first))
        {
            ThrowCause(_distinct[place]);
        }

        var z = double.IsNaN(oldZ) && !to.IsGeocentric ? oldZ : third;
        return to.IsGeographic ? (second, first, z) : (first, second, z);
    }

    public void Clear()
    {
        _places.Clear();
        _distinct.Clear();
        _order.Clear();
        _taken = 0;
    }

    private void ThrowCause(Point<double> vertex)
    {
        var alone = new Point<Scalar>(vertex.First, vertex.Second, vertex.Third);
        Pipeline.Throw(pipeline.Apply(ref alone, epoch), vertex.First, vertex.Second, vertex.Third);
    }

    private readonly record struct Vertex(double X, double Y, double Z);
}
