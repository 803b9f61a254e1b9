namespace Datumsmith.Files.Storage;

/// <summary>
/// A pipe that remembers its start. Whether a file must be read twice is known only once its header has been, and a pipe
/// that need not be is never copied.
/// </summary>
internal sealed class RewindablePipe(Stream pipe, int mostRemembered) : Stream
{
    private MemoryStream? _start = new();
    private FileStream? _copy;

    public override bool CanRead => true;

    public override bool CanSeek => _copy is not null;

    public override bool CanWrite => false;

    public override long Length => _copy?.Length ?? throw new NotSupportedException();

    /// <summary>Setting it copies the whole pipe to a temporary file first.</summary>
    public override long Position
    {
        get => _copy?.Position ?? throw new NotSupportedException();
        set => (_copy ??= Copy()).Position = value;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        if (_copy is not null)
        {
            return _copy.Read(buffer);
        }

        var count = pipe.Read(buffer);
        _start = _start?.Length + count <= mostRemembered ? _start : null;
        _start?.Write(buffer[..count]);
        return count;
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Flush() { }

    protected override void Dispose(bool disposing)
    {
        _copy?.Dispose();
        _start?.Dispose();
        base.Dispose(disposing);
    }

    private FileStream Copy()
    {
        var start = _start ?? throw new FileException("The pipe cannot be read a second time. Save it as a file.");
        _copy = ScratchFile.Create();
        start.WriteTo(_copy);
        pipe.CopyTo(_copy);
        return _copy;
    }
}
