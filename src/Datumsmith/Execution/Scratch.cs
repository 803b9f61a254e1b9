using System.Diagnostics.CodeAnalysis;

namespace Datumsmith;

/// <summary>
/// Room on the stack for three columns of a run. It starts on a cache line, since a register that spans two takes twice
/// as long to move.
/// </summary>
[InlineArray((3 * Run.Capacity) + (CacheLine.Bytes / sizeof(double)))]
internal struct Scratch
{
    private double _value;

    [UnscopedRef]
    [MethodImpl(Inline)]
    public Block Columns(int length)
    {
        ref var first = ref CacheLine.Next(ref _value);
        return new(
            ref first,
            ref Unsafe.Add(ref first, Run.Capacity),
            ref Unsafe.Add(ref first, 2 * Run.Capacity),
            length
        );
    }
}

/// <summary>The same for a block.</summary>
[InlineArray((3 * Pitch) + (CacheLine.Bytes / sizeof(double)))]
internal struct BlockScratch
{
    // Columns that are 4,096 bytes apart would look like one place to the processor, and loads would wait for stores.
    private const int Pitch = Block.Capacity + (2 * Run.Capacity);

    private double _value;

    [UnscopedRef]
    [MethodImpl(Inline)]
    public Block Columns(int length)
    {
        ref var first = ref CacheLine.Next(ref _value);
        return new(ref first, ref Unsafe.Add(ref first, Pitch), ref Unsafe.Add(ref first, 2 * Pitch), length);
    }
}

/// <summary>The same for what each group of a run keeps between the halves of a formula.</summary>
[InlineArray((Halfway<Scalar>.Capacity * Run.Capacity) + (CacheLine.Bytes / sizeof(double)))]
internal struct HalfwayScratch
{
    private double _value;

    [UnscopedRef]
    [MethodImpl(Inline)]
    public ref Halfway<T> First<T>()
        where T : struct, ILane<T> => ref Unsafe.As<double, Halfway<T>>(ref CacheLine.Next(ref _value));
}

internal static class CacheLine
{
    public const int Bytes = 64;

    /// <summary>Only for the stack, which the collector does not move.</summary>
    [MethodImpl(Inline)]
    public static ref double Next(ref double value) =>
        ref Unsafe.AddByteOffset(ref value, -Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref value) & (Bytes - 1));
}
