namespace Datumsmith.MotionTool;

/// <summary>
/// Finds the items nearest to a place, with a k-d tree over their directions from the Earth's centre.
/// </summary>
internal sealed class NearestPlaces<T>
{
    // The middle item of each range splits the rest of it, along X, Y and Z in turn.
    private readonly Entry[] _tree;

    public NearestPlaces(IEnumerable<T> items, Func<T, Place> placeOf)
    {
        _tree = [.. items.Select(item => new Entry(placeOf(item).Up, item))];
        Split(_tree, axis: 0);
    }

    /// <summary>The nearest comes first.</summary>
    public T[] To(Place place, int count)
    {
        PriorityQueue<T, double> furthestFirst = new();
        void Search(ReadOnlySpan<Entry> range, int axis)
        {
            if (range.IsEmpty)
            {
                return;
            }

            var middle = range.Length / 2;
            var offset = place.Up - range[middle].Direction;
            furthestFirst.Enqueue(range[middle].Item, -offset.Dot(offset));
            if (furthestFirst.Count > count)
            {
                furthestFirst.Dequeue();
            }

            var isBelow = offset[axis] < 0;
            Search(isBelow ? range[..middle] : range[(middle + 1)..], (axis + 1) % 3);
            furthestFirst.TryPeek(out _, out var worst);
            if (furthestFirst.Count < count || offset[axis] * offset[axis] < -worst)
            {
                Search(isBelow ? range[(middle + 1)..] : range[..middle], (axis + 1) % 3);
            }
        }

        Search(_tree, axis: 0);
        var nearest = new T[furthestFirst.Count];
        for (var i = nearest.Length - 1; i >= 0; i--)
        {
            nearest[i] = furthestFirst.Dequeue();
        }

        return nearest;
    }

    private static void Split(Span<Entry> range, int axis)
    {
        if (range.Length > 1)
        {
            range.Sort((a, b) => a.Direction[axis].CompareTo(b.Direction[axis]));
            Split(range[..(range.Length / 2)], (axis + 1) % 3);
            Split(range[((range.Length / 2) + 1)..], (axis + 1) % 3);
        }
    }

    private readonly record struct Entry(Vector Direction, T Item);
}
