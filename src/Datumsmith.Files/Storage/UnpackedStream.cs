using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.GZip;

namespace Datumsmith.Files.Storage;

/// <summary>Reads packed data, and refuses it by name if it is damaged, cut short or out of all proportion.</summary>
internal sealed class UnpackedStream : Stream
{
    private const long AlwaysAllowedBytes = 256 << 20;
    private const int MostRatio = 200;

    private readonly string _name;
    private readonly Stream _inner;
    private readonly long _mostBytes;
    private readonly uint? _expectedCrc;
    private readonly Crc32 _crc = new();
    private long _position;

    private UnpackedStream(string name, Stream inner, long mostBytes, uint? expectedCrc)
    {
        _name = name;
        _inner = inner;
        _mostBytes = mostBytes;
        _expectedCrc = expectedCrc;
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => _position;
        set => throw new NotSupportedException();
    }

    /// <summary>The runtime's own GZipStream takes a file that is cut short for a shorter one.</summary>
    public static UnpackedStream OfGzip(string name, Stream packed) =>
        new(
            name,
            new GZipInputStream(packed, 1 << 16) { IsStreamOwner = false },
            packed.CanSeek ? LimitFor(packed.Length) : long.MaxValue,
            expectedCrc: null
        );

    /// <summary>The runtime does not check an entry's checksum.</summary>
    public static UnpackedStream OfEntry(string name, System.IO.Compression.ZipArchiveEntry entry) =>
        new(name, entry.Open(), entry.Length, entry.Crc32);

    public static long LimitFor(long packedBytes) => Math.Max(AlwaysAllowedBytes, MostRatio * packedBytes);

    public static FileException TooLarge(string name) =>
        new(
            $"{name} unpacks past the limit, which is {AlwaysAllowedBytes >> 20} MB or {MostRatio} times its own "
                + "size. If you trust it, unpack it first."
        );

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read;
        try
        {
            read = _inner.Read(buffer, offset, count);
        }
        catch (Exception error) when (error is not (IOException or OutOfMemoryException) or EndOfStreamException)
        {
            // The library lets faults of many kinds through when its tables are damaged.
            throw new FileException($"{_name} is damaged or cut short.");
        }

        _position += read;
        if (_position > _mostBytes)
        {
            throw TooLarge(_name);
        }

        if (_expectedCrc is { } expected)
        {
            _crc.Update(new ArraySegment<byte>(buffer, offset, read));
            if (count > 0 && (read == 0 || _position == _mostBytes) && _crc.Value != expected)
            {
                throw new FileException($"{_name} is damaged: its checksum does not match.");
            }
        }

        return read;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _inner.Dispose();
        }

        base.Dispose(disposing);
    }
}
