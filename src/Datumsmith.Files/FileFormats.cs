using Datumsmith.Files.GeoJson;
using Datumsmith.Files.Shapefiles;
using Datumsmith.Files.TextTables;

namespace Datumsmith.Files;

/// <summary>What a file is a list of, and so what succeeds or fails as one.</summary>
public enum RecordKind
{
    Point,
    Feature,
}

/// <summary>A kind of file.</summary>
/// <param name="Extensions">How its names end.</param>
/// <param name="Records">What it holds.</param>
/// <param name="Open">Opens the input of a request.</param>
internal sealed record FileFormat(
    string[] Extensions,
    RecordKind Records,
    Func<ConversionRequest, ITerminal, ICoordinateFile> Open
)
{
    /// <summary>Whether each record can have a zone and an epoch of its own.</summary>
    public bool HasColumns { get; init; }

    /// <summary>Whether it is a set of files, which cannot come through a pipe.</summary>
    public bool IsSeveralFiles { get; init; }
}

/// <summary>Every format. A new one is a folder with an <see cref="ICoordinateFile"/>, and a row here.</summary>
internal static class FileFormats
{
    private static readonly FileFormat[] All =
    [
        new([".geojson", ".json"], RecordKind.Feature, (request, terminal) => new GeoJsonFile(request, terminal)),
        new([".shp"], RecordKind.Feature, (request, terminal) => new ShapeFile(request, terminal))
        {
            IsSeveralFiles = true,
        },
    ];

    /// <summary>Text tables go by too many extensions to list, so any other file is taken for one.</summary>
    private static readonly FileFormat Table = new(
        [],
        RecordKind.Point,
        (request, terminal) => new TableFile(request, terminal)
    )
    {
        HasColumns = true,
    };

    /// <summary>The input's format. Standard input has that of the output.</summary>
    public static FileFormat Of(string? input, string? output)
    {
        var format = Of(input ?? output);
        if (output is not null && (Of(output) != format || (input is null && format.IsSeveralFiles)))
        {
            throw new FileException(
                $"{output} is another kind of file than the input. The output keeps the input's format."
            );
        }

        return format;
    }

    private static FileFormat Of(string? path) =>
        Array.Find(All, format => format.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        ?? Table;
}
