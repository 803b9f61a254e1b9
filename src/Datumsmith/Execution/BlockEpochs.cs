namespace Datumsmith;

/// <summary>The epochs of a block's points: one that they share, or a column with one for each.</summary>
internal readonly ref struct BlockEpochs
{
    private readonly ref double _column;
    private readonly double _shared;

    /// <param name="column">A plausible epoch for each point.</param>
    [MethodImpl(Inline)]
    public BlockEpochs(ReadOnlySpan<double> column) => _column = ref MemoryMarshal.GetReference(column);

    [MethodImpl(Inline)]
    private BlockEpochs(ref double column, double shared)
    {
        _column = ref column;
        _shared = shared;
    }

    public bool IsShared => Unsafe.IsNullRef(ref _column);

    /// <summary>One for all the points. NaN stands for each step's own.</summary>
    [MethodImpl(Inline)]
    public static implicit operator BlockEpochs(double shared) => new(ref Unsafe.NullRef<double>(), shared);

    /// <summary>Those of the points from one onwards.</summary>
    [MethodImpl(Inline)]
    public BlockEpochs From(int start) => IsShared ? this : new(ref Unsafe.Add(ref _column, start), 0);

    [MethodImpl(Inline)]
    public T Load<T>(nint index)
        where T : struct, ILane<T> => IsShared ? _shared : T.Load(ref Unsafe.Add(ref _column, index));

    [MethodImpl(Inline)]
    public double Of(int index) => IsShared ? _shared : Unsafe.Add(ref _column, index);
}
