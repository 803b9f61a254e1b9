using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Datumsmith.Files.Formats.Las;

/// <summary>
/// Packs points through LASzip, on a thread of its own. The library writes a bare header, its own record, and room for
/// ours, which the caller fills in afterwards. So nothing passes through it but the points.
/// </summary>
internal sealed unsafe class LazWriter : IDisposable
{
    // Where laszip_header has its fields.
    private const int MinorVersion = 21;
    private const int HeaderSize = 90;
    private const int PointsStart = 92;
    private const int PointFormat = 100;
    private const int PointLength = 102;
    private const int Count = 104;
    private const int ExtendedCount = 248;
    private const int RoomSize = 400;
    private const int RoomPointer = 408;

    private readonly Laszip _library;
    private readonly LaszipPoint _point;
    private readonly int _length;
    private byte[] _waiting = [];
    private Task _packing = Task.CompletedTask;

    /// <param name="path">An empty file.</param>
    /// <param name="header">Gives the version, the format and the count.</param>
    /// <param name="startLength">The bytes that are to be before the points, less the library's own record.</param>
    public LazWriter(string path, LasHeader header, int startLength)
    {
        _length = header.PointLength;
        _library = new(message => new IOException($"The LAZ file cannot be written. LASzip says \"{message}\"."));
        var fields = _library.Header;
        var size = SizeOfBareHeader(header);
        var room = NativeMemory.AllocZeroed((nuint)(startLength - size) + 1);
        try
        {
            var isExtended = size > LasHeader.LeastSize;
            fields[MinorVersion] = (byte)(isExtended ? 4 : 2);
            fields[PointFormat] = (byte)header.PointFormat;
            Unsafe.WriteUnaligned(fields + HeaderSize, (ushort)size);
            Unsafe.WriteUnaligned(fields + PointsStart, (uint)startLength);
            Unsafe.WriteUnaligned(fields + PointLength, (ushort)_length);
            Unsafe.WriteUnaligned(fields + Count, isExtended ? 0 : (uint)header.PointCount);
            Unsafe.WriteUnaligned(fields + ExtendedCount, isExtended ? header.PointCount : 0);
            Unsafe.WriteUnaligned(fields + RoomSize, (uint)(startLength - size));
            Unsafe.WriteUnaligned(fields + RoomPointer, (nint)room);
            _library.OpenWriter(path);
            _point = new(_library.Point, header);
        }
        catch
        {
            Unsafe.WriteUnaligned<nint>(fields + RoomPointer, 0);
            _library.Dispose();
            throw;
        }
        finally
        {
            NativeMemory.Free(room);
        }

        // The library would free the room as its own.
        Unsafe.WriteUnaligned<nint>(fields + RoomPointer, 0);
        Unsafe.WriteUnaligned(fields + RoomSize, 0u);
    }

    /// <summary>The library's record follows a header of so many bytes.</summary>
    public static int SizeOfBareHeader(LasHeader header) =>
        header.Has14Fields ? header.StandardSize : LasHeader.LeastSize;

    public void Write(ReadOnlySpan<byte> records)
    {
        _packing.GetAwaiter().GetResult();
        _waiting = _waiting.Length < records.Length ? new byte[records.Length] : _waiting;
        records.CopyTo(_waiting);
        var end = records.Length;
        _packing = Task.Run(() => Pack(end));
    }

    public void Finish()
    {
        _packing.GetAwaiter().GetResult();
        _library.Close();
    }

    public void Dispose()
    {
        // The library must not go while a thread is in it. Any fault there has been thrown, or follows another.
        Task.WaitAny(_packing);
        _library.Dispose();
    }

    private void Pack(int end)
    {
        for (var at = 0; at < end; at += _length)
        {
            _point.CopyFrom(_waiting.AsSpan(at, _length));
            _library.WritePoint();
        }
    }
}
