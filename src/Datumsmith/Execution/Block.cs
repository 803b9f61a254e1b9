namespace Datumsmith;

/// <summary>Some points that stay in the first-level cache while every step of a route passes over them.</summary>
internal readonly ref struct Block
{
    public const int Capacity = 512;

    /// <summary>So few points are done as soon one by one.</summary>
    public const int MostOneByOne = 3;

    // Columns use all three references. Whole points are read at the first and written at the second.
    private readonly ref double _first;
    private readonly ref double _second;
    private readonly ref double _third;
    private readonly ref Lookahead _lookahead;
    private readonly bool _wholePoints;

    [MethodImpl(Inline)]
    public Block(ref double first, ref double second, ref double third, int length)
    {
        _first = ref first;
        _second = ref second;
        _third = ref third;
        Length = length;
    }

    [MethodImpl(Inline)]
    public Block(ref double source, ref double target, int length)
        : this(ref source, ref target, ref target, length) => _wholePoints = true;

    /// <summary>The same block, in a long batch.</summary>
    [MethodImpl(Inline)]
    public Block(scoped in Block block, ref Lookahead lookahead)
    {
        this = block;
        _lookahead = ref lookahead;
    }

    public int Length { get; }

    /// <summary>Whether its points lie one after another from <see cref="First"/>, and not in columns.</summary>
    public bool HasWholePoints => _wholePoints;

    /// <summary>The start of a column, in a block that is known to be columns.</summary>
    public ref double First => ref _first;

    public ref double Second => ref _second;

    public ref double Third => ref _third;

    /// <summary>The block as the next step sees it.</summary>
    public Block Results
    {
        [MethodImpl(Inline)]
        get => _wholePoints ? new(new(ref _second, ref _second, Length), ref _lookahead) : this;
    }

    /// <summary>Columns, with the first two in each other's places.</summary>
    public Block Swapped
    {
        [MethodImpl(Inline)]
        get => new(ref _second, ref _first, ref _third, Length);
    }

    /// <summary>Steps take blocks whose length is a multiple of this: two registers.</summary>
    [MethodImpl(Inline)]
    public static int GroupOf(LaneWidth width) => width == LaneWidth.Scalar ? 1 : (int)width >> 5;

    [MethodImpl(Inline)]
    public static int Padded(int count, LaneWidth width) => (count + GroupOf(width) - 1) & -GroupOf(width);

    /// <summary>The width for a handful of points, which may not fill half a group of the widest.</summary>
    [MethodImpl(Inline)]
    public static LaneWidth WidthFor(int count, LaneWidth widest)
    {
        if (count <= MostOneByOne)
        {
            return LaneWidth.Scalar;
        }

        return widest == LaneWidth.Bits512 && count <= GroupOf(LaneWidth.Bits256) ? LaneWidth.Bits256 : widest;
    }

    /// <summary>A step calls this once or twice for each of its runs.</summary>
    [MethodImpl(Inline)]
    public void LookAhead()
    {
        if (!Unsafe.IsNullRef(ref _lookahead))
        {
            _lookahead.Advance();
        }
    }

    [MethodImpl(Inline)]
    public Block Slice(int start, int length) =>
        _wholePoints
            ? new(ref Unsafe.Add(ref _first, 3 * start), ref Unsafe.Add(ref _second, 3 * start), length)
            : new(
                ref Unsafe.Add(ref _first, start),
                ref Unsafe.Add(ref _second, start),
                ref Unsafe.Add(ref _third, start),
                length
            );

    [MethodImpl(Inline)]
    public Point<T> Load<T>(nint index)
        where T : struct, ILane<T> =>
        _wholePoints ? T.LoadPoints(ref Unsafe.Add(ref _first, 3 * index)) : LoadFromColumns<T>(index);

    /// <summary>The same, for a block that is known to be columns.</summary>
    [MethodImpl(Inline)]
    public Point<T> LoadFromColumns<T>(nint index)
        where T : struct, ILane<T> =>
        new(
            T.Load(ref Unsafe.Add(ref _first, index)),
            T.Load(ref Unsafe.Add(ref _second, index)),
            T.Load(ref Unsafe.Add(ref _third, index))
        );

    [MethodImpl(Inline)]
    public void Store<T>(nint index, in Point<T> point)
        where T : struct, ILane<T>
    {
        if (_wholePoints)
        {
            T.StorePoints(point, ref Unsafe.Add(ref _second, 3 * index));
            return;
        }

        StoreInColumns(index, point);
    }

    /// <summary>The same, for a block that is known to be columns.</summary>
    [MethodImpl(Inline)]
    public void StoreInColumns<T>(nint index, in Point<T> point)
        where T : struct, ILane<T>
    {
        T.Store(point.First, ref Unsafe.Add(ref _first, index));
        T.Store(point.Second, ref Unsafe.Add(ref _second, index));
        T.Store(point.Third, ref Unsafe.Add(ref _third, index));
    }
}
