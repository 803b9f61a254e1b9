using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Storage;

/// <summary>A named file or standard input. One whose name ends in .gz is unpacked as it is read.</summary>
internal sealed class InputFile : IDisposable
{
    /// <summary>More than is read of a table to find its columns.</summary>
    private const int StartOfPipeBytes = 4 << 20;

    private readonly Stream _stored;
    private readonly Stream? _owned;

    /// <param name="name">What messages call it.</param>
    /// <param name="source">Its bytes.</param>
    /// <param name="isOwned">Whether they are to be closed with it.</param>
    private InputFile(string name, Stream source, bool isOwned)
    {
        Name = name;
        _owned = isOwned ? source : null;
        _stored = source.CanSeek ? source : new RewindablePipe(source, StartOfPipeBytes);
        Stream = IsGzip(name) ? Unpacked() : _stored;
    }

    public string Name { get; }

    public Stream Stream { get; private set; }

    /// <summary>How much of it has been read, if that is known.</summary>
    public double? Fraction => _stored.CanSeek ? (double)_stored.Position / Math.Max(1, _stored.Length) : null;

    public static bool IsGzip(string? path) => path?.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>To be <paramref name="seekable"/>, a pipe is first copied to a temporary file.</summary>
    public static InputFile Open(string? path, ITerminal terminal, bool seekable = false)
    {
        var isStandard = path is null or "-";
        var name = isStandard ? "standard input" : path!;
        var stream = isStandard ? terminal.Input : OpenFile(name);
        if (!seekable || stream.CanSeek)
        {
            return new(name, stream, isOwned: !isStandard);
        }

        using var pipe = isStandard ? null : stream;
        return new(name, ScratchFile.CopyOf(stream), isOwned: true);
    }

    /// <summary>Goes back to the start. A pipe that was not opened as seekable can do so only near its start.</summary>
    public void Rewind()
    {
        _stored.Position = 0;
        if (Stream != _stored)
        {
            Stream.Dispose();
            Stream = Unpacked();
        }
    }

    public void Dispose()
    {
        if (Stream != _stored)
        {
            Stream.Dispose();
        }

        (_stored as RewindablePipe)?.Dispose();
        _owned?.Dispose();
    }

    public static FileStream OpenFile(string path, int bufferSize = 0)
    {
        if (Directory.Exists(path))
        {
            throw new FileException($"{path} is a folder, not a file.");
        }

        // A spreadsheet or a GIS may have the file open.
        return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize);
    }

    private UnpackedStream Unpacked() => UnpackedStream.OfGzip(Name, _stored);
}
