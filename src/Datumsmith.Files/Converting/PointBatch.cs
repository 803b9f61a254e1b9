using System.Runtime.InteropServices;
using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Converting;

/// <summary>Which route a point takes. Neighbours with the same are transformed together.</summary>
internal readonly record struct RouteKey(int FromZone, int ToZone, double Epoch);

/// <summary>
/// Points on their way through the converter, with its working space. It is reused, on one thread at a time.
/// </summary>
internal sealed class PointBatch
{
    private readonly List<FilePoint> _points = [];
    private RouteKey[] _keys = [];
    private bool[] _outside = [];
    private double[] _columns = [];

    public Span<FilePoint> Points => CollectionsMarshal.AsSpan(_points);

    public Span<RouteKey> Keys => _keys.AsSpan(0, _points.Count);

    /// <summary>Whether each point lies outside its route's area of use.</summary>
    public Span<bool> Outside => _outside.AsSpan(0, _points.Count);

    /// <summary>The indexes of the points that have not failed so far.</summary>
    public List<int> Pending { get; } = [];

    public void Clear() => _points.Clear();

    public int Count => _points.Count;

    /// <summary>Adds a blank point to be filled in where it lies, which spares a long table a copy of each.</summary>
    public ref FilePoint AddBlank()
    {
        _points.Add(default);
        return ref Points[^1];
    }

    /// <summary>Makes the working space ready for the points that were added.</summary>
    public void Prepare()
    {
        if (_keys.Length < _points.Count)
        {
            _keys = new RouteKey[_points.Capacity];
            _outside = new bool[_points.Capacity];
            _columns = new double[3 * _points.Capacity];
        }

        Outside.Clear();
        Pending.Clear();
    }

    /// <summary>A copy of some points' coordinates, which lasts until the next is made.</summary>
    public Columns Gather(ReadOnlySpan<int> indexes)
    {
        var count = indexes.Length;
        var columns = new Columns(
            _columns.AsSpan(0, count),
            _columns.AsSpan(count, count),
            _columns.AsSpan(2 * count, count)
        );
        var points = Points;
        for (var i = 0; i < count; i++)
        {
            ref var point = ref points[indexes[i]];
            columns.First[i] = point.First;
            columns.Second[i] = point.Second;
            columns.Third[i] = point.Third;
        }

        return columns;
    }
}
