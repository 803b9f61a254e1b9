using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Datumsmith.Files.Values;

/// <summary>Prints numbers with a fixed count of decimals, which much of a long run's time goes to.</summary>
internal static class DecimalWriter
{
    /// <summary>The space that a number needs. Digits are written eight at a time, so some bytes after it are spoilt.</summary>
    public const int Room = 48;

    /// <summary>Returns the number of bytes, or zero if a double has too few digits for so many decimals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TryWrite(Span<byte> room, double value, int decimals, char mark)
    {
        return decimals == 4 && TryWriteLength(room, value, mark) is > 0 and var length
            ? length
            : TryWriteAny(room, value, decimals, mark);
    }

    private static int TryWriteAny(Span<byte> room, double value, int decimals, char mark)
    {
        var scaled = Math.Round(Math.Abs(value) * NumberReader.PowersOfTen[decimals]);
        if (!(scaled < 1e15))
        {
            return 0;
        }

        // The digits take the sign's place if there is none.
        room[0] = (byte)'-';
        var sign = value < 0 & scaled > 0 ? 1 : 0;
        return sign + Write(room[sign..], (ulong)(long)scaled, wholeDigits: 1, decimals, mark);
    }

    /// <inheritdoc cref="ByteBuffer.AddDigits"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(Span<byte> room, ulong units, int wholeDigits, int decimals, char mark)
    {
        var (whole, fraction) = Math.DivRem(units, (ulong)(long)NumberReader.PowersOfTen[decimals]);
        var length = WriteWhole(room, whole, wholeDigits);
        if (decimals == 0)
        {
            return length;
        }

        room[length] = (byte)mark;
        return length + 1 + WriteWhole(room[(length + 1)..], fraction, decimals);
    }

    /// <summary>Four decimals, as lengths have. Zero for a number that has over eight digits before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TryWriteLength(Span<byte> room, double value, char mark)
    {
        const int PerUnit = 10_000;
        var scaled = Math.Round(Math.Abs(value) * PerUnit);
        if (!(scaled < (double)EightDigits.Limit * PerUnit))
        {
            return 0;
        }

        room = room[..16];
        room[0] = (byte)'-';
        var sign = value < 0 & scaled > 0 ? 1 : 0;
        var (whole, fraction) = Math.DivRem((ulong)(long)scaled, PerUnit);
        var digits = EightDigits.Of((uint)whole);
        var zeros = BitOperations.TrailingZeroCount(digits | (1UL << 56)) & ~7;
        BinaryPrimitives.WriteUInt64LittleEndian(room[sign..], (digits | EightDigits.Zeros) >> zeros);

        var markAt = sign + EightDigits.Count - (zeros >> 3);
        room[markAt] = (byte)mark;
        BinaryPrimitives.WriteUInt32LittleEndian(
            room[(markAt + 1)..],
            (uint)(EightDigits.OfFours(fraction) | EightDigits.Zeros)
        );
        return markAt + 5;
    }

    /// <summary>With zeros before it, up to so many digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteWhole(Span<byte> room, ulong value, int fewestDigits)
    {
        var length = 0;
        if (value >= EightDigits.Limit || fewestDigits > EightDigits.Count)
        {
            length = WriteAllButEight(room, value, fewestDigits);
            value %= EightDigits.Limit;
            fewestDigits = EightDigits.Count;
        }

        var digits = EightDigits.Of((uint)value);
        var zeros = Math.Min(BitOperations.TrailingZeroCount(digits) >> 3, EightDigits.Count - fewestDigits);
        BinaryPrimitives.WriteUInt64LittleEndian(room[length..], (digits | EightDigits.Zeros) >> (8 * zeros));
        return length + EightDigits.Count - zeros;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteAllButEight(Span<byte> room, ulong value, int fewestDigits) =>
        WriteWhole(room, value / EightDigits.Limit, Math.Max(fewestDigits - EightDigits.Count, 1));
}
