using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;

namespace Datumsmith.Files.Storage;

/// <summary>The files that a conversion writes. None takes its name until all are complete.</summary>
internal sealed class OutputSet : IDisposable
{
    private readonly List<OutputFile> _files = [];
    private readonly List<Stream> _wrappers = [];
    private readonly List<string> _outdated = [];

    /// <summary>The set closes the stream. It packs a file whose name ends in .gz.</summary>
    public Stream Create(string path)
    {
        _files.Add(new(path));
        var stream = _files[^1].Stream;
        _wrappers.Add(InputFile.IsGzip(path) ? Packing(stream) : new BufferedStream(stream, 1 << 16));
        return _wrappers[^1];
    }

    /// <summary>The path of an empty file, for a library that opens files itself.</summary>
    public string CreatePath(string path)
    {
        _files.Add(new(path, needsPath: true));
        return _files[^1].PartialPath;
    }

    /// <summary>Marks a side file of an older output, which would not fit the new one.</summary>
    public void Remove(string path) => _outdated.Add(path);

    /// <param name="mainPath">The file that the others belong to.</param>
    public void Commit(string mainPath)
    {
        foreach (var wrapper in _wrappers)
        {
            // Only closing a packed stream writes its end.
            if (wrapper is not BufferedStream)
            {
                wrapper.Dispose();
            }
            else
            {
                wrapper.Flush();
            }
        }

        _files.ForEach(file => file.Finish());
        OutputFile.CommitAll(
            [.. _files.Where(file => file.GivenPath == mainPath), .. _files.Where(file => file.GivenPath != mainPath)],
            _outdated
        );
    }

    public void Dispose() => _files.ForEach(file => file.Dispose());

    /// <summary>Apart, so that other runs do not load its library.</summary>
    [SuppressMessage("Performance", "CA1859", Justification = "Naming the type would load it.")]
    private static Stream Packing(Stream stream) => new GZipStream(stream, CompressionLevel.Optimal, leaveOpen: true);
}
