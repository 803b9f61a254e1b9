using Datumsmith.Files.GeoJson;
using Datumsmith.Files.GeoPackages;
using Datumsmith.Files.Kml;
using Datumsmith.Files.Layers;
using Datumsmith.Files.Parquet;
using Datumsmith.Files.Shapefiles;
using Datumsmith.Files.TextTables;
using Datumsmith.Files.Workbooks;

namespace Datumsmith.Files.Formats;

[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>It can be packed as .gz, and go through a pipe.</summary>
    IsText = 1,

    /// <summary>It can hold coordinates in columns, and so a zone for each point.</summary>
    HasColumns = 2,

    /// <summary>It says which system its shapes are in.</summary>
    HasLabel = 4,

    HoldsLayers = 8,

    /// <summary>Its standard allows no other system than WGS 84.</summary>
    IsOnWgs84 = 16,
}

/// <summary>A kind of file. Its code, and so its library, is loaded only when one of its functions is called.</summary>
/// <param name="Family">Its name. Between formats of the same name, a file is rewritten and not translated.</param>
/// <param name="Extensions">How its names end.</param>
/// <param name="Traits">What it can do.</param>
/// <param name="Open">Opens a job's input; or null if it is only written.</param>
/// <param name="Write">Writes what another format has read.</param>
internal sealed record FileFormat(
    string Family,
    string[] Extensions,
    Traits Traits,
    Func<Job, ICoordinateFile>? Open,
    Action<Job, List<Layer>> Write
)
{
    public bool Has(Traits trait) => (Traits & trait) != 0;
}

/// <summary>
/// Every format. A new one is a folder with an <see cref="ICoordinateFile"/> and a writer, and a row here.
/// </summary>
internal static class FileFormats
{
    /// <summary>Text tables go by too many extensions to list, so any other file is taken for one.</summary>
    public static readonly FileFormat Text = new(
        "text",
        [],
        Traits.IsText | Traits.HasColumns,
        job => new TableFile(job),
        (job, layers) => CsvWriter.Write(job, layers[0])
    );

    public static readonly FileFormat GeoJson = new(
        "GeoJSON",
        [".geojson", ".json"],
        Traits.IsText | Traits.HasLabel,
        job => new GeoJsonFile(job),
        (job, layers) => GeoJsonWriter.Write(job, layers[0])
    );

    public static readonly FileFormat GeoJsonLines = GeoJson with
    {
        Extensions = [".geojsonl", ".geojsons", ".geojsonseq", ".jsonl", ".ndjson"],
    };

    public static readonly FileFormat Shapefile = new(
        "shapefile",
        [".shp"],
        Traits.HasLabel,
        job => new ShapeFile(job),
        (job, layers) => ShapefileWriter.Write(job, layers)
    );

    public static readonly FileFormat ZippedShapefiles = Shapefile with
    {
        Extensions = [".zip", ".shz"],
        Traits = Traits.HasLabel | Traits.HoldsLayers,
    };

    public static readonly FileFormat Workbook = new(
        "Excel",
        [".xlsx", ".xlsm"],
        Traits.HasColumns | Traits.HoldsLayers,
        job => new WorkbookFile(job),
        (job, layers) => WorkbookWriter.Write(job, layers)
    );

    public static readonly FileFormat Parquet = new(
        "Parquet",
        [".parquet", ".geoparquet", ".parq"],
        Traits.HasColumns | Traits.HasLabel,
        job => new ParquetFile(job),
        (job, layers) => ParquetWriter.Write(job, layers[0])
    );

    private static readonly FileFormat[] All =
    [
        Parquet,
        Workbook,
        GeoJson,
        GeoJsonLines,
        Shapefile,
        ZippedShapefiles,
        new(
            "GeoPackage",
            [".gpkg"],
            Traits.HasLabel | Traits.HoldsLayers,
            job => new GeoPackageFile(job),
            (job, layers) => GeoPackageWriter.Write(job, layers)
        ),
        new(
            "KML",
            [".kml"],
            Traits.IsText | Traits.HoldsLayers | Traits.IsOnWgs84,
            Open: null,
            (job, layers) => KmlWriter.Write(job, layers)
        ),
    ];

    /// <summary>Formats that people may hope for, and whose names a text table should not go by.</summary>
    private static readonly string[] Foreign =
    [
        ".xls",
        ".xlsb",
        ".ods",
        ".kmz",
        ".gpx",
        ".gml",
        ".dxf",
        ".dwg",
        ".fgb",
        ".sqlite",
        ".gdb",
    ];

    public static bool IsForeign(string? path) => Foreign.Contains(ExtensionOf(path));

    public static FileFormat Of(string path)
    {
        var extension = ExtensionOf(path);
        var format = Array.Find(All, each => each.Extensions.Contains(extension)) ?? Text;
        if (InputFile.IsGzip(path) && !format.Has(Traits.IsText))
        {
            throw new FileException($"{path}: only text can be packed as .gz, and a {format.Family} file is not text.");
        }

        return format;
    }

    /// <summary>In small letters, and without any .gz.</summary>
    public static string ExtensionOf(string? path) => Path.GetExtension(WithoutGzip(path ?? "")).ToLowerInvariant();

    /// <summary>The name for a layer that has none but its file's.</summary>
    public static string StemOf(string? path) =>
        path is null ? "points" : Path.GetFileNameWithoutExtension(WithoutGzip(path));

    private static string WithoutGzip(string path) => InputFile.IsGzip(path) ? path[..^".gz".Length] : path;
}
