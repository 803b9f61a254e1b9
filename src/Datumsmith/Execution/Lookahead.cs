using System.Runtime.Intrinsics.X86;

namespace Datumsmith;

/// <summary>
/// Asks for the next block's memory a few lines at a time, while this block is computed. Left to itself, the processor
/// would wait for all of it at the block's start. It only hints at addresses, so they need not stay valid.
/// </summary>
internal unsafe struct Lookahead
{
    /// <summary>Half a run of each column. A processor can wait for only a dozen or so lines at once.</summary>
    private const int BytesAtOnce = Run.Capacity / 2 * sizeof(double);

    private const int ColumnBytes = Block.Capacity * sizeof(double);

    private byte* _first;
    private byte* _second;
    private byte* _third;
    private byte* _epochs;
    private int _asked;

    /// <summary>For the block after the one at these columns. One that is missing may repeat another.</summary>
    [MethodImpl(Inline)]
    public static Lookahead AfterColumns(ref double first, ref double second, ref double third) =>
        Of(AddressOf(ref first) + ColumnBytes, AddressOf(ref second) + ColumnBytes, AddressOf(ref third) + ColumnBytes);

    /// <summary>The same for points of two or three values that lie one after another.</summary>
    [MethodImpl(Inline)]
    public static Lookahead AfterPoints(ref double first, int valuesEach)
    {
        var next = AddressOf(ref first) + (valuesEach * ColumnBytes);
        return Of(next, next + ColumnBytes, next + ((valuesEach - 1) * ColumnBytes));
    }

    [MethodImpl(Inline)]
    public void AddEpochs(in double first) => _epochs = AddressOf(ref Unsafe.AsRef(in first)) + ColumnBytes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance()
    {
        if (!Sse.IsSupported || _asked >= ColumnBytes)
        {
            return;
        }

        for (var offset = _asked; offset < _asked + BytesAtOnce; offset += CacheLine.Bytes)
        {
            Sse.Prefetch0(_first + offset);
            Sse.Prefetch0(_second + offset);
            Sse.Prefetch0(_third + offset);
            Sse.Prefetch0(_epochs + offset);
        }

        _asked += BytesAtOnce;
    }

    [MethodImpl(Inline)]
    private static byte* AddressOf(ref double value) => (byte*)Unsafe.AsPointer(ref value);

    [MethodImpl(Inline)]
    private static Lookahead Of(byte* first, byte* second, byte* third) =>
        new()
        {
            _first = first,
            _second = second,
            _third = third,
            _epochs = third,
        };
}
