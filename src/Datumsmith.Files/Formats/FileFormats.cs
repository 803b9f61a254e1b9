using Datumsmith.Files.Converting;
using Datumsmith.Files.Formats.Dxf;
using Datumsmith.Files.Formats.Excel;
using Datumsmith.Files.Formats.GeoJson;
using Datumsmith.Files.Formats.GeoPackage;
using Datumsmith.Files.Formats.Gpx;
using Datumsmith.Files.Formats.Kml;
using Datumsmith.Files.Formats.LandXml;
using Datumsmith.Files.Formats.Las;
using Datumsmith.Files.Formats.Parquet;
using Datumsmith.Files.Formats.Shapefile;
using Datumsmith.Files.Formats.Text;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats;

/// <summary>Every format. A new one is a folder, and a row here.</summary>
internal static class FileFormats
{
    private static readonly FileFormat[] All =
    [
        DxfFormat.Any,
        ExcelFormat.Workbook,
        GeoJsonFormat.Collection,
        GeoJsonFormat.Lines,
        GeoPackageFormat.Any,
        GpxFormat.Any,
        KmlFormat.Any,
        KmlFormat.Zipped,
        LandXmlFormat.Any,
        LasFormat.Any,
        ParquetFormat.Any,
        ShapefileFormat.InFolder,
        ShapefileFormat.Zipped,
    ];

    /// <summary>The format that a file's name gives it.</summary>
    public static FileFormat Of(string path)
    {
        var extension = FileNames.ExtensionOf(path);
        return Array.Find(All, each => each.Extensions.Contains(extension)) ?? TextFormat.Any;
    }

    /// <summary>Whether a name is plainly that of a file, and not of a folder with a dot in it.</summary>
    public static bool IsKnownName(string path) =>
        Of(path) != TextFormat.Any || FileNames.ExtensionOf(path) is ".csv" or ".tsv" or ".txt";

    /// <summary>A file, and the others that belong to it.</summary>
    public static IEnumerable<string> PartsOf(string path) => Of(path).SideFiles(path).Prepend(path);

    /// <summary>The format of a named input or output. One that is not supported is refused.</summary>
    public static FileFormat Checked(string path, bool mayBeTabbedText)
    {
        var format = Of(path);
        if (InputFile.IsGzip(path) && !format.Has(Traits.IsText))
        {
            throw new FileException($"{path}: only text can be packed as .gz, and a {format.Family} file is not text.");
        }

        var extension = FileNames.ExtensionOf(path);
        if (OtherFormats.NameOf(extension) is { } name && !(mayBeTabbedText && extension == ".tab"))
        {
            var known = All.Select(each => each.Extensions[0]).Prepend(".tsv").Prepend(".csv");
            throw new FileException(
                $"{path}: {extension} is {name}, which is not supported. The formats are {string.Join(", ", known)}."
            );
        }

        return format;
    }

    /// <summary>
    /// A pipe has no name. It is a table, unless it is bound for LandXML, or for a GIS file and starts as JSON does.
    /// </summary>
    public static FileFormat OfPipe(Func<InputFile> open, FileFormat? output)
    {
        if (output is null || output == TextFormat.Any)
        {
            return TextFormat.Any;
        }

        // No other format becomes LandXML.
        if (output == LandXmlFormat.Any)
        {
            return output;
        }

        var input = open();
        var start = new byte[1024];
        var length = input.Stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        input.Rewind();

        var firstVisible = start.AsSpan(0, length).IndexOfAnyInRange((byte)'!', (byte)'~');
        return firstVisible >= 0 && start[firstVisible] == '{' ? GeoJsonFormat.Collection : TextFormat.Any;
    }
}
