using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Datumsmith.Files.Values;

/// <summary>Output as bytes.</summary>
internal sealed class ByteBuffer
{
    private byte[] _bytes = new byte[1024];

    public int Length { get; set; }

    public Span<byte> Written => _bytes.AsSpan(0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(byte value)
    {
        Room(1)[0] = value;
        Length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        Length += bytes.Length;
    }

    public void Add(string text) =>
        Length += Encoding.UTF8.GetBytes(text, Room(Encoding.UTF8.GetMaxByteCount(text.Length)));

    /// <summary>With the low byte first.</summary>
    public void AddInt32(int value) => BinaryPrimitives.WriteInt32LittleEndian(Reserve(sizeof(int)), value);

    /// <summary>With the low byte first.</summary>
    public void AddDouble(double value) => BinaryPrimitives.WriteDoubleLittleEndian(Reserve(sizeof(double)), value);

    /// <summary>Adds so many bytes, for the caller to fill.</summary>
    public Span<byte> Reserve(int count)
    {
        var room = Room(count)[..count];
        Length += count;
        return room;
    }

    /// <summary>Holds its bytes in place for native code.</summary>
    public MemoryHandle Pin(out nint address)
    {
        var pin = _bytes.AsMemory().Pin();
        address = Marshal.UnsafeAddrOfPinnedArrayElement(_bytes, 0);
        return pin;
    }

    /// <summary>Writes all that it has, and starts again.</summary>
    public void MoveTo(Stream stream)
    {
        stream.Write(Written);
        Length = 0;
    }

    /// <summary>Rounded, and without trailing zeros.</summary>
    public void AddShort(double value, int decimals)
    {
        var start = Length;
        AddRounded(value, decimals, '.');
        if (Written[start..].Contains((byte)'.') && Math.Abs(value) < 1e15)
        {
            Length = Written.TrimEnd((byte)'0').TrimEnd((byte)'.').Length;
        }
    }

    /// <summary>The fewest digits that read back as the same number.</summary>
    public void AddExact(double value, char mark)
    {
        var room = Room(32);
        (value + 0.0).TryFormat(room, out var count, default, CultureInfo.InvariantCulture);
        room[..count].Replace((byte)'.', (byte)mark);
        Length += count;
    }

    public void AddRounded(double value, int decimals, char mark)
    {
        if (DecimalWriter.TryWrite(Room(DecimalWriter.Room), value, decimals, mark) is > 0 and var count)
        {
            Length += count;
        }
        else
        {
            AddExact(value, mark);
        }
    }

    /// <summary>
    /// A whole number of the last decimal place, with at least <paramref name="wholeDigits"/> before the mark.
    /// </summary>
    public void AddDigits(ulong units, int wholeDigits, int decimals = 0, char mark = '.') =>
        Length += DecimalWriter.Write(Room(DecimalWriter.Room), units, wholeDigits, decimals, mark);

    /// <summary>Space for at least so many more bytes. The caller adds those that it fills to the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Room(int count)
    {
        if (Length + count > _bytes.Length)
        {
            Array.Resize(ref _bytes, 2 * (Length + count));
        }

        return _bytes.AsSpan(Length);
    }
}
