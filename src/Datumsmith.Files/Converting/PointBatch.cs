using System.Runtime.CompilerServices;
using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Converting;

/// <summary>Which route a point takes, and when. Neighbours with the same zones are transformed together.</summary>
internal readonly record struct RouteKey(int FromZone, int ToZone, double Epoch);

/// <summary>
/// Points on their way through the converter, with its working space. It is reused, on one thread at a time.
/// </summary>
internal sealed class PointBatch
{
    // Arrays, since a list of our own struct is not precompiled, and would run unoptimised for much of a short file.
    private FilePoint[] _points = new FilePoint[16];
    private RouteKey[] _keys = [];
    private bool[] _outside = [];
    private int[] _pending = [];
    private double[] _columns = [];

    public int Count { get; private set; }

    public Span<FilePoint> Points => new(_points, 0, Count);

    public Span<RouteKey> Keys => new(_keys, 0, Count);

    /// <summary>Whether each point lies outside its route's area of use.</summary>
    public Span<bool> Outside => new(_outside, 0, Count);

    /// <summary>Room for the indexes of the points that have not failed so far.</summary>
    public Span<int> Pending => new(_pending, 0, Count);

    public ref FilePoint this[int index] => ref _points[index];

    public void Clear()
    {
        Array.Clear(_points, 0, Count);
        Count = 0;
    }

    /// <summary>Adds a blank point to be filled in where it lies, which spares a long table a copy of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref FilePoint AddBlank()
    {
        if (Count == _points.Length)
        {
            Grow();
        }

        return ref _points[Count++];
    }

    /// <summary>Makes the working space ready for the points that were added.</summary>
    public void Prepare()
    {
        if (_keys.Length < Count)
        {
            _keys = new RouteKey[_points.Length];
            _outside = new bool[_points.Length];
            _pending = new int[_points.Length];
            _columns = new double[4 * _points.Length];
        }

        Outside.Clear();
    }

    /// <summary>Some points' epochs, which last as their <see cref="Gather"/> does.</summary>
    public ReadOnlySpan<double> EpochsOf(ReadOnlySpan<int> indexes)
    {
        var epochs = _columns.AsSpan(3 * indexes.Length, indexes.Length);
        for (var i = 0; i < epochs.Length; i++)
        {
            epochs[i] = _keys[indexes[i]].Epoch;
        }

        return epochs;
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
        var points = _points;
        for (var i = 0; i < count; i++)
        {
            ref var point = ref points[indexes[i]];
            columns.First[i] = point.First;
            columns.Second[i] = point.Second;
            columns.Third[i] = point.Third;
        }

        return columns;
    }

    private void Grow()
    {
        var more = new FilePoint[2 * Count];
        Array.Copy(_points, more, Count);
        _points = more;
    }
}
