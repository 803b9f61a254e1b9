using System.Runtime.InteropServices;
using System.Text;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Storage;

/// <summary>
/// A file that takes its name only when it is complete, so that a failed or killed run leaves the old one whole.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _path;
    private readonly string? _temporary;
    private readonly UnnamedFile? _unnamed;
    private readonly EarlyFlush? _earlyFlush;
    private readonly PosixSignalRegistration[] _signals = [];

    /// <param name="path">Its name once it is complete.</param>
    /// <param name="needsPath">Whether a library is to open it by <see cref="PartialPath"/>.</param>
    public OutputFile(string path, bool needsPath = false)
    {
        GivenPath = path;
        _path = Path.GetFullPath(path);

        // A device or a pipe cannot be replaced, and has no contents to lose.
        if (OpenInPlace(_path) is { } device)
        {
            Stream = device;
            return;
        }

        _path = RealPath(_path);
        var folder = Path.GetDirectoryName(_path);
        if (Directory.Exists(_path) || !Directory.Exists(folder))
        {
            var cause = Directory.Exists(_path) ? "it is a folder" : "its folder does not exist";
            throw new FileException($"Cannot write {path}: {cause}.");
        }

        _temporary = Path.Combine(folder, $".datumsmith-{Guid.NewGuid():N}.partial");
        _unnamed = needsPath ? null : UnnamedFile.TryCreate(folder);
        Stream =
            _unnamed?.OpenStream()
            ?? new(
                _temporary,
                FileMode.CreateNew,
                FileAccess.ReadWrite,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
        if (!OperatingSystem.IsWindows() && File.Exists(_path))
        {
            File.SetUnixFileMode(Stream.SafeFileHandle, File.GetUnixFileMode(_path));
        }

        _signals = Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM],
            signal => PosixSignalRegistration.Create(signal, _ => Abandon(_temporary))
        );
        _earlyFlush = new(Stream.SafeFileHandle);
    }

    public static StringComparer PathComparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public string GivenPath { get; }

    public FileStream Stream { get; }

    /// <summary>Where it is until it is complete, for a library that opens files itself.</summary>
    public string PartialPath =>
        _temporary ?? throw new FileException($"This format cannot be written to {_path}. Name a file.");

    /// <summary>This is how .NET reports a limit on a file's size.</summary>
    public static bool IsTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException && error.Message.Contains("file system", StringComparison.Ordinal);

    /// <summary>
    /// Refuses outputs that are inputs, or each other, by whatever path or link. A failed row would otherwise lose its
    /// only coordinates.
    /// </summary>
    public static void CheckApart(IEnumerable<string?> outputs, params IEnumerable<string?> inputs)
    {
        var paths = outputs.OfType<string>().ToList();
        if (paths.Count == 0)
        {
            return;
        }

        // One output may list a name in two letter cases, which some file systems take for the same.
        var comparer = PathComparer;
        var taken = inputs.OfType<string>().Select(RealPath).ToHashSet(comparer);
        var distinct = paths.Where((path, i) => i == 0 || path == paths[i - 1] || !comparer.Equals(path, paths[i - 1]));
        if (distinct.FirstOrDefault(path => !IsDevice(path) && !taken.Add(RealPath(path))) is { } clash)
        {
            throw new FileException(
                $"The output {clash} is also an input, a part of one, or another output. Write to a new name."
            );
        }
    }

    /// <summary>Writes all of the files, and only then gives each its name.</summary>
    public static void WriteAll(params IEnumerable<FileToWrite> contents) => WriteAll(contents, outdated: []);

    /// <summary>The same, which also removes the side files of an older output.</summary>
    public static void WriteAll(IEnumerable<FileToWrite> contents, IEnumerable<string> outdated)
    {
        List<OutputFile> files = [];
        try
        {
            foreach (var (path, write) in contents)
            {
                files.Add(new(path));
                write(files[^1].Stream);
            }

            files.ForEach(file => file.Finish());
            CommitAll(files, outdated);
        }
        catch (ArgumentOutOfRangeException error) when (IsTooLarge(error))
        {
            throw new IOException($"{files[^1]._path} is too large for its file system or quota.", error);
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    /// <summary>Removes what a killed run has left in a folder, and nothing that a living one has open.</summary>
    public static void RemoveLeftovers(string folder)
    {
        foreach (
            var path in Directory
                .GetFiles(folder, ".datumsmith-*")
                .Where(path =>
                    path.Contains(".partial", StringComparison.Ordinal)
                    || path.EndsWith(".old", StringComparison.Ordinal)
                )
        )
        {
            try
            {
                new FileStream(
                    path,
                    FileMode.Open,
                    FileAccess.Read,
                    FileShare.None,
                    bufferSize: 0,
                    FileOptions.DeleteOnClose
                ).Dispose();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // It is in use, or someone else's.
            }
        }
    }

    public static void WriteText(string? path, ITerminal terminal, string text) =>
        Write(path, terminal, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>To the file if there is one, and otherwise to standard output.</summary>
    public static void Write(string? path, ITerminal terminal, Action<Stream> write)
    {
        if (path is null)
        {
            write(terminal.Output);
        }
        else
        {
            WriteAll(new FileToWrite(path, write));
        }
    }

    /// <summary>Puts all of it on the disk, which is the last step that can run out of room.</summary>
    public void Finish()
    {
        _earlyFlush?.Finish();

        // Some writers close the stream that they are given.
        if (_temporary is not null && Stream.CanWrite)
        {
            Stream.Flush(flushToDisk: true);
        }

        Stream.Dispose();
        _unnamed?.Name(_temporary!);
    }

    /// <summary>
    /// Gives finished files their names, the main one first in the list, and removes the outdated: all or none.
    /// </summary>
    public static void CommitAll(List<OutputFile> files, IEnumerable<string> outdated) =>
        FileSwap.Run(
            [
                .. files
                    .Where(file => file._temporary is not null)
                    .Select(file => new FileMove(file._temporary!, file._path)),
            ],
            outdated
        );

    public void Dispose()
    {
        _earlyFlush?.Dispose();
        Stream.Dispose();
        _unnamed?.Dispose();
        Array.ForEach(_signals, signal => signal.Dispose());
        if (_temporary is not null)
        {
            File.Delete(_temporary);
        }
    }

    private static void Abandon(string temporary)
    {
        lock (FileSwap.Gate)
        {
            File.Delete(temporary);
        }
    }

    /// <summary>
    /// Null for an ordinary file. .NET tells a named pipe only by opening it: it has no length, and cannot seek.
    /// </summary>
    private static FileStream? OpenInPlace(string path)
    {
        var isDevice = IsDevice(path);
        if (!isDevice && new FileInfo(RealPath(path)) is not { Exists: true, Length: 0, IsReadOnly: false })
        {
            return null;
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (isDevice || !stream.CanSeek)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private static bool IsDevice(string path) =>
        path is "/dev/null" or "/dev/stdout" or "/dev/stderr" or "/dev/full" or "/dev/tty"
        || path.StartsWith("/dev/fd/", StringComparison.Ordinal);

    public static string RealPath(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(RealPath(folder), Path.GetFileName(full)));
        return entry.LinkTarget is null
            ? entry.FullName
            : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
