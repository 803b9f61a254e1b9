using System.IO.Compression;
using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Where the files of new shapefiles go: beside the output's .shp, or into its archive.</summary>
internal sealed class ShapefileOutput(Job job) : IDisposable
{
    /// <summary>Side files that are copied as they are.</summary>
    public static readonly string[] Copied = [".dbf", ".cpg", ".dbt", ".fpt"];

    /// <summary>Side files that describe the old coordinates.</summary>
    public static readonly string[] Outdated =
    [
        ".qix",
        ".sbn",
        ".sbx",
        ".qpj",
        ".fbn",
        ".fbx",
        PrjLabel.HeightsExtension,
    ];

    private readonly Dictionary<string, Stream> _entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _extensions = [];

    private bool IsZipped => job.OutputFormat == ShapefileFormat.Zipped;

    /// <summary>The stream can seek, and is closed for the caller.</summary>
    /// <param name="name">The path that the .shp has inside an archive.</param>
    /// <param name="extension">Which of its files is wanted.</param>
    public Stream Create(string name, string extension)
    {
        _extensions.Add(extension);
        if (!IsZipped)
        {
            var file = job.Outputs.Create(ShapefileParts.Beside(job.Request.Output, extension));
            return file.CanSeek
                ? file
                : throw new FileException($"A shapefile cannot be written to the pipe {job.Request.Output}.");
        }

        var stream = ScratchFile.Create();
        _entries[Path.ChangeExtension(name, extension)] = stream;
        return stream;
    }

    public void WriteText(string name, string extension, string text) =>
        Create(name, extension).Write(Encoding.UTF8.GetBytes(text));

    /// <param name="addOthers">Adds what else belongs in an archive.</param>
    public void Finish(Action<ZipArchive>? addOthers = null)
    {
        if (!IsZipped)
        {
            // Side files of the shapefile that is replaced would describe the wrong shapes.
            foreach (var extension in Copied.Concat(Outdated).Except(_extensions))
            {
                job.Outputs.Remove(ShapefileParts.Beside(job.Request.Output, extension));
            }

            return;
        }

        using var zip = new ZipArchive(job.OpenOutput(), ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, stream) in _entries)
        {
            using var entry = zip.CreateEntry(name).Open();
            stream.Position = 0;
            stream.CopyTo(entry);
        }

        addOthers?.Invoke(zip);
    }

    public void Dispose()
    {
        foreach (var stream in _entries.Values)
        {
            stream.Dispose();
        }
    }
}
