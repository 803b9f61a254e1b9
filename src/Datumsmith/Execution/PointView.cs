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

    public bool HasSameThreeColumns(in PointView other) =>
        _stride == 1 && !_third.IsEmpty && _first == other._first && _second == other._second && _third == other._third;

    /// <summary>Some of its points where they lie, which is in three columns.</summary>
    [MethodImpl(Inline)]
    public Block Columns(int start, int length) =>
        new(ref _first[start], ref _second[start], ref _third[start], length);

    /// <summary>For the block after the one that starts at a point.</summary>
    [MethodImpl(Inline)]
    public Lookahead After(int start) =>
        _stride == 1
            ? Lookahead.AfterColumns(
                ref _first[start],
                ref _second[start],
                ref _third.IsEmpty ? ref _second[start] : ref _third[start]
            )
            : Lookahead.AfterPoints(ref _first[start * _stride], _stride);

    /// <summary>Fills a block's columns with the points from one onwards.</summary>
    [MethodImpl(HotLoop)]
    public void CopyTo<T>(int start, in Block block)
        where T : struct, ILane<T>
    {
        var columns = block;
        var whole = columns.Length & -T.Count;
        ref var first = ref _first[start * _stride];
        ref var second = ref _second[start * _stride];
        var isSwapped = Unsafe.IsAddressLessThan(ref second, ref first);
        ref var lowest = ref isSwapped ? ref second : ref first;
        var inOrder = isSwapped ? columns.Swapped : columns;
        if (_stride == 3)
        {
            for (nint i = 0; i < whole; i += T.Count)
            {
                inOrder.StoreInColumns(i, T.LoadPoints(ref Unsafe.Add(ref lowest, 3 * i)));
            }
        }
        else if (_stride == 2)
        {
            for (nint i = 0; i < whole; i += T.Count)
            {
                inOrder.StoreInColumns(i, T.LoadPairs(ref Unsafe.Add(ref lowest, 2 * i)));
            }
        }
        else
        {
            var hasThird = !_third.IsEmpty;
            ref var third = ref hasThird ? ref _third[start] : ref first;
            var source = new Block(ref first, ref second, ref third, whole);
            for (nint i = 0; i < whole; i += T.Count)
            {
                var point = source.LoadFromColumns<T>(i);
                columns.StoreInColumns<T>(i, new(point.First, point.Second, hasThird ? point.Third : 0));
            }
        }

        for (var i = whole; i < columns.Length; i++)
        {
            var point = Read(start + i);
            columns.StoreInColumns<Scalar>(i, new(point.First, point.Second, point.Third));
        }
    }

    /// <summary>The other way.</summary>
    [MethodImpl(HotLoop)]
    public void CopyFrom<T>(in Block block, int start)
        where T : struct, ILane<T>
    {
        var columns = block;
        var whole = columns.Length & -T.Count;
        ref var first = ref _first[start * _stride];
        ref var second = ref _second[start * _stride];
        var isSwapped = Unsafe.IsAddressLessThan(ref second, ref first);
        ref var lowest = ref isSwapped ? ref second : ref first;
        var inOrder = isSwapped ? columns.Swapped : columns;
        if (_stride == 3)
        {
            for (nint i = 0; i < whole; i += T.Count)
            {
                T.StorePoints(inOrder.LoadFromColumns<T>(i), ref Unsafe.Add(ref lowest, 3 * i));
            }
        }
        else if (_stride == 2)
        {
            for (nint i = 0; i < whole; i += T.Count)
            {
                T.StorePairs(inOrder.LoadFromColumns<T>(i), ref Unsafe.Add(ref lowest, 2 * i));
            }
        }
        else
        {
            // Heights that are dropped go back where they came from.
            var target = new Block(
                ref first,
                ref second,
                ref _third.IsEmpty ? ref columns.Third : ref _third[start],
                whole
            );
            for (nint i = 0; i < whole; i += T.Count)
            {
                target.StoreInColumns(i, columns.LoadFromColumns<T>(i));
            }
        }

        for (var i = whole; i < columns.Length; i++)
        {
            var point = columns.LoadFromColumns<Scalar>(i);
            Write(start + i, point.First.Value, point.Second.Value, point.Third.Value);
        }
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
