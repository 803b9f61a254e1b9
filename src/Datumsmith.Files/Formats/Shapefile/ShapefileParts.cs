using Datumsmith.Definitions;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>The files of one shapefile, in a folder or in an archive. It closes those that it opens.</summary>
/// <param name="path">That of the .shp.</param>
/// <param name="archive">What the path is inside of, or null.</param>
internal sealed class ShapefileParts(string path, Archive? archive) : IDisposable
{
    private const int MostTextBytes = 1 << 20;

    private readonly List<Stream> _open = [];

    public string Name => path;

    public string Layer => Path.GetFileNameWithoutExtension(path);

    /// <summary>The path of a side file in a folder. Its extension may be in capitals.</summary>
    public static string Beside(string shapes, string extension)
    {
        var small = Path.ChangeExtension(shapes, extension);
        var capitals = Path.ChangeExtension(shapes, extension.ToUpperInvariant());
        if (extension == ".shp")
        {
            return shapes;
        }

        return File.Exists(capitals) && !File.Exists(small) ? capitals : small;
    }

    /// <summary>Every side file that a program may keep beside a .shp, in small letters and in capitals.</summary>
    public static IEnumerable<string> AllBeside(string shapes) =>
        from extension in (string[])[".shx", ".prj", .. ShapefileOutput.Copied, .. ShapefileOutput.Outdated]
        from spelling in new[] { extension, extension.ToUpperInvariant() }
        select Path.ChangeExtension(shapes, spelling);

    public string NameOf(string extension) =>
        archive is null ? Beside(path, extension) : Path.ChangeExtension(path, extension);

    /// <summary>A stream that can seek, or null if there is no such file.</summary>
    public Stream? Open(string extension)
    {
        if (archive is null)
        {
            return File.Exists(NameOf(extension))
                ? Kept(InputFile.OpenFile(NameOf(extension), bufferSize: 1 << 16))
                : null;
        }

        using var packed = archive.Find(NameOf(extension)) is { } entry ? archive.Open(entry) : null;
        return packed is null ? null : Kept(ScratchFile.CopyOf(packed));
    }

    /// <summary>Null if the file is missing or blank.</summary>
    public string? ReadText(string extension)
    {
        if (Open(extension) is not { } stream)
        {
            return null;
        }

        var text =
            SavedText.Read(stream, MostTextBytes)
            ?? throw new FileException($"{NameOf(extension)} is larger than the limit of {MostTextBytes} bytes.");
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    public void Dispose()
    {
        _open.ForEach(stream => stream.Dispose());
        _open.Clear();
    }

    private Stream Kept(Stream stream)
    {
        _open.Add(stream);
        return stream;
    }
}
