namespace Datumsmith.Surfaces;

/// <summary>Where a surface's bytes are.</summary>
/// <param name="Name">Its path, or the name that its stream was given.</param>
/// <param name="OpenStream">Opens it afresh. Null for a file.</param>
internal sealed record SurfaceSource(string Name, Func<Stream>? OpenStream = null)
{
    /// <summary>A stream that can seek, which the caller owns.</summary>
    public Stream Open()
    {
        if (OpenStream is null)
        {
            return new FileStream(Name, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        }

        var stream = OpenStream() ?? throw new SurfaceException(Name, $"Cannot read {Name}: its stream is null.");
        if (stream is { CanSeek: true, Position: 0 })
        {
            return stream;
        }

        using (stream)
        {
            var copy = new MemoryStream();
            stream.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
    }
}
