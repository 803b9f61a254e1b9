using System.Buffers.Binary;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>The long texts of a .dbf, which lie in blocks of a .dbt, or of FoxPro's .fpt.</summary>
internal sealed class DbfMemos
{
    private const int MaxBytes = 16 << 20;

    private readonly Stream? _stream;
    private readonly bool _isFoxPro;
    private readonly int _blockBytes;

    public DbfMemos(ShapefileParts parts)
    {
        _stream = parts.Open(".dbt");
        _isFoxPro = _stream is null;
        _stream ??= parts.Open(".fpt");

        var header = ReadAt(0, 22);
        var stated =
            header.Length < 22 ? 0
            : _isFoxPro ? BinaryPrimitives.ReadUInt16BigEndian(header.AsSpan(6))
            : BinaryPrimitives.ReadUInt16LittleEndian(header.AsSpan(20));
        _blockBytes = stated > 0 ? stated : 512;
    }

    /// <summary>Null if there is no such block.</summary>
    public byte[]? Read(long block)
    {
        var place = block * _blockBytes;
        var start = ReadAt(place, 8);
        if (start.Length == 0)
        {
            return null;
        }

        // FoxPro and dBASE IV give the length. dBASE III ends the text with a mark.
        if (start.Length == 8 && (_isFoxPro || start is [0xFF, 0xFF, 8, 0, ..]))
        {
            var length = _isFoxPro
                ? BinaryPrimitives.ReadInt32BigEndian(start.AsSpan(4))
                : BinaryPrimitives.ReadInt32LittleEndian(start.AsSpan(4)) - 8;
            return length is >= 0 and <= MaxBytes ? ReadAt(place + 8, length) : null;
        }

        for (var length = _blockBytes; length <= MaxBytes; length *= 2)
        {
            var bytes = ReadAt(place, length);
            if (Array.IndexOf(bytes, DbfHeader.EndOfFile) is var end && (end >= 0 || bytes.Length < length))
            {
                return end < 0 ? bytes : bytes[..end];
            }
        }

        return null;
    }

    private byte[] ReadAt(long place, int count)
    {
        if (_stream is null || place < 0 || place >= _stream.Length)
        {
            return [];
        }

        var bytes = new byte[Math.Min(count, _stream.Length - place)];
        _stream.Position = place;
        _stream.ReadExactly(bytes);
        return bytes;
    }
}
