namespace Datumsmith;

/// <summary>An app's points where they lie, in columns or interleaved, seen in the library's order.</summary>
internal readonly ref struct PointView
{
    // The values of point i are at i * _stride in each span.
    private readonly Span<double> _first;
    private readonly Span<double> _second;
    private readonly Span<double> _third;
    private readonly int _stride;

    private PointView(Span<double> first, Span<double> second, Span<double> third, int stride)
    {
        _first = first;
        _second = second;
        _third = third;
        _stride = stride;
        Count = (int)(((long)first.Length + stride - 1) / stride);
    }

    public int Count { get; }

    /// <summary>One column may be read as two, so these are not checked for sharing memory.</summary>
    public static PointView OfColumns(
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ReadOnlySpan<double> third,
        CoordinateAxes axes
    )
    {
        Pipeline.CheckLengths(first, second, third);
        CheckThird(hasThird: !third.IsEmpty || first.IsEmpty, axes);
        return new(Writable(first), Writable(second), Writable(third), stride: 1);
    }

    public static PointView OfPoints<T>(ReadOnlySpan<T> points)
        where T : struct, ICoordinate<T> =>
        OfInterleaved(MemoryMarshal.Cast<T, double>(points), ArrayLayout.XYZ, CoordinateAxes.Projected);

    public static PointView OfInterleaved(ReadOnlySpan<double> values, ArrayLayout layout, CoordinateAxes axes)
    {
        var (stride, startsWithX) = layout switch
        {
            ArrayLayout.XY => (2, true),
            ArrayLayout.XYZ => (3, true),
            ArrayLayout.YX => (2, false),
            ArrayLayout.YXZ => (3, false),
            _ => throw new ArgumentOutOfRangeException(nameof(layout)),
        };
        CheckThird(hasThird: stride == 3, axes);
        if (values.Length % stride != 0)
        {
            throw new ArgumentException(
                $"{values.Length} values are no whole number of {layout} points.",
                nameof(values)
            );
        }

        if (values.IsEmpty)
        {
            return new([], [], [], stride);
        }

        // Latitude, which is Y, comes first in the library.
        var first = startsWithX == (axes == CoordinateAxes.Geographic) ? 1 : 0;
        var all = Writable(values);
        return new(all[first..], all[(1 - first)..], stride == 3 ? all[2..] : [], stride);
    }

    [MethodImpl(Inline)]
    public Point<double> Read(int index)
    {
        var at = index * _stride;
        return new(_first[at], _second[at], _third.IsEmpty ? 0 : _third[at]);
    }

    [MethodImpl(Inline)]
    public void Write(int index, double first, double second, double third)
    {
        var at = index * _stride;
        _first[at] = first;
        _second[at] = second;
        if (!_third.IsEmpty)
        {
            _third[at] = third;
        }
    }

    /// <summary>Whether writing a point here could change another point of the source before that is read.</summary>
    public bool Spoils(PointView source) =>
        Spoils(source._first, source._stride)
        || Spoils(source._second, source._stride)
        || Spoils(source._third, source._stride);

    public bool Spoils(ReadOnlySpan<double> source, int stride) =>
        Spoils(_first, source, stride) || Spoils(_second, source, stride) || Spoils(_third, source, stride);

    private static void CheckThird(bool hasThird, CoordinateAxes axes)
    {
        if (!hasThird && axes == CoordinateAxes.Geocentric)
        {
            throw new ArgumentException("Geocentric coordinates need X, Y and Z.");
        }
    }

    /// <summary>A source is only ever read.</summary>
    private static Span<double> Writable(ReadOnlySpan<double> values) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(values), values.Length);

    private bool Spoils(ReadOnlySpan<double> target, ReadOnlySpan<double> source, int stride) =>
        source.Overlaps(target, out var offset) && (stride != _stride || Math.Abs(offset) >= stride);
}
