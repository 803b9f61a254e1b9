using Datumsmith.Definitions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Features;
using Datumsmith.Interchange;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shp.Writers;

namespace Datumsmith.Files.Shapefiles;

/// <summary>
/// NetTopologySuite reads and writes the shapes. The attributes and their code page are copied byte for byte.
/// </summary>
internal sealed class ShapeFile(ConversionRequest request, ITerminal terminal) : ICoordinateFile
{
    private const int MostPrjBytes = 1 << 20;

    private static readonly string[] Copied = [".dbf", ".cpg", ".dbt"];
    private static readonly string[] Outdated = [".qix", ".sbn", ".sbx", ".qpj"];

    private readonly string _path = request.Input!;
    private ReferenceSystem? _system;

    public SystemLabel Label
    {
        get
        {
            var prj = Beside(_path, ".prj");
            var text = File.Exists(prj) ? SavedText.Read(prj, MostPrjBytes)?.Trim() : null;
            return new(string.IsNullOrEmpty(text) ? null : text, prj);
        }
    }

    public FileContents Find(SystemChoice from, SystemChoice to, Catalog catalog)
    {
        _system = from.Zones[0];
        return new(_path) { Heights = FileHeights.Z };
    }

    public IEnumerable<FilePoint> Scan()
    {
        using var reader = new ShapeReader(_path);
        foreach (var point in FeatureConverter.Points(reader.Shapes(), _system!))
        {
            yield return point;
        }
    }

    public void Save(Converter converter)
    {
        var output =
            request.Output ?? throw new FileException("A shapefile is several files. Name the new .shp with -o.");
        OutputFile.CheckApart([Beside(output, ".dbf")], Beside(_path, ".dbf"));

        var prj = SystemText.OfTarget(converter, ExportFormat.Prj, terminal);
        var present = Array.FindAll(Copied, extension => File.Exists(Beside(_path, extension)));
        using var index = new MemoryStream();
        OutputFile.WriteAll([
            new(output, stream => WriteShapes(stream, index, new(converter))),
            new(Beside(output, ".shx"), stream => stream.Write(index.ToArray())),
            FileToWrite.Text(Beside(output, ".prj"), prj),
            .. present.Select(extension => FileToWrite.Copy(Beside(output, extension), Beside(_path, extension))),
        ]);

        // Side files of the shapefile that was replaced would describe the wrong shapes.
        foreach (var extension in Copied.Except(present).Concat(Outdated))
        {
            File.Delete(Beside(output, extension));
        }
    }

    public void Dispose() { }

    // Side files may have their extensions in capitals.
    private static string Beside(string shapes, string extension)
    {
        var small = Path.ChangeExtension(shapes, extension);
        var capitals = Path.ChangeExtension(shapes, extension.ToUpperInvariant());
        return File.Exists(capitals) && !File.Exists(small) ? capitals : small;
    }

    private void WriteShapes(Stream file, Stream index, FeatureConverter features)
    {
        using var reader = new ShapeReader(_path);
        var output = new BufferedStream(file);

        // A shape that fails is written as an empty one, so that the records stay in step with their attributes.
        void WriteAll<T>(ShpWriter<T> writer, T empty)
            where T : Geometry
        {
            using (writer)
            {
                foreach (var (i, shape) in reader.Shapes().Index())
                {
                    var result = shape.IsEmpty ? null : features.Convert(i + 1, shape);
                    writer.Write((T?)result ?? empty);
                }
            }
        }

        switch (reader.PlainType)
        {
            case ShapeType.Point:
                WriteAll(new ShpPointWriter(output, index, reader.Type), Point.Empty);
                break;
            case ShapeType.MultiPoint:
                WriteAll(new ShpMultiPointWriter(output, index, reader.Type), MultiPoint.Empty);
                break;
            case ShapeType.PolyLine:
                WriteAll(new ShpPolyLineWriter(output, index, reader.Type), MultiLineString.Empty);
                break;
            default:
                WriteAll(new ShpPolygonWriter(output, index, reader.Type), MultiPolygon.Empty);
                break;
        }

        if (output.CanWrite)
        {
            output.Flush();
        }
    }
}
